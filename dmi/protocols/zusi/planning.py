"""The planning area, from Zusi's points ahead. No other client draws them.

We read a point's distance as counted from the train's front, and its speed as holding from there
on. The target tests both, so nothing shows until a target has agreed, or while one disagrees.

The distances shrink with every message. So that this is plain motion, each point gets a fixed
place, and the train's position is worked out from the distance to the first.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import copysign
from operator import itemgetter
from typing import NamedTuple

from dmi.codec.zusi_names import Plain
from dmi.etcs import Monitoring, Symbol, Value, items
from dmi.etcs.updates import GradientProfile, OrderProfile, SpeedProfile, Update
from dmi.protocols.zusi.codes import kmh
from dmi.protocols.zusi.supervision import Limits

MAX_POINTS = 200  # The nearest.
_FARTHEST = 100_000  # Metres, as are the next four.
_SAME_PLACE = 1
_NEAR_TARGET = 20
_NEW_ORIGIN = 1000  # So far on that the display does not take it for a movement.
_WRAP = 1_000_000  # A recording holds the position as a 32-bit float.
_SAME_SPEED = 0.2  # m/s
_TARGET_LEAD_SECONDS = 15  # A target with a speed lies before its point (3.13.10.4.7).
_INFORMATION = 17  # An origin.
_GRADIENT = 100  # A parameter.
# Our choice: 2 and 4 are left out, as the sources swap lowering and raising the pantograph.
_ORDERS = {6: Symbol.PL06, 8: Symbol.PL08}
_END_OF_ETCS = -1


class _Point(NamedTuple):
    distance: float
    speed: float | None  # m/s
    parameter: int
    gradient: float | None
    height: float | None


class Planning:
    def __init__(self) -> None:
        self.is_confirmed = False
        self._ahead: list[_Point] = []  # As they were when the profiles were last made.
        self._places: list[float] = []
        self._ceiling: float | None = None
        self._basis: object = None
        self._shown: list[Update] = [SpeedProfile(()), GradientProfile(()), OrderProfile(())]

    def follow(self, given: list[Plain], limits: Limits) -> tuple[list[Update], bool]:
        """The updates, and whether more has changed than the train's position."""
        points = sorted(_points(given), key=itemgetter(0))[:MAX_POINTS]
        ahead = [point for point in points if point.distance > 0]
        behind = points[: len(points) - len(ahead)]
        position, passed = self._locate(ahead)
        updates: list[Update] = [Value(items.TRAIN_POSITION, position)] if ahead else []
        agrees = _agrees(ahead, limits)
        self.is_confirmed = self.is_confirmed or bool(agrees)
        is_trusted = self.is_confirmed and agrees is not False
        self._follow_ceiling(self._ahead[: passed or 0], behind, limits)
        slope = [point for point in behind if point.parameter == _GRADIENT][-1:]
        basis = is_trusted, self._ceiling, [point.gradient for point in slope]
        is_same_list = len(ahead) == len(self._ahead) and (passed == 0 or not ahead)
        if is_same_list and basis == self._basis:
            return updates, False
        kept = [] if passed is None else self._places[passed : passed + len(ahead)]
        self._places = kept + [position + point.distance for point in ahead[len(kept) :]]
        self._ahead, self._basis = ahead, basis
        return [*self._redraw(slope, is_trusted=is_trusted), *updates], True

    def _locate(self, ahead: list[_Point]) -> tuple[float, int | None]:
        """The position, and how many known points it has passed. None: these are other points."""
        for passed, place in enumerate(self._places if ahead else ()):
            position = place - ahead[0].distance
            known = zip(self._ahead[passed:], self._places[passed:], ahead, strict=False)
            if abs(position) < _WRAP and all(
                old[1:4] == new[1:4] and abs(position + new.distance - at) <= _SAME_PLACE
                for old, at, new in known
            ):
                return position, passed
        return (max(self._places, default=0) + _NEW_ORIGIN) % _WRAP, None

    def _follow_ceiling(self, passed: list[_Point], behind: list[_Point], limits: Limits) -> None:
        """The speed up to the first point. On a braking curve, the permitted speed is below it."""
        if limits.monitoring in (Monitoring.TSM, Monitoring.RSM):
            speeds = (kmh(point.speed) for point in reversed(passed + behind))
            known = next(filter(None, speeds), self._ceiling)
            self._ceiling = max(known or 0, limits.permitted or 0)
        else:
            self._ceiling = limits.permitted

    def _redraw(self, slope: list[_Point], *, is_trusted: bool) -> list[Update]:
        placed = list(zip(self._places, self._ahead, strict=True)) if is_trusted else []
        speeds, end_speed = _speeds(placed, self._ceiling)
        orders = ((at, _ORDERS[p.parameter]) for at, p in placed if p.parameter in _ORDERS)
        profiles: list[Update] = [
            SpeedProfile(speeds),
            GradientProfile(tuple(_gradients(slope[0], placed)) if slope else ()),
            OrderProfile(tuple(orders)),
        ]
        changed = [new for new, old in zip(profiles, self._shown, strict=True) if new != old]
        self._shown = profiles
        return [*changed, Value(items.END_SPEED, end_speed)]


def _points(given: list[Plain]) -> Iterator[_Point]:
    for point in given:
        distance, parameter = point.get("distance"), point.get("parameter") or 0
        if distance is not None and abs(distance) <= _FARTHEST:
            # Our choice: a point that is there for something else sets no speed.
            has_speed = not parameter and point.get("origin") != _INFORMATION
            speed = point.get("speed") if has_speed else None
            yield _Point(distance, speed, parameter, point.get("gradient"), point.get("height"))


def _agrees(ahead: list[_Point], limits: Limits) -> bool | None:
    """Whether the target is at the first point that is as slow. None if that cannot be told."""
    if limits.target is None or limits.distance is None or not ahead:
        return None
    target, nearest = limits.target / 3.6, limits.distance - _NEAR_TARGET
    farthest = limits.distance + _NEAR_TARGET + target * _TARGET_LEAD_SECONDS
    for distance, speed, *_ in ahead:
        if distance <= farthest and speed is not None and 0 <= speed < target + _SAME_SPEED:
            return distance >= nearest and speed > target - _SAME_SPEED
    # The list may have dropped a point that the train has reached, or may end before the target.
    return False if 0 < nearest < ahead[-1].distance else None


def _speeds(
    placed: list[tuple[float, _Point]], speed: float | None
) -> tuple[tuple[tuple[float, float], ...], float | None]:
    """The segments up to the last change of speed, and the speed after that."""
    segments = []
    for place, point in placed:
        if not speed or point.speed == _END_OF_ETCS:
            break
        after = kmh(point.speed)
        if after is not None and round(after) != round(speed):
            segments.append((place, float(round(speed))))
            speed = float(round(after))
    return tuple(segments), speed if segments else None


def _gradients(here: _Point, placed: list[tuple[float, _Point]]) -> Iterator[tuple[float, float]]:
    """Our choice: the sign is unknown, so the heights give it, for as far as they fit the slope."""
    ends = [pair for pair in placed[:-1] if pair[1].parameter == _GRADIENT] + placed[-1:]
    for (_, start), (place, end) in pairwise([(0.0, here), *ends]):
        if start.gradient is None or start.height is None or end.height is None:
            return
        rise = end.height - start.height
        expected = abs(start.gradient) * (end.distance - start.distance) / 1000
        is_flat = round(start.gradient) == 0
        if abs(abs(rise) - expected) > expected / 4 + 0.01 or not (rise or is_flat):
            return
        yield place, 0 if is_flat else copysign(min(round(abs(start.gradient)), 254), rise)
