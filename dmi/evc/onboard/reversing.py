"""Where reversing is permitted, how far and how fast (3.15.4, 5.13)."""

from math import inf

from dmi.codec.bits import Values
from dmi.evc.onboard.origin import Origin, metres, metres_or_endless, speed
from dmi.evc.onboard.state import WITH_AUTHORITY, State


class Reversing:
    def __init__(self, state: State) -> None:
        self._state = state
        self.clear()

    def clear(self) -> None:
        self.speed = 0.0
        self._start, self._end = inf, -inf
        self._distance: float | None = None

    def delete_beyond(self, location: float) -> None:
        self._end = min(self._end, location)

    def take_area(self, packet: Values, origin: Origin) -> None:
        self._start = origin.location + metres(packet, packet["D_STARTREVERSE"])
        self._end = self._start + metres(packet, packet["L_REVERSEAREA"])

    def take_limits(self, packet: Values, origin: Origin) -> None:
        self._distance = metres_or_endless(packet, packet["D_REVERSE"])
        self.speed = speed(packet["V_REVERSE"])

    @property
    def is_permitted(self) -> bool:
        """5.13.1.3"""
        state = self._state
        is_inside = self._start <= state.front <= self._end and self._distance is not None
        return is_inside and state.is_standing and state.mode in WITH_AUTHORITY

    @property
    def remaining(self) -> float:
        """The distance counts from the end of the area."""
        return self._state.front - self._end + (self._distance or 0)
