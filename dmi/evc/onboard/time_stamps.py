"""The train's clock in radio messages, T_TRAIN (3.16.3.2, 3.16.3.3)."""

from dmi.evc.onboard.state import State

UNKNOWN_TIME = 2**32 - 1  # The clock wraps around before it.
_PER_SECOND = 100


def ticks_between(earlier: int, later: int) -> int:
    """The shorter way round the clock, so it is negative if `later` came first."""
    half = UNKNOWN_TIME // 2
    return (later - earlier + half) % UNKNOWN_TIME - half


class TimeStamps:
    """The clock starts with the first message that the train sends."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._first_moment: float | None = None
        self._last = -1

    def next(self) -> int:
        self._last = max(self._ticks(), self._last + 1)
        return self._last % UNKNOWN_TIME

    def moment_of(self, stamp: int) -> float:
        """Our choice: a stamp that is unknown, or ahead of the train's clock, means now."""
        age = 0 if stamp == UNKNOWN_TIME else max(ticks_between(stamp, self._ticks()), 0)
        return self._state.now - age / _PER_SECOND

    def _ticks(self) -> int:
        if self._first_moment is None:
            self._first_moment = self._state.now
        return round((self._state.now - self._first_moment) * _PER_SECOND)
