"""Requests, texts and track conditions. Zusi repeats them as state; the display wants events."""

from collections.abc import Iterator
from typing import Any

from dmi.codec.zusi_names import Plain
from dmi.etcs import Mode, Symbol, SystemStatus, Topic, Value, items, updates
from dmi.etcs.requests import Acknowledged
from dmi.etcs.updates import Update
from dmi.protocols.zusi.codes import ASK_NOW, IN_EFFECT, LEVELS, MODES, printable

MAX_TEXTS = 50  # The last in the list.
_PATIENCE = 3  # Seconds of Zusi's clock, after which an answer that had no effect is asked again.
_FREE_ASKED, _SHUNTING_REFUSED = 2, 3
# Our choice: as QDmi draws them. Node 1E is left out; it may or may not be a non-stopping area.
_POWER_ORDERS = {
    **{1: Symbol.TC07, 2: Symbol.TC06, 3: Symbol.TC09},
    **{8: Symbol.TC03, 9: Symbol.TC02, 10: Symbol.TC05},
}
_ACKNOWLEDGED_AFTERWARDS = (Mode.OS, Mode.LS, Mode.SH, Mode.TR)  # The change need not wait.

_Key = tuple[str, Any]


class Prompts:
    def __init__(self) -> None:
        self._shown: dict[_Key, Update] = {}
        self._answered: dict[_Key, int] = {}  # With the seconds since.
        self._before: Plain = {}
        self._overtaken: dict[str, Plain] = {}

    def note_answer(self, answer: Acknowledged) -> None:
        self._answered[answer.topic.name, answer.text_id] = 0

    def count_second(self) -> bool:
        """Whether an answer still waits to take effect."""
        self._answered = {key: seconds + 1 for key, seconds in self._answered.items()}
        return bool(self._answered)

    def follow(self, etcs: Plain) -> list[Update]:
        wanted = dict(self._wanted(etcs))
        ended: list[Update] = []
        begun: list[Update] = []
        for key, old in self._shown.items():
            new = wanted.get(key)
            is_settled = key in self._answered and isinstance(new, updates.TextShown)
            if new != old and not is_settled:  # A text that was answered here stays as it is.
                ended.append(_end_of(old))
        for key, new in wanted.items():
            if new != self._shown.get(key) or self._answered.get(key, 0) >= _PATIENCE:
                begun.append(new)
                self._answered.pop(key, None)
        self._answered = {key: age for key, age in self._answered.items() if key in wanted}
        self._shown, self._before = wanted, etcs
        return ended + begun

    def _wanted(self, etcs: Plain) -> Iterator[tuple[_Key, Update]]:
        code, state = self._announced(etcs, "level")
        if level := LEVELS.get(code):
            if state == ASK_NOW:
                yield (Topic.LEVEL.name, None), updates.Asked(Topic.LEVEL, level)
            if state != IN_EFFECT and code != etcs.get("level"):
                yield ("announced", None), Value(items.LEVEL_ANNOUNCED, level)
        code, state = self._announced(etcs, "mode")
        if (mode := MODES.get(code)) and state == ASK_NOW:
            # Our choice: whether Zusi names the trip or what follows it, the trip is acknowledged.
            subject = Mode.TR if mode is Mode.PT else mode
            yield (Topic.MODE.name, None), updates.Asked(Topic.MODE, subject)
        if etcs.get("track_ahead_free") == _FREE_ASKED:
            yield (Topic.TRACK_AHEAD_FREE.name, None), Value(items.TRACK_AHEAD_FREE, True)
        if symbol := _POWER_ORDERS.get(etcs.get("power_order", {}).get("state")):
            yield ("power", None), updates.TrackConditionShown(symbol)
        if etcs.get("shunting_request", {}).get("state") == _SHUNTING_REFUSED:
            yield ("shunting", None), updates.StatusStarted(SystemStatus.SH_REFUSED)
        for text in etcs.get("texts", ())[-MAX_TEXTS:]:
            wording = printable(text.get("text")) or printable(text.get("etcs_type"))
            if wording and (id := text.get("id")) is not None:
                shown = updates.TextShown(wording, id, asks=text.get("asks") == 1)
                yield (Topic.TEXT.name, id), shown

    def _announced(self, etcs: Plain, subject: str) -> tuple[int | None, int | None]:
        """Zusi may leave an announcement standing after the level or mode has changed."""
        name = f"announced_{subject}"
        node, now = etcs.get(name, {}), etcs.get(subject)
        code, state = node.get(subject), node.get("acknowledgement")
        was_there = node == self._before.get(name)
        if node != self._overtaken.get(name):
            self._overtaken.pop(name, None)
        if now != self._before.get(subject):
            may_follow = subject == "level" or MODES.get(now) in _ACKNOWLEDGED_AFTERWARDS
            is_open = may_follow and (subject.upper(), None) not in self._answered
            is_due = code == now and state == ASK_NOW and (is_open or not was_there)
            if (was_there or code == now) and not is_due:
                self._overtaken[name] = node
        return (None, None) if name in self._overtaken else (code, state)


def _end_of(update: Update) -> Update:
    match update:
        case updates.Asked(topic=topic):
            return updates.Withdrawn(topic)
        case updates.TextShown(id=id):
            return updates.TextRemoved(id)
        case updates.StatusStarted(status=status):
            return updates.StatusEnded(status)
        case Value(item=item):
            return Value(item, None)
    return updates.TrackConditionsRemoved()
