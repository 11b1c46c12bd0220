"""How old the bytes can be that wait in a connection."""

from attrs import define

from dmi.clock import Clock


@define
class Backlog:
    """It begins with a read that leaves bytes waiting, and ends with the next that does not."""

    _clock: Clock
    _began: float | None = None

    def arrival(self, *, is_more_waiting: bool) -> float:
        """Call it for each read. Returns the earliest time at which its bytes can have come."""
        arrival = self._clock.now() if self._began is None else self._began
        self._began = arrival if is_more_waiting else None
        return arrival

    def end(self) -> None:
        """Nothing is waiting after all."""
        self._began = None


def too_fast(timeout: float) -> str:
    return f"it sends faster than it can be read, and the display is {timeout:g} s behind"
