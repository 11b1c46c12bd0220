"""How motion is drawn, by how often the EVC updates its values and how fast this machine is.

Where there is room, the picture glides from one update to the next. Where there is none, it
leaves some of them out, so that a warning finds the processor free.
"""

from collections import deque

_SLOWEST = 1.5  # Seconds. After a longer pause the old pace is a better guess than the pause.
_BURST = 0.004  # Messages this close were sent, or held up, together.
_OVERLAP = 1.1  # A glide outlasts the interval a little, so that jitter does not stall it.
# There is room while this many frames fit into an update. It takes more to regain it.
_FRAMES_TO_KEEP, _FRAMES_TO_REGAIN = 5, 7
_USUAL_INTERVAL = 0.1  # Faster updates ask no more of the machine than these.
_LONGEST_REST = 0.25
_FRAMES_REMEMBERED = 5


class Pace:
    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self._last: float | None = None
        self._interval = 0.0
        self._frames = deque([0.0] * _FRAMES_REMEMBERED, _FRAMES_REMEMBERED)
        self.rest_seconds = 0.0  # Between two pictures that differ only by motion.

    def note(self, now: float) -> None:
        interval = 0 if self._last is None else now - self._last
        self._last = now
        if _BURST < interval <= _SLOWEST:
            self._interval = (self._interval + interval) / 2 if self._interval else interval

    def note_frame(self, seconds: float) -> None:
        """The median of the last few frames counts, so a single slow one changes nothing."""
        self._frames.append(seconds)
        frame = sorted(self._frames)[_FRAMES_REMEMBERED // 2]
        needed = frame * (_FRAMES_TO_REGAIN if self.rest_seconds else _FRAMES_TO_KEEP)
        has_room = needed <= max(self._interval, _USUAL_INTERVAL)
        self.rest_seconds = 0 if has_room else min(needed, _LONGEST_REST)

    @property
    def glide_seconds(self) -> float:
        return 0 if self.rest_seconds else self._interval * _OVERLAP
