"""A cab that an instructor's station watches and steers."""

import logging
import os
from contextlib import ExitStack, closing

from dmi.app.cab_orders import carry_out
from dmi.errors import JobError
from dmi.etcs import items
from dmi.evc.world.line_entries import Stop
from dmi.evc.world.simulation import Simulation
from dmi.evc.world.steering.steering import Jump
from dmi.links.station import messages
from dmi.links.station.messages import MAX_TEXT, CabStatus, Cursor, Reply, Request, ScreenPiece
from dmi.links.station.server import Listening, StationServer
from dmi.model.display import Display
from dmi.recording.recorder import Recorder
from dmi.recording.tape import Tape

log = logging.getLogger(__name__)

_FORSAKEN_SECONDS = 5  # Without a word from a station for so long, a pause ends.


class TaughtCab(ExitStack):
    """Make it before anything reaches the display, so that the copy of the screen is whole."""

    def __init__(self, display: Display, listening: Listening) -> None:
        super().__init__()
        self._clock, self._listening, self._tape = display.clock, listening, Tape()
        self._recorder = self.enter_context(closing(Recorder(display, self._tape)))
        self._life = os.urandom(6).hex()  # By it a station sees that the cab was started again.
        self._jumps, self._runs, self._went_back = 0, 1, 0

    def serve(self, simulation: Simulation) -> None:
        self._simulation = simulation
        self._line, self._run = simulation.layout.route.line, simulation.marker.run
        simulation.keep_history()
        simulation.observers.append(self._count_runs)
        simulation.jump_observers.append(self._count_jump)
        self._forsaken = self._clock.timer(simulation.resume)
        self.callback(self._forsaken.stop)
        server = StationServer(self._clock, self._listening, self._answer)
        self.callback(server.close)
        log.info("listening for a station on %s", server.address)

    def _count_runs(self) -> None:
        line, run = self._simulation.layout.route.line, self._simulation.marker.run
        if line is not self._line and line != self._line:
            self._runs, self._went_back = 1, 0
        elif run > self._run:
            self._runs += 1
        self._line, self._run = line, run

    def _count_jump(self, jump: Jump) -> None:
        self._jumps += 1
        self._went_back += jump.is_back

    def _answer(self, request: Request, station: bytes) -> Reply:
        simulation, refusals = self._simulation, []
        for order in request.orders:
            try:
                carry_out(order, simulation)
            except (JobError, ValueError) as error:
                refusals.append(str(error)[:MAX_TEXT])
        self._forsaken.start(_FORSAKEN_SECONDS)
        screen = self._screen(request.screen) if request.screen else None
        if not request.wants_status:
            return Reply(refusals=tuple(refusals), screen=screen)
        edition = f"{self._life} {simulation.marker.run} {self._jumps}"
        known = request.happenings if request.edition == edition else 0
        news = simulation.marker.logbook[known : known + messages.MAX_HAPPENINGS]
        return Reply(
            refusals=tuple(refusals),
            status=self._status(),
            edition=edition,
            happenings=tuple(
                messages.LogEntry(time, place, kind, detail[:MAX_TEXT], value)
                for time, place, kind, detail, value in news
            ),
            screen=screen,
        )

    def _status(self) -> CabStatus:
        simulation = self._simulation
        marker, view, route = simulation.marker, simulation.view, simulation.layout.route
        first = max(route.signals.index(simulation.front) - 10, 0)
        if len(route.signals.entries) <= messages.MAX_SIGNALS:
            first = 0
        # The unseen ride to a starting place is no part of the trainee's run.
        marks = [] if simulation.is_running_ahead else marker.marks()
        return CabStatus(
            name=self._listening.name,
            line=route.line.name,
            length=route.line.length,
            place=round(simulation.front, 1),
            speed=round(view[items.TRAIN_SPEED] or 0, 1),
            mode=str(view.mode or ""),
            level=str(view[items.LEVEL] or ""),
            driver_id=str(view[items.DRIVER_ID] or "")[:MAX_TEXT],
            seconds=marker.now.time,
            is_paused=simulation.is_paused,
            is_automatic=simulation.desk.automatic,
            is_over=marker.is_over,
            runs=self._runs,
            went_back=self._went_back,
            signals=tuple(
                messages.SignalStatus(
                    signal.at,
                    simulation.signals.shows_stop(signal),
                    signal.name if isinstance(signal, Stop) else "",
                )
                for signal in route.signals.entries[first : first + messages.MAX_SIGNALS]
                if simulation.is_on_line
            ),
            criteria=tuple(messages.MarkEntry(*mark) for mark in marks),
        )

    def _screen(self, cursor: Cursor) -> ScreenPiece:
        if not self._tape.is_open:
            return ScreenPiece(problem="the cab has run for too long to be copied")
        try:
            data, stretch, line, is_latest = self._tape.read(cursor.stretch, cursor.line)
        except LookupError:
            return ScreenPiece(problem="catching up")
        return ScreenPiece(
            lines=data.decode(),
            next=Cursor(stretch, line),
            seconds=self._clock.now() - self._recorder.began,
            is_latest=is_latest,
        )
