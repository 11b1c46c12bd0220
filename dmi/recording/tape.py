"""A recording in memory, from which a display can be rebuilt at any time and then followed.

A mark ends each stretch. An old stretch is packed, and keeps only what a replay's seek needs.
"""

import re
import zlib
from pathlib import Path

from dmi.files.text import MEBIBYTE

MAX_BYTES = 32 * MEBIBYTE
_WHOLE_STRETCHES = 3  # The present one, and the two from which a seek learns the updates' pace.
_PIECE_BYTES = 16_384  # Playing them takes the reader a few frames' time.
_PIECE_STRETCHES = 16
_UNSEEN = re.compile(rb"\D|\S+ to-")  # The heading, and what the display has sent.
_MOTION, _MARK = re.compile(rb"\S+ motion "), re.compile(rb"\S+ mark ")


class Tape:
    """It stands in for a `Recorder`'s file."""

    path = Path("the copy of the screen")

    def __init__(self) -> None:
        self.is_open = True
        self._packed: list[bytes] = []
        self._whole: list[list[bytes]] = [[]]
        self._size = 0

    def write(self, data: bytes) -> None:
        if _UNSEEN.match(data):
            return
        self._whole[-1].append(data)
        if _MARK.match(data):
            self._whole.append([])
            if len(self._whole) > _WHOLE_STRETCHES:
                self._pack(self._whole.pop(0))

    def close(self) -> None:
        self.is_open, self._packed, self._whole = False, [], [[]]

    def read(self, stretch: int, line: int) -> tuple[bytes, int, int, bool]:
        """Some lines from there on, where the next are, and whether these are the last so far.

        Raises LookupError if the reader cannot go on from there.
        """
        if stretch < len(self._packed) and not line:
            data = b""
            while stretch < len(self._packed) and len(data) < _PIECE_BYTES:
                data += zlib.decompress(self._packed[stretch])
                stretch += 1
                if stretch % _PIECE_STRETCHES == 0:  # Even an idle one has timers to run.
                    break
            return data, stretch, 0, False
        index = stretch - len(self._packed)
        if not 0 <= index < len(self._whole) or line > len(self._whole[index]):
            raise LookupError
        lines, last = self._whole[index][line:], len(self._whole) - 1
        if index < last - 1:
            return b"".join(lines), stretch + 1, 0, False
        if index < last:  # A reader that is live stays so across a mark.
            lines += self._whole[last]
        return b"".join(lines), len(self._packed) + last, len(self._whole[last]), True

    def _pack(self, lines: list[bytes]) -> None:
        lasting = (line for line in lines if not _MOTION.match(line))
        self._packed.append(zlib.compress(b"".join(lasting)))
        self._size += len(self._packed[-1])
        if self._size > MAX_BYTES:
            raise OSError(0, f"it has reached the limit of {MAX_BYTES // MEBIBYTE} MiB")
