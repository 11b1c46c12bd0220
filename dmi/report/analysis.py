"""Replays a recording unseen, and notes what the driver saw and did."""

from collections.abc import Callable
from contextlib import closing
from typing import Any

from dmi.app.replay import build_replayer
from dmi.etcs import Item, Mode, items
from dmi.etcs import SupervisionStatus as Status
from dmi.model.display import Display
from dmi.model.publisher import Change
from dmi.model.supervision import RSM, TSM
from dmi.protocols import NATIVE
from dmi.recording.file import Recording
from dmi.recording.history import History
from dmi.recording.simulator import Cab, simulator_entries
from dmi.report.missions import MissionFinder
from dmi.report.reactions import ReactionWatcher
from dmi.report.run import OverSpeed, Run, Sample

_TOO_FAST = (Status.OVER_SPEED, Status.WARNING, Status.INTERVENTION)
_SEVERITY: dict[str, int] = {status: rank for rank, status in enumerate(_TOO_FAST, 1)}
_LONGEST_STEP = 300  # Metres between two messages; more is a new origin.
_PROGRESS_STEPS = 200
_SAME_CYCLE = 1e-6  # Seconds.
_ENTERED: dict[str, Item[Any]] = {
    "driver_id": items.DRIVER_ID,
    "running_number": items.RUNNING_NUMBER,
    "train_type": items.TRAIN_TYPE,
    "length_m": items.TRAIN_LENGTH,
    "brake_percentage": items.BRAKE_PERCENTAGE,
    "max_speed_kmh": items.MAX_SPEED,
}


def analyse(recording: Recording, on_progress: Callable[[float], None] = lambda done: None) -> Run:
    with closing(build_replayer(recording)) as replayer:
        history = History(simulator_entries(recording))
        run = Run(replayer.clock.local_time(), recording.seconds, history=history)
        watcher = _Watcher(replayer.display, run, has_odometer=recording.protocol == NATIVE)
        for step in range(1, _PROGRESS_STEPS + 1):
            replayer.play_to(recording.seconds * (step / _PROGRESS_STEPS))
            on_progress(step / _PROGRESS_STEPS)
        watcher.watch(Change.EVERYTHING, is_last=True)
    return run


def estimated_warning(permitted: float, intervention: float | None) -> float:
    """SUBSET-026 3.13.9.2 and A.3.1: 4 km/h above up to 110 km/h, and 5 km/h from 140."""
    warning = permitted + min(max(4 + (permitted - 110) / 30, 4), 5)
    return warning if intervention is None else min(warning, max(intervention, permitted))


class _Watcher:
    def __init__(self, display: Display, run: Run, *, has_odometer: bool) -> None:
        """Another protocol's adapter makes the position up, and moves it with each authority."""
        self._display, self._has_odometer = display, has_odometer
        self._run = run
        self._time = self._distance = 0.0
        self._position: float | None = None
        self._over_speed: OverSpeed | None = None
        self._cab: Cab | None = None
        self._mission = 1
        self._finder = None if run.history.missions else MissionFinder(display, run.history)
        self._reactions = ReactionWatcher(display, run)
        display.observers.append(self.watch)

    def watch(self, change: Change, *, is_last: bool = False) -> None:
        if Change.MOTION not in change:
            return
        was_at = self._position
        self._move()
        self._find_mission(was_at)
        sample, samples = self._sample(), self._run.samples
        if is_last or not samples or sample[1:] != samples[-1][1:]:
            samples.append(sample)
        if sample.speed is not None:
            self._run.units = self._display.supervision.units
        self._follow_over_speed(sample)
        closed = self._reactions.follow(sample)
        if self._finder:
            self._finder.follow(sample, self._excess(sample))
            if closed:
                self._finder.note_closed(closed)
        if change is not Change.MOTION:
            self._note_entered()

    def _find_mission(self, was_at: float | None) -> None:
        """The simulator tells the true place now and then, and the EVC the way from there."""
        if self._finder and self._finder.has_started_over():
            self._mission, self._distance = self._mission + 1, 0
        told = self._run.history.cab_at(self._time + _SAME_CYCLE)
        # A cycle's other messages may come before its position, which would then count twice.
        position, speed = self._position, self._display.state[items.TRAIN_SPEED]
        is_behind = position is not None and position == was_at and speed
        if told and told[1] is not self._cab and not is_behind:
            mission, self._cab = told
            self._mission, self._distance = mission.number, self._cab.place

    def _note_entered(self) -> None:
        entered = self._run.entered.setdefault(self._mission, {})
        for name, item in _ENTERED.items():
            value = self._display.state[item]
            if value not in (None, "") and not self._run.history.is_undone(self._time):
                entered[name] = f"{value:g}" if isinstance(value, float) else str(value)

    def _move(self) -> None:
        """By the EVC's own distance where it sends one, and else by the speed."""
        before, self._time = self._time, self._display.clock.now()
        was_at, self._position = self._position, self._display.state[items.TRAIN_POSITION]
        step = None if was_at is None or self._position is None else self._position - was_at
        if self._has_odometer and step is not None and abs(step) <= _LONGEST_STEP:
            self._distance += step
        elif self._run.samples:
            self._distance += (self._run.samples[-1].speed or 0) / 3.6 * (self._time - before)

    def _sample(self) -> Sample:
        state = self._display.state
        speed, permitted = state[items.TRAIN_SPEED], state[items.PERMITTED_SPEED]
        warning, intervention = state[items.WARNING_SPEED], state[items.INTERVENTION_SPEED]
        if warning is None and permitted is not None:
            warning = estimated_warning(permitted, intervention)
            self._run.warning_is_estimated = True
        mode, status = state.mode or "", state[items.SUPERVISION_STATUS] or ""
        speeds = speed, permitted, warning, intervention
        cab = self._cab
        lever, is_automatic = (cab.lever, bool(cab.is_automatic)) if cab else (None, None)
        return Sample(
            self._time, self._distance, *speeds, mode, status, self._mission, lever, is_automatic
        )

    def _follow_over_speed(self, now: Sample) -> None:
        tripped = now.mode == Mode.TR
        braking = tripped or self._display.state.braking
        if self._over_speed:
            self._over_speed.end = now.time
        if not (now.status in _TOO_FAST or braking):
            self._over_speed = None
            return
        if self._over_speed is None:
            self._over_speed = OverSpeed(now.time, now.distance, now.mode, now.time)
            self._over_speed.mission = now.mission
            self._run.over_speeds.append(self._over_speed)
        over = self._over_speed
        if _SEVERITY.get(now.status, 0) > _SEVERITY.get(over.worst_status, 0):
            over.worst_status = now.status
        over.braked |= braking
        if tripped and not over.tripped:
            over.tripped, over.tripped_at = True, now.distance
        over.top_speed = max(over.top_speed, now.speed or 0)
        over.greatest_excess = max(over.greatest_excess, self._excess(now))

    def _excess(self, now: Sample) -> float:
        if now.speed is None or now.permitted is None or now.mode == Mode.TR:
            return 0
        return max(now.speed - max(now.permitted, self._release_speed()), 0)

    def _release_speed(self) -> float:
        """SUBSET-026 3.13.10.4 and 3.13.10.5: up to it, a train near its target is not too fast."""
        state = self._display.state
        return (state[items.RELEASE_SPEED] or 0) if state[items.MONITORING] in (TSM, RSM) else 0
