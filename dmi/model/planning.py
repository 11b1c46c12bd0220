"""The planning information (8.3). Positions are metres from where the train's was 0."""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from operator import attrgetter, itemgetter

from attrs import frozen

from dmi.etcs import Symbol
from dmi.etcs.updates import OrderProfile, Profile, SpeedProfile

RANGES = (1000, 2000, 4000, 8000, 16000, 32000)  # 8.3.3.4
_FIRST_RANGE = 4000  # Our choice.
MAX_ROWS = 60  # Of each kind, nearest first; more could not be told apart in 262 cells.
_COLUMNS = 3
_LONGEST_STEP = 300  # Metres. Between two messages, more is a new origin and not a movement.
_position = attrgetter("position")
_end = itemgetter(0)


@frozen
class Order:
    position: float
    symbol: Symbol
    column: int


@frozen
class Gradient:
    start: float
    end: float
    permille: float


@frozen
class SpeedChange:
    position: float
    speed: float
    symbol: Symbol


@frozen
class SpeedStep:
    start: float
    end: float
    quarters: int


@frozen
class Outlook:
    orders: tuple[Order, ...] = ()
    gradients: tuple[Gradient, ...] = ()
    speed_changes: tuple[SpeedChange, ...] = ()
    speed_steps: tuple[SpeedStep, ...] = ()


