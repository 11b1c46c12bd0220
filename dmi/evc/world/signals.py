"""Which signals show stop, when they clear, and how far an authority reaches."""

from dmi.evc.ports import CYCLE
from dmi.evc.world.line import PLATFORM, WITHOUT_ETCS, EndOfBlock, Signal, Stop
from dmi.evc.world.route import Along, Route

_PAST_THE_BORDER = 3000  # Far enough for the end of authority not to slow a train that leaves ETCS.


class Signals:
    """With `all_clear`, only the end of the line shows stop."""

    def __init__(self, route: Route, *, all_clear: bool = False) -> None:
        self.has_arrived = False
        self.clearings = 0  # How often one has cleared.
        self._route = route
        self._held = Along(signal for signal in route.signals.entries if signal.is_held)
        self._cleared = {signal.at for signal in self._held.entries[:-1]} if all_clear else set()
        self._stood = 0.0

    def reset(self) -> None:
        self._cleared.clear()
        self.has_arrived, self._stood = False, 0

    def shows_stop(self, signal: EndOfBlock) -> bool:
        return signal.is_held and signal.at not in self._cleared

    def next_at_stop(self, place: float) -> EndOfBlock | None:
        signal = self._held.after(place)
        while signal and signal.at in self._cleared:
            signal = self._held.after(signal.at)
        return signal

    def follow(self, front: float, is_standing: bool) -> bool:
        """Once a cycle. True if a signal has cleared."""
        last = self._route.line.stops[-1]
        signal = self.next_at_stop(front) or last
        is_at_stop = isinstance(signal, Stop) and is_standing and signal.at - front <= PLATFORM
        self._stood = self._stood + CYCLE if is_at_stop else 0
        if isinstance(signal, Stop):
            is_due = self._stood > signal.hold + signal.wait
        else:
            is_due = isinstance(signal, Signal) and signal.at - front <= (signal.clears_within or 0)
        self.has_arrived = is_due and signal is last
        if is_due and not self.has_arrived:
            self.clear(signal)
        return is_due and not self.has_arrived

    def clear(self, signal: EndOfBlock) -> None:
        self._cleared.add(signal.at)
        self.clearings += 1
        self._stood = 0

    def end_of_authority(self, place: float) -> EndOfBlock:
        """The first signal at stop, or the last of the blocks that one authority holds."""
        route = self._route
        entry = route.levels.after(place)
        if entry and route.levels.current(place).level in WITHOUT_ETCS:
            place = entry.at - 1  # ETCS is not concerned with the signals before its border.
        end: EndOfBlock = route.line.stops[-1]
        reached = place
        for _ in range(route.line.blocks):
            end = route.signals.after(reached) or end
            reached = end.at
            if self.shows_stop(end):
                break
        for area in route.levels.starting(place + 1, end.at - _PAST_THE_BORDER):
            if area.level in WITHOUT_ETCS:
                return EndOfBlock(at=area.at + _PAST_THE_BORDER)
        return end
