"""The train's position, as the RBC and the recorder are told it (3.6.5)."""

from dmi.codec import train_packets
from dmi.codec.bits import Values
from dmi.evc.monitoring import KMH
from dmi.evc.onboard.balises import UNKNOWN_GROUP, Group
from dmi.evc.onboard.origin import NO_DISTANCE
from dmi.evc.onboard.state import State

_UNKNOWN = 2
_METRES, _TEN_METRES = 1, 2  # Q_SCALE
_POSITION = "Q_SCALE NID_LRBG D_LRBG Q_DIRLRBG Q_DLRBG L_DOUBTOVER L_DOUBTUNDER"


def position(front: float, group: Group | None) -> tuple[int, ...]:
    """The values of the variables in _POSITION, which the recorder has under other names."""
    if group is None:
        return _METRES, UNKNOWN_GROUP, NO_DISTANCE, _UNKNOWN, _UNKNOWN, NO_DISTANCE, NO_DISTANCE
    distance = round(abs(front - group.location))
    scale = _METRES if distance < NO_DISTANCE else _TEN_METRES
    distance = distance if scale == _METRES else min(distance // 10, NO_DISTANCE)
    is_on_nominal_side = (front >= group.location) == group.is_nominal
    return scale, group.identity, distance, int(group.is_nominal), int(is_on_nominal_side), 0, 0


def report(state: State, group: Group | None) -> Values:
    """Packet 0."""
    direction = int((state.inputs.speed >= 0) == group.is_nominal) if group else _UNKNOWN
    return {
        "NID_PACKET": train_packets.Nid.POSITION,
        **dict(zip(_POSITION.split(), position(state.front, group), strict=True)),
        "Q_INTEGRITY": 0,
        "V_TRAIN": min(round(state.speed / KMH / 5), 120),
        "Q_DIRTRAIN": direction,
        "M_MODE": state.mode_code,
        **state.level.variables,
    }
