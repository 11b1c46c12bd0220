"""Level crossings that are not protected (3.12.5, 5.16)."""

from attrs import define

from dmi.codec.bits import Values
from dmi.etcs import Symbol
from dmi.evc.monitoring import EndOfAuthority, Restriction, Result
from dmi.evc.onboard.origin import SAME_PLACE, Origin, metres, speed
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, State


@define
class _Crossing:
    start: float
    end: float
    speed: float
    stop_from: float | None  # The start of the stopping area.
    slow_from: float | None = None  # Set once it is no longer an end of authority.
    is_shown: bool = False


class Crossings:
    def __init__(self, state: State) -> None:
        self._state = state
        self._open: dict[int, _Crossing] = {}

    def clear(self) -> None:
        self._open = {}

    def take(self, packet: Values, origin: Origin) -> None:
        old = self._open.pop(packet["NID_LX"], None)
        if not packet["Q_LXSTATUS"]:
            return
        start = origin.location + metres(packet, packet["D_LX"])
        stop_from = start - metres(packet, packet["L_STOPLX"]) if packet["Q_STOPLX"] else None
        end = start + metres(packet, packet["L_LX"])
        new = self._open[packet["NID_LX"]] = _Crossing(start, end, speed(packet["V_LX"]), stop_from)
        if old and abs(old.start - start) <= SAME_PLACE:
            new.slow_from, new.is_shown = old.slow_from, old.is_shown
        elif start < self._state.front:
            new.slow_from, new.is_shown = start, True

    def review(self, result: Result | None) -> None:
        state = self._state
        for number, crossing in list(self._open.items()):
            if crossing.slow_from is None and self._may_pass(crossing, result):
                crossing.slow_from = state.front
            if crossing.slow_from is not None and state.min_front > crossing.end:
                del self._open[number]
            if crossing.slow_from is not None or _is_target(crossing, result):  # 5.16.1.4
                if not crossing.is_shown:
                    state.events.append(Event.CROSSING_INDICATED)
                crossing.is_shown = True

    @property
    def symbols(self) -> list[Symbol]:
        is_shown = any(crossing.is_shown for crossing in self._open.values())
        return [Symbol.LX01] if is_shown and self._state.mode in WITH_AUTHORITY else []

    def ends(self) -> list[EndOfAuthority]:
        ahead = (crossing for crossing in self._open.values() if crossing.slow_from is None)
        return [EndOfAuthority(crossing.start) for crossing in ahead]

    def restrictions(self) -> list[Restriction]:
        return [
            Restriction(crossing.slow_from, crossing.end, crossing.speed)
            for crossing in self._open.values()
            if crossing.slow_from is not None
        ]

    def _may_pass(self, crossing: _Crossing, result: Result | None) -> bool:
        state = self._state
        if state.mode not in WITH_AUTHORITY:
            return state.front > crossing.start
        if crossing.stop_from is not None:  # 5.16.2.1
            return state.is_standing and state.front >= crossing.stop_from
        if result is None or not _is_target(crossing, result):
            return False
        return max(result.permitted_speed, state.speed) <= crossing.speed  # 5.16.3.2


def _is_target(crossing: _Crossing, result: Result | None) -> bool:
    return bool(result and result.target and result.target.location == crossing.start)
