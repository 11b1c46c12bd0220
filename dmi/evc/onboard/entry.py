"""What a display sends to the on-board, as typed values."""

from typing import Any

from attrs import frozen

from dmi.etcs import Command, Level, Mode, Topic
from dmi.etcs.item import Item, T
from dmi.etcs.specific_data import SpecificData
from dmi.evc.onboard.statuses import StatusKey

Items = dict[Item[Any], Any]  # None says that the value is unknown.


@frozen
class Entry:
    """One message that is not an acknowledgement."""

    values: Items
    commands: frozenset[Command]
    stm_frame: bytes
    specific: tuple[SpecificData, ...] = ()

    def get(self, item: Item[T]) -> T | None:
        return self.values.get(item)

    def has(self, wanted: Item[Any] | Command) -> bool:
        return self.get(wanted) is not None if isinstance(wanted, Item) else wanted in self.commands


@frozen
class Answer:
    """An acknowledgement, with the mode, level, text number or status that was asked about."""

    topic: Topic
    subject: Mode | Level | int | StatusKey
