"""Step functions of speed or train length (3.13.2.2.3.1, 3.13.2.3.7.11)."""

from bisect import bisect_left
from collections.abc import Callable
from math import inf

from attrs import frozen


@frozen
class Steps:
    """Each value holds up to and including its limit; the last is open ended."""

    values: tuple[float, ...]
    limits: tuple[float, ...] = ()

    def __attrs_post_init__(self) -> None:
        if len(self.values) != len(self.limits) + 1 or list(self.limits) != sorted(self.limits):
            raise ValueError("steps need rising limits, and one value more than limits")

    def at(self, argument: float) -> float:
        return self.values[bisect_left(self.limits, argument)]

    def between(self, low: float, high: float) -> tuple[float, ...]:
        """The values taken from `low` to `high`."""
        first = bisect_left(self.limits, low)
        return self.values[first : bisect_left(self.limits, high, first) + 1]

    def values_for(self, limits: tuple[float, ...]) -> tuple[float, ...]:
        """The values when it is cut at more limits than its own."""
        return tuple(self.at(argument) for argument in (*limits, inf))

    def map(self, change: Callable[[float], float]) -> "Steps":
        return Steps(tuple(map(change, self.values)), self.limits)

    def combine(self, other: "Steps", merge: Callable[[float, float], float]) -> "Steps":
        limits = tuple(sorted({*self.limits, *other.limits}))
        return Steps(tuple(map(merge, self.values_for(limits), other.values_for(limits))), limits)
