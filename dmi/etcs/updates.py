"""What an EVC tells the display. Those that are handed over together are shown in one frame."""

from attrs import frozen

from dmi.etcs.extras import Extra
from dmi.etcs.item import Value
from dmi.etcs.specific_data import SpecificData
from dmi.etcs.symbols import Symbol
from dmi.etcs.terms import FixedText, Level, Mode, SystemStatus, Topic
from dmi.etcs.windows import WindowUpdate


@frozen
class SpeedProfile:
    """Metres, as TRAIN_POSITION counts them, and the km/h of the segment that ends there."""

    points: tuple[tuple[float, float], ...]


@frozen
class GradientProfile:
    """Metres, and the per mille uphill of the segment that ends there."""

    points: tuple[tuple[float, float], ...]


@frozen
class OrderProfile:
    """Metres, and the symbol of the order or announcement that the planning area shows there."""

    points: tuple[tuple[float, Symbol], ...]


@frozen
class Asked:
    """The driver is to acknowledge a mode, a level, or the release of the brake."""

    topic: Topic
    subject: Mode | Level | None = None


@frozen
class Withdrawn:
    """The open requests of that topic end, or all that the EVC has made."""

    topic: Topic | None = None


@frozen
class TextShown:
    """It replaces the text of the same id. One without an id is known by its wording."""

    text: str
    id: int | None = None
    is_important: bool = True
    asks: bool = False
    time: str = ""  # As hh:mm, if the EVC stamps its texts itself.
    fixed: FixedText | None = None  # It is shown in place of `text`, in the driver's language.


@frozen
class TextRemoved:
    """The text of that id goes. Without an id, all go but those that are to be kept."""

    id: int | None = None
    keeps_numbered: bool = False


@frozen
class StatusStarted:
    status: SystemStatus
    national_name: str = ""
    asks: bool = False


@frozen
class StatusEnded:
    """What is left out matches any message."""

    status: SystemStatus | None = None
    national_name: str = ""


@frozen
class TrackConditionShown:
    symbol: Symbol


@frozen
class TrackConditionsRemoved:
    symbols: tuple[Symbol, ...] = tuple(Symbol)


@frozen
class ToStm:
    """A message of SUBSET-058 from the EVC's STM control function."""

    frame: bytes


@frozen
class RelayedFromStm:
    """A message of SUBSET-058 from an STM that reaches the display through the EVC."""

    frame: bytes


@frozen
class DeskKey:
    """A hard key that is wired to the EVC, by the name that a key profile gives it."""

    name: str
    is_down: bool


@frozen
class RelayEnded:
    """The relayed STMs and the desk's keys are gone, though the link is up."""


Relayed = RelayedFromStm | DeskKey | RelayEnded
Profile = SpeedProfile | GradientProfile | OrderProfile
TextEvent = TextShown | TextRemoved | StatusStarted | StatusEnded
Event = Asked | Withdrawn | TextEvent | TrackConditionShown | TrackConditionsRemoved
Update = Value | Profile | Event | ToStm | Relayed | WindowUpdate | SpecificData | Extra
