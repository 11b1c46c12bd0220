"""The handshake, and what is kept of Zusi's state from one message to the next."""

from collections.abc import Iterator, Sequence
from math import ceil
from typing import Any

from dmi.codec.evc import FramingError
from dmi.codec.zusi import Reader, as_plain
from dmi.codec.zusi_names import Plain
from dmi.errors import quoted
from dmi.etcs import SupervisionStatus, Value, items
from dmi.etcs.requests import Acknowledged, DriverRequest
from dmi.etcs.updates import Update
from dmi.protocols.adapter import Later, Received
from dmi.protocols.zusi import indications, outgoing
from dmi.protocols.zusi.planning import Planning
from dmi.protocols.zusi.prompts import Prompts
from dmi.protocols.zusi.supervision import Limits, limits_of, status_of

_CAB_SWITCHES = ("set_speed", "cruise_control", "cab_off")
_SPEEDS = {"target_speed", "release_speed", "permitted_speed", "warning_speed"}
_SPEEDS |= {"service_brake_speed", "emergency_brake_speed"}
_MOTION = _SPEEDS | {"target_distance", "braking_distance", "points"}
# Our choice: whatever else an ETCS state lacks has ended. These last until they come again,
_KEPT = {"level", "mode", "radio", "active_stm"}
# and these until the mode or the level changes.
_KEPT_IN_MODE = _KEPT | _SPEEDS | {"target_distance", "braking_curve"}


class ZusiAdapter:
    greeting, receipt = outgoing.hello(), b""

    def __init__(self) -> None:
        self.expects_silence = False
        self._reader = Reader()
        self._planning, self._prompts = Planning(), Prompts()
        self._cab: Plain = {}
        self._settings: Plain = {}
        self._etcs: Plain = {}
        self._speed: float | None = None
        self._limits = Limits()
        self._status: SupervisionStatus | None = None
        self._second: int | None = None
        self._has_run = False
        self._said: dict[str, Any] = {}

    @property
    def failed_frame(self) -> bytes:
        return self._reader.frame

    def read(self, data: bytes) -> Iterator[Received]:
        for message in self._reader.feed(data):
            plain = as_plain(message, keeps_unknown=False)
            desk = plain.get("desk", {})
            if desk.get("program", {}).get("new_train") == 1:
                yield self._change_train()
            elif "cab" in desk:
                self.expects_silence = False
                yield self._follow(desk["cab"])
            else:
                yield Received(self._reader.frame, (), self._shake_hands(plain))

    def write(self, request: DriverRequest) -> bytes | Sequence[Later]:
        if isinstance(request, Acknowledged):
            self._prompts.note_answer(request)
        return outgoing.messages_for(request, indications.stms_of(self._settings))

    def _shake_hands(self, plain: Plain) -> bytes:
        if (answer := plain.get("connection", {}).get("ack_hello")) is not None:
            if code := answer.get("refusal"):
                version = quoted(answer.get("version", ""))
                raise FramingError(f"Zusi {version} has refused this display, with code {code}")
            return outgoing.needed_data()
        if (answer := plain.get("desk", {}).get("ack_needed_data")) is not None:
            if code := answer.get("refusal"):
                raise FramingError(f"Zusi has refused to send the cab's data, with code {code}")
            self.expects_silence = not self._said  # It may have no train yet.
        return b""

    def _change_train(self) -> Received:
        """Only a new connection brings all values again. It may bring this notice again, too."""
        if self._has_run:
            raise FramingError("the player has taken over another train in Zusi")
        if not self._etcs:
            return Received(self._reader.frame, ())
        self._etcs, self._settings = {}, {}
        return self._follow({"protection": {"etcs": {}}}, is_new=True)

    def _follow(self, cab: Plain, *, is_new: bool = False) -> Received:
        """`is_new` comes to say whether anything has changed but motion."""
        protection = cab.get("protection", {})
        updates: list[Update] = []
        is_new |= self._keep_switches(cab, protection.get("settings")) or not self._said
        if "etcs" in protection:
            is_new |= self._keep_etcs(protection["etcs"])
            self._limits = limits_of(self._etcs)
            updates, is_replanned = self._planning.follow(
                self._etcs.get("points", []), self._limits
            )
            is_new |= is_replanned
            updates += self._limits.values()
        is_needed = False
        if "speed" in cab:
            before, self._speed = self._speed, indications.train_speed(cab["speed"])
            # A steady speed does not come again, and after a seek the status still depends on it.
            is_needed = ceil(before or 0) != ceil(self._speed or 0)
            updates.append(Value(items.TRAIN_SPEED, self._speed))
        if "speed" in cab or "etcs" in protection:
            self._status = status_of(self._speed, self._limits, self._status)
            updates.append(Value(items.SUPERVISION_STATUS, self._status))
        if "kilometre" in cab:
            updates.append(indications.position(cab["kilometre"]))
        if "time_of_day" in cab and self._keep_time(cab["time_of_day"]):
            updates.append(Value(items.TIME_OF_DAY, self._second))
            is_new |= self._prompts.count_second()
        if is_new:
            updates += self._changed_values()
            updates += self._prompts.follow(self._etcs)
        frame = self._reader.frame
        return Received(frame, updates, is_heartbeat=True, is_needed_later=is_new or is_needed)

    def _keep_switches(self, cab: Plain, settings: Plain | None) -> bool:
        before = self._cab, self._settings
        self._cab = self._cab | {name: cab[name] for name in _CAB_SWITCHES if name in cab}
        if settings:
            train = self._settings.get("train", {}) | settings.get("train", {})
            self._settings = self._settings | settings | {"train": train}
        return (self._cab, self._settings) != before

    def _keep_etcs(self, etcs: Plain) -> bool:
        before = self._etcs
        is_same_mode = all(etcs[key] == before.get(key) for key in ("level", "mode") if key in etcs)
        kept = (_KEPT_IN_MODE if is_same_mode else _KEPT) & before.keys()
        lacking = kept - etcs.keys()
        self._etcs = now = {name: before[name] for name in lacking} | etcs
        if lacking & _MOTION:  # It builds on earlier messages, so a seek must skip none such.
            return True
        return any(now.get(name) != before.get(name) for name in (now | before).keys() - _MOTION)

    def _keep_time(self, days: float | None) -> bool:
        before, self._second = self._second, indications.second_of_day(days)
        self._has_run |= before not in (None, self._second)
        return self._second != before

    def _changed_values(self) -> list[Value]:
        values = [
            *indications.of_cab(self._cab),
            *indications.of_etcs(self._etcs, indications.stms_of(self._settings)),
            *indications.of_settings(self._settings),
        ]
        before, self._said = self._said, {item.name: value for item, value in values}
        return [new for new in values if new.value != before.get(new.item.name)]
