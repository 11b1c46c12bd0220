"""Keeps a plan for the timetable, and says what the display shows of it between stops."""

from datetime import timedelta
from math import inf
from typing import Any

from dmi.clock import Clock
from dmi.etcs import Item, items
from dmi.evc.world.ato.calls import Calls
from dmi.evc.world.ato.pacing import Pacing, Plan
from dmi.evc.world.route import Route
from dmi.evc.world.train import Train

_PLAN_SECONDS = 2
_STEADY_SECONDS = 3  # The arrival time changes by no less, or it would flicker.
_DAY = 86400


class Timekeeping:
    def __init__(self, clock: Clock, train: Train, route: Route, calls: Calls) -> None:
        self.plan: Plan | None = None
        self._clock = clock
        self._train = train
        self._route = route
        self._calls = calls
        self._started_at = inf  # The timetable counts from the train's first movement.
        self._pacing: Pacing | None = None
        self._planned_for: object = None
        self._planned_at = self._arrives_at = -inf

    def follow(self, front: float, *, is_wanted: bool) -> None:
        """Once a cycle."""
        calls, now = self._calls, self._clock.now()
        if self._train.speed > 0:
            self._started_at = min(self._started_at, now)
        if calls.has_called or not is_wanted:
            self.plan = None
            return
        stop, destination = calls.stop, calls.destination
        is_new = self._planned_for != (stop, destination)
        if self.plan and not is_new and now < self._planned_at + _PLAN_SECONDS:
            return
        if self._pacing is None or self._pacing.point != destination.stopping_point:
            self._pacing = Pacing(self._train, self._route, front, destination.stopping_point)
        plan = self._pacing.plan(front, min(self._started_at, now) + destination.due - now)
        self.plan, self._planned_for, self._planned_at = plan, (stop, destination), now
        seconds = plan.seconds_to(stop.stopping_point) if calls.is_skipped else plan.seconds
        if is_new or abs(now + seconds - self._arrives_at) >= _STEADY_SECONDS:
            self._arrives_at = now + seconds

    def on_the_way(self, front: float, permitted: float | None) -> dict[Item[Any], Any]:
        """The plan knows nothing of signals at stop, so the permitted speed caps its advice."""
        if self.plan is None:
            return {}
        seconds = min(max(self._arrives_at - self._clock.now(), 0), _DAY)
        arrival = self._clock.local_time() + timedelta(seconds=seconds)
        shown: dict[Item[Any], Any] = {
            items.NEXT_STOP: self._calls.stop.name,
            items.ARRIVAL_TIME: arrival.hour * 3600 + arrival.minute * 60 + arrival.second,
            items.SKIP_STOP: self._calls.skip_status,
        }
        advice, change = self.plan.advice_at(front), self.plan.next_change(front)
        if advice.speed is not None and permitted is not None:
            shown[items.ADVICE_SPEED] = float(min(advice.speed, int(permitted)))
        if advice.speed is not None or advice.is_coasting:
            shown[items.COASTING] = advice.is_coasting
            shown[items.ADVICE_CHANGE] = None if change is None else float(round(change - front))
        return shown
