"""What the on-board and the train around it know of each other."""

from collections.abc import Callable, Mapping
from typing import Any, Protocol

from attrs import Factory, frozen

from dmi.etcs import Command, Item

CYCLE = 0.1  # seconds
Send = Callable[[bytes], None]


@frozen
class FromAto:
    """What an ATO on the train asks of the on-board, once a cycle."""

    requests_mode: bool = False  # AD can be entered, and lasts, only while this holds.
    shown: Mapping[Item[Any], Any] = Factory(dict)  # The items of DMI clause 8.5, with values.
    stopping_points: tuple[float, ...] = ()  # odometer metres


@frozen
class ToAto:
    """What the on-board tells an ATO after a cycle."""

    is_selected: bool = False  # The ATO selector is at On.
    is_permitted: bool = False  # The mode is FS or AD, and ETCS has nothing against driving.
    is_automatic: bool = False  # The mode is AD.
    commands: frozenset[Command] = frozenset()  # The ATO's buttons that were pressed in the cycle.


@frozen
class Accuracy:
    """How far the odometer's readings may be from the truth, either way."""

    fixed: float  # metres, which include the error in finding a balise's centre
    share: float  # of the measured distance
    speed: float  # m/s, at the present speed


@frozen
class TrainInputs:
    """Odometry and the train interface, once a cycle."""

    odometer: float  # metres along the track to the front end; signed, from any origin
    speed: float  # m/s; negative is backwards
    acceleration: float  # m/s2, of the speed's magnitude
    direction: int  # the direction controller: 1, 0, -1
    cab_active: bool
    non_leading: bool = False
    passive_shunting: bool = False
    is_speed_known: bool = True  # If not, the displays show no speed.
    ato: FromAto | None = None  # None on a train that has no ATO.
    accuracy: Accuracy | None = None  # None for an exact odometer.
    # The odometer and the speed count towards cab A, and the direction towards the active cab.
    is_cab_b: bool = False
    cab_distance: float = 0.0  # metres from cab A to cab B
    has_power_controls: bool = False  # The driver works the main switch and the pantograph.


@frozen
class TrainOutputs:
    service_brake: bool
    emergency_brake: bool
    traction_cut_off: bool
    automatic_driving: bool = False  # The mode is AD.


class Radio(Protocol):
    """The on-board's way to the RBC."""

    def connect(self) -> None:
        """Ask for a safe connection; Evc.radio_connected() brings the answer."""

    def disconnect(self) -> None: ...

    def send(self, message: bytes) -> None: ...
