"""The train's position, as the RBC and the recorder are told it (3.6.5)."""

from attrs import frozen

from dmi.codec import train_packets
from dmi.codec.bits import Values
from dmi.evc.monitoring import KMH
from dmi.evc.onboard.balises import UNKNOWN_GROUP, Group
from dmi.evc.onboard.origin import NO_DISTANCE
from dmi.evc.onboard.state import State

_UNKNOWN = 2
_METRES, _TEN_METRES = 1, 2  # Q_SCALE


@frozen
class ReportedPosition:
    scale: int = _METRES
    group: int = UNKNOWN_GROUP
    distance: int = NO_DISTANCE
    orientation: int = _UNKNOWN
    side: int = _UNKNOWN
    doubt: int = NO_DISTANCE


def position(front: float, group: Group | None) -> ReportedPosition:
    if group is None:
        return ReportedPosition()
    distance = round(abs(front - group.location))
    scale = _METRES if distance < NO_DISTANCE else _TEN_METRES
    distance = distance if scale == _METRES else min(distance // 10, NO_DISTANCE)
    is_on_nominal_side = (front >= group.location) == group.is_nominal
    return ReportedPosition(
        scale, group.identity, distance, int(group.is_nominal), int(is_on_nominal_side), 0
    )


def report(state: State, group: Group | None) -> Values:
    """Packet 0."""
    where = position(state.front, group)
    direction = int((state.inputs.speed >= 0) == group.is_nominal) if group else _UNKNOWN
    return {
        "NID_PACKET": train_packets.Nid.POSITION,
        "Q_SCALE": where.scale,
        "NID_LRBG": where.group,
        "D_LRBG": where.distance,
        "Q_DIRLRBG": where.orientation,
        "Q_DLRBG": where.side,
        "L_DOUBTOVER": where.doubt,
        "L_DOUBTUNDER": where.doubt,
        "Q_INTEGRITY": 0,
        "V_TRAIN": min(round(state.speed / KMH / 5), 120),
        "Q_DIRTRAIN": direction,
        "M_MODE": state.mode_code,
        **state.level.variables,
    }
