"""What a replay's bar shows of the built-in simulator: the lever, who drives, and the events."""

from bisect import bisect_right

from dmi.marks.logbook import Kind
from dmi.marks.wording import is_fault, wording
from dmi.recording.file import Recording
from dmi.recording.history import History, Noted
from dmi.recording.simulator import simulator_entries
from dmi.viewmodels.window import PlaybackModel

_MARKED = (Kind.EVENT, Kind.OVERRIDE, Kind.WENT_BACK)
_PLACES = 334  # The bar has no more room for marks than this.
_TOLD_FOR = 10  # Seconds.
_LEAD = 3  # Seconds before a mark, at which a jump to it lands.
_DIRECTIONS: dict[float, str] = {0: ", neutral", -1: ", reverse"}


class ReplayNotes:
    def __init__(self, recording: Recording, bar: PlaybackModel) -> None:
        self._history, self._bar = History(simulator_entries(recording)), bar
        self._marked = [
            noted
            for noted in self._history.time_line
            if noted.happening.kind in _MARKED or is_fault(noted.happening)
        ]
        self._times = [noted.at for noted in self._marked]
        bar.hasCab = self._history.is_simulated
        bar.faults = self._spread(recording, [n for n in self._marked if is_fault(n.happening)])
        bar.events = self._spread(recording, [n for n in self._marked if not is_fault(n.happening)])

    def show(self, at: float) -> None:
        if (told := self._history.cab_at(at)) is None:
            self._bar.lever, self._bar.driving, self._bar.note = 0, "", ""
            return
        cab = told[1]
        self._bar.lever = min(max(cab.lever, -1), 1)
        who = "Automatic" if cab.is_automatic else "By hand"
        self._bar.driving = who + _DIRECTIONS.get(cab.direction, "")
        last = bisect_right(self._times, at) - 1
        is_recent = last >= 0 and at - self._times[last] < _TOLD_FOR
        note = wording(self._marked[last].happening) if is_recent else ""
        self._bar.note = f"(undone) {note}".rstrip() if self._history.is_undone(at) else note

    def neighbour(self, at: float, step: int) -> float | None:
        """Where to go to see the next mark (1) or the one before (-1)."""
        moments = [max(time - _LEAD, 0) for time in self._times][::step]
        return next((moment for moment in moments if (moment - at) * step > 1), None)

    @staticmethod
    def _spread(recording: Recording, marked: list[Noted]) -> list[float]:
        length = recording.seconds or 1
        return list({round(noted.at / length * _PLACES): noted.at for noted in marked}.values())
