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
    is_linked: bool = True  # As its telegrams mark it.
    accuracy: float = 0.0  # Of its location, in metres.
    was_forwards: bool = True  # How the train passed it.
    # A single balise has no direction until linking or the RBC gives one (3.4.2.3). Until then,
    # the move from the previous LRBG counts as nominal in position reports.
    is_oriented: bool = True
    previous: int = UNKNOWN_GROUP
    is_ambiguous: bool = False  # It was reported with different previous LRBGs.

    @property
    def country(self) -> int:
        return self.identity >> 14

    def applies(self, information: Values, *, backwards: bool = False) -> bool:
        """3.6.3.1"""
        direction = _NOMINAL if self.is_nominal != backwards else _REVERSE
        valid_for = information.get("Q_DIR", _BOTH)
        return valid_for == _BOTH or (valid_for == direction and self.is_oriented)

    @property
    def has_direction(self) -> bool:
        """Whether a position report can tell directions from it (3.4.2.3.3.3)."""
        return self.is_oriented or self.previous != UNKNOWN_GROUP


def group_name(identity: int) -> str:
    country, number = divmod(identity, 2**14)
    return "a balise group" if identity == UNKNOWN_GROUP else f"balise group {country}-{number}"


def position(front: float, group: Group | None, doubt: float = 0.0) -> tuple[int, ...]:
    """The values of the VARIABLES, which the recorder has under other names."""
    if group is None:
        return _NOWHERE
    distance = round(abs(front - group.location))
    scale = _METRES if distance < NO_DISTANCE else _TEN_METRES
    distance = distance if scale == _METRES else min(distance // 10, NO_DISTANCE)
    is_on_nominal_side = (front >= group.location) == group.is_nominal
    ways = int(group.is_nominal), int(is_on_nominal_side)
    if not group.has_direction:
        ways = UNKNOWN_WAY, UNKNOWN_WAY
    # The reported interval holds the on-board's own, however the distance was rounded.
    unit = 1 if scale == _METRES else 10
    rounding = abs(abs(front - group.location) - distance * unit)
    coded = min(ceil((doubt + rounding) / unit), NO_DISTANCE) if doubt else 0
    return scale, group.identity, distance, *ways, coded, coded
