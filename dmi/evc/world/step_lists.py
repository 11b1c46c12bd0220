"""A step function as line and train files write it: `[{ above = 0, value = 0.7 }, ...]`."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from attrs import frozen

from dmi.limits import Validator, sized, within


@frozen
class Step:
    above: int  # km/h, or metres of train length
    value: float


def coded(low: float, high: float, resolution: float) -> Validator:
    """A number that the ETCS language can carry as it is."""

    def check(instance: Any, attribute: Any, value: float) -> None:
        within(low, high)(instance, attribute, value)
        if abs(value / resolution - round(value / resolution)) > 1e-6:
            raise ValueError(f"{attribute.name}: {value:g} is not a multiple of {resolution:g}")

    return check


def step_list(most: int, above: Validator, value: Validator | None = None) -> Validator:
    """Up to `most` rising steps, of which the first starts at zero."""

    def check(instance: Any, attribute: Any, steps: Sequence[Any]) -> None:
        sized(1, most)(instance, attribute, steps)
        for number, step in enumerate(steps):
            place = f"{attribute.name}[{number}]"
            above(step, attribute.evolve(name=f"{place}: above"), step.above)
            if value:
                value(step, attribute.evolve(name=f"{place}: value"), step.value)
        if steps[0].above:
            raise ValueError(f"{attribute.name}[0]: above: the first must be 0")
        for number, (before, step) in enumerate(pairwise(steps), 1):
            if step.above <= before.above:
                raise ValueError(
                    f"{attribute.name}[{number}]: above: it must be more than {before.above}"
                )

    return check
