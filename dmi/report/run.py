"""A run's figures. Speeds are km/h, times seconds and distances metres from its start."""

from datetime import datetime
from typing import NamedTuple

from attrs import define, field

from dmi.etcs import Units


class Sample(NamedTuple):
    """It holds until the next. None is unknown."""

    time: float
    distance: float
    speed: float | None
    permitted: float | None
    warning: float | None
    intervention: float | None
    mode: str
    status: str


@define
class OverSpeed:
    """From leaving the permitted speed, a brake command or a trip, until all is normal again."""

    start: float
    distance: float
    mode: str
    end: float = 0
    worst_status: str = ""
    top_speed: float = 0
    greatest_excess: float = 0
    braked: bool = False
    tripped: bool = False


@define
class Reaction:
    shown: float
    distance: float
    subject: str
    outcome: str = "open at the end"  # Or "acknowledged", or "withdrawn".
    seconds: float | None = None


@define
class Run:
    started: datetime
    seconds: float
    samples: list[Sample] = field(factory=list)
    over_speeds: list[OverSpeed] = field(factory=list)
    reactions: list[Reaction] = field(factory=list)
    warning_is_estimated: bool = False
    units: Units = Units.KMH  # In which the driver last read the train's speed.
