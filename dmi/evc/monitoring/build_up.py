"""Brake build-up times, reduced where part of the ramp is enough to reach the target (A.3.12).

Those of A.3.12.5 to A.3.12.7 follow the derivation in A.3.12.9.
"""

from bisect import bisect_right
from collections.abc import Callable
from itertools import accumulate
from math import inf, sqrt
from typing import NamedTuple

from dmi.evc.monitoring.deceleration import WEAKEST_BRAKE, Deceleration
from dmi.evc.monitoring.train import Position


class Push(NamedTuple):
    """What speeds the train up until the brake bites."""

    with_traction: float = 0.0  # A_est1
    without_traction: float = 0.0  # A_est2
    traction_min: float = 0.0  # A.3.12.2.6
    traction_max: float = 0.0  # A.3.12.2.7
    traction: float = 0.0  # T_traction


NO_PUSH = Push()


def _onwards(values: list[float], pick: Callable[[float, float], float]) -> list[float]:
    """For each zone, the extreme value from there to the target."""
    return list(accumulate(reversed(values), pick))[::-1]


class BuildUp:
    """One brake's build-up for one target. Zones before `start` are too far off to count."""

    def __init__(
        self, deceleration: Deceleration, factor: float, start: float, location: float, speed: float
    ) -> None:
        self.reaction_time = deceleration.brake.reaction_time
        self.time = deceleration.brake.build_up_time * factor
        self._steps = deceleration.brake.steps
        self._target_speed = speed
        starts = deceleration.starts
        zones = slice(bisect_right(starts, start) - 1, bisect_right(starts, location))
        self._later_starts = starts[zones][1:]
        slopes = list(zip(deceleration.gradients[zones], deceleration.caps[zones], strict=True))
        self._cap = _onwards(deceleration.caps[zones], min)
        self._steepest_dry = _onwards([up if cap == inf else -inf for up, cap in slopes], max)
        self._steepest_capped = _onwards([-inf if cap == inf else up for up, cap in slopes], max)

    def reduced(self, position: Position, speed: float, push: Push = NO_PUSH) -> float:
        """T_be_reduced or T_bs_reduced."""
        target, reaction = self._target_speed, self.reaction_time
        first, second, traction_min, traction_max, traction = push
        if speed + second * reaction + (first - second) * min(traction_max, reaction) <= target:
            return reaction  # A.3.12.3

        # Once traction is off, the unbraked speed at time t is base + second * t.
        base = speed + (first - second) * traction_max
        values = self._steps.between(
            target, speed + (first - second) * traction + second * self.time
        )
        cap = self._cap[bisect_right(self._later_starts, position.min_front)]
        weakest = max(min(*values, cap), WEAKEST_BRAKE)  # A.3.12.2.2, A.3.12.2.4
        zone, highest = bisect_right(self._later_starts, position.front), max(values)
        strongest = max(  # A.3.12.2.3, A.3.12.2.5
            highest + self._steepest_dry[zone], min(highest, cap) + self._steepest_capped[zone]
        )
        ramp = 2 * (self.time - reaction)
        if base + second * (reaction + ramp) - weakest * ramp / 2 >= target or strongest <= 0:
            return self.time  # A.3.12.4

        # A.3.12.5 and A.3.12.6: when and where the ramp reaches the target speed.
        jerk = weakest / ramp
        excess = base + second * reaction - target
        on_ramp = (second + sqrt(second**2 + 2 * jerk * excess)) / jerk
        enough = reaction + on_ramp
        distance = base * enough + second * enough**2 / 2 - jerk * on_ramp**3 / 6
        distance -= (first - second) * traction_max**2 / 2

        # A.3.12.7: the step that, followed by the curve, covers the same distance.
        base = speed + (first - second) * traction_min
        distance += (first - second) * traction_min**2 / 2
        unbraked = (distance - (base**2 - target**2) / (2 * strongest)) / (1 + second / strongest)
        same_distance = (
            2 * unbraked / (base + sqrt(base**2 + 2 * second * unbraked)) if unbraked > 0 else 0.0
        )
        return min(max(same_distance, (reaction + enough) / 2), self.time)  # A.3.12.8
