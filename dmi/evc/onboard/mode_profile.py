"""The areas of On Sight, Shunting and Limited Supervision (3.12.4), and their speeds (3.11.7)."""

from math import inf

from attrs import evolve, frozen

from dmi.codec.bits import Values
from dmi.etcs import Mode
from dmi.evc.monitoring import EndOfAuthority, Restriction
from dmi.evc.onboard.mode_names import LS, OS, SH
from dmi.evc.onboard.origin import SAME_PLACE, Origin, metres, metres_or_endless, speed
from dmi.evc.onboard.state import State

MODES = (OS, SH, LS)  # M_MAMODE
_NATIONAL_SPEED = 127


@frozen
class Area:
    mode: Mode
    asks_from: float
    start: float
    end: float
    speed: float | None  # None leaves it to the national value.
    is_supervised_location: bool


def areas_in(packet: Values, origin: Origin) -> list[Area]:
    areas, start = [], origin.location
    for coded in packet["modes"]:
        mode = MODES[coded["M_MAMODE"]]
        start += metres(packet, coded["D_MAMODE"])
        length = metres_or_endless(packet, coded["L_MAMODE"])
        end = inf if mode == SH else start + length  # 3.12.4.2
        limit = None if coded["V_MAMODE"] == _NATIONAL_SPEED else speed(coded["V_MAMODE"])
        asks_from = start - metres(packet, coded["L_ACKMAMODE"])
        areas.append(Area(mode, asks_from, start, end, limit, bool(coded["Q_MAMODE"])))
    return areas


class ModeProfile:
    def __init__(self, state: State) -> None:
        self.areas: list[Area] = []
        self._state = state

    def clear(self) -> None:
        self.areas = []

    def delete_beyond(self, location: float) -> None:
        """A.3.4.1.3 [7]. An area that is cut still holds at the location itself."""
        end = location + SAME_PLACE
        kept = (area for area in self.areas if area.start <= location)
        self.areas = [evolve(area, end=min(area.end, end)) for area in kept]

    def here(self) -> Area | None:
        """The furthest area that the confidence interval overlaps (4.6.3 [40])."""
        for area in reversed(self.areas):
            if area.start <= self._state.max_front and self._state.min_front < area.end:
                return area
        return None

    def approached(self, mode: Mode | None = None) -> Area | None:
        """The area in whose acknowledgement area the train is."""
        for area in self.areas:
            if area.asks_from <= self._state.front < area.start and mode in (None, area.mode):
                return area
        return None

    def entered(self, mode: Mode) -> Area | None:
        """The area that gives this mode, even if the driver has acknowledged it early."""
        here = self.here()
        return here if here and here.mode == mode else self.approached(mode)

    def speed(self, mode: Mode, area: Area | None) -> float:
        """3.11.7.1.1"""
        if area and area.speed is not None:
            return area.speed
        values = self._state.national
        return {OS: values.v_nvonsight, LS: values.v_nvlimsuperv, SH: values.v_nvshunt}[mode]

    def ends(self) -> list[EndOfAuthority]:
        """3.12.4.7"""
        return [
            EndOfAuthority(area.start, area.start if area.is_supervised_location else inf)
            for area in self.areas
            if area.mode != self._state.mode and area.start > self._state.max_front
        ]

    def restrictions(self) -> list[Restriction]:
        """A later area of the present mode does not end the authority, but may lower the speed."""
        mode = self._state.mode
        same = (area for area in self.areas if area.mode == mode)
        return [Restriction(area.start, area.end, self.speed(mode, area)) for area in same]
