"""The rules of the five data checks (10.3.4), as the configuration gives them."""

import fractions
from collections.abc import Collection, Mapping

from attrs import field, frozen

from dmi.errors import quoted, suggest
from dmi.etcs.windows import Severity
from dmi.limits import under_key
from dmi.model.data import DATA, SR_DATA, TRAIN_DATA
from dmi.written_numbers import parse_number


def check_keys(name: str, keys: Collection[str], allowed: Collection[str]) -> None:
    for key in keys:
        if key not in allowed:
            raise ValueError(f"{name}: unknown key {quoted(key)}; {suggest(key, allowed)}")


def spelt(key: str, text: str) -> str:
    """A configured value as the display keeps it, however it was spaced or capitalised."""
    choices = DATA[key].choices
    if choices is None:
        try:
            return f"{parse_number(text):.10g}"
        except ValueError as error:
            raise ValueError(f"{key}: {error}") from error
    for value in choices:
        if value.lower() == text.replace(" ", "").lower():
            return value
    raise ValueError(f"{key}: {quoted(text)} is not one of {', '.join(choices)}")


@frozen
class Allowed:
    """A range for a number, or a list for a value from a dedicated keyboard."""

    min: float = -1e9
    max: float = 1e9
    one_of: tuple[str, ...] = ()

    def __attrs_post_init__(self) -> None:
        if self.min > self.max:
            raise ValueError(f"min {self.min:g} is above max {self.max:g}")

    def holds(self, key: str, text: str) -> bool:
        if self.one_of:
            return text in (spelt(key, allowed) for allowed in self.one_of)
        return self.min <= float(text) <= self.max

    def check(self, key: str) -> None:
        if DATA[key].choices and not self.one_of:
            raise ValueError(f"{key}: one_of is missing")
        for text in self.one_of:
            spelt(key, text)


@frozen
class Range:
    """It can only narrow the limits of SUBSET-026 A.3.11."""

    technical: Allowed = Allowed()
    operational: Allowed = Allowed()
    resolution: float = 0  # 0 leaves it as specified.

    def check(self, key: str) -> None:
        self.technical.check(key)
        self.operational.check(key)
        datum = DATA[key]
        if self.technical.min > datum.high or self.technical.max < datum.low:
            raise ValueError(f"{key}: no value is left in {datum.low:g} to {datum.high:g}")
        is_whole = datum.item.type is int
        if self.resolution < 0 or (is_whole and self.resolution % 1):
            number = "whole number" if is_whole else "number"
            raise ValueError(f"{key}: resolution: {self.resolution:g} is not a positive {number}")

    def fault(self, key: str, text: str, *, in_steps: bool = True) -> Severity | None:
        """In the order of figure 98. A speed that was entered in mph is not `in_steps` of km/h."""
        datum = DATA[key]
        in_range = datum.low <= float(text) <= datum.high and self.technical.holds(key, text)
        step = fractions.Fraction(str(self.resolution or datum.resolution))
        if not in_range or (in_steps and fractions.Fraction(text) % step):
            return "technical"
        return None if self.operational.holds(key, text) else "operational"


@frozen(eq=False)
class CrossCheck:
    """While the fields of `when` are as given, those of `require` must be as given too."""

    kind: Severity
    require: dict[str, Allowed]
    when: dict[str, Allowed] = field(factory=dict)

    def __attrs_post_init__(self) -> None:
        for name, rules in (("when", self.when), ("require", self.require)):
            check_keys(name, rules, TRAIN_DATA | SR_DATA)
            for key, allowed in rules.items():
                with under_key(name):
                    allowed.check(key)
        if self.keys & TRAIN_DATA.keys() and self.keys & SR_DATA.keys():
            raise ValueError("a check cannot span two windows")

    @property
    def keys(self) -> set[str]:
        return {*self.when, *self.require}

    def fails(self, values: Mapping[str, str]) -> bool:
        def holds(rules: dict[str, Allowed]) -> bool:
            return all(allowed.holds(key, values[key]) for key, allowed in rules.items())

        return self.keys <= values.keys() and holds(self.when) and not holds(self.require)
