"""The train related inputs (3.13.2.2)."""

from enum import Enum, auto

from attrs import frozen

from dmi.evc.monitoring.brakes import GammaBrakes, NormalBrake
from dmi.evc.monitoring.fixed_values import KMH


class BrakePosition(Enum):
    PASSENGER_P = auto()
    FREIGHT_P = auto()
    FREIGHT_G = auto()


@frozen
class TrainData:
    """A train with a service brake command, and no interface to special brakes."""

    length: float = 200.0
    max_speed: float = 160 * KMH
    brake_percentage: float = 135
    brake_position: BrakePosition = BrakePosition.PASSENGER_P
    rotating_mass: float | None = None  # per cent of the train's weight
    traction_cut_off_time: float = 1.0
    antenna_offset: float = 0.0  # behind the front end
    has_traction_cut_off: bool = True  # as a command of its own (3.13.2.2.8)
    has_adhesion_independent_brake: bool = False  # 3.13.2.2.6.4
    gamma: GammaBrakes | None = None  # None: the conversion model gives the brakes.
    normal_brake: NormalBrake | None = None

    @property
    def is_passenger(self) -> bool:
        return self.brake_position is BrakePosition.PASSENGER_P


@frozen
class Position:
    """The estimated, min safe and max safe front end."""

    front: float
    min_front: float
    max_front: float

    @classmethod
    def exact(cls, front: float) -> "Position":
        return cls(front, front, front)
