"""Whether the ATO drives, how it works the lever, and what it asks the on-board to show."""

from collections.abc import Callable
from math import sqrt
from typing import Any

from dmi.clock import Clock
from dmi.etcs import Command, Item, items
from dmi.etcs.terms import AtoStatus, SkipStop
from dmi.evc.monitoring import KMH
from dmi.evc.ports import CYCLE, FromAto, ToAto
from dmi.evc.world.ato.calls import Calls
from dmi.evc.world.ato.pacing import BRAKE_SHARE
from dmi.evc.world.ato.timekeeping import Timekeeping
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk, Source
from dmi.evc.world.driving import HOLDING, Driving
from dmi.evc.world.route import Route
from dmi.evc.world.signals import Signals
from dmi.evc.world.train import Train

_TAKE_OVER_SECONDS = 5  # It warns for this long before it brakes, or minds a lever in traction.
_RESPONSE_SECONDS = 1.5
_HARDEST_BRAKING = 0.8  # Of the service brake. It does not engage if a stop needs more.
_SHOWN_POINTS = 20


class Ato:
    """`on_clearing` is called when it has had the signal of a skipped stop cleared."""

    def __init__(
        self,
        clock: Clock,
        view: CabView,
        desk: Desk,
        train: Train,
        route: Route,
        signals: Signals,
        on_clearing: Callable[[], None],
    ) -> None:
        self._clock = clock
        self._view = view
        self._desk = desk
        self._train = train
        self._route = route
        self._signals = signals
        self._on_clearing = on_clearing
        self._driving = Driving(view, train, route, signals)
        self.origin = 0.0  # The odometer's reading at the start of the line, by the last balise.
        self.reset()

    def reset(self) -> None:
        """For a train at the start of the line."""
        self.output = FromAto()
        self._desk.doors_open = False
        self._calls = Calls(self._route.line.stops, self._desk)
        self._is_ready = self._is_engaged = False
        self._lost_for = 0.0  # How long it has been disengaging.
        self._warns_from = 0.0  # Of a lever in traction.
        self._timekeeping = Timekeeping(self._clock, self._train, self._route, self._calls)

    def cycle(self, etcs: ToAto, front: float) -> float:
        """Gives the lever position that the train obeys, and renews `output`."""
        desk, calls, speed = self._desk, self._calls, self._train.speed
        gaps = [gap for _, gap in self._route.ato_gaps.touching(front, front + 1e-3)]
        has_failed = any(gap.failure for gap in gaps)
        is_working = etcs.is_selected and etcs.is_permitted and not has_failed
        if speed:
            desk.doors_open = False  # They are locked.
        calls.follow(front, speed, works_doors=is_working)
        self._obey(etcs)
        is_able = not gaps and desk.direction == 1
        self._review_engagement(etcs, is_able)
        self._timekeeping.follow(front, is_wanted=is_working)
        self._is_ready = is_working and is_able and not self._is_engaged and self._may_start(front)
        # AD goes on at a stop, until the driver moves the lever.
        is_waiting = etcs.is_automatic and is_able and not speed and not desk.lever
        shown = self._status(has_failed)
        if not has_failed:
            permitted = self._view[items.PERMITTED_SPEED]
            shown |= calls.at_the_stop() or self._timekeeping.on_the_way(front, permitted)
        points = () if has_failed else calls.ahead[:_SHOWN_POINTS]
        self.output = FromAto(
            self._is_ready or self._is_engaged or is_waiting,
            shown,
            tuple(self.origin + stop.stopping_point for stop in points),
        )
        if self._is_engaged:
            return self._drive(front)
        is_held = desk.doors_open or (is_working and not speed and desk.lever <= 0)
        return min(desk.lever, HOLDING) if is_held else desk.lever

    def _obey(self, etcs: ToAto) -> None:
        calls = self._calls
        if Command.ATO_ENGAGE in etcs.commands and etcs.is_automatic and self._is_ready:
            self._is_engaged, self._lost_for = True, 0
            self._warns_from = self._clock.now() + _TAKE_OVER_SECONDS
            if calls.has_called:
                calls.go_on()
        if Command.SKIP_STOP in etcs.commands and calls.skip_status is SkipStop.INACTIVE:
            calls.is_skipped_by_driver = True
            self._signals.clear(calls.stop)
            self._on_clearing()
        if Command.REVOKE_SKIP_STOP in etcs.commands:
            calls.is_skipped_by_driver = False

    def _review_engagement(self, etcs: ToAto, is_able: bool) -> None:
        desk = self._desk
        is_braking = self._lost_for > _TAKE_OVER_SECONDS
        self._lost_for = self._lost_for + CYCLE if is_braking or not is_able else 0
        has_finished = not self._train.speed and (is_braking or self._calls.has_called)
        is_taken_over = desk.lever < 0 or desk.source is not Source.PHYSICS or desk.doors_open
        if not self._is_engaged or not etcs.is_automatic or has_finished or is_taken_over:
            self._is_engaged, self._lost_for = False, 0
        if desk.lever <= 0:
            self._warns_from = 0

    def _may_start(self, front: float) -> bool:
        desk, calls, speed = self._desk, self._calls, self._train.speed
        if desk.lever < 0 or desk.doors_open or desk.source is not Source.PHYSICS or speed < 0:
            return False
        if desk.emergency_brake or (not speed and desk.lever > 0):
            return False
        if calls.has_called:
            return not (calls.is_last or calls.is_dwelling or self._signals.shows_stop(calls.stop))
        braking = _HARDEST_BRAKING * self._train.brakes.service.deceleration(speed)
        needed = speed * _RESPONSE_SECONDS + speed**2 / (2 * braking)
        return front + needed <= calls.destination.stopping_point

    def _drive(self, front: float) -> float:
        train, point = self._train, self._calls.destination.stopping_point
        if self._lost_for > _TAKE_OVER_SECONDS:
            return -1
        signal = self._signals.next_at_stop(front)
        if signal and signal.at < point:
            lever = self._driving.lever(front)
        else:
            lever = train.lever_for(self._driving.allowed_acceleration(front))
        lever = min(lever, self._stopping_lever(point - front))
        plan = self._timekeeping.plan
        advice = plan.advice_at(front) if plan else None
        if self._lost_for or advice is None or advice.is_coasting:
            return min(lever, 0 if train.speed else HOLDING)
        if advice.speed is None:
            return lever
        cruising = train.lever_for((advice.speed * KMH - train.speedometer) / _RESPONSE_SECONDS)
        return min(lever, max(cruising, 0))

    def _stopping_lever(self, distance: float) -> float:
        """Joins a curve of even braking that ends at the stopping point, and follows it."""
        train, brake = self._train, self._train.brakes.service
        if distance <= 0:
            return -1
        braking = BRAKE_SHARE * train.grip * brake.deceleration(train.speed)
        curve = sqrt(2 * braking * distance)
        lag = max(_RESPONSE_SECONDS, brake.build_up_time / 3)
        return train.lever_for((curve - train.speed) / lag - braking * (train.speed / curve) ** 2)

    def _status(self, has_failed: bool) -> dict[Item[Any], Any]:
        statuses = (
            (has_failed, AtoStatus.FAILURE),
            (self._lost_for, AtoStatus.DISENGAGING),
            (self._is_engaged, AtoStatus.ENGAGED),
            (self._is_ready, AtoStatus.READY),
        )
        is_pulling = self._desk.lever > 0 and self._clock.now() >= self._warns_from
        return {
            items.ATO_STATUS: next((name for holds, name in statuses if holds), AtoStatus.SELECTED),
            items.ATO_WARNING: self._is_engaged and bool(self._lost_for or is_pulling),
        }
