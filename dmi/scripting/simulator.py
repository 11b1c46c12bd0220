"""A cab whose time passes only when a script says so. Its display is recorded, but never drawn."""

from collections.abc import Callable
from contextlib import ExitStack
from math import isfinite
from os import PathLike, fspath
from pathlib import Path
from typing import Any, Self

from dmi.app.assembly import DisplayConfig, build_display, start_recording
from dmi.app.simulator import SimulatorConfig, load_course, load_train
from dmi.app.sources import SimulatedEvc
from dmi.app.stms import stm_services
from dmi.clock import ManualClock
from dmi.errors import InputError, JobError
from dmi.etcs import Mode, Units
from dmi.etcs.requests import Command, Entered
from dmi.evc.ports import CYCLE
from dmi.evc.world.events.event import parse_event
from dmi.evc.world.simulation import Simulation
from dmi.evc.world.steering.run_ahead import Standstill
from dmi.files.scratch import scratch_folder
from dmi.marks.judge import Mark
from dmi.model.onboard import Onboard
from dmi.scripting.state import State, state_of

Driver = Callable[["Simulator"], None]  # It is called before each cycle.
_Name = str | PathLike[str]


class Simulator:
    """Close it, or use it in a `with` statement. Wrong input raises InputError."""

    def __init__(
        self,
        line: _Name | SimulatorConfig = "demo",
        *,
        track: _Name | None = None,
        train: _Name | None = None,
        onboard: Onboard | None = None,
    ) -> None:
        if isinstance(line, SimulatorConfig):
            config = line
        else:
            course = load_course(fspath(line), fspath(track) if track else None)
            config = SimulatorConfig(course, train=load_train(Path(train) if train else None))
        onboard = onboard or Onboard()
        onboard = onboard.with_train_type(config.own_type) if config.own_type else onboard
        self._clock = ManualClock()
        display = build_display(
            self._clock, DisplayConfig(onboard=onboard, services=stm_services(()))
        )
        with ExitStack() as stack:
            self._recording = stack.enter_context(scratch_folder()) / "run.rec"
            self._running = stack.enter_context(ExitStack())
            start_recording(self._running, display, self._recording)
            self._simulation = simulation = SimulatedEvc(config).connect(self._running, display)
            self._stack = stack.pop_all()
        self._running.callback(simulation.stop)
        self.desk = simulation.desk
        simulation.keep_history()
        self._watch_progress()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._stack.close()

    @property
    def state(self) -> State:
        return state_of(self._simulation)

    @property
    def marks(self) -> list[Mark]:
        return self._simulation.marker.marks()

    @property
    def is_stuck(self) -> bool:
        """The train gets no further."""
        simulation = self._simulation
        return simulation.is_stuck if self.desk.automatic else self._stands_too_long

    @property
    def is_over(self) -> bool:
        return self._simulation.marker.is_over or self.is_stuck

    def step(self, seconds: float = CYCLE) -> State:
        """It goes no further than the end of the line."""
        if not (isfinite(seconds) and seconds >= 0):
            raise InputError(f"{seconds:g} s is no time to step by")
        simulation = self._going_on()
        for _ in range(round(seconds / CYCLE)):
            if simulation.marker.is_over:
                break
            cycles = simulation.cycles
            while simulation.cycles == cycles:  # From one cycle to the next, with no drift.
                self._clock.advance(max((self._clock.next_due() or 0) - self._clock.now(), 0))
            now, front = simulation.time.now(), simulation.front
            self._stands_too_long = self._standstill.is_too_long(now, front)
        return self.state

    def run(
        self, driver: Driver | None = None, *, until: Callable[[State], bool] | None = None
    ) -> State:
        """Steps until that holds, or until the run is over."""
        state = self.state
        if driver:
            self.desk.take_over()
        while not (self.is_over or (until and until(state))):
            if driver:
                driver(self)
            state = self.step()
        return state

    def start_mission(self) -> State:
        """The automatic driver enters the data, and hands over a standing train."""
        self.desk.set_automatic(True)
        self.run(until=lambda state: state.mode not in (None, Mode.SB))
        self.desk.set_lever(-1)
        return self.state

    def acknowledge(self) -> None:
        """Answers `state.request`, if there is one."""
        self._going_on().acknowledge()

    def request(self, request: Command | Entered) -> None:
        """What a driver asks for or enters in a window of the display."""
        self._going_on().request(request)

    def inject(self, kind: str, **values: Any) -> None:
        try:
            refusal = self._going_on().inject(parse_event({"kind": kind, **values}))
        except ValueError as error:
            raise InputError(str(error)) from error
        if refusal:
            raise JobError(f"{kind}: {refusal}")

    def go_back(self, time: float) -> State:
        self._going_on().go_back(time)
        self._watch_progress()
        return self.state

    def start_at(self, place: float, *, standing: bool = True) -> State:
        self._going_on().start_at(place, standing=standing, automatic=self.desk.automatic)
        self._watch_progress()
        return self.state

    def write_report(self, folder: _Name, units: Units | None = None) -> list[Mark]:
        """Ends the run, and returns its final marks."""
        from dmi.recording.file import Recording
        from dmi.report.writer import write_report

        if self._simulation.is_running:
            self._clock.advance(0)  # The display takes what is on its way.
            self._running.close()
        name = self._simulation.layout.line.name
        return write_report(Recording(self._recording), Path(folder), units, name=name).marks

    def _going_on(self) -> Simulation:
        if not self._simulation.is_running:
            raise JobError("the run has ended with its report, or has been closed")
        return self._simulation

    def _watch_progress(self) -> None:
        self._standstill, self._stands_too_long = Standstill(self._simulation.layout.line), False
