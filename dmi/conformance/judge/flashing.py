"""Rate and phase, from whether each thing was lit at evenly spaced moments (DMI 9.3.2.3)."""

from collections.abc import Sequence
from itertools import pairwise

from attrs import field, frozen

from dmi.conformance.judge.mismatch import MismatchError


@frozen
class Flasher:
    what: str
    hz: float
    counterphase: bool = False
    lit: list[bool] = field(factory=list)

    @property
    def toggles(self) -> list[int]:
        return [n for n, (before, after) in enumerate(pairwise(self.lit)) if before != after]


def sampling(flashers: Sequence[Flasher]) -> tuple[float, int]:
    """The seconds between looks, and their number: eight to a period, for two periods or more."""
    step = 1 / (8 * max(flasher.hz for flasher in flashers))
    return step, round(2 / min(flasher.hz for flasher in flashers) / step) + 1


def judge_flashing(flashers: Sequence[Flasher], step: float) -> None:
    for flasher in flashers:
        half_period = 0.5 / flasher.hz
        phases = {(after - before) * step for before, after in pairwise(flasher.toggles)}
        expected_toggles = round(2 * flasher.hz * step * (len(flasher.lit) - 1))
        if len(flasher.toggles) != expected_toggles or phases != {half_period}:
            seen = " or ".join(f"{seconds:g} s" for seconds in sorted(phases)) or "never"
            raise MismatchError(f"{flasher.what} should toggle every {half_period:g} s, not {seen}")
    for one, other in pairwise(sorted(flashers, key=lambda flasher: flasher.hz)):
        if one.hz == other.hz:
            is_opposed = one.counterphase != other.counterphase
            in_step = one.lit == [lit != is_opposed for lit in other.lit]
        else:
            in_step = set(one.toggles) <= set(other.toggles)
        if not in_step:
            raise MismatchError(f"{one.what} and {other.what} are not in the phases requested")
