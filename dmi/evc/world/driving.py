"""How the automatic driver works the lever: by the display, the signals and route knowledge."""

from collections.abc import Iterable, Iterator
from math import sqrt

from dmi.etcs import Mode, items
from dmi.evc.monitoring import KMH
from dmi.evc.ports import CYCLE
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.line_entries import CLEAR_OF_BALISES, WITHOUT_ETCS
from dmi.evc.world.packets import ACKNOWLEDGE_WITHIN
from dmi.evc.world.route import Route
from dmi.evc.world.signals import Signals
from dmi.evc.world.train import Train

MARGIN = 4 * KMH  # Under every limit.
CRAWL = 2 * KMH
_SETTLING_SECONDS = 2.5
_BRAKE_SHARE = 0.6  # Of the service brake, in planned braking.
LOOK_AHEAD = 4000
_EARLY_SECONDS = 6  # ETCS wants a lower speed reached well before it begins.
_COASTING_SECONDS = 50  # Pulling this near to a lower speed draws the braking curve closer.
_PULLING = 0.1
HOLDING = -0.5
_INTO_SHUNTING = 130  # Metres: past an area's first balise group, and short of its limit.


class Driving:
    def __init__(self, view: CabView, train: Train, route: Route, signals: Signals) -> None:
        self._view = view
        self._train = train
        self._route = route
        self._signals = signals
        self._permitted: float | None = None
        self._fall = 0.0  # How fast the permitted speed falls, smoothed.
        self._lag = self._braking = 0.0  # This cycle's response time and planned deceleration.

    def lever(self, front: float) -> float:
        speed, allowed = self._train.speed, self.allowed_acceleration(front)
        room = self._signals.place_to_stop(front) - CLEAR_OF_BALISES - front
        if self._view.mode == Mode.SH:
            room = min(room, self._room_to_shunt(front))
        allowed = min(allowed, self._approach(0, room))
        if speed < 0 or (speed < CRAWL and (room < 20 or allowed <= 0)):
            return HOLDING
        return self._train.lever_for(allowed)

    def _room_to_shunt(self, front: float) -> float:
        """It draws into a shunting area, and anywhere else it stops at once."""
        areas = self._route.shunting.starting(
            front - _INTO_SHUNTING, front + 2 * ACKNOWLEDGE_WITHIN
        )
        return areas[0].at + _INTO_SHUNTING - front if areas else 0

    def allowed_acceleration(self, front: float) -> float:
        """What the speed limits allow, wherever the train is to stop. Once a cycle."""
        brake = self._train.brakes.service
        self._lag = max(_SETTLING_SECONDS, brake.build_up_time / 3)
        self._braking = _BRAKE_SHARE * self._train.grip * brake.deceleration(self._train.speed)
        return min((*self._by_display(), *self._by_route(front)))

    def _by_display(self) -> Iterator[float]:
        """The highest accelerations that the displayed speeds allow."""
        view, before = self._view, self._permitted
        self._permitted = permitted = view[items.PERMITTED_SPEED]
        if permitted is None:
            return
        release = view[items.RELEASE_SPEED] or 0
        drop = 0 if before is None or permitted <= release else (before - permitted) * KMH / CYCLE
        if self._train.acceleration > _PULLING:  # Traction itself lowers the permitted speed.
            drop = 0
        self._fall += (min(max(drop, -1.5), 1.5) - self._fall) * CYCLE
        yield self._hold(max(permitted, release) * KMH) - max(self._fall, 0)
        target, distance = view[items.TARGET_SPEED], view[items.TARGET_DISTANCE]
        if target is not None and distance is not None:
            yield self._approach(_under(max(target, release) * KMH), distance)

    def _by_route(self, front: float) -> Iterator[float]:
        """The same for the limits that the display does not show yet, or not in this level."""
        train = self._train
        yield self._hold(train.data.max_speed)
        for at, speed in self._limits(front):
            yield self._approach(_under(speed * KMH), at - front - _EARLY_SECONDS * train.speed)
            if at - front < _COASTING_SECONDS * train.speed:
                yield max(self._hold(speed * KMH), 0)

    def _limits(self, front: float) -> Iterable[tuple[float, float]]:
        """Where each begins, and its km/h."""
        route, train = self._route, self._train
        national = route.line.national_values
        rear, reach = front - train.data.length, front + self._look_ahead()
        slow = (*route.restrictions.touching(rear, reach), *route.crossings.touching(front, reach))
        limits = [(step.at, step.speed) for step in route.speeds.holding(rear, reach)]
        limits += [(stretch.at, stretch.speed) for _, stretch in slow]
        limits += [(new.at, new.speed) for new in self._signals.restrictions if new.end > rear]
        on_sight = route.on_sight.starting(front, reach)
        limits += [(area.at, area.speed or national.v_nvonsight) for area in on_sight]
        limited = route.limited_supervision.touching(front, reach)
        limits += [(area.at, area.speed or national.v_nvlimsuperv) for _, area in limited]
        shunting = route.shunting.starting(front, reach)
        limits += [(area.at, area.speed or national.v_nvshunt) for area in shunting]
        borders = route.levels.starting(front, reach)
        limits += [(area.at, national.v_nvunfit) for area in borders if area.level in WITHOUT_ETCS]
        return limits

    def _look_ahead(self) -> float:
        """A fast train needs more: twice its planned braking distance."""
        train = self._train
        return max(LOOK_AHEAD, train.speed**2 / self._braking if train.data.gamma else 0)

    def _hold(self, limit: float) -> float:
        return (_under(limit) - self._train.speedometer) / self._lag

    def _approach(self, target: float, distance: float) -> float:
        """Along a curve of even braking, begun early enough for the brake to build up."""
        speed, lag, braking = self._train.speedometer, self._lag, self._braking
        curve = sqrt(target**2 + 2 * braking * max(distance - speed * lag, 0))
        share = min(max(speed - target, 0) / (curve - target), 1) if curve > target else 0
        return (curve - speed) / lag - braking * share


def _under(limit: float) -> float:
    return max(limit - MARGIN, limit / 2)
