"""The planning lists as profiles that stand still while the train moves along them.

The EVC gives every distance from the train's front, and no position. Here the end of authority is
position 0. A profile is then sent only when it changes, and the picture can glide.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, TypeVar

from dmi.etcs import Symbol, items
from dmi.etcs.updates import GradientProfile, OrderProfile, SpeedProfile, Update
from dmi.protocols.cesarblg.fields import Json, bounded, kmh

T = TypeVar("T")
_Points = tuple[tuple[float, T], ...]

_DISTANCE = "DistanceToTrainM"
_FARTHEST, _STEEPEST = 1e7, 255
# The EVC moves its points by its odometry's error. On the scale that is less than a cell.
_SAME_METRES, _SAME_SHARE = 2, 0.01
# By Type: the number of the grey symbol, and of the yellow one.
_ORDERS = {
    **{1: (1, 2), 2: (3, 4), 3: (5, 6), 4: (7, 8), 5: (9, 9), 6: (10, 10), 7: (11, 12)},
    **{8: (13, 14), 9: (15, 16), 10: (18, 20), 11: (17, 19), 12: (24, 24)},
}
_TRACTION_CHANGE = 13
_TRACTIONS = {system: (25 + 2 * system, 26 + 2 * system) for system in range(6)}


class Planning:
    def __init__(self) -> None:
        self._known: dict[type, _Points[Any]] = {}
        self._end_speed: float | None = None

    def follow(self, status: Json) -> list[Update]:
        """Any new profile comes first. An empty `status` clears them all."""
        speeds = [
            (_ahead(one), kmh(one["TargetSpeedMpS"])) for one in _list(status, "SpeedTargets")
        ]
        slopes = [
            (_ahead(one), one["GradientPerMille"]) for one in _list(status, "GradientProfile")
        ]
        orders = [(_ahead(one), _order(one)) for one in _list(status, "PlanningTrackConditions")]
        if not all(0 <= speed <= items.END_SPEED.high for _, speed in speeds):
            raise ValueError("a target's speed is impossible")
        if not all(abs(slope) <= _STEEPEST for _, slope in slopes):
            raise ValueError("a gradient is impossible")
        position, end_speed = (-speeds[-1][0], speeds[-1][1]) if speeds else (0, None)
        lists: dict[Any, Sequence[tuple[float, Any]]] = {
            SpeedProfile: _segments(speeds),
            GradientProfile: _segments(slopes),
            OrderProfile: [(ahead, symbol) for ahead, symbol in orders if symbol],
        }
        updates: list[Update] = []
        for profile, points in lists.items():
            known = self._known.get(profile, ())
            placed = tuple(_placed(position, ahead, value, known) for ahead, value in points)
            if placed != known:
                self._known[profile] = placed
                updates.append(profile(placed))
        if end_speed != self._end_speed:
            self._end_speed = end_speed
            updates.append(items.END_SPEED.of(end_speed))
        return [*updates, bounded(items.TRAIN_POSITION, position if speeds else None)]


def _list(status: Json, key: str) -> Sequence[Json]:
    return status.get(key) or ()


def _ahead(entry: Json) -> float:
    metres: float = entry[_DISTANCE]
    if not abs(metres) <= _FARTHEST:
        raise ValueError("a distance is impossible")
    return metres


def _order(entry: Json) -> Symbol | None:
    """The other types are left over from older displays, and have no symbol."""
    is_traction = entry["Type"] == _TRACTION_CHANGE
    numbers = _TRACTIONS.get(entry["TractionSystem"]) if is_traction else _ORDERS.get(entry["Type"])
    return Symbol[f"PL{numbers[bool(entry['YellowColour'])]:02}"] if numbers else None


def _segments(starts: list[tuple[float, T]]) -> list[tuple[float, T]]:
    """The EVC says where a value starts, and a profile where it ends."""
    return [(end, value) for (_, value), (end, _) in pairwise(starts)]


def _placed(position: float, ahead: float, value: T, known: _Points[T]) -> tuple[float, T]:
    place, reach = position + ahead, _SAME_METRES + _SAME_SHARE * abs(ahead)
    for point in known:
        if point[1] == value and abs(point[0] - place) <= reach:
            return point
    return place, value
