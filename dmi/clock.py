"""The one source of time. Whoever owns the event loop calls `run_due`; tests never sleep."""

import heapq
import sys
import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta

# Before Python 3.13, Windows' monotonic clock moves in steps of 16 ms, which is a whole frame.
steady_seconds = time.perf_counter if sys.platform == "win32" else time.monotonic


class Clock:
    """Timers on the monotonic clock, so that a step of the wall clock upsets none."""

    is_real = True

    def __init__(self) -> None:
        self._queue: list[tuple[float, int, Timer]] = []
        self._added = 0

    def now(self) -> float:
        return steady_seconds()

    def local_time(self) -> datetime:
        return datetime.now()

    def utc_time(self) -> datetime:
        return datetime.now(UTC)

    def timer(self, action: Callable[[], None]) -> "Timer":
        return Timer(self, action)

    def next_due(self) -> float | None:
        return self._queue[0][0] if self._queue else None

    def run_due(self) -> None:
        now = self.now()
        while self._queue and self._queue[0][0] <= now:
            heapq.heappop(self._queue)[2].fire()

    def add(self, due: float, timer: "Timer") -> None:
        self._added += 1
        heapq.heappush(self._queue, (due, self._added, timer))

    def remove(self, timer: "Timer") -> None:
        self._queue = [entry for entry in self._queue if entry[2] is not timer]
        heapq.heapify(self._queue)


class Timer:
    """Runs its action once per start. Starting it again moves it."""

    def __init__(self, clock: Clock, action: Callable[[], None]) -> None:
        self._clock = clock
        self._action = action
        self.running = False
        self.due = 0.0

    def start(self, seconds: float) -> None:
        self.start_at(self._clock.now() + seconds)

    def repeat_after(self, seconds: float) -> None:
        """From when it was due, so that lateness does not add up; after a stall, from now."""
        due, now = self.due + seconds, self._clock.now()
        self.start_at(due if due > now else now + seconds)

    def start_at(self, due: float) -> None:
        self.stop()
        self.due = due
        self.running = True
        self._clock.add(due, self)

    def stop(self) -> None:
        if self.running:
            self.running = False
            self._clock.remove(self)

    def fire(self) -> None:
        self.running = False
        self._action()


class ManualClock(Clock):
    """Time that passes only when told to, from a fixed noon, so that pictures repeat."""

    is_real = False

    def __init__(self, origin: datetime = datetime(2000, 1, 1, 12)) -> None:
        super().__init__()
        self.origin = origin
        self._now = 0.0

    def now(self) -> float:
        return self._now

    def local_time(self) -> datetime:
        return self.origin + timedelta(seconds=self._now)

    def utc_time(self) -> datetime:
        """It has no time zone, so that records repeat on any machine."""
        return self.local_time()

    def advance(self, seconds: float) -> None:
        end = self._now + seconds
        # The margin absorbs rounding, so that 0.1 + 0.2 reaches a timer at 0.3.
        while (due := self.next_due()) is not None and due <= end + 1e-9:
            self._now = max(self._now, due)
            self.run_due()
        self._now = max(self._now, end)
