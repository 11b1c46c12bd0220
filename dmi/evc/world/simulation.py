"""The on-board in its train, on its line or track."""

from collections.abc import Callable, Iterator, Mapping
from datetime import datetime, time
from functools import partial
from typing import TYPE_CHECKING

from dmi.clock import Clock, ManualClock
from dmi.errors import JobError
from dmi.etcs import Level, Mode, Value, items
from dmi.etcs.requests import Command, Entered
from dmi.evc.monitoring import TrainData
from dmi.evc.onboard import Evc
from dmi.evc.onboard.rejections import Rejections
from dmi.evc.onboard.stm_module import StmModule
from dmi.evc.ports import CYCLE, Send, TrainOutputs
from dmi.evc.world.automatic_driver import AutomaticDriver
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk, Source
from dmi.evc.world.displays import Displays
from dmi.evc.world.driving import Driving
from dmi.evc.world.events.event import Event
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_entries import PLATFORM, RUN_OUT, Stop
from dmi.evc.world.line_side import LineSide
from dmi.evc.world.marker import Marker
from dmi.evc.world.observance import Observance, Observed
from dmi.evc.world.own_train import mistakes, true_data
from dmi.evc.world.radio_link import RadioLink
from dmi.evc.world.setting_back import SettingBack
from dmi.evc.world.signals import Signals
from dmi.evc.world.staging.recovery import Recovery
from dmi.evc.world.staging.stage import Stage
from dmi.evc.world.steering.command import command
from dmi.evc.world.steering.steering import Steering
from dmi.evc.world.trackside import Rbc, Trackside
from dmi.evc.world.vehicle import Vehicle
from dmi.ls06.stm import NID_STM

if TYPE_CHECKING:
    from dmi.evc.world.ato import Ato
    from dmi.evc.world.track.entries import Track

Lever = Callable[[float], float]  # How the automatic driver sets it, at a place.
_CHANGE_OVER_CYCLES = 15


