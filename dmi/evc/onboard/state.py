"""The state that every part of the on-board shares."""

from enum import Enum, auto

from attrs import Factory, define, field, frozen

from dmi.codec import variables
from dmi.codec.versions import VERSION_2_3
from dmi.etcs import Level, Mode
from dmi.evc.monitoring import NationalValues
from dmi.evc.onboard.confidence import Confidence
from dmi.evc.onboard.mission_data import MissionData
from dmi.evc.onboard.mode_names import AD, FS, LS, OS, SB
from dmi.evc.onboard.position import Group
from dmi.evc.onboard.rejections import Rejection, Rejections
from dmi.evc.onboard.statuses import Statuses
from dmi.evc.ports import TrainInputs

ACKNOWLEDGEMENT_SECONDS = 5  # T_ACK, A.3.1
WITH_AUTHORITY = (FS, AD, LS, OS)
_LEVELS = (Level.L0, Level.NTC, Level.L1, Level.L2, Level.L3)  # As M_LEVEL counts.
_BEHAVES_AS = {level: level for level in Level} | {Level.L3: Level.L2, None: Level.L0}
_AT_REST = TrainInputs(0.0, 0.0, 0.0, direction=0, cab_active=False)


@frozen
class OperatingLevel:
    """A level, with the national system if it is level NTC."""

    name: Level | None = None  # Unknown until the driver or the trackside gives one.
    nid_ntc: int | None = None
    was_level_3: bool = field(default=False, eq=False)  # As a trackside of version 1 ordered it.

    @classmethod
    def coded(cls, code: int, nid_ntc: int | None, was_level_3: bool = False) -> "OperatingLevel":
        return cls(_LEVELS[code], nid_ntc, was_level_3)

    @property
    def code(self) -> int:
        return _LEVELS.index(self.name or Level.L0)

    @property
    def kind(self) -> Level:
        """Level 3 behaves as level 2, and an unknown level as level 0."""
        return _BEHAVES_AS[self.name]

    @property
    def variables(self) -> dict[str, int]:
        return {"M_LEVEL": self.code} | ({} if self.nid_ntc is None else {"NID_NTC": self.nid_ntc})


class Event(Enum):
    """It lasts for the cycle in which it happened."""

    ISOLATION_SELECTED = auto()
    MODE_ACKNOWLEDGED = auto()
    SHUNTING_SELECTED = auto()
    SHUNTING_GRANTED = auto()
    SHUNTING_EXITED = auto()
    NON_LEADING_SELECTED = auto()
    OVERRIDE_SELECTED = auto()
    AUTHORITY_RECEIVED = auto()
    TRIP_ORDER = auto()
    LINKING_TRIP = auto()
    WRONG_GROUP_DIRECTION = auto()
    STOP_IF_IN_SR = auto()
    STOP_IF_IN_SH = auto()
    UNLISTED_GROUP = auto()
    EMERGENCY_STOP = auto()
    RADIO_SILENT = auto()
    NEWER_VERSION = auto()
    CROSSING_INDICATED = auto()
    ATO_ENGAGE_SELECTED = auto()
    ATO_DISENGAGE_SELECTED = auto()


@define
class State:
    now: float = 0.0
    inputs: TrainInputs = _AT_REST
    front: float = 0.0  # The estimated front end: the odometer's reading and the correction.
    correction: float = 0.0  # What relocation has added to the odometer's readings.
    doubt: float = 0.0  # How far the min and the max safe front end are from the estimated one.
    reference: float = 0.0  # The location of the group that the interval counts from.
    confidence: Confidence = Factory(Confidence)
    speed: float = 0.0  # Its magnitude.
    mode: Mode = SB
    level: OperatingLevel = OperatingLevel()
    last_group: Group | None = None  # The LRBG.
    version: int = VERSION_2_3  # The operated system version, as M_VERSION.
    national: NationalValues = Factory(NationalValues)
    data: MissionData = Factory(MissionData)
    statuses: Statuses = Factory(Statuses)
    rejections: Rejections = Factory(Rejections)
    events: list[Event] = Factory(list)
    maintains_shunting: bool = False
    cab_openings: int = 0
    is_braking: bool = False  # The on-board commands the service or the emergency brake.

    def sense(self, now: float, inputs: TrainInputs) -> None:
        self.now, self.inputs = now, inputs
        self.front, self.speed = inputs.odometer + self.correction, abs(inputs.speed)
        self.confidence.follow(inputs.odometer, inputs.accuracy)
        self.doubt = self.confidence.doubt
        self.statuses.now = now
        self.events.clear()

    def reject(self, what: str, why: str, clause: str, *, is_fault: bool = False) -> None:
        """Notes information that has no effect. A fault of the trackside is also a warning."""
        rejection = Rejection(what, why, clause, self.inputs.odometer, self.now)
        self.rejections.add(rejection, is_fault=is_fault)

    def reset_interval(self, location: float, accuracy: float) -> None:
        """3.6.4.1: the group at `location`, just passed, is the reference from here on."""
        self.confidence.reset(abs(self.front - location), accuracy)
        self.reference, self.doubt = location, self.confidence.doubt

    def relocate(self, metres: float) -> None:
        """3.6.4.2: moves the train forwards among the stored locations, which keep their values."""
        self.correction += metres
        self.front += metres

    @property
    def mode_code(self) -> int:
        """M_MODE in four bits, as in system version 2.0, where AD counts as FS (6.6.5.3.7)."""
        return variables.Mode[FS if self.mode == AD else self.mode].value

    @property
    def rear(self) -> float:
        return self.front - (self.data.train.length if self.data.train else 0)

    @property
    def reported_doubt(self) -> float:
        """From the LRBG, which without linking may be later than the reference group."""
        group = self.last_group
        if group is None or group.location == self.reference:
            return self.doubt
        return self.confidence.over(abs(self.front - group.location), group.accuracy)

    @property
    def min_front(self) -> float:
        return self.front - self.doubt

    @property
    def max_front(self) -> float:
        return self.front + self.doubt

    @property
    def min_rear(self) -> float:
        return self.rear - self.doubt

    @property
    def max_rear(self) -> float:
        return self.rear + self.doubt

    @property
    def is_standing(self) -> bool:
        return self.speed == 0
