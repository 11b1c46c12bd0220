"""Reads the balises that the train's front end passes, in either direction."""

from collections.abc import Iterator

from dmi.evc.world.layout import LONGEST_GROUP, SPACING, Group, Layout
from dmi.evc.world.signals import Signals


class Antenna:
    def __init__(self, layout: Layout, signals: Signals) -> None:
        self.passed: dict[int, Group] = {}  # By NID_BG.
        self._layout = layout
        self._signals = signals
        self._telegrams: list[bytes] = []
        self._group: Group | None = None
        self._read: dict[int, int] = {}  # The places of its balises so far, by N_PIG.
        self._clearings = 0

    def read(self, before: float, now: float) -> Iterator[tuple[bytes, int]]:
        """Each telegram with its place."""
        low, high = sorted((before, now))
        groups = self._layout.groups.starting(low, high + LONGEST_GROUP + 1)
        balises = [
            (group, number, place)
            for group in groups
            for number, place in enumerate(range(group.origin, group.at + 1, SPACING))
            if low < place <= high
        ]
        for group, number, place in balises if now > before else reversed(balises):
            is_first = group is not self._group or number == (0 if now > before else group.size - 1)
            if is_first:
                self._read = {}
            if is_first or self._clearings != self._signals.clearings:
                self._clearings = self._signals.clearings
                self._telegrams = self._layout.telegrams(group, self._signals)
                # A train may wait on a group for its signal. All its telegrams must then agree.
                yield from ((self._telegrams[earlier], at) for earlier, at in self._read.items())
            self._group = self.passed[group.number] = group
            self._read[number] = place
            yield self._telegrams[number], place
