"""What the on-board has rejected or ignored of the trackside's information, and why."""

import logging
from collections import deque

from attrs import Factory, define, frozen

log = logging.getLogger(__name__)

KEPT = 1000


@frozen
class Rejection:
    what: str  # "packet 41 (level transition)"
    why: str  # "it is for the other direction"
    clause: str  # Of SUBSET-026.
    location: float  # Of the train's front, by the odometer.
    time: float

    def __str__(self) -> str:
        return f"{self.location:.0f} m: {self.what}: {self.why} ({self.clause})"


@define
class Rejections:
    """Parts of the on-board add to it with `State.reject`."""

    latest: deque[Rejection] = Factory(lambda: deque(maxlen=KEPT))  # The oldest comes first.
    count: int = 0  # With those that are not kept.

    def add(self, rejection: Rejection, *, is_fault: bool) -> None:
        log.log(logging.WARNING if is_fault else logging.DEBUG, "rejected at %s", rejection)
        self.latest.append(rejection)
        self.count += 1

    def since(self, count: int) -> list[Rejection]:
        """Those that came after there had been `count`, as far as they are kept."""
        new = min(self.count - count, len(self.latest))
        return [self.latest[index] for index in range(-new, 0)]
