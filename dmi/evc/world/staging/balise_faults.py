"""Spoils what the antenna reads of a balise group (3.16.2)."""

from collections import deque
from collections.abc import Iterable, Iterator

from dmi.codec import balise
from dmi.codec.bits import MalformedError

_LEFT_OF_A_TELEGRAM = 4  # Bytes, which are less than its header.


class BaliseFaults:
    def __init__(self) -> None:
        self._coming: deque[bool] = deque()  # For each of the next groups, whether it is silent.
        self._is_silent: bool | None = None  # The same for this group. None if it is sound.
        self._last = b""

    def spoil_next(self, *, is_silent: bool) -> None:
        """A group that is not silent is detected, but cannot be decoded."""
        self._coming.append(is_silent)

    def read(self, telegrams: Iterable[tuple[bytes, float]]) -> Iterator[tuple[bytes, float]]:
        for data, place in telegrams:
            if (self._coming or self._is_silent is not None) and _group(data) != _group(self._last):
                self._is_silent = self._coming.popleft() if self._coming else None
            self._last = data
            if not self._is_silent:
                yield (data if self._is_silent is None else data[:_LEFT_OF_A_TELEGRAM]), place


def _group(data: bytes) -> tuple[int, int] | None:
    try:
        telegram = balise.decode(data) if data else None
    except MalformedError:
        return None
    return (telegram["NID_C"], telegram["NID_BG"]) if telegram else None
