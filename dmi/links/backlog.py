"""How old the bytes can be that wait in a connection."""

from math import inf

from attrs import define

from dmi.clock import Clock

_SPARE_SHARE = 0.25  # Of the time that reading took. A shorter pause does not end a backlog.


@define
class Backlog:
    """It begins with a read that leaves bytes waiting, and ends with the next that does not.

    It resumes if that happens again almost at once. TCP may let our buffer run empty before it
    refills it with bytes that have long been waiting at the sender.
    """

    _clock: Clock
    _began: float = 0
    _reading_since: float | None = None
    _resumes_until: float = -inf

    def arrival(self, *, is_more_waiting: bool) -> float:
        """Call it for each read. Returns the earliest time that its bytes can date from."""
        now = self._clock.now()
        if self._reading_since is None:
            if not is_more_waiting:
                return now
            self._reading_since = now
            self._began = self._began if now < self._resumes_until else now
        elif not is_more_waiting:
            self._resumes_until = now + _SPARE_SHARE * (now - self._reading_since)
            self._reading_since = None
        return self._began


def too_fast(timeout: float) -> str:
    return f"it sends faster than it can be read, and the display is {timeout:g} s behind"
