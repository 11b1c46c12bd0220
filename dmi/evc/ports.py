"""What the on-board and the train around it know of each other."""

from collections.abc import Callable
from typing import Protocol

from attrs import frozen

CYCLE = 0.1  # seconds
Send = Callable[[bytes], None]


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


@frozen
class TrainOutputs:
    service_brake: bool
    emergency_brake: bool
    traction_cut_off: bool


class Radio(Protocol):
    """The on-board's way to the RBC."""

    def connect(self) -> None:
        """Ask for a safe connection; Evc.radio_connected() brings the answer."""

    def disconnect(self) -> None: ...

    def send(self, message: bytes) -> None: ...
