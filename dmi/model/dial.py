"""The speed dial's scale (8.2.1.1)."""

from bisect import bisect_left

from attrs import frozen

from dmi.etcs import Units
from dmi.model.units import KMH, KMH_PER_MPH

RANGES = (140, 180, 250, 400)
_MPH_RANGES = (100, 120, 160, 250, 400)  # Our choice. The last covers all that ETCS can express.
_FIRST_ANGLE = -144.0
_SWEEP = 288.0
# 8.2.1.1.11: the 400 km/h dial is half as fine above 200 km/h.
_KNEE_SPEED, _KNEE_ANGLE = 200, 48.0
_NUMBERS_OF_400 = (0, 50, 100, 150, 200, 300, 400)


@frozen
class Tick:
    angle: float
    long: bool
    label: str


@frozen
class Dial:
    """`top` and all speeds are km/h, whichever units the dial is marked in."""

    top: int
    units: Units = KMH

    @property
    def end(self) -> float:
        """The speed at the end of the scale."""
        return self.top if self.units is KMH else self._top_mph * KMH_PER_MPH

    @property
    def _top_mph(self) -> int:
        return _MPH_RANGES[bisect_left(_MPH_RANGES, self.top / KMH_PER_MPH)]

    def angle(self, speed: float) -> float:
        """Degrees clockwise from straight up. A speed past the scale stays at its end."""
        if self.units is not KMH:
            return _FIRST_ANGLE + _SWEEP * min(speed / self.end, 1)
        speed = min(speed, self.top)
        if self.top != 400:
            return _FIRST_ANGLE + _SWEEP * speed / self.top
        if speed <= _KNEE_SPEED:
            return _FIRST_ANGLE + 0.96 * speed
        return _KNEE_ANGLE + 0.48 * (speed - _KNEE_SPEED)

    def ticks(self) -> list[Tick]:
        if self.units is not KMH:
            return self._mph_ticks()
        long_every = 50 if self.top == 400 else 20
        numbers = _NUMBERS_OF_400 if self.top == 400 else range(0, self.top + 1, long_every)
        return [
            Tick(self.angle(speed), speed % long_every == 0, str(speed) if speed in numbers else "")
            for speed in range(0, self.top + 1, 10)
        ]

    def _mph_ticks(self) -> list[Tick]:
        """Limits in mph go in fives, so the ticks do too where there is room."""
        step, long_every, number_every = (10, 50, 50) if self._top_mph > 160 else (5, 10, 20)
        return [
            Tick(
                self.angle(mph * KMH_PER_MPH),
                mph % long_every == 0,
                "" if mph % number_every else str(mph),
            )
            for mph in range(0, self._top_mph + 1, step)
        ]
