"""How to reach a stopping point on time: the lowest cruising speed, then coasting, then the brake.

A plan is found by running the rest of the way in steps, at one cruising speed after another.
"""

from bisect import bisect_left, bisect_right
from math import ceil, inf, sqrt
from typing import NamedTuple

from attrs import frozen

from dmi.evc.monitoring import KMH, gradient_acceleration
from dmi.evc.world.driving import MARGIN
from dmi.evc.world.route import Route
from dmi.evc.world.train import Train

BRAKE_SHARE = 0.45  # Of the service brake. More would cross ETCS's curve to the signal beyond.
_SLOWEST = 30  # km/h. The train arrives early rather than run slower.
_SHORTEST_STEP, _MOST_STEPS = 20, 100
_COASTING_SHARE, _LONGEST_COASTING = 0.55, 2500  # Of the way to the stopping point, and in metres.
_EARLY = 100  # Metres before a lower speed limit.
_SETTLING_SECONDS = 2  # What the brake's build-up adds to a stop.
_TOLERANCE_SECONDS = 2  # A plan stays while it is this punctual, so that the advice is steady.
_WALKING = 0.5


class Advice(NamedTuple):
    """With neither, it is time to brake for the stop."""

    speed: int | None = None  # km/h
    is_coasting: bool = False


class _Style(NamedTuple):
    cruise: int  # km/h
    coasts: bool


class _Step(NamedTuple):
    start: float
    length: float
    gravity: float
    limit: float
    highest: float  # At its end, to be able to brake for what follows,
    aim: float  # which is this speed.


@frozen
class Plan:
    """For each step of the way, where it starts, the seconds until its end, and the advice."""

    places: list[float]
    times: list[float]
    advice: list[Advice]

    @property
    def seconds(self) -> float:
        return self.times[-1] + _SETTLING_SECONDS

    def seconds_to(self, place: float) -> float:
        return self.times[self._index(place)]

    def advice_at(self, place: float) -> Advice:
        return self.advice[self._index(place)]

    def next_change(self, place: float) -> float | None:
        index = self._index(place)
        later = range(index, len(self.places))
        return next((self.places[n] for n in later if self.advice[n] != self.advice[index]), None)

    def _index(self, place: float) -> int:
        return max(bisect_right(self.places, place) - 1, 0)


class Pacing:
    """For the way from `start` to one stopping point."""

    def __init__(self, train: Train, route: Route, start: float, point: float) -> None:
        self.point = point
        self._train = train
        self._route = route
        way = max(point - start, 0)
        self._step = max(_SHORTEST_STEP, way / _MOST_STEPS)
        self._coast_from = point - min(way * _COASTING_SHARE, _LONGEST_COASTING)
        self._style: _Style | None = None

    def plan(self, front: float, seconds_left: float) -> Plan:
        steps = self._steps(front)
        if self._style:
            plan = self._run(steps, self._style)
            is_punctual = abs(plan.seconds - seconds_left) <= _TOLERANCE_SECONDS
            is_early_anyway = plan.advice[0].is_coasting and plan.seconds < seconds_left
            if is_punctual or is_early_anyway or plan.advice[0] == Advice():
                return plan
        top = max(ceil(max(step.limit for step in steps) / KMH), _SLOWEST)
        coasts = self._run(steps, _Style(top, True)).seconds <= seconds_left

        def is_in_time(cruise: int) -> bool:
            return self._run(steps, _Style(cruise, coasts)).seconds <= seconds_left

        cruise = _SLOWEST + bisect_left(range(_SLOWEST, top), True, key=is_in_time)
        self._style = _Style(cruise, coasts)
        return self._run(steps, self._style)

    def _steps(self, front: float) -> list[_Step]:
        """Laid out backwards from the stopping point, so that they stay where they are."""
        data, brake = self._train.data, self._train.brakes.service
        front = min(front, self.point - 0.1)
        steps, end, highest, aim = list[_Step](), self.point, 0.0, 0.0
        while end > front:
            start = max(end - self._step, front)
            limit = self._limit(start - data.length, end + _EARLY)
            if limit <= highest:
                highest = aim = limit
            gravity = gradient_acceleration(self._route.mean_gradient(start, data.length), data)
            steps.append(_Step(start, end - start, gravity, limit, highest, aim))
            braking = BRAKE_SHARE * brake.deceleration(highest)
            end, highest = start, min(sqrt(highest**2 + 2 * braking * (end - start)), limit)
            if highest == limit:
                aim = limit
        return steps[::-1]

    def _limit(self, start: float, end: float) -> float:
        route = self._route
        slow = (*route.restrictions.touching(start, end), *route.crossings.touching(start, end))
        speeds = [step.speed for step in route.speeds.holding(start, end)]
        speeds += [stretch.speed for _, stretch in slow]
        on_sight = route.line.national_values.v_nvonsight
        speeds += [area.speed or on_sight for _, area in route.on_sight.touching(start, end)]
        lowest = min(min(speeds) * KMH, self._train.data.max_speed)
        return max(lowest - MARGIN, lowest / 2)

    def _run(self, steps: list[_Step], style: _Style) -> Plan:
        train, cruise = self._train, style.cruise * KMH
        speed, seconds = max(train.speed, 0), 0.0
        plan = Plan([step.start for step in steps], [], [])
        for start, length, gravity, limit, highest, aim in steps:
            coasts = style.coasts and start + length > self._coast_from
            drift = train.free_acceleration(speed, is_pulling=False) + gravity
            reached = _after(speed, drift, length)
            if not coasts:
                pull = train.free_acceleration(speed, is_pulling=True) + gravity
                reached = max(reached, min(_after(speed, pull, length), cruise))
            if reached > highest and aim < min(cruise, limit):
                advice = Advice(round(aim / KMH) or None)
            elif coasts:
                advice = Advice(is_coasting=True)
                if reached < min(_SLOWEST * KMH * 0.8, highest):  # It would all but stop.
                    seconds = inf
            else:
                advice = Advice(round(min(cruise, limit) / KMH))
            reached = min(reached, highest)
            seconds += 2 * length / max(speed + reached, _WALKING, sqrt(length) / 2)
            speed = reached
            plan.times.append(seconds)
            plan.advice.append(advice)
        return plan


def _after(speed: float, acceleration: float, length: float) -> float:
    return sqrt(max(speed**2 + 2 * acceleration * length, 0))
