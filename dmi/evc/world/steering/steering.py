"""What an instructor can do with a run: pause it, go back, start elsewhere, or change the line."""

import logging
from abc import abstractmethod
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager
from math import isfinite
from typing import TYPE_CHECKING, NamedTuple

from dmi.clock import Clock
from dmi.errors import InputError, JobError
from dmi.evc.ports import CYCLE, Send
from dmi.evc.world.desk import Desk
from dmi.evc.world.layout import Layout
from dmi.evc.world.steering.engine import Engine

if TYPE_CHECKING:
    from dmi.evc.world.track.entries import Track

log = logging.getLogger(__name__)

_BACKLOG_SECONDS = 0.02  # A machine that falls further behind runs the train slower.
_SLICE_SECONDS = 0.05  # Of running ahead. Between two, the display and its links have their turn.


class Jump(NamedTuple):
    is_back: bool  # Or else a new run begins.
    undone: float = 0  # Seconds.


class Steering(Engine):
    __slots__ = (
        *("_clock", "_due", "_period", "_running_ahead", "_timer"),
        *("has_ls06", "is_paused", "jump_observers", "observers", "on_running_ahead"),
    )
    layout: "Layout | Track"

    def __init__(self, clock: Clock, desk: Desk, record: Send, speed: float) -> None:
        super().__init__(desk, record)
        self.observers: list[Callable[[], None]] = []  # After each cycle, and as often in a pause.
        # After a jump. All parts but the desk are other objects then, so keep none of them.
        self.jump_observers: list[Callable[[Jump], None]] = []
        self.on_running_ahead: Callable[[], None] | None = None  # The observers rest meanwhile.
        self.is_paused = False
        self.has_ls06 = False  # Whether one is built into the cab.
        self._running_ahead: Generator[None, None, None] | None = None
        self._clock, self._period, self._due = clock, CYCLE / speed, clock.now()
        self._timer = clock.timer(self._tick)
        self._timer.start(0)

    @abstractmethod
    def _renew(self, layout: "Layout | Track") -> None:
        """Replaces the state by the first one of a run."""

    @abstractmethod
    def _drive_to(self, place: float, *, standing: bool) -> Iterator[None]:
        """Yields after each cycle. Raises JobError."""

    @abstractmethod
    def _hold_displays(self) -> None: ...

    @property
    def is_running(self) -> bool:
        """Until `stop`, so also in a pause."""
        return self._timer.running

    @property
    def is_running_ahead(self) -> bool:
        return self._running_ahead is not None

    @property
    def earliest(self) -> float:
        """The first moment that it can go back to. Moments are seconds, as in `time.now()`."""
        return (self.history.first_cycle if self.history else self.cycles) * CYCLE

    def stop(self) -> None:
        self._timer.stop()

    def pause(self) -> None:
        """The displays stay live. What is done on them or on the desk acts after `resume`."""
        self.is_paused = True

    def resume(self) -> None:
        self.is_paused = False

    def go_back(self, moment: float) -> None:
        """What came later is forgotten. It needs `keep_history`. Raises InputError."""
        first, now = self.earliest, self.cycles * CYCLE
        if self.is_running_ahead or self.history is None:
            raise InputError("there is no earlier moment to go back to")
        if not (isfinite(moment) and first - CYCLE / 2 < moment < now + CYCLE / 2):
            raise InputError(f"{moment:g} s is not between {first:.1f} and {now:.1f} s")
        cycle = round(moment / CYCLE)
        checkpoint, commands = self.history.cut(cycle)
        with self._unseen():
            self._restore(checkpoint)
            self.replay(commands, cycle)
        self._tell(Jump(is_back=True, undone=round(now - cycle * CYCLE, 1)))

    def load(self, layout: "Layout | Track", *, automatic: bool = False) -> None:
        """Begins a new run on that line or track, with the same train."""
        self._give_up_running_ahead()
        with self._new_run(layout, automatic=automatic):
            pass

    def start_at(self, place: float, *, standing: bool = True, automatic: bool = False) -> None:
        """Begins a new run there, to which the automatic driver takes the train unseen.

        On a real clock that goes on in the background, while `is_running_ahead`, and a train that
        cannot get there is paused where it is. Raises InputError, and on a manual clock JobError.
        """
        last = self.layout.line.stops[-1].at if self.layout.line.stops else place
        if not 0 <= place <= last:
            raise InputError(f"{place:g} m is not on the line, which runs from 0 to {last:g} m")
        self._give_up_running_ahead()
        running_ahead = self._run_ahead(place, standing=standing, automatic=automatic)
        if self._clock.is_real:
            self._running_ahead = running_ahead
            self._run_a_slice(running_ahead)
            if self.is_running_ahead and self.on_running_ahead:
                self.on_running_ahead()
        else:
            for _ in running_ahead:
                pass

    def _run_ahead(
        self, place: float, *, standing: bool, automatic: bool
    ) -> Generator[None, None, None]:
        with self._new_run(self.layout, automatic=True):
            try:
                self._break_connections()  # Meanwhile they must not show the old run as live.
                yield from self._drive_to(place, standing=standing)
            finally:
                self._running_ahead = None
                self.desk.set_automatic(automatic)

    @contextmanager
    def _new_run(self, layout: "Layout | Track", *, automatic: bool) -> Iterator[None]:
        keeps_history, self.history = self.history is not None, None
        try:
            with self._unseen():
                self.desk.put(Desk(self._clock, automatic=automatic).positions())
                self._renew(layout)
                yield
        finally:
            if keeps_history:
                self.keep_history()
            self._tell(Jump(is_back=False))

    def _run_a_slice(self, running_ahead: Generator[None, None, None]) -> None:
        end = self._clock.now() + _SLICE_SECONDS
        try:
            for _ in running_ahead:
                if self._clock.now() >= end:
                    break
        except JobError as error:
            log.warning("%s", error)
            self.pause()

    def _give_up_running_ahead(self) -> None:
        if self._running_ahead:
            with closing(self._running_ahead):
                self._running_ahead = None

    def _tell(self, jump: Jump) -> None:
        for observer in list(self.jump_observers):
            observer(jump)

    def _tick(self) -> None:
        if self._running_ahead:
            self._run_a_slice(self._running_ahead)
            self._timer.start(0)
            return
        self._due = max(self._due + self._period, self._clock.now() - _BACKLOG_SECONDS)
        self._timer.start_at(self._due)
        if self.desk_extras.values != self._displays.of_desks:
            self._show_extras(dict(self.desk_extras.values))
        if self.is_paused and self.cycles:  # Before its first cycle it has nothing to show.
            self._hold_displays()
        else:
            self._step()
        for observer in list(self.observers):  # One may leave as it is called.
            observer()
