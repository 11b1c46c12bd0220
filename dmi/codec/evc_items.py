"""The fields of the native protocol. Ids below 0x40 are the thesis's (its appendix B).

Each item of the vocabulary is a field. Only the fields that carry events are declared here.
"""

from collections.abc import Iterable
from enum import StrEnum
from typing import Any

from attrs import field, frozen

from dmi.codec.evc_values import (
    Choice,
    Flag,
    Kind,
    NamedText,
    Octets,
    Real,
    Several,
    Text,
    Whole,
    Word,
)
from dmi.etcs import Command, items, terms
from dmi.etcs import item as vocabulary
from dmi.etcs.item import Direction as Direction
from dmi.etcs.specific_data import SpecificState


@frozen(eq=False)
class Item:
    id: int
    name: str = field(converter=str)
    kind: Kind = field()
    direction: Direction = Direction.TO_DISPLAY


class Wire(StrEnum):
    """The fields and profiles that are no item of the vocabulary."""

    ACK = "Ack"
    ACK_WITHDRAW = "AckWithdraw"
    TEXT = "TextMsg"
    TEXT_ID = "TextID"
    TEXT_GROUP = "TextGroup"
    TEXT_REMOVE = "TextRemove"
    FIXED_TEXT = "FixedText"
    STATUS = "SysStatus"
    STATUS_END = "SysStatusEnd"
    STATUS_NTC = "SysStatusNTC"
    TRACK_CONDITION = "TrackCond"
    TRACK_CONDITION_END = "TrackCondDe"
    COMMAND = "GenCommand"
    REQUEST = "DriverRequest"
    DRIVER_NUMBER = "DriverID"
    STM_MESSAGE = "STMMessage"
    SPECIFIC_SYSTEM = "SpecificSystem"
    SPECIFIC_STATE = "SpecificState"
    SPECIFIC_ID = "SpecificID"
    SPECIFIC_LABEL = "SpecificLabel"
    SPECIFIC_VALUE = "SpecificValue"
    SPECIFIC_CHOICE = "SpecificChoice"
    EXTRA = "Extra"
    GRADIENT_PROFILE = "GradientProfile"
    SPEED_PROFILE = "SpeedProfile"
    ORDER_PROFILE = "TrackCondProfile"


def _numbered(names: Iterable[str], first: int = 0) -> dict[int, str]:
    return dict(enumerate(map(str, names), first))


def _listed(names: str) -> Choice:
    return Choice(_numbered(names.split()))


def _kind(item: vocabulary.Item[Any]) -> Kind:
    if issubclass(item.type, StrEnum):
        kind = _SPECIALLY_CODED.get(item.type) or Choice(_numbered(item.type))
        return Several(kind) if item.is_list and isinstance(kind, Choice) else kind
    if item.type is float:
        return Real(item.low, item.high)
    if item.type is int:
        return Whole(int(item.low), int(item.high), size=1 if item.high < 256 else 4)
    return Flag() if item.type is bool else Text()


def _by_name(*fields: Item) -> dict[str, Item]:
    by_id: dict[int, Item] = {}
    for item in sorted(fields, key=lambda item: item.id):
        if (other := by_id.setdefault(item.id, item)) is not item:
            raise ValueError(f"{item.name} and {other.name} both have the id 0x{item.id:02X}")
    return {item.name: item for item in by_id.values()}


