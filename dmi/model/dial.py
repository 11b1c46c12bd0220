"""The speed dial's scale (8.2.1.1), and scales of our own for other ranges and for mph."""

from bisect import bisect_left

from attrs import frozen

from dmi.errors import quoted
from dmi.etcs import Units
from dmi.model.units import KMH, KMH_PER_MPH

RANGES = (140, 180, 250, 400)  # The standard's.
OTHER_EXAMPLES = (120, 160, 240)
ALL_RANGES = range(40, 601, 10)  # Up to the highest speed that ETCS can express.
_MPH_RANGES = (30, 40, 50, 60, 80, 100, 120, 140, 160, 200, 250, 300, 400)
# By the highest range that each serves: the speed between ticks, long ticks and numbers.
_KMH_STEPS = {90: (5, 10, 10), 250: (10, 20, 20), 450: (10, 50, 50), 600: (10, 50, 100)}
# Limits in mph go in fives, so the ticks do too where there is room.
_MPH_STEPS = {80: (5, 10, 10), 160: (5, 10, 20), 400: (10, 50, 50)}
_FIRST_ANGLE = -144.0
_SWEEP = 288.0
# 8.2.1.1.11: the 400 km/h dial is half as fine above 200 km/h.
_KNEE_SPEED, _KNEE_ANGLE = 200, 48.0
_NUMBERS_OF_400 = (0, 50, 100, 150, 200, 300, 400)


def checked_range(text: str) -> int:
    """Raises ValueError."""
    if text.strip() not in map(str, ALL_RANGES):
        step, first, last = ALL_RANGES.step, ALL_RANGES[0], ALL_RANGES[-1]
        raise ValueError(f"{quoted(text)} is not a multiple of {step} from {first} to {last}")
    return int(text)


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
        top, in_kmh, steps = (
            (self.top, 1.0, _KMH_STEPS)
            if self.units is KMH
            else (self._top_mph, KMH_PER_MPH, _MPH_STEPS)
        )
        step, long_every, number_every = next(steps[most] for most in steps if top <= most)
        has_knee = self.units is KMH and top == 400
        numbers = _NUMBERS_OF_400 if has_knee else range(0, top + 1, number_every)
        return [
            Tick(self.angle(at * in_kmh), at % long_every == 0, str(at) if at in numbers else "")
            for at in range(0, top + 1, step)
        ]
