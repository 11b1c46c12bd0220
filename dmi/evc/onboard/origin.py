"""The place and time from which trackside information counts, and the units that it uses."""

from math import inf

from attrs import frozen

from dmi.codec.bits import Values
from dmi.evc.monitoring import KMH

NO_DISTANCE = 32767  # It means "now", "endless" or "no condition", depending on the variable.
SAME_PLACE = 1.0  # Metres. A repeated packet may round a location by this much.
_SCALES = (0.1, 1.0, 10.0)  # Q_SCALE


@frozen
class Origin:
    location: float  # Of the reference balise.
    country: int
    time: float


def metres(packet: Values, coded: int) -> float:
    scale: float = _SCALES[packet["Q_SCALE"]]
    return coded * scale


def metres_or_endless(packet: Values, coded: int) -> float:
    return inf if coded == NO_DISTANCE else metres(packet, coded)


def speed(coded: int) -> float:
    return coded * 5 * KMH