SPEED, DISTANCE = _kind(items.TRAIN_SPEED), _kind(items.TARGET_DISTANCE)
MODE = Word(tuple(map(str, terms.Mode)))
LEVEL = Choice(_numbered(terms.Level, 0x30), aliases={"STM": "NTC"})
TRACK_CONDITION = _listed(
    "TC19 TC21 TC20 TC22 TC02 TC03 TC01 TC04 TC05 TC06 TC07 TC08 TC09 TC10 TC11 TC12 TC13 TC14 "
    "TC15 TC16 TC17 TC18 TC23 TC24 TC25 TC26 TC27 TC28 TC29 TC30 TC31 TC32 TC33 TC34 TC35 LX01"
)
# The appendix stops at PL33; the rest continue its numbering. ATO21 is a stopping point.
PLANNED_ORDER = _listed(
    "PL17 PL19 PL18 PL20 PL01 PL02 PL03 PL04 PL05 PL06 PL07 PL08 PL09 PL10 PL11 PL12 PL13 PL14 "
    "PL15 PL16 PL24 PL25 PL26 PL27 PL28 PL29 PL30 PL31 PL32 PL33 PL34 PL35 PL36 ATO21"
)
_CATEGORIES = list(terms.TrainCategory)
TRAIN_CATEGORY = Choice(_numbered(_CATEGORIES[:9]) | _numbered(_CATEGORIES[9:], 0x12))
SYSTEM_STATUS = Choice(_numbered(terms.SystemStatus))
LOADING_GAUGE = Choice(_numbered(terms.LoadingGauge))
AXLE_LOAD = Choice(_numbered(terms.AxleLoad))
RADIO_TYPE = Choice(_numbered(terms.RadioType))
MENU_BUTTON = Choice(_numbered(terms.MenuButton))
_SPECIALLY_CODED: dict[type, Kind] = {
    terms.Mode: MODE,
    terms.Level: LEVEL,
    terms.TrainCategory: TRAIN_CATEGORY,
    terms.Monitoring: Word(tuple(map(str, terms.Monitoring))),
    terms.SupervisionStatus: Word(tuple(map(str, terms.SupervisionStatus))),
}
_ASKED_ITEMS = (items.MODE, items.LEVEL, items.TRACK_AHEAD_FREE, items.BRAKE)
_ASKED = {item.number: item.name for item in _ASKED_ITEMS} | {0x0F: Wire.TEXT, 0x4C: Wire.STATUS}
_ACKNOWLEDGEABLE = Choice({id: str(name) for id, name in sorted(_ASKED.items())})
THESIS_COMMANDS = list(Command)[:5]  # They go as GenCommand, and the others as DriverRequest.
SPECIFIC_FIELDS = _by_name(
    Item(0xC9, Wire.SPECIFIC_SYSTEM, Text(), Direction.BOTH),
    Item(0xCA, Wire.SPECIFIC_STATE, Choice(_numbered(SpecificState))),
    Item(0xCB, Wire.SPECIFIC_ID, Whole(0, 255, size=1), Direction.BOTH),
    Item(0xCC, Wire.SPECIFIC_LABEL, Text()),
    Item(0xCD, Wire.SPECIFIC_VALUE, Text(), Direction.BOTH),
    Item(0xCE, Wire.SPECIFIC_CHOICE, Text()),
)

ITEMS = _by_name(
    *SPECIFIC_FIELDS.values(),
    *(Item(item.number, name, _kind(item), item.direction) for name, item in items.BY_NAME.items()),
    Item(0x0D, Wire.ACK, _ACKNOWLEDGEABLE, Direction.BOTH),
    Item(0x0F, Wire.TEXT, Text()),
    Item(0x14, Wire.TRACK_CONDITION, TRACK_CONDITION),
    Item(0x1B, Wire.COMMAND, Choice(_numbered(THESIS_COMMANDS)), Direction.TO_EVC),
    Item(0x1C, Wire.DRIVER_NUMBER, Whole(), Direction.TO_EVC),
    Item(0x2C, Wire.TRACK_CONDITION_END, Several(TRACK_CONDITION)),
    Item(0x48, Wire.ACK_WITHDRAW, _ACKNOWLEDGEABLE),
    Item(0x49, Wire.TEXT_ID, Whole(), Direction.BOTH),
    Item(0x4A, Wire.TEXT_GROUP, Whole(1, 2, size=1)),
    Item(0x4B, Wire.TEXT_REMOVE, Whole()),
    Item(0x4C, Wire.STATUS, SYSTEM_STATUS),
    Item(0x4D, Wire.STATUS_END, SYSTEM_STATUS),
    Item(0x4E, Wire.STATUS_NTC, Text()),
    Item(0x57, Wire.REQUEST, Choice(_numbered(list(Command)[5:])), Direction.TO_EVC),
    Item(0x6D, Wire.STM_MESSAGE, Octets(), Direction.BOTH),
    Item(0x85, Wire.FIXED_TEXT, Choice(_numbered(terms.FixedText))),
    Item(0x90, Wire.EXTRA, NamedText(), Direction.BOTH),
)
PROFILES = _by_name(
    Item(0x18, Wire.GRADIENT_PROFILE, Real(-255, 255)),
    Item(0x19, Wire.SPEED_PROFILE, SPEED),
    Item(0x1A, Wire.ORDER_PROFILE, PLANNED_ORDER),
)
