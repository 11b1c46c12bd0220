"""Which signals show stop, when they clear, and how far an authority reaches."""

from math import inf

from dmi.evc.ports import CYCLE
from dmi.evc.world.line_entries import PLATFORM, WITHOUT_ETCS, EndOfBlock, Signal, SlowStretch, Stop
from dmi.evc.world.route import Along, Route

_PAST_THE_BORDER = 3000  # Far enough for the end of authority not to slow a train that leaves ETCS.


class Signals:
    """With `all_clear`, only the end of the line shows stop."""

    def __init__(self, route: Route, *, all_clear: bool = False) -> None:
        self.has_arrived = False
        self.clearings = 0  # How often one has changed.
        self._route = route
        self._held = Along(signal for signal in route.signals.entries if signal.is_held)
        self._cleared = {signal.at for signal in self._held.entries[:-1]} if all_clear else set()
        self._stood = 0.0
        self._forget_events()

    def reset(self) -> None:
        self._cleared.clear()
        self.has_arrived, self._stood = False, 0
        self._forget_events()

    def _forget_events(self) -> None:
        self._put_back: dict[EndOfBlock, bool] = {}  # Each with whether it has failed.
        self.early_ends: list[int] = []  # Where the RBC ends authorities between signals.
        self.restrictions: list[SlowStretch] = []  # Besides those of the line.
        self.is_emergency = False  # An emergency stop is not revoked.
        self.passable = -inf  # The automatic driver has an order to pass what ends here.

    @property
    def is_at_stop(self) -> bool:
        """The train waits at a platform, and its signal will clear by itself."""
        return self._stood > 0

    def put_back(self, signal: EndOfBlock, *, has_failed: bool) -> None:
        """It shows stop, whatever the train does, until it is restored."""
        self._put_back[signal] = has_failed
        self.clearings += 1

    def restore(self, signal: EndOfBlock) -> None:
        self._put_back.pop(signal, None)
        self.clearings += 1

    def has_failed(self, signal: EndOfBlock) -> bool:
        return self._put_back.get(signal, False)

    def place_to_stop(self, front: float) -> int:
        """The first place that the automatic driver must not pass."""
        front = max(front, self.passable)
        signal = self.next_at_stop(front) or self._route.line.stops[-1]
        return min([signal.at, *(end for end in self.early_ends if end > front)])

    def shows_stop(self, signal: EndOfBlock) -> bool:
        return signal in self._put_back or (signal.is_held and signal.at not in self._cleared)

    def next_at_stop(self, place: float) -> EndOfBlock | None:
        signal = self._held.after(place)
        while signal and signal.at in self._cleared:
            signal = self._held.after(signal.at)
        for other in self._put_back:
            if place < other.at < (signal.at if signal else inf):
                signal = other
        return signal

    def follow(self, front: float, is_standing: bool) -> bool:
        """Once a cycle. True if a signal has cleared."""
        last = self._route.line.stops[-1]
        signal = self.next_at_stop(front) or last
        if self._put_back and signal in self._put_back:
            self._stood = 0
            return False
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
        if early := [at for at in self.early_ends if place < at < end.at]:
            end = EndOfBlock(at=min(early), overlap=0)
        for area in route.levels.starting(place + 1, end.at - _PAST_THE_BORDER):
            if area.level in WITHOUT_ETCS:
                return EndOfBlock(at=area.at + _PAST_THE_BORDER)
        return end
