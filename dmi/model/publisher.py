"""Tells the views what to show anew. One turn of the event loop gives one frame."""

from collections.abc import Callable
from enum import Flag, auto

from dmi.clock import Clock
from dmi.model.pace import Pace
from dmi.model.time_of_day import TimeOfDay


class Change(Flag):
    """What has to be shown anew."""

    NOTHING = 0
    MOTION = auto()
    FLASH = auto()
    TIME = auto()
    REST = auto()
    STATUS = auto()  # Of supervision. It comes with MOTION, which draws it.
    EXTRAS = auto()  # A designer's own values.
    EXTRA_NAMES = auto()  # One of those has come or gone. It comes with EXTRAS.
    EVERYTHING = MOTION | FLASH | TIME | REST | STATUS | EXTRAS | EXTRA_NAMES


class Publisher:
    """`before_publishing` is told first. Unlike an observer, it is a part of the display."""

    def __init__(
        self,
        clock: Clock,
        time_of_day: TimeOfDay,
        pace: Pace,
        before_publishing: Callable[[Change], None],
    ) -> None:
        self.observers: list[Callable[[Change], None]] = []
        self._clock = clock
        self._time_of_day = time_of_day
        self._pace = pace
        self._before_publishing = before_publishing
        self._changes = Change.NOTHING
        self._rested_at = clock.now()
        self._publish_timer = clock.timer(self._publish)
        self._second_timer = clock.timer(self.tick)
        self.tick()

    def mark(self, change: Change, *, may_wait: bool = False) -> None:
        """What `may_wait` is left until a slow machine has rested from the frame before."""
        self._changes |= change
        due = max(self._clock.now(), self._rested_at if may_wait else 0)
        if not self._publish_timer.running or due < self._publish_timer.due:
            self._publish_timer.start_at(due)

    def publish_now(self) -> None:
        """Without this, a frame that is already due may come first and show old values."""
        if self._publish_timer.running and self._publish_timer.due <= self._clock.now():
            self._publish_timer.stop()
            self._publish()

    def tick(self) -> None:
        """Shows the time of day, now and whenever its next second begins."""
        self._second_timer.start(self._time_of_day.until_next_second())
        self.mark(Change.TIME)

    def _publish(self) -> None:
        changes, self._changes = self._changes, Change.NOTHING
        if Change.MOTION in changes:
            self._rested_at = self._clock.now() + self._pace.rest_seconds
        self._before_publishing(changes)
        for observer in self.observers:
            observer(changes)
