"""A line file's `[criteria]`. One that is left out is not judged."""

from collections.abc import Iterable
from typing import Any

from attrs import evolve, field, frozen
from attrs.validators import optional

from dmi.errors import quoted
from dmi.etcs import Mode
from dmi.limits import sized, within

_COUNT, _SECONDS = optional(within(0, 1000)), optional(within(0, 86400))


def _in_capitals(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(name.strip().upper() for name in names)


def _known_modes(instance: Any, attribute: Any, names: tuple[str, ...]) -> None:
    if unknown := [name for name in names if name not in tuple(Mode)]:
        raise ValueError(f"{attribute.name}: {quoted(unknown[0])} is not one of {', '.join(Mode)}")


_MODES: list[Any] = [sized(0, 20), _known_modes]


@frozen(kw_only=True)
class Criteria:
    # Each of these is the most that is allowed.
    trips: int | None = field(default=None, validator=_COUNT)
    interventions: int | None = field(default=None, validator=_COUNT)
    warnings: int | None = field(default=None, validator=_COUNT)
    over_speeds: int | None = field(default=None, validator=_COUNT)
    excess_speed: int | None = field(default=None, validator=optional(within(0, 600)))  # km/h
    overrides: int | None = field(default=None, validator=_COUNT)
    conditions_missed: int | None = field(default=None, validator=_COUNT)
    reaction_seconds: float | None = field(default=None, validator=_SECONDS)
    seconds: float | None = field(default=None, validator=_SECONDS)
    automatic_seconds: float | None = field(default=None, validator=_SECONDS)
    # What the driver has to achieve.
    overrides_at_least: int | None = field(default=None, validator=_COUNT)
    reach: int | None = field(default=None, validator=optional(within(0, 1_000_000)))  # A place.
    set_back: int | None = field(default=None, validator=optional(within(1, 30000)))  # Metres.
    reach_end: bool = False
    modes: tuple[str, ...] = field(default=(), converter=_in_capitals, validator=_MODES)  # In turn.
    forbidden_modes: tuple[str, ...] = field(default=(), converter=_in_capitals, validator=_MODES)
    correct_train_data: bool = False

    def __attrs_post_init__(self) -> None:
        if self.overrides is not None and (self.overrides_at_least or 0) > self.overrides:
            raise ValueError(f"overrides_at_least: it is more than overrides, {self.overrides}")
        if both := [mode for mode in self.forbidden_modes if mode in self.modes]:
            raise ValueError(f"forbidden_modes: {both[0]} is in modes too")

    def for_a_trainee(self) -> "Criteria":
        """Whoever is marked has to drive, unless the lesson allows the automatic driver."""
        is_open = self != Criteria() and self.automatic_seconds is None
        return evolve(self, automatic_seconds=0) if is_open else self
