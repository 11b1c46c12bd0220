"""The broker's frames and the EVC's commands, each handed to the part that understands it."""

import json
import logging
import re
from collections.abc import Iterator
from typing import Any

from dmi.codec import cesarblg
from dmi.codec.bits import MalformedError
from dmi.codec.cesarblg import Frame, Word
from dmi.codec.evc import FramingError
from dmi.etcs import Item, Mode, Symbol, Units, Value, items, updates
from dmi.etcs.requests import Acknowledged, DriverRequest, RelayedToStm
from dmi.etcs.updates import Update
from dmi.etcs.windows import WindowShown
from dmi.protocols.adapter import Received
from dmi.protocols.cesarblg import national, status
from dmi.protocols.cesarblg.fields import Json, bounded
from dmi.protocols.cesarblg.lamp import Lamp
from dmi.protocols.cesarblg.planning import Planning
from dmi.protocols.cesarblg.requests import Requests
from dmi.protocols.cesarblg.windows import Action, Windows

log = logging.getLogger(__name__)

# What a value of the wrong kind raises.
_MALFORMED = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, MalformedError)
_SOFT_KEY = re.compile("key(F[1-9]|F10|H[2-7])")
_LASTING = (items.LANGUAGE_ORDERED, items.UNITS)  # They outlast a closed desk.


class CesarBlgAdapter:
    greeting, receipt = cesarblg.encode(Frame(Word.HELLO, cesarblg.DISPLAY)), b""

    def __init__(self) -> None:
        self.expects_silence = False  # The EVC leaves its broker while no desk is open.
        self._reader = cesarblg.Reader()
        self._evc_id: int | None = None
        self._told: dict[Item[Any], Any] = {}
        self._conditions: list[Symbol] = []
        self._planning, self._requests, self._windows = Planning(), Requests(), Windows()
        self._lamp, self._reply = Lamp(), b""

    @property
    def failed_frame(self) -> bytes:
        return self._reader.frame

    def read(self, data: bytes) -> Iterator[Received]:
        for frame in self._reader.feed(data):
            if frame.word > Word.FROM_CLIENT:
                raise FramingError("it sends what only a client of cesarBLG's broker may send")
            is_needed = frame.word is not Word.FROM_CLIENT or self._requests.has_early_texts
            found = self._take(frame)
            reply, self._reply = self._reply, b""
            said = Received(self._reader.frame, found, reply, is_needed_later=is_needed)
            is_repeat = not said.updates and (frame.payload or b"").startswith(b"setVset(")
            yield said._replace(is_snapshot=True) if is_repeat else said

    def write(self, request: DriverRequest) -> bytes:
        action: Action | None
        if self.expects_silence:
            return b""
        if isinstance(request, Acknowledged):
            action = self._requests.answer(request)
        elif isinstance(request, RelayedToStm):
            action = ("stmData", data) if (data := national.to_stm(request.frame)) else None
        else:
            action = self._windows.action_for(request)
        if action is None or isinstance(action, tuple):
            return cesarblg.to_evc(*action) if action else b""
        return cesarblg.to_evc("json", json.dumps(action, separators=(",", ":"), sort_keys=True))

    def _take(self, frame: Frame) -> list[Update]:
        if frame.kind != cesarblg.EVC:  # Another display.
            return []
        if frame.word is Word.GONE:
            return list(self._go_dark()) if self._evc_id in (None, frame.id) else []
        self._evc_id, self.expects_silence = frame.id, False
        name, argument = cesarblg.split_command(frame.payload or b"")
        try:
            return list(self._command(name, argument))
        except _MALFORMED as error:
            if name == "json":  # Without its snapshots, the picture would be stale.
                raise FramingError(f"a snapshot is malformed: {error!r:.100}") from error
            log.warning("EVC: %s is dropped: %.100s", name, error)
            return []

    def _command(self, name: str, argument: bytes) -> Iterator[Update]:
        """`playSinfo` is left out, as the display finds the same moments by itself."""
        if name == "json":
            yield from self._json(cesarblg.read_json(argument))
        elif name == "setVset":
            yield from self._changes(dict([bounded(items.SET_SPEED, float(argument))]))
        elif name == "setMessage":
            yield from self._requests.take_text(argument)
        elif name == "setRevokeMessage":
            yield from self._requests.revoke_text(int(argument))
        elif name == "language":
            code = argument[:8].decode("ascii").lower() or "en"
            self._windows.take_language(code)
            yield from self._changes({items.LANGUAGE_ORDERED: code})
        elif name == "imperial":
            yield from self._changes({items.UNITS: Units.MPH if argument == b"1" else Units.KMH})
        elif name == "stmData":
            yield from national.from_stm(argument)
        elif name == "ackButton":
            yield updates.DeskKey("ack", float(argument) > 0)
        elif key := _SOFT_KEY.fullmatch(name):
            yield updates.DeskKey(key[1], argument in (b"1", b"true"))

    def _json(self, content: Json) -> Iterator[Update]:
        if check := content.get("ValidateEntryField"):
            yield from self._windows.take_check(check)
        if state := content.get("Status"):
            yield from self._planning.follow(state if status.has_planning(state) else {})
            yield from status.motion(state)
            yield from self._changes(status.standing(state) | {items.SCREEN_OFF: False})
            yield from self._follow_conditions(status.track_conditions(state))
            window = content.get("ActiveWindow") or {"active": "default"}
            yield from self._requests.follow(state, is_window_open=window["active"] != "default")
            self._reply = self._lamp.follow(is_wanted=self._requests.awaits_acknowledgement)
            yield from self._windows.follow(window, is_shunting=status.mode_of(state) is Mode.SH)

    def _changes(self, values: dict[Item[Any], Any]) -> list[Value]:
        """The driver's answer to a request must not be undone by a snapshot that repeats it."""
        told = self._told
        new = [Value(item, now) for item, now in values.items() if told.get(item, ...) != now]
        told.update(new)
        return new

    def _follow_conditions(self, now: list[Symbol]) -> Iterator[Update]:
        before, self._conditions = self._conditions, now
        if gone := tuple(symbol for symbol in before if symbol not in now):
            yield updates.TrackConditionsRemoved(gone)
        yield from (updates.TrackConditionShown(symbol) for symbol in now if symbol not in before)

    def _go_dark(self) -> Iterator[Update]:
        """Nothing of this desk is left for the next. The EVC repeats its texts when it returns."""
        self.expects_silence, self._evc_id = True, None
        self._requests, self._windows = Requests(), Windows()
        yield from self._planning.follow({})
        unknown = dict.fromkeys(item for item in self._told if item not in _LASTING)
        yield from self._changes(unknown | {items.SCREEN_OFF: True})
        yield from (Value(item, None) for item in status.MOVING_ITEMS)
        yield from self._follow_conditions([])
        yield from (updates.Withdrawn(), updates.TextRemoved(), updates.RelayEnded())
        yield WindowShown(None)
