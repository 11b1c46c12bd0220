"""What a line file holds. Places are metres from where the train's front end starts."""

from itertools import pairwise

from attrs import field, fields, frozen
from attrs.validators import optional

from dmi.etcs import Level
from dmi.evc.world.events.event import Event
from dmi.evc.world.lesson import MAX_BRIEFING, MAX_EXPLANATIONS, Explanation
from dmi.evc.world.line_entries import (
    LEAST_OVERLAP,
    LEVEL_SPACING,
    MAX_ENTRIES,
    MAX_SEED,
    SIGNAL_SPACING,
    Area,
    AtoGap,
    Code,
    Condition,
    Crossing,
    LimitedSupervision,
    LinkReaction,
    OnSight,
    Place,
    Post,
    Reversing,
    Shunting,
    Signal,
    Slope,
    SlowStretch,
    Speed,
    Stop,
    Text,
    TractionChange,
)
from dmi.evc.world.national import National
from dmi.evc.world.own_train import OwnTrain
from dmi.limits import sized, within
from dmi.marks.criteria import Criteria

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
