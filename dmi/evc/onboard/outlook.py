"""The values of the speed dial and the planning area."""

from collections.abc import Iterable
from math import inf

from dmi.etcs import Symbol, items
from dmi.evc.monitoring import KMH, Result, Target
from dmi.evc.onboard.entry import Items
from dmi.evc.onboard.mode_names import RV
from dmi.evc.onboard.state import WITH_AUTHORITY, State
from dmi.evc.onboard.stored import Stored
from dmi.evc.onboard.supervision import SpeedSupervision
from dmi.evc.onboard.view import NO_PLANNING, Planning, Points

_MOST_POINTS = 1000  # A planning message holds 1023.
_TOP_SPEED, _FARTHEST = 600.0, 1e8
_ORIGIN_STEP = 100_000  # Metres. Within this of zero, a 32-bit float still has centimetres.


def kmh(speed: float | None) -> float | None:
    return None if speed is None else min(round(speed / KMH, 2), _TOP_SPEED)


class Outlook:
    def __init__(self, state: State, stored: Stored, supervision: SpeedSupervision) -> None:
        self._state = state
        self._stored = stored
        self._supervision = supervision
        self._zero: float | None = None  # Where the train position is 0. No balise group moves it.
        self._source: tuple[object, ...] = ()
        self._planning = NO_PLANNING

    def values(self) -> Items:
        state, result = self._state, self._supervision.result
        if self._zero is None:
            self._zero = _ORIGIN_STEP * round(state.front / _ORIGIN_STEP)
        # A train that creeps must not look as if it stood.
        speed = kmh(max(state.speed, 0.01 * KMH) if state.speed else 0.0)
        values: Items = {
            items.TRAIN_SPEED: speed if state.inputs.is_speed_known else None,
            items.TRAIN_POSITION: round(float(state.front - self._zero), 2),
            items.LOWEST_SUPERVISED_SPEED: kmh(self._supervision.lowest_speed),
        }
        return values | self._monitoring(result) if result else values

    def planning(self, stopping_points: tuple[float, ...]) -> Planning:
        state, supervision = self._state, self._supervision
        if state.mode not in WITH_AUTHORITY:
            self._source = ()
            return NO_PLANNING
        orders = self._stored.conditions.orders
        source = supervision.track, state.data.train, orders, stopping_points
        if source != self._source:
            self._source, self._planning = source, self._plan(supervision.end, stopping_points)
        return self._planning

    def _monitoring(self, result: Result) -> Items:
        target, distance, seconds = result.target, result.target_distance, result.time_to_indication
        marker = result.indication_distance
        if self._state.mode == RV and (remaining := self._stored.reversing.remaining) < inf:
            distance = max(remaining, 0.0)  # 4.4.18.1.5
        return {
            items.MONITORING: result.monitoring,
            items.SUPERVISION_STATUS: result.status,
            items.PERMITTED_SPEED: kmh(max(result.permitted_speed, 0.0)),
            items.WARNING_SPEED: kmh(max(result.warning_speed, 0.0)),
            items.INTERVENTION_SPEED: kmh(max(result.sbi_speed, 0.0)),
            items.RELEASE_SPEED: kmh(result.release_speed),
            items.TARGET_SPEED: kmh(target.speed) if target else None,
            items.TARGET_DISTANCE: None if distance is None else round(distance, 1),
            items.INDICATION_MARKER: None if marker is None else round(min(marker, _FARTHEST), 1),
            items.INDICATION_TARGET: self._planned_distance(result.indication_target),
            items.TIME_TO_INDICATION: None if seconds is None else int(seconds),
            items.EXACT_TIME_TO_INDICATION: None if seconds is None else int(seconds * 100) / 100,
            items.END_SPEED: kmh(self._supervision.end_speed or None),
        }

    def _planned_distance(self, target: Target | None) -> float | None:
        """To where the planning area draws it. A speed drop in the overlap counts as the end."""
        if target is None:
            return None
        return round(max(min(target.location, self._supervision.end) - self._state.front, 0.0), 1)

    def _plan(self, end: float, stopping_points: tuple[float, ...]) -> Planning:
        front, gradients = self._state.front, self._supervision.track.gradients
        speeds = self._supervision.monitor.speed_profile(min(front, end), end)
        ends = [*(start for start, _ in speeds[1:]), end]
        slopes = (slope for slope in gradients if slope.end > front and slope.start < end)
        orders = [*self._stored.conditions.orders, *((at, Symbol.ATO21) for at in stopping_points)]
        if stopping_points:
            orders.sort(key=lambda order: order[0])
        return Planning(
            self._points(zip(ends, (kmh(speed) or 0.0 for _, speed in speeds), strict=True)),
            self._points((min(slope.end, end), float(slope.permille)) for slope in slopes),
            self._points(order for order in orders if order[0] <= end),
        )

    def _points(self, points: Iterable[tuple[float, float | Symbol]]) -> Points:
        zero = self._zero or 0.0
        return tuple((round(at - zero), value) for at, value in points)[:_MOST_POINTS]
