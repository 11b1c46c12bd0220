"""The train's position from a balise group, as the RBC and the recorder are told it (3.6)."""

from math import ceil

from attrs import frozen

from dmi.codec.bits import Values
from dmi.evc.onboard.origin import NO_DISTANCE

UNKNOWN_GROUP = 2**24 - 1
UNKNOWN_WAY = 2
_REVERSE, _NOMINAL, _BOTH = range(3)  # Q_DIR
_METRES, _TEN_METRES = 1, 2  # Q_SCALE
VARIABLES = "Q_SCALE NID_LRBG D_LRBG Q_DIRLRBG Q_DLRBG L_DOUBTOVER L_DOUBTUNDER"
_NOWHERE = _METRES, UNKNOWN_GROUP, NO_DISTANCE, UNKNOWN_WAY, UNKNOWN_WAY, NO_DISTANCE, NO_DISTANCE


@frozen
class Group:
    identity: int  # As NID_LRBG.
    location: float
    is_nominal: bool = True  # To the train's orientation.

    @property
    def country(self) -> int:
        return self.identity >> 14

    def applies(self, information: Values, *, backwards: bool = False) -> bool:
        """3.6.3.1"""
        direction = _NOMINAL if self.is_nominal != backwards else _REVERSE
        return information.get("Q_DIR", _BOTH) in (_BOTH, direction)


def position(front: float, group: Group | None, doubt: float = 0.0) -> tuple[int, ...]:
    """The values of the VARIABLES, which the recorder has under other names."""
    if group is None:
        return _NOWHERE
    distance = round(abs(front - group.location))
    scale = _METRES if distance < NO_DISTANCE else _TEN_METRES
    distance = distance if scale == _METRES else min(distance // 10, NO_DISTANCE)
    is_on_nominal_side = (front >= group.location) == group.is_nominal
    ways = int(group.is_nominal), int(is_on_nominal_side)
    # The reported interval holds the on-board's own, however the distance was rounded.
    unit = 1 if scale == _METRES else 10
    rounding = abs(abs(front - group.location) - distance * unit)
    coded = min(ceil((doubt + rounding) / unit), NO_DISTANCE) if doubt else 0
    return scale, group.identity, distance, *ways, coded, coded
