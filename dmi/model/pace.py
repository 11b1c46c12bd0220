"""How motion is drawn, by how often the EVC updates its values and how fast this machine is.

The picture glides from one update to the next. The longer its frames take, the fewer of them it
gets, so that motion never takes all of the processor.
"""

from collections import deque
from collections.abc import Collection

_SLOWEST = 1.5  # Seconds. After a longer pause the old pace is a better guess than the pause.
_BURST = 0.004  # Messages this close were sent, or held up, together.
_SHARE_FOR_MOTION = 0.7  # Of the time. The rest is for messages, warnings and sounds.
_LONGEST_REST = 0.25
_REMEMBERED = 5  # The median of so many counts, so that one odd time changes nothing.


class Pace:
    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self._last: float | None = None
        self._intervals = deque[float](maxlen=_REMEMBERED)
        self._frames = deque([0.0] * _REMEMBERED, _REMEMBERED)
        self.glide_seconds = 0.0  # From one update to the next.
        self.rest_seconds = 0.0  # From one picture to the next, if they differ only by motion.

    def note(self, now: float) -> None:
        interval = 0 if self._last is None else now - self._last
        self._last = now
        if _BURST < interval <= _SLOWEST:
            self._intervals.append(interval)
            self.glide_seconds = _median(self._intervals)

    def note_frame(self, seconds: float) -> None:
        self._frames.append(seconds)
        self.rest_seconds = min(_median(self._frames) / _SHARE_FOR_MOTION, _LONGEST_REST)


def _median(times: Collection[float]) -> float:
    return sorted(times)[len(times) // 2]