class Planning:
    def __init__(self) -> None:
        self.range = _FIRST_RANGE
        self._has_stops = False
        self.clear()

    def clear(self) -> None:
        self.position: float | None = 0.0
        self.moved_smoothly = False
        self._behind = 0.0
        self._orders: list[Order] = []
        self._gradients: list[tuple[float, float]] = []
        self._speeds: list[tuple[float, float]] = []
        self._profiles: dict[type, Profile] = {}
        self._cached: tuple[object, Outlook] | None = None

    def can_zoom(self, steps: int) -> bool:
        return 0 <= RANGES.index(self.range) + steps < len(RANGES)

    def zoom(self, steps: int) -> None:
        self.range = RANGES[RANGES.index(self.range) + steps]

    def move_to(self, position: float | None) -> None:
        before, self.position = self.position, position
        if position is None:
            return
        self.moved_smoothly = before is not None and abs(position - before) <= _LONGEST_STEP
        # What the train has just passed stays in the lists while the picture glides past it.
        self._behind = min(before or 0, position) if self.moved_smoothly else position

    def replace(self, profile: Profile) -> bool:
        """Whether that changed anything."""
        if self._profiles.get(type(profile)) == profile:
            return False
        self._profiles[type(profile)] = profile
        self._cached = None
        if isinstance(profile, OrderProfile):
            self._place_orders(profile)
        elif isinstance(profile, SpeedProfile):
            self._speeds = _merged(sorted(profile.points, key=_end))
        else:
            self._gradients = _merged(sorted(profile.points, key=_end))
        return True

    def include_stops(self, has_stops: bool) -> None:
        """ATO's stopping points share the orders' columns (8.5.3.8), but only while they show."""
        if has_stops != self._has_stops:
            self._has_stops, self._cached = has_stops, None
            if isinstance(profile := self._profiles.get(OrderProfile), OrderProfile):
                self._place_orders(profile)

    def _place_orders(self, profile: OrderProfile) -> None:
        shown = (row for row in profile.points if self._has_stops or row[1] is not Symbol.ATO21)
        self._orders = self._in_columns(sorted(shown, key=_end))

    def _in_columns(self, points: list[tuple[float, Symbol]]) -> list[Order]:
        """8.3.4.23: neighbours differ. An order keeps its column when its profile is sent anew."""
        known = {(order.position, order.symbol): order.column for order in self._orders}
        orders: list[Order] = []
        for position, symbol in points:
            previous = orders[-1].column if orders else -1
            column = known.get((position, symbol), previous)
            if column == previous:
                column = (previous + 1) % _COLUMNS
            orders.append(Order(position, symbol, column))
        return orders

    def outlook(self, end_speed: float, marker: float | None, target: float | None) -> Outlook:
        """What lies in range. `marker` and its `target` are distances ahead of the train.

        The same object is returned until the train passes something or something comes into range.
        """
        if self.position is None:
            return Outlook()
        front, far = self.position, self.position + self.range
        here = bisect_right(self._speeds, front, key=_end)
        speeds = _span(self._speeds, self._behind, far)
        gradients = _span(self._gradients, self._behind, far)
        orders = range(
            bisect_left(self._orders, self._behind, key=_position),
            bisect_right(self._orders, far, key=_position),
        )[:MAX_ROWS]
        indicated = self._indicated(range(here, speeds.stop), end_speed, marker, target)
        key = (here, speeds, gradients, orders, indicated, end_speed)
        if self._cached is None or self._cached[0] != key:
            stop = self._first_stop(speeds, here)
            outlook = Outlook(
                tuple(order for index in orders if (order := self._orders[index]).position <= stop),
                self._gradient_rows(gradients, stop),
                self._speed_changes(speeds, stop, end_speed, indicated),
                self._speed_steps(speeds, here, stop),
            )
            self._cached = key, outlook
        return self._cached[1]

    def _first_stop(self, speeds: range, here: int) -> float:
        """8.3.4.2: the first target at zero speed, or else the end of authority."""
        for index in range(here, speeds.stop):
            if self._speeds[index][1] == 0:
                return _start(self._speeds, index)
        return self._speeds[-1][0] if self._speeds else float("inf")

    def _speed_after(self, index: int, end_speed: float) -> float:
        return self._speeds[index + 1][1] if index + 1 < len(self._speeds) else end_speed

    def _indicated(
        self, ahead: range, end_speed: float, marker: float | None, target: float | None
    ) -> int | None:
        """The segment at whose end lies the marker's target (8.3.6.4)."""
        if marker is None or not ahead:
            return None
        front, ceiling = self.position or 0, self._speeds[ahead.start][1]
        drops = (
            index
            for index in ahead
            if self._speeds[index][0] >= front + marker
            and self._speed_after(index, end_speed) < min(ceiling, self._speeds[index][1])
        )
        if target is None:
            return next(drops, None)
        return min(
            drops, key=lambda index: abs(self._speeds[index][0] - front - target), default=None
        )

    def _gradient_rows(self, span: range, stop: float) -> tuple[Gradient, ...]:
        return tuple(
            Gradient(start, min(self._gradients[index][0], stop), self._gradients[index][1])
            for index in span
            if (start := _start(self._gradients, index)) < stop
        )

    def _speed_changes(
        self, span: range, stop: float, end_speed: float, indicated: int | None
    ) -> tuple[SpeedChange, ...]:
        changes = []
        for index in span:
            position, before = self._speeds[index]
            after = self._speed_after(index, end_speed)
            if position <= stop:
                drop = Symbol.PL23 if index == indicated else Symbol.PL22
                symbol = Symbol.PL21 if after > before else drop
                changes.append(SpeedChange(position, after, symbol))
        return tuple(changes)

    def _speed_steps(self, span: range, here: int, stop: float) -> tuple[SpeedStep, ...]:
        """8.3.7: up to three drops narrow the diagram, and none does after a rise."""
        steps = []
        quarters, drops, risen = 4, 0, False
        for index in span:
            start, (end, speed) = _start(self._speeds, index), self._speeds[index]
            if start >= stop:
                break
            if index > here:
                risen = risen or speed > self._speeds[index - 1][1]
                if not risen and drops < 3:
                    drops += 1
                    quarters = min(max(int(4 * speed / self._speeds[here][1]), 1), 3)
            steps.append(SpeedStep(start, end, quarters))
        return tuple(steps)


_FAR_BEHIND = -2e9  # The first segment has no start of its own.


def _start(segments: list[tuple[float, float]], index: int) -> float:
    return segments[index - 1][0] if index else _FAR_BEHIND


def _span(segments: list[tuple[float, float]], near: float, far: float) -> range:
    first = bisect_left(segments, near, key=_end)
    return range(first, min(bisect_left(segments, far, key=_end) + 1, len(segments)))[:MAX_ROWS]


def _merged(segments: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Without empty segments, and with neighbours of one value joined."""
    real = segments[:1] + [after for before, after in pairwise(segments) if after[0] > before[0]]
    return [this for this, following in pairwise(real) if this[1] != following[1]] + real[-1:]
