"""Finds the missions and their logbooks on a replayed display, where no simulator has told them."""

from dmi.etcs import items
from dmi.marks.logbook import Kind
from dmi.marks.witness import Sight, Witness
from dmi.model.display import Display
from dmi.recording.history import History
from dmi.recording.simulator import Begun
from dmi.report.run import ACKNOWLEDGED, Reaction, Sample


class MissionFinder:
    """A mission begins whenever the cab is switched on again after the train has run."""

    def __init__(self, display: Display, history: History) -> None:
        self._display, self._history = display, history
        self._is_cab_active = True
        self._begin(0)

    def has_started_over(self) -> bool:
        was_active, self._is_cab_active = self._is_cab_active, self._display.state[items.CAB_ACTIVE]
        is_reopened = self._is_cab_active and not was_active and self._display.state.is_linked
        if is_reopened and self._history.missions[-1].distance >= 1:
            self._begin(self._display.clock.now())
            return True
        return False

    def follow(self, now: Sample, excess: float) -> None:
        display, state, witness = self._display, self._display.state, self._witness
        witness.time, witness.place = now.time - self._history.missions[-1].start, now.distance
        if state.is_linked:  # What shows again after a lost link has not happened again.
            names = now.mode, state.level or "", now.status, state[items.DRIVER_ID] or ""
            flags = state.braking, state[items.OVERRIDE_ACTIVE], bool(now.speed)
            is_asking = bool(display.requests.waiting)
            witness.see(Sight(*names, *flags, excess, display.system_status.codes, is_asking))
        witness.note(Kind.NOW)
        self._hand_over()

    def note_closed(self, reaction: Reaction) -> None:
        if reaction.outcome == ACKNOWLEDGED:
            self._witness.note(Kind.ACKNOWLEDGED, reaction.subject, reaction.seconds or 0)
            self._hand_over()

    def _begin(self, at: float) -> None:
        self._history.take(at, Begun(run=0))
        self._witness = Witness()
        self._witness.note(Kind.START)
        self._hand_over()

    def _hand_over(self) -> None:
        for happening in self._witness.logbook:
            self._history.take(self._display.clock.now(), happening)
        self._witness.logbook.clear()