class Simulation(Steering):
    """It runs from its creation, `speed` times as fast as the clock.

    Without a desk (`has_desk`) no person can drive, so the automatic driver never gives way.
    In a cab (`has_trainee`), its driving fails a marked run.
    With a `time_of_day` its clock starts there, and the displays show that clock.

    Its attributes are the state, which going back copies. So they hold no closure or generator,
    and a method that changes them from outside is a `@command`. The slots are not state.
    """

    __slots__ = (
        *("_has_desk", "_has_trainee", "_national_systems", "_speed", "_time_of_day"),
        "_train_in_use",
    )

    def __init__(
        self,
        clock: Clock,
        layout: "Layout | Track",
        *,
        automatic: bool = True,
        has_desk: bool = True,
        has_trainee: bool = False,
        speed: float = 1,
        record: Send = lambda message: None,
        national_systems: Mapping[int, str] | None = None,
        time_of_day: time | None = None,
    ) -> None:
        super().__init__(clock, Desk(clock, automatic=automatic), record, speed)
        self._has_desk, self._has_trainee, self._speed = has_desk, has_trainee, speed
        self._national_systems, self._time_of_day = national_systems, time_of_day
        self._train_in_use: Callable[[], None] | None = None  # Fits it to a new state.
        self._renew(layout)

    def _renew(self, layout: "Layout | Track") -> None:
        earlier = vars(self).get("marker")
        vars(self).clear()
        self.layout, self.cycles = layout, 0
        now, time_of_day = self._clock.local_time(), self._time_of_day
        # It counts cycles, so a run does not depend on when they are worked out.
        self.time = ManualClock(datetime.combine(now, time_of_day) if time_of_day else now)
        self._vehicle = vehicle = Vehicle(self.desk, layout.route, layout.line.odometer_seed)
        self.train, self.power, self.ends = vehicle.train, vehicle.power, vehicle.ends
        self.signals = Signals(layout.route)
        self.desk.on_new_mission = self._start_over
        self.observance = Observance(self.desk, layout.route, self._note_condition)
        self._has_own_train = False  # If not, the train is whatever the driver enters.
        self._entered: TrainData | None = None
        self.commands = TrainOutputs(False, False, False)
        self.has_ended = False  # A run by hand is over, and the train waits for a new mission.
        self.is_changing_over = False  # From the end of a ride until the train is at the start.
        self._change_over_left = 0  # Cycles.
        terminals = range(layout.line.radio_sessions if layout.line.rbc_borders else 1)
        self._radios = [RadioLink(self.time, self._call_rbc, terminal) for terminal in terminals]
        national_areas = (area for area in layout.line.levels if area.level == Level.NTC)
        systems = {area.nid_ntc: str(area.level) for area in national_areas}
        systems |= self._national_systems or {NID_STM: "LS"}
        self._evc = Evc(self.time, self._radios[0], self._record, systems, *self._radios[1:])
        for radio in self._radios:
            radio.onboard = self._evc
        # An arrival time is read against the clock of the timetable.
        self._evc.tells_time = time_of_day is not None or layout.line.has_timetable
        on_person = self.desk.note_entry if self._has_desk else None
        self.channels = self._evc.channels
        self.channels.patience *= self._speed  # A display answers in real time.
        self._displays = Displays(
            self._evc.attach_display, on_person, self._pass_extra, self.channels
        )
        self.view = CabView(self._evc.attach_display)
        criteria = layout.line.criteria
        self.marker = Marker(self.view, criteria.for_a_trainee() if self._has_trainee else criteria)
        self.marker.run += earlier.run if earlier else 0  # A recording tells runs apart by it.
        self._is_preparing = layout.line.prepared
        self._setting_back = SettingBack(self.view, self.desk, layout.line.criteria.set_back)
        self._ato: Ato | None = None
        self.trackside: Trackside
        self.trackside, lever = (
            self._on_line(layout) if isinstance(layout, Layout) else self._on_track(layout)
        )
        parts = self.signals, self.view, self.train
        self.stage = Stage(
            self.time, layout, parts, self._radios, self._fail_stms, self.marker.note_event
        )
        self._recovery = Recovery(self.view, self.desk, self.signals, self.stage)
        self._driver = AutomaticDriver(self.view, self.desk, lever, self._press_vigilance)
        if layout.line.train:
            self._fit_train(layout.line.train.entries, TrainData())
        if self._train_in_use:
            self._train_in_use()

    @property
    def front(self) -> float:
        """Where the train is on the line."""
        return self._vehicle.front

    @property
    def rejections(self) -> Rejections:
        return self._evc.rejections

    @property
    def is_on_line(self) -> bool:
        return isinstance(self.layout, Layout)

    @property
    def is_stuck(self) -> bool:
        """The automatic driver can go no further."""
        return self.trackside.is_stuck or (self.is_on_line and self._recovery.is_stuck)

    @command
    def inject(self, event: Event) -> str:
        """Why it cannot apply, in one line; empty if it can."""
        return self.stage.inject(event)

    def platform(self) -> Stop | None:
        """The stop that the train is at."""
        stop = self.layout.route.stops.after(self.front)
        return stop if stop and stop.at - self.front <= PLATFORM else None

    @command
    def use_train(self, entries: tuple[Value, ...], programmed: TrainData) -> None:
        """It is this train, whatever is entered. The on-board knows its type."""
        self._fit_train(entries, programmed)
        self._train_in_use = partial(self.use_train, entries, programmed)

    def _fit_train(self, entries: tuple[Value, ...], programmed: TrainData) -> None:
        self._evc.program_train(str(dict(entries)[items.TRAIN_TYPE]), programmed)
        self.train.fit(true_data(entries, programmed))
        self._has_own_train = True
        self._driver.train = entries

    @property
    def preferred_train(self) -> tuple[Value, ...]:
        """What the automatic driver enters."""
        return self._driver.train

    @command
    def prefer_train(self, entries: tuple[Value, ...]) -> None:
        """What the automatic driver enters, unless the train has data of its own."""
        self._train_in_use = self._train_in_use or partial(self.prefer_train, entries)
        if not self._has_own_train:
            self._driver.train = entries

    @command
    def choose_channel(self, number: int) -> None:
        """Raises ValueError."""
        self.channels.choose(number)

    @command
    def acknowledge(self) -> None:
        """Answers the oldest request, as a driver without a display."""
        if self.view.requests:
            self.view.acknowledge()

    @command
    def request(self, request: Command | Entered) -> None:
        self.view.request(request)

    def stm(self, nid: int) -> StmModule | None:
        """What the on-board knows of that STM."""
        return self._evc.stm(nid)

    def _on_line(self, layout: Layout) -> tuple[Trackside, Lever]:
        side = LineSide(layout, self.signals, self._radios)
        driving = Driving(self.view, self.train, layout.route, self.signals)
        if not layout.line.has_timetable:
            return side, driving.lever
        from dmi.evc.world import ato

        parts = self.view, self.desk, self.train, layout.route, self.signals
        self._ato = ato.Ato(self.time, *parts, side.tell_rbc)
        return side, ato.Attendant(self.view, self.desk, driving).lever

    def _on_track(self, track: "Track") -> tuple[Trackside, Lever]:
        from dmi.evc.world.track.driving import DrivingByDisplay
        from dmi.evc.world.track.side import TrackSide

        driving = DrivingByDisplay(self.view, self.train, track.route, self.signals)
        return TrackSide(track, self.time, self._radios, self.view, self.desk), driving.lever

    @command
    def _hold_displays(self) -> None:
        if self._evc.view:
            self._displays.hold(self._evc.view, self.time.now())

    def _drive_to(self, place: float, *, standing: bool) -> Iterator[None]:
        from dmi.evc.world.steering import run_ahead

        train, driver, ls06 = self.train, self._driver, None
        if self.has_ls06:
            ls06 = run_ahead.StandInLs06(self._displays.link(self._open_link()))
        goal, standstill = place - run_ahead.NEAR * standing, run_ahead.Standstill(self.layout.line)
        self.stage.agenda.clear()  # The way there is no part of the run.
        try:
            while place and not (
                driver.may_move and self.front >= goal and not (standing and train.speed)
            ):
                self.desk.set_automatic(True)
                if standing:
                    driver.highest_lever = run_ahead.lever_to_stop(train, place - self.front)
                self._step()
                if ls06:
                    ls06.cycle()
                if self.marker.is_over or standstill.is_too_long(self.time.now(), self.front):
                    raise JobError(f"the automatic driver cannot go on from {self.front:.0f} m")
                yield
        finally:
            driver.highest_lever = 1
            self.stage.reset(place)
            self.marker.begin_on_the_way(self.front)
            if ls06:
                ls06.leave()

    def _cycle(self) -> None:
        self.time.advance(CYCLE)
        desk, train, vehicle = self.desk, self.train, self._vehicle
        is_changing_over = self.is_changing_over and self._carry_to_the_start()
        self.ends.follow()
        is_in_cab_a = not (self.ends.is_cab_b or self.ends.is_changing)
        self._is_preparing &= self.view.mode in (None, Mode.SB)
        drives = (desk.automatic or self._is_preparing) and not desk.is_demonstrating
        is_setting_back = drives and self._setting_back.drive(self.front, train.speed)
        if drives and is_in_cab_a and not (is_changing_over or is_setting_back):
            area = self.trackside.level_at(self.front)
            self._driver.drive(self.front, area, is_standing=not train.speed)
            self._recovery.follow(self.front, is_standing=not train.speed)
        else:
            self._driver.reset()
            self._recovery.reset()
        ato = self._ato
        self._move(ato.cycle(self._evc.to_ato, self.front) if ato else desk.lever)
        # A track does not say where its wire is dead.
        inputs = vehicle.inputs(ato.output if ato else None, has_power_controls=self.is_on_line)
        want_gauges = self._displays.want_extras
        self._displays.offer_extras(vehicle.read_instruments(self.commands) if want_gauges else {})
        self.commands = self._evc.cycle(inputs)
        self.view.read()
        if not self.is_changing_over:
            answers = self._evc.answers
            self.marker.follow(self.front, train.speed, answers, is_automatic=desk.automatic)
            self.observance.follow(self.time.now(), self.front, train.speed, train.data.length)
        trackside = self.trackside
        trackside.follow(self.front, not train.speed)
        if not self.is_changing_over:
            self.stage.follow(self.front)
        is_off_the_line = self.front <= -RUN_OUT or trackside.is_off_the_end(self.front)
        has_ended = trackside.has_arrived or (is_off_the_line and desk.source is Source.PHYSICS)
        has_ended |= self._setting_back.has_ended(self.front)
        if has_ended and not (is_changing_over or self.has_ended):
            self._end_run()
        # The automatic driver, and a program that supplies the speed, ride again and again.
        if self.has_ended and (desk.automatic or desk.source is not Source.PHYSICS):
            self._start_over()

    def _end_run(self) -> None:
        self.has_ended = True
        self.train.halt()
        has_overrun = self.is_on_line and self.front > self.layout.line.length
        self.marker.end(has_arrived=self.trackside.has_arrived and not has_overrun)
        self.on_arrival()

    def _move(self, lever: float) -> None:
        vehicle, before = self._vehicle, self.front
        self._follow_train_data()
        vehicle.move(lever, self.commands, is_held=self.has_ended)
        setback = self.ends.setback
        passed = self.trackside.telegrams(before - setback, self.front - setback)
        for telegram, place in self.stage.telegrams(passed, self.front - setback):
            reading = vehicle.reading_at_balise(place)
            self._evc.read_balise(telegram, reading)
            if self._ato and not vehicle.has_exact_odometer:
                self._ato.origin = reading - place - setback

    def _follow_train_data(self) -> None:
        data = self._evc.train_data
        if data is None or data is self._entered:
            return
        self._entered = data
        if self._has_own_train:
            wrong = mistakes(data, self.train.data)
            self.marker.note_train_data(", ".join(wrong) or "as the train is", is_correct=not wrong)
        else:
            self.train.fit(data)
            self.marker.note_train_data("the train is as entered", is_correct=True)

    def _note_condition(self, observed: Observed) -> None:
        self.marker.note_condition(observed.wording, is_obeyed=observed.is_obeyed)

    @command
    def _start_over(self) -> None:
        self.has_ended, self.is_changing_over = False, True
        self._change_over_left = _CHANGE_OVER_CYCLES

    def _carry_to_the_start(self) -> bool:
        """Ends the mission as a driver would, by closing the desk. True until it is done."""
        desk = self.desk
        if self._change_over_left == _CHANGE_OVER_CYCLES:
            self.train.halt()
            self.power.reset()
            desk.lever, desk.direction = -1, 1
        if self._change_over_left:
            self._change_over_left -= 1
            # Nothing else leads out of a trip.
            if self.view.mode == Mode.TR and self.view.requests:
                self.view.acknowledge()
            desk.cab_active = self.view.mode == Mode.TR
            return True
        self._vehicle.return_to_the_start()
        for radio in self._radios:
            radio.break_off()
        self.trackside.reset()
        self.stage.reset(self.front)
        self.observance.reset()
        self._setting_back.reset()
        self._is_preparing = self.layout.line.prepared
        self.marker.begin(self.front)
        self.is_changing_over = False
        if self._ato:
            self._ato.reset()
            self._ato.origin = self._vehicle.reading
        desk.cab_active = True
        return False

    def _call_rbc(self, send: Send, rbc: int | None) -> Rbc | None:
        """A driver who starts a mission reaches the RBC of the place, whatever the number."""
        return self.trackside.call(self.front, send, None if self.view.mode == Mode.SB else rbc)

    def _fail_stms(self) -> bool:
        for nid in (available := self._evc.available_stms):
            self._displays.fail_stm(nid)
        return bool(available)

    def _press_vigilance(self) -> None:
        if self.view[items.NTC_ID] == NID_STM:
            self._displays.press_vigilance(NID_STM, self.time.now())
