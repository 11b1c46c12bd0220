"""The time that the driver reads: the EVC's while that is known, and else this computer's."""

import math
from typing import NamedTuple

from dmi.clock import Clock

_DAY = 86400
_BURST = 0.05  # Seconds. A repeat this close was sent, or held up, with the one before.
# Our choice: for so many seconds the clock waits for the next item, before it runs on by itself.
_WAIT_IF_REPEATED = 3  # The simulator may be paused.
_WAIT_IF_TICKING = 2  # The EVC sends each second, and may be a little late.
_ROUNDING = 1e-6  # So that a timer for a whole second finds that second over.


class Told(NamedTuple):
    """What the EVC last said, when that was on the Clock, and how long the value stands still."""

    seconds: int
    at: float
    wait: int


class TimeOfDay:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self.told: Told | None = None

    def follow(self, seconds: int | None) -> bool:
        """Takes each of the EVC's items, repeated or not. Says whether the reading may differ."""
        before, now = self.told, self._clock.now()
        if seconds is None or before is None:
            self.told = None if seconds is None else Told(seconds, now, 0)
            return self.told != before
        gap = now - before.at
        if seconds != before.seconds:
            self.told = Told(seconds, now, _WAIT_IF_TICKING if gap < _WAIT_IF_TICKING else 0)
            return True
        if gap >= _BURST:
            self.told = Told(seconds, now, _WAIT_IF_REPEATED if gap <= _WAIT_IF_REPEATED else 0)
        return gap >= max(before.wait, 1) - _ROUNDING

    def reading(self) -> str:
        """As hh:mm:ss (8.4.3)."""
        if self.told is None:
            return f"{self._clock.local_time():%H:%M:%S}"
        passed = math.floor(self._age(self.told))
        seconds = (self.told.seconds + (passed if passed >= self.told.wait else 0)) % _DAY
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"

    def stamp(self) -> str:
        """As hh:mm, for a text message."""
        return self.reading()[:5]

    def until_next_second(self) -> float:
        if self.told is None:
            return 1 - self._clock.local_time().microsecond / 1e6
        return 1 - self._age(self.told) % 1 + _ROUNDING

    def as_words(self) -> str:
        """For a recording, while the EVC's time is known."""
        assert self.told
        return f"{self.told.seconds} {self._clock.now() - self.told.at:.4f} {self.told.wait}"

    def restore(self, words: str) -> None:
        """Raises ValueError."""
        seconds, age, wait = words.split()
        if not (0 <= int(seconds) < _DAY and 0 <= float(age) < 1e9):
            raise ValueError(words)
        self.told = Told(int(seconds), self._clock.now() - float(age), int(wait))

    def _age(self, told: Told) -> float:
        return self._clock.now() - told.at + _ROUNDING
