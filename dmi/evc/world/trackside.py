"""All that the simulation asks of the trackside. A line and a track each have one."""

from collections.abc import Iterable
from typing import Protocol

from dmi.evc.ports import Send
from dmi.evc.world.line_entries import Area


class Rbc(Protocol):
    """One session of a radio block centre."""

    def receive(self, data: bytes) -> None: ...

    def resume(self) -> None:
        """The connection is back. Messages may have been lost."""


class Trackside(Protocol):
    """Places are metres from the start."""

    @property
    def has_arrived(self) -> bool:
        """The ride is over."""

    @property
    def is_stuck(self) -> bool:
        """It is over because the automatic driver can go no further."""

    def is_off_the_end(self, front: float) -> bool: ...

    def level_at(self, front: float) -> Area:
        """What a driver who starts a mission there enters."""

    def telegrams(self, before: float, now: float) -> Iterable[tuple[bytes, float]]:
        """Those that the front end has passed between the two places, each with its own."""

    def call(self, front: float, send: Send, rbc: int | None = None) -> Rbc | None:
        """Answers the train's call, unless there is no radio. Without `rbc`, the nearest does."""

    def follow(self, front: float, is_standing: bool) -> None:
        """Once a cycle, after the on-board's."""

    def reset(self) -> None:
        """The train is back at the start."""
