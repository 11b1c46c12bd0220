"""The line's entries by place. Each look-up is a bisection, so long lines stay fast."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate, pairwise
from typing import Generic, TypeVar

from dmi.evc.world.line import Line
from dmi.evc.world.line_entries import EndOfBlock, ModeArea, Place, Stretch

_Entry = TypeVar("_Entry", bound=Place)


class Along(Generic[_Entry]):
    def __init__(self, entries: Iterable[_Entry]) -> None:
        self.entries = sorted(entries, key=lambda entry: entry.at)
        self._places = [entry.at for entry in self.entries]
        ends = (entry.end if isinstance(entry, Stretch) else entry.at for entry in self.entries)
        self._reach = list(accumulate(ends, max))

    def index(self, place: float) -> int:
        """The index of the last entry at or before the place; -1 if there is none."""
        return bisect_right(self._places, place) - 1

    def current(self, place: float) -> _Entry:
        """The first entry also holds before its place."""
        return self.entries[max(self.index(place), 0)]

    def after(self, place: float) -> _Entry | None:
        index = self.index(place) + 1
        return self.entries[index] if index < len(self.entries) else None

    def starting(self, start: float, end: float) -> list[_Entry]:
        return self.entries[bisect_left(self._places, start) : bisect_left(self._places, end)]

    def holding(self, start: float, end: float) -> list[_Entry]:
        """The entries in force between the two places, where each holds until the next."""
        return self.entries[max(self.index(start), 0) : max(bisect_left(self._places, end), 1)]

    def touching(self, start: float, end: float) -> list[tuple[int, _Entry]]:
        """The stretches that overlap the range, with their indexes."""
        numbers = range(bisect_right(self._reach, start), bisect_left(self._places, end))
        found = ((number, self.entries[number]) for number in numbers)
        return [(n, area) for n, area in found if isinstance(area, Stretch) and area.end > start]


class Route:
    def __init__(self, line: Line) -> None:
        self.line = line
        self.levels = Along(line.levels)
        self.rbc_borders = Along(line.rbc_borders)
        self.speeds = Along(line.speeds)
        self.gradients = Along(line.gradients)
        self.signals = Along[EndOfBlock]((*line.signals, *line.stops))
        self.stops = Along(line.stops)
        self.conditions = Along(line.conditions)
        self.restrictions = Along(line.restrictions)
        self.on_sight = Along(line.on_sight)
        self.limited_supervision = Along(line.limited_supervision)
        self.shunting = Along(line.shunting)
        self.mode_areas = Along[ModeArea](
            (*line.on_sight, *line.limited_supervision, *line.shunting)
        )
        self.reversing = Along(line.reversing)
        self.traction_changes = Along(line.traction_changes)
        self.crossings = Along(line.crossings)
        self.texts = Along(line.texts)
        self.cab_signals = Along(line.cab_signals)
        self.posts = Along(line.kilometre_posts)
        self.ato_gaps = Along(line.ato_gaps)
        self.top_speed = max(entry.speed for entry in line.speeds)
        climbs = ((end.at - entry.at) * entry.permille for entry, end in pairwise(line.gradients))
        self._heights = list(accumulate(climbs, initial=0))

    def mean_gradient(self, front: float, length: float) -> float:
        """Per mille, under a train."""
        length = max(length, 1)
        return (self._height(front) - self._height(front - length)) / length

    def aspect(self, place: float) -> str:
        """The cab signal's code in the track."""
        return self.cab_signals.current(place).aspect if self.cab_signals.index(place) >= 0 else ""

    def _height(self, place: float) -> float:
        """In millimetres."""
        index = max(self.gradients.index(place), 0)
        slope = self.gradients.entries[index]
        return self._heights[index] + (place - slope.at) * slope.permille
