"""Texts, and what the driver is to acknowledge. Each request is put, and answered, only once."""

import re
from collections.abc import Iterator

from attrs import evolve

from dmi.etcs import Level, Mode, Topic
from dmi.etcs.requests import Acknowledged
from dmi.etcs.updates import Asked, TextRemoved, TextShown, Update, Withdrawn
from dmi.protocols.cesarblg.fields import Json
from dmi.protocols.cesarblg.status import LEVELS, MODES

_SELECTIONS = {
    Topic.MODE: "ModeAcknowledge",
    Topic.LEVEL: "LevelAcknowledge",
    Topic.BRAKE: "BrakeAcknowledge",
    Topic.TRACK_AHEAD_FREE: "TrackAheadFree",
}
_TEXT_HEAD = re.compile(rb"(\d{1,9}),(\d{1,5}),")
_TEXT_TAIL = re.compile(rb",(-?\d{1,9}),(-?\d{1,9}),(true|false),(true|false)(,.*)?", re.DOTALL)
_MAX_TEXTS = 256  # The EVC's ids wrap there.
_SNAPSHOTS_TO_ALLOW = 20  # In the default window, the EVC allows any real request within 1 s.

_Subject = Mode | Level | bool


class Requests:
    def __init__(self) -> None:
        self._put: dict[Topic, _Subject] = {}  # Until the EVC no longer repeats them.
        self._unanswered: set[Topic] = set()
        self._new_texts: dict[int, TextShown] = {}  # To acknowledge, and not yet shown.
        self._early_texts: dict[int, TextShown] = {}  # Shown, but the EVC takes no answer yet.
        self._asked_texts: set[int] = set()
        self._refusals = 0  # Snapshots in a row that could have allowed the early texts.

    @property
    def has_early_texts(self) -> bool:
        return bool(self._early_texts)

    @property
    def awaits_acknowledgement(self) -> bool:
        return bool(self._asked_texts or self._unanswered - {Topic.TRACK_AHEAD_FREE})

    def follow(self, status: Json, *, is_window_open: bool) -> Iterator[Update]:
        wanted, is_allowed = _wanted(status), status.get("AllowedAck")
        for topic in [topic for topic in self._put if self._put[topic] != wanted.get(topic)]:
            del self._put[topic]
            self._unanswered.discard(topic)
            if topic is not Topic.TRACK_AHEAD_FREE:  # Its item alone shows it.
                yield Withdrawn(topic)
        for topic, subject in wanted.items():
            if topic not in self._put and (is_allowed or topic is Topic.TRACK_AHEAD_FREE):
                self._put[topic] = subject
                self._unanswered.add(topic)
                if topic is not Topic.TRACK_AHEAD_FREE:
                    yield Asked(topic, None if isinstance(subject, bool) else subject)
        may_be_due = is_allowed or is_window_open or wanted or self._new_texts
        self._refusals = 0 if may_be_due else self._refusals + 1
        if self._refusals == _SNAPSHOTS_TO_ALLOW:
            self._early_texts.clear()  # They were acknowledged before this display joined.
        if self._new_texts or (is_allowed and self._early_texts):
            yield from self._put_texts(is_allowed=bool(is_allowed))

    def take_text(self, argument: bytes) -> Iterator[Update]:
        """The text may hold commas, so it is cut by its length. Raises ValueError."""
        head = _TEXT_HEAD.match(argument)
        end = head.end() + int(head[2]) if head else 0
        if not head or not (tail := _TEXT_TAIL.fullmatch(argument, end)):
            raise ValueError("its parts do not fit its length")
        id, wording = int(head[1]) % _MAX_TEXTS, argument[head.end() : end].decode(errors="replace")
        time = f"{int(tail[1]) % 24:02}:{int(tail[2]) % 60:02}"  # It may be repeating an old text.
        shown = TextShown(wording, id, is_important=tail[3] == b"true", time=time)
        yield from self.revoke_text(id)
        if tail[4] == b"true":
            self._new_texts[id] = shown  # The next snapshot says whether it may be put.
        elif wording:
            yield shown

    def revoke_text(self, id: int) -> Iterator[Update]:
        self._new_texts.pop(id, None)
        self._early_texts.pop(id, None)
        self._asked_texts.discard(id)
        yield TextRemoved(id)

    def answer(self, request: Acknowledged) -> Json | None:
        if request.topic is Topic.TEXT and request.text_id in self._asked_texts:
            self._asked_texts.remove(request.text_id)
            return {"DriverSelection": "MessageAcknowledge", "MessageId": request.text_id}
        if request.topic in self._unanswered:
            self._unanswered.remove(request.topic)
            return {"DriverSelection": _SELECTIONS[request.topic]}
        return None

    def _put_texts(self, *, is_allowed: bool) -> Iterator[Update]:
        new, self._new_texts = self._new_texts, {}
        self._early_texts |= new
        if not is_allowed:
            yield from new.values()
            return
        due, self._early_texts = self._early_texts, {}
        self._asked_texts |= due.keys()
        yield from (evolve(text, asks=True) for text in due.values())


def _wanted(status: Json) -> dict[Topic, _Subject]:
    transition = status.get("LevelTransition") or {}
    found: dict[Topic, _Subject | None] = {
        Topic.MODE: MODES.get(status.get("ModeAcknowledgement", -1)),
        Topic.LEVEL: LEVELS.get(transition["Level"]) if transition.get("Acknowledge") else None,
        Topic.BRAKE: bool(status.get("BrakeAcknowledge")),
        Topic.TRACK_AHEAD_FREE: bool(status.get("DisplayTAF")),
    }
    return {topic: subject for topic, subject in found.items() if subject}
