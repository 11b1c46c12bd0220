"""What the EVC has said, and apart from it, what the driver has done since."""

from enum import StrEnum
from typing import Any, TypeVar

from attrs import Factory, define

from dmi.etcs import AtoSelector, Item, Level, Mode, SupervisionStatus, items
from dmi.etcs.terms import SmDirection

T = TypeVar("T")


class EvcState:
    """The last value of each item. Only the EVC's port writes to it."""

    def __init__(self) -> None:
        self.is_linked = False
        self.said: dict[Item[Any], Any] = {}  # None stands for a value that was sent as unknown.

    def __getitem__(self, item: Item[T]) -> T:
        value: T | None = self.said.get(item)
        return item.default if value is None else value

    def was_sent(self, item: Item[Any]) -> bool:
        return item in self.said

    def is_known(self, item: Item[Any]) -> bool:
        return self.said.get(item) is not None

    @property
    def mode(self) -> Mode | None:
        return self[items.MODE]

    @property
    def level(self) -> Level | None:
        return self[items.LEVEL]

    @property
    def authorised_direction(self) -> SmDirection | None:
        """It exists only in SM (SUBSET-026 4.7.2), whatever the EVC has left behind."""
        direction: SmDirection | None = self.said.get(items.SM_DIRECTION)
        return direction if direction and self.mode is Mode.SM else None

    @property
    def braking(self) -> bool:
        """An EVC without the Brake item shows its brake command only through the status."""
        if self.was_sent(items.BRAKE):
            return self[items.BRAKE]
        return self[items.SUPERVISION_STATUS] is SupervisionStatus.INTERVENTION


class Toggle(StrEnum):
    """What the driver can show and hide, by the name of its button."""

    SPEED_INFO = "speedInfo"
    TUNNEL = "tunnel"
    POSITION = "position"


@define
class DriverState:
    toggled_on: set[Toggle] = Factory(set)
    # What the driver has answered or changed. It does not count until the EVC sends it again.
    outdated: set[Item[Any]] = Factory(set)
    # The EVC announces a level, but so does the driver's acknowledgement of it (8.2.3.2.8).
    announced_level: Level | None = None
    chosen_ato_selector: AtoSelector | None = None

    def ato_selector(self, state: EvcState) -> AtoSelector | None:
        """The driver's choice counts only with an EVC that does not tell the position."""
        return state.said.get(items.ATO_SELECTOR) or self.chosen_ato_selector

    def still_holds(self, state: EvcState, flag: Item[bool]) -> bool:
        return state[flag] and flag not in self.outdated


@define
class Technology:
    """Touch screen or soft keys. A replay may show the one while it is worked by the other."""

    soft_keys: bool = False
    recorded_soft_keys: bool | None = None

    @property
    def has_soft_key_windows(self) -> bool:
        return self.soft_keys if self.recorded_soft_keys is None else self.recorded_soft_keys
