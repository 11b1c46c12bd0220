"""A run's figures. Speeds are km/h, and times are seconds from the recording's start.

A distance is a place: metres along the line, or else from where the mission began.
"""

from datetime import datetime
from typing import NamedTuple

from attrs import define, field

from dmi.etcs import Units
from dmi.marks.judge import Mark, Outcome, verdict
from dmi.recording.history import History

ACKNOWLEDGED, WITHDRAWN, OPEN = "acknowledged", "withdrawn", "open at the end"
BY_AUTOMATIC_DRIVER = "acknowledged by the automatic driver"
ELSEWHERE = "acknowledged elsewhere"  # On another display, or by a driver that is not recorded.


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
    mission: int = 1
    lever: float | None = None
    is_automatic: bool | None = None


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
    mission: int = 1
    tripped_at: float | None = None  # Further on than `distance`, if it was too fast before.


@define
class Reaction:
    shown: float
    distance: float
    subject: str
    outcome: str = OPEN
    seconds: float | None = None
    mission: int = 1


@define
class Run:
    started: datetime
    seconds: float
    samples: list[Sample] = field(factory=list)
    over_speeds: list[OverSpeed] = field(factory=list)
    reactions: list[Reaction] = field(factory=list)
    warning_is_estimated: bool = False
    units: Units = Units.KMH  # In which the driver last read the train's speed.
    history: History = field(factory=History)
    entered: dict[int, dict[str, str]] = field(factory=dict)  # By mission: the driver's data.

    @property
    def marks(self) -> list[Mark]:
        """Those of the mission that is judged."""
        judged = self.history.judged
        return judged.marks if judged else []

    @property
    def verdict(self) -> Outcome | None:
        return verdict(self.marks)
