"""What a line file can place along the line, and the distances that it must keep."""

import re
from typing import Any, Literal

from attrs import field, frozen
from attrs.validators import optional

from dmi.errors import quoted
from dmi.etcs import Level
from dmi.evc.world.national import SPEED
from dmi.limits import or_word, sized, within
from dmi.ls06.stm import NID_STM

MAX_LENGTH = 1_000_000
MAX_ENTRIES = 1000
MAX_SEED = 2**32 - 1
SIGNAL_SPACING = 50  # Room for a balise group.
LEAST_OVERLAP = 100  # For a calculated release speed to be more than nothing.
LEVEL_SPACING = 1000  # Room for an announcement.
CLEAR_OF_BALISES = 30  # A train that stands this far before a signal has not reached its group.
PLATFORM = 300  # A train that stands this near a stop's signal is at the stop.
STOPPING_AREA = 100  # Before a crossing at which the train must first stop.
RUN_OUT = 1000  # Before the start and past the last stop, where the rails end.

LevelName = Literal[Level.L0, Level.L1, Level.L2, Level.NTC]
LinkReaction = Literal["trip", "service_brake", "no_reaction"]  # As Q_LINKREACTION counts.
WITHOUT_ETCS = (Level.L0, Level.NTC)
# In the order of M_TRACKCOND.
ConditionKind = Literal[
    "non_stopping",
    "tunnel_stopping",
    "horn",
    "lower_pantograph",
    "radio_hole",
    "air_tight",
    "no_regenerative_brake",
    "no_eddy_current_brake",
    "no_magnetic_shoe_brake",
    "neutral_section",
]
# In the order of M_VOLTAGE.
TractionSystem = Literal["none", "ac_25kv", "ac_15kv", "dc_3kv", "dc_1500v", "dc_750v"]


def _latin(instance: Any, attribute: Any, value: str) -> None:
    if foreign := [letter for letter in value if letter > "\xff"]:
        raise ValueError(f"{attribute.name}: ETCS has no {quoted(foreign[0])}, only ISO 8859-1")


def _in_seconds(time: str) -> int:
    return sum(int(part) * 60**power for power, part in enumerate(reversed(time.split(":"))))


def _running_time(instance: Any, attribute: Any, value: str) -> None:
    if not re.fullmatch(r"\d{1,2}:[0-5]\d:[0-5]\d|\d{1,3}:[0-5]\d", value.strip(), re.ASCII):
        raise ValueError(
            f'{attribute.name}: {quoted(value)} is not a time since the start, such as "2:30" '
            'or "1:02:30"'
        )


_LENGTH = within(1, 30000)


@frozen(kw_only=True)
class Place:
    at: int = field(validator=within(0, MAX_LENGTH))


@frozen(kw_only=True)
class Stretch(Place):
    length: int = field(validator=_LENGTH)

    @property
    def end(self) -> int:
        return self.at + self.length


@frozen(kw_only=True)
class Area(Place):
    level: LevelName
    nid_ntc: int = field(default=NID_STM, validator=within(0, 255))


@frozen(kw_only=True)
class Speed(Place):
    speed: int = field(validator=SPEED)


@frozen(kw_only=True)
class Slope(Place):
    permille: int = field(validator=within(-50, 50))


@frozen(kw_only=True)
class EndOfBlock(Place):
    overlap: int = field(default=200, validator=within(0, 1000))
    release_speed: int | Literal["national"] | None = field(
        default=None, validator=optional(or_word(*SPEED))
    )

    @property
    def is_held(self) -> bool:
        """It shows stop until the train does something."""
        return False


@frozen(kw_only=True)
class Signal(EndOfBlock):
    clears_within: int | None = field(default=None, validator=optional(within(200, 30000)))

    @property
    def is_held(self) -> bool:
        return self.clears_within is not None


@frozen(kw_only=True)
class Stop(EndOfBlock):
    name: str = field(validator=sized(1, 30))
    wait: float = field(default=10, validator=within(0, 3600))
    # The rest is the timetable, for the ATO.
    arrival: str | None = field(default=None, validator=optional(_running_time))
    short_of_signal: int = field(default=50, validator=within(CLEAR_OF_BALISES, PLATFORM - 50))
    window: float = field(default=5, validator=within(1, 20))
    doors: Literal["both", "left", "right", "none"] = "both"
    manual_doors: bool = False
    hold: float = field(default=0, validator=within(0, 3600))
    skip: bool = False

    @property
    def is_held(self) -> bool:
        return not self.skip

    @property
    def stopping_point(self) -> int:
        return self.at - self.short_of_signal

    @property
    def due(self) -> int:
        """Seconds from the train's first movement."""
        return _in_seconds(self.arrival or "0")


@frozen(kw_only=True)
class AtoGap(Stretch):
    failure: bool = False


@frozen(kw_only=True)
class Condition(Stretch):
    kind: ConditionKind


@frozen(kw_only=True)
class SlowStretch(Stretch):
    speed: int = field(validator=SPEED)


@frozen(kw_only=True)
class Crossing(SlowStretch):
    stop_first: bool = False


@frozen(kw_only=True)
class ModeArea(Stretch):
    speed: int | None = field(default=None, validator=optional(SPEED))


@frozen(kw_only=True)
class OnSight(ModeArea):
    track_ahead_free: bool = False


@frozen(kw_only=True)
class LimitedSupervision(ModeArea):
    pass


@frozen(kw_only=True)
class Shunting(ModeArea):
    length: int = field(validator=within(200, 30000))


@frozen(kw_only=True)
class Reversing(Stretch):
    distance: int = field(default=500, validator=within(0, 30000))  # Back from `at`.
    speed: int = field(default=30, validator=SPEED)

    def __attrs_post_init__(self) -> None:
        if self.length + self.distance > 30000:
            raise ValueError("distance: with the length, it must be 30000 or less")


@frozen(kw_only=True)
class TractionChange(Place):
    system: TractionSystem


@frozen(kw_only=True)
class Text(Stretch):
    text: str | None = field(default=None, validator=optional([sized(1, 80), _latin]))
    fixed: Literal["level_crossing_not_protected", "acknowledgement"] | None = None
    length: int = field(default=500, validator=_LENGTH)
    important: bool = False
    acknowledge: bool = False

    def __attrs_post_init__(self) -> None:
        if (self.text is None) == (self.fixed is None):
            raise ValueError("give either text or fixed")


@frozen(kw_only=True)
class Code(Place):
    aspect: Literal["green", "yellow", "annulus", "red", "none"]


@frozen(kw_only=True)
class Post(Place):
    km: float = field(validator=within(0, 8000))
