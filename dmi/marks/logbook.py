"""What happened in a run, as plain data."""

from enum import StrEnum, auto
from typing import NamedTuple


class Kind(StrEnum):
    """The comments say what a happening's `detail` and `value` hold."""

    START = auto()
    DRIVING = auto()  # 1 from when the automatic driver drives, and 0 from when a person does.
    DRIVER_ID = auto()
    TRAIN_DATA = auto()  # What was entered; 1 if it fits the train.
    MODE = auto()
    LEVEL = auto()
    EVENT = auto()  # What the lesson or the instructor staged.
    OVERRIDE = auto()
    TRIP = auto()  # The reason.
    OVER_SPEED = auto()
    WARNING = auto()
    INTERVENTION = auto()  # The reason.
    EXCESS = auto()  # The run's greatest so far, in whole km/h.
    REQUEST = auto()  # What the driver is asked to acknowledge.
    ACKNOWLEDGED = auto()  # The same, and the seconds that it took. So too the next two.
    AUTO_ACKNOWLEDGED = auto()
    WITHDRAWN = auto()
    CONDITION = auto()  # The track condition; 1 if it was obeyed.
    STANDSTILL = auto()
    END = auto()  # The train has arrived at the last stop.
    NOW = auto()  # Closes a logbook that is to be judged.
    WENT_BACK = auto()  # Only in a report: the instructor did, and undid so many seconds.


class Happening(NamedTuple):
    time: float  # Seconds from the start of the run, by the simulator's clock.
    place: float  # Metres.
    kind: Kind
    detail: str = ""
    value: float = 0
