"""What a line file holds. Places are metres from where the train's front end starts."""

import re
from itertools import pairwise
from typing import Any, Literal

from attrs import field, fields, frozen
from attrs.validators import optional

from dmi.errors import quoted
from dmi.etcs import Level
from dmi.evc.world.events.event import Event
from dmi.evc.world.lesson import MAX_BRIEFING, MAX_EXPLANATIONS, Explanation
from dmi.evc.world.national import SPEED, National
from dmi.evc.world.own_train import OwnTrain
from dmi.limits import or_word, sized, within
from dmi.ls06.stm import NID_STM
from dmi.marks.criteria import Criteria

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


_SPACINGS = {"levels": LEVEL_SPACING, "rbc_borders": LEVEL_SPACING, "conditions": 0, "texts": 0}
_SPACINGS["traction_changes"] = LEVEL_SPACING
_SOME, _ANY = sized(1, MAX_ENTRIES), sized(0, MAX_ENTRIES)


@frozen(kw_only=True)
class Line:
    name: str = field(default="", validator=sized(0, 60))
    briefing: str = field(default="", validator=sized(0, MAX_BRIEFING))
    explanations: tuple[Explanation, ...] = field(default=(), validator=sized(0, MAX_EXPLANATIONS))
    prepared: bool = False  # A person gets the train with its start of mission done.
    blocks: int = field(default=3, validator=within(2, 10))
    levels: tuple[Area, ...] = field(default=(Area(at=0, level=Level.L1),), validator=_SOME)
    speeds: tuple[Speed, ...] = field(validator=_SOME)
    gradients: tuple[Slope, ...] = field(default=(Slope(at=0, permille=0),), validator=_SOME)
    signals: tuple[Signal, ...] = field(default=(), validator=_ANY)
    stops: tuple[Stop, ...] = field(validator=_SOME)
    balises: tuple[Place, ...] = field(default=(), validator=_ANY)
    conditions: tuple[Condition, ...] = field(default=(), validator=_ANY)
    restrictions: tuple[SlowStretch, ...] = field(default=(), validator=_ANY)
    on_sight: tuple[OnSight, ...] = field(default=(), validator=_ANY)
    limited_supervision: tuple[LimitedSupervision, ...] = field(default=(), validator=_ANY)
    shunting: tuple[Shunting, ...] = field(default=(), validator=_ANY)
    reversing: tuple[Reversing, ...] = field(default=(), validator=_ANY)
    traction_changes: tuple[TractionChange, ...] = field(default=(), validator=_ANY)
    crossings: tuple[Crossing, ...] = field(default=(), validator=_ANY)
    texts: tuple[Text, ...] = field(default=(), validator=_ANY)
    cab_signals: tuple[Code, ...] = field(default=(), validator=_ANY)
    kilometre_posts: tuple[Post, ...] = field(default=(), validator=_ANY)
    ato_gaps: tuple[AtoGap, ...] = field(default=(), validator=_ANY)
    rbc_borders: tuple[Place, ...] = field(default=(), validator=_ANY)
    events: tuple[Event, ...] = field(default=(), validator=_ANY)
    radio_sessions: int = field(default=2, validator=within(1, 2))
    national_values: National = field(factory=National)
    train: OwnTrain | None = None  # None: it is whatever the driver enters.
    criteria: Criteria = field(factory=Criteria)
    linking: LinkReaction | None = None
    odometer_seed: int | None = field(default=None, validator=optional(within(0, MAX_SEED)))

    @property
    def length(self) -> int:
        return self.stops[-1].at

    @property
    def has_timetable(self) -> bool:
        return self.stops[0].arrival is not None

    def __attrs_post_init__(self) -> None:
        lists = {attribute.name: getattr(self, attribute.name) for attribute in fields(Line)}
        del lists["explanations"]  # They need no place.
        for key in ("stops", *lists):  # The last stop says how long the line is.
            if isinstance(lists[key], tuple) and key != "events":
                self._check_places(key, lists[key])
        for key in ("levels", "speeds", "gradients"):
            if lists[key][0].at:
                raise ValueError(f"{key}[0]: at: the first must be at 0")
        for number, (before, section) in enumerate(pairwise(self.on_sight), 1):
            if section.at < before.end:
                raise ValueError(f"on_sight[{number}]: at: the one before ends at {before.end}")
        for number, (left, area) in enumerate(pairwise(self.levels), 1):
            if (left.level, left.nid_ntc) == (area.level, area.nid_ntc):
                raise ValueError(f"levels[{number}]: level: it is {area.level} already")
        self._check_signals()
        self._check_events()
        self._check_rbc_borders()

    def _check_places(self, key: str, entries: tuple[Place, ...]) -> None:
        spacing = _SPACINGS.get(key, 1)
        for number, (before, entry) in enumerate(pairwise(entries), 1):
            if entry.at < before.at + spacing:
                raise ValueError(
                    f"{key}[{number}]: at: {entry.at} must be {before.at + spacing} or more, "
                    "to follow the one before"
                )
        for number, entry in enumerate(entries):
            if entry.at > self.length:
                raise ValueError(
                    f"{key}[{number}]: at: {entry.at} is past the last stop, at {self.length}"
                )

    def _check_signals(self) -> None:
        named = [
            (f"{key}[{number}]", signal)
            for key, entries in (("signals", self.signals), ("stops", self.stops))
            for number, signal in enumerate(entries)
        ]
        before, other = 0, "the start"
        for key, signal in sorted(named, key=lambda pair: pair[1].at):
            if signal.at - before < SIGNAL_SPACING:
                raise ValueError(f"{key}: at: {signal.at} is within {SIGNAL_SPACING} m of {other}")
            before, other = signal.at, key
            # In level 1 a train that cannot move up to the balises never learns of the clearing.
            is_tight = signal.overlap < LEAST_OVERLAP and not signal.release_speed
            clears_later = signal.is_held and signal.at < self.length
            if is_tight and clears_later and self._level(signal.at) == Level.L1:
                raise ValueError(
                    f"{key}: overlap: in level 1, less than {LEAST_OVERLAP} m needs a release_speed"
                )

    def _check_events(self) -> None:
        for number, event in enumerate(self.events):
            if event.at is None and event.time is None:
                raise ValueError(f"events[{number}]: give either at or time")
            for key, place in (("at", event.at), ("place", event.place)):
                if place is not None and place > self.length:
                    raise ValueError(
                        f"events[{number}]: {key}: {place} is past the last stop, at {self.length}"
                    )

    def _check_rbc_borders(self) -> None:
        for number, border in enumerate(self.rbc_borders):
            is_near = any(abs(area.at - border.at) < LEVEL_SPACING for area in self.levels)
            if is_near or self._level(border.at) != Level.L2:
                raise ValueError(
                    f"rbc_borders[{number}]: at: {border.at} must be in level 2, and "
                    f"{LEVEL_SPACING} m or more from where a level begins"
                )

    def _level(self, at: int) -> Level:
        return next(area.level for area in reversed(self.levels) if area.at < at)
