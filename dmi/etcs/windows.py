"""For an EVC that runs the dialogues itself: the windows that it opens, and the driver's answers.

Labels identify buttons and fields. A No/Yes field has the values "no" and "yes".
"""

from collections.abc import Mapping
from enum import Enum, StrEnum, auto
from typing import Literal

from attrs import frozen

from dmi.etcs.symbols import Symbol

Severity = Literal["technical", "operational"]  # Of a failed data check (10.3.4).


class Keys(Enum):
    """The keyboards of 10.3.5.12."""

    NUMERIC = auto()
    ENHANCED_NUMERIC = auto()
    ALPHANUMERIC = auto()
    DEDICATED = auto()
    NO_YES = auto()


class WindowButton(StrEnum):
    """The default window's buttons that open a window (table 18), and [Close]."""

    MAIN = "main"
    OVERRIDE = "override"
    DATA_VIEW = "dataView"
    SPECIAL = "special"
    SETTINGS = "settings"
    CLOSE = "close"


class ExtraButton(Enum):
    """What an entry window may have beside its keyboard (11.3.3.5, 11.3.9.7)."""

    RUNNING_NUMBER = auto()
    SETTINGS = auto()
    ENTER_DATA = auto()
    SELECT_TYPE = auto()


class OwnWindow(Enum):
    """Only the display knows what is in these. It reports the value that the driver accepts."""

    VOLUME = auto()
    BRIGHTNESS = auto()


@frozen
class MenuEntry:
    label: str
    enabled: bool = True
    is_delayed: bool = False
    symbol: Symbol | None = None  # On a touch screen it stands for the label.


@frozen
class EntryField:
    label: str
    keys: Keys
    value: str = ""
    choices: tuple[str, ...] = ()  # Of a dedicated keyboard; "" leaves a key unused.
    longest: int = 16  # What an input field can show (5.1.5).


@frozen
class EvcWindow:
    """It is a menu if it has `entries`, and a data entry window if it has `fields`.

    Otherwise it is a data view of its `lines`. With both, the lines are the values to validate.
    """

    title: str
    entries: tuple[MenuEntry | None, ...] = ()
    fields: tuple[EntryField, ...] = ()
    lines: tuple[tuple[str, str], ...] = ()
    question: str = ""  # With one, the entry ends by 'Yes', and the EVC checks each field.
    closable: bool = True
    has_echoes: bool = True
    extra_buttons: tuple[ExtraButton, ...] = ()
    grouped: frozenset[str] = frozenset()  # The labels of lines whose value was typed (5.1.5).


@frozen
class WindowShown:
    """None is the default window. From the first of these on, the display opens no window."""

    window: EvcWindow | OwnWindow | None


@frozen
class FieldChecked:
    """The EVC's answer to a FieldEntered."""

    label: str
    value: str
    fault: Severity | None = None


@frozen
class MenuChosen:
    label: str


@frozen
class FieldEntered:
    label: str
    value: str


@frozen
class EntryCompleted:
    values: Mapping[str, str]


WindowUpdate = WindowShown | FieldChecked
WindowRequest = WindowButton | ExtraButton | MenuChosen | FieldEntered | EntryCompleted
