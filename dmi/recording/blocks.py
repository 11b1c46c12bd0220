"""A large file of lines, as it was when it was opened, without holding it in memory.

A memory map would end the process with SIGBUS once the file is cut. So the file is read in blocks,
and each is checked against the sum that it had at first.
"""

import weakref
import zlib
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

from dmi.errors import JobError
from dmi.files.text import MEBIBYTE, blaming_input

_BLOCK_BYTES = MEBIBYTE // 4
KEPT_BYTES = 16 * MEBIBYTE  # So much stays in memory, and a file up to this size is never reread.


class _Block(NamedTuple):
    start: int
    size: int
    checksum: int


class Blocks:
    """A block holds whole lines, and the line end before its first. It takes over `file`.

    A line longer than `longest_line` is parted between blocks.
    """

    def __init__(self, path: Path, file: BinaryIO, size: int, longest_line: int) -> None:
        self._path, self._file = path, file
        weakref.finalize(self, file.close)
        self._blocks: list[_Block] = []
        self._kept: dict[_Block, bytes] = {}
        self._latest: dict[_Block, bytes] = {}
        self.size, self.last_byte = 0, b""
        with blaming_input(path):
            while more := file.read(min(_BLOCK_BYTES, size - self.size)):
                rest_of_line = file.readline(min(longest_line, size - self.size - len(more)))
                data = self.last_byte + more + rest_of_line
                block = _Block(self.size - len(self.last_byte), len(data), zlib.crc32(data))
                self._blocks.append(block)
                self.size, self.last_byte = block.start + block.size, data[-1:]
                if self.size <= KEPT_BYTES:
                    self._kept[block] = data
        if self.size < size:
            raise self._changed()
        if self._blocks:
            self._reread(self._blocks[0])  # It may have been overwritten during that pass.

    def since(self, offset: int) -> Iterator[tuple[int, bytes]]:
        """Each block with its start, from the one that holds `offset`."""
        first = bisect_right(self._blocks, offset, key=lambda block: block.start) - 1
        for index in range(max(first, 0), len(self._blocks)):
            block = self._blocks[index]
            if not (data := self._kept.get(block) or self._latest.get(block)):
                data = self._reread(block)
                self._latest = {block: data}
            yield block.start, data

    def _reread(self, block: _Block) -> bytes:
        with blaming_input(self._path):
            self._file.seek(block.start)
            data = self._file.read(block.size)
        if (len(data), zlib.crc32(data)) != (block.size, block.checksum):
            raise self._changed()
        return data

    def _changed(self) -> JobError:
        return JobError(f"{self._path}: it was overwritten or cut while it was being read")
