"""The train's calls at the stops: which is next, how well it stopped, the dwell time and doors."""

from math import ceil
from typing import Any

from dmi.etcs import Item, items
from dmi.etcs.terms import Doors, SkipStop, StoppingAccuracy
from dmi.evc.ports import CYCLE
from dmi.evc.world.desk import Desk
from dmi.evc.world.line_entries import Stop

_NEAR = 100  # Metres. A train that stands farther before the stopping point has not undershot it.
_CLOSING_SECONDS, _CLOSED_SECONDS = 5, 1  # Of the dwell time that is left.
_REQUESTS = {"both": Doors.OPEN_BOTH, "left": Doors.OPEN_LEFT, "right": Doors.OPEN_RIGHT}


class Calls:
    def __init__(self, stops: tuple[Stop, ...], desk: Desk) -> None:
        self._stops = stops
        self._desk = desk
        self.has_called = False  # The train has stood at the stopping point, or past it.
        self._accuracy: StoppingAccuracy | None = None
        self._turn_to(0)

    @property
    def stop(self) -> Stop:
        """The one that the train is at, or else the next."""
        return self._stops[self._index]

    @property
    def is_last(self) -> bool:
        return self._index == len(self._stops) - 1

    @property
    def is_skipped(self) -> bool:
        return self.stop.skip or self.is_skipped_by_driver

    @property
    def destination(self) -> Stop:
        """The next one at which the train is to stand."""
        if not self.is_skipped:
            return self.stop
        return next(stop for stop in self._stops[self._index + 1 :] if not stop.skip)

    @property
    def ahead(self) -> tuple[Stop, ...]:
        return self._stops[self._index + self.has_called :]

    @property
    def is_dwelling(self) -> bool:
        return self._accuracy is StoppingAccuracy.ACCURATE and self._left > 0

    def follow(self, front: float, speed: float, *, works_doors: bool) -> None:
        """Once a cycle."""
        stop, self._accuracy = self.stop, None
        past = front - stop.stopping_point
        if self.is_skipped:
            if past > 0:
                self.go_on()
        elif speed:
            if speed > 0 and (front >= stop.at or (self.has_called and past > stop.window)):
                self.go_on()
        elif abs(past) <= stop.window:
            self._accuracy, self.has_called = StoppingAccuracy.ACCURATE, True
            self._dwell(works_doors and stop.doors != "none" and not stop.manual_doors)
        elif past > 0:
            self._accuracy, self.has_called = StoppingAccuracy.OVERSHOT, True
        elif past >= -_NEAR:
            self._accuracy, self.has_called = StoppingAccuracy.UNDERSHOT, False

    def go_on(self) -> None:
        if not self.is_last:
            self._turn_to(self._index + 1)

    def at_the_stop(self) -> dict[Item[Any], Any]:
        """What the display shows of it. That is nothing unless the train stands there."""
        if self._accuracy is not StoppingAccuracy.ACCURATE:
            return {items.STOPPING_ACCURACY: self._accuracy} if self._accuracy else {}
        is_held = self._left > self.stop.wait
        return {
            items.STOPPING_ACCURACY: self._accuracy,
            items.TRAIN_HOLD: is_held,
            items.DWELL_TIME: None if is_held else ceil(self._left),
            items.DOORS: self._doors(),
        }

    @property
    def skip_status(self) -> SkipStop | None:
        if self.is_skipped:
            return SkipStop.BY_TRACKSIDE if self.stop.skip else SkipStop.BY_DRIVER
        return None if self.is_last or self.has_called else SkipStop.INACTIVE

    def _turn_to(self, index: int) -> None:
        self._index = index
        self.has_called = self.is_skipped_by_driver = False
        self._accuracy = None
        self._left = self.stop.hold + self.stop.wait
        self._were_open = self._is_closing = False

    def _dwell(self, works_doors: bool) -> None:
        desk, before = self._desk, self._left
        self._left = max(round(before - CYCLE, 3), 0)
        if works_doors and not self._were_open and self._left > _CLOSED_SECONDS:
            desk.doors_open = True
        elif works_doors and before > _CLOSED_SECONDS >= self._left:
            desk.doors_open = False
        self._is_closing = works_doors and self._left > _CLOSED_SECONDS
        self._were_open |= bool(desk.doors_open)

    def _doors(self) -> Doors | None:
        stop = self.stop
        is_time = self._left <= min(_CLOSING_SECONDS, stop.wait / 2)
        if not self._desk.doors_open:
            if stop.doors == "none":
                return None
            return Doors.ARE_CLOSED if self._were_open or is_time else _REQUESTS[stop.doors]
        if not is_time:
            return Doors.ARE_OPEN
        return Doors.CLOSING if self._is_closing else Doors.CLOSE
