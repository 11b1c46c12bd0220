"""A file that grows while the program runs. It neither fills the disk nor holds anything up."""

import errno
import logging
import math
import os
import shutil
import stat
from contextlib import suppress
from pathlib import Path

from dmi.files.background import BackgroundWriter, write_all
from dmi.files.text import MEBIBYTE

log = logging.getLogger(__name__)

RESERVE_BYTES = 64 * MEBIBYTE  # For the settings and the system.
_LOOK_EVERY_BYTES = MEBIBYTE
_MAX_WAITING_BYTES = 16 * MEBIBYTE
_DRAIN_SECONDS = 2
# A pipe that nobody reads fails instead of waiting.
_FLAGS = os.O_WRONLY | os.O_CREAT | os.O_APPEND
_FLAGS |= getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)


class GrowingFile:
    """Its errors are OSErrors."""

    def __init__(self, path: Path, limit: int) -> None:
        self.path = path
        self.is_open = True
        self._limit = limit
        self._descriptor = os.open(path, _FLAGS, 0o666)
        status = os.fstat(self._descriptor)
        self._is_on_disk = stat.S_ISREG(status.st_mode)
        self.size = status.st_size if self._is_on_disk else 0
        self._next_look = 0

    def write(self, data: bytes) -> None:
        """All of it; or else the file is closed, with none of it."""
        try:
            self._check_room(len(data))
            write_all(self._descriptor, data)
        except OSError:
            with suppress(OSError):
                os.ftruncate(self._descriptor, self.size)
            self.close()
            raise
        self.size += len(data)

    def close(self) -> None:
        if self.is_open:
            self.is_open = False
            with suppress(OSError):
                os.close(self._descriptor)

    def _check_room(self, more: int) -> None:
        if self.size + more > self._limit:
            raise OSError(errno.EFBIG, f"it has reached the limit of {self._limit // MEBIBYTE} MiB")
        if self._is_on_disk and self.size + more > self._next_look:
            self._next_look = self.size + more + _LOOK_EVERY_BYTES
            if self._free_bytes() - more < RESERVE_BYTES:
                raise OSError(errno.ENOSPC, f"less than {RESERVE_BYTES // MEBIBYTE} MiB are free")

    def _free_bytes(self) -> float:
        try:
            return shutil.disk_usage(self.path).free
        except OSError:  # It has been moved, which is no reason to stop.
            return math.inf


class BackgroundFile:
    """A GrowingFile for a program that runs in real time. An error shows at the write after it."""

    def __init__(self, file: GrowingFile) -> None:
        self.path, self.is_open = file.path, True
        self._file, self._writer = file, BackgroundWriter(file.write, _MAX_WAITING_BYTES)

    def write(self, data: bytes) -> None:
        try:
            self._writer.write(data)
        except OSError:
            self.is_open = False  # What is waiting is still written, and nothing after the gap.
            raise

    def close(self) -> None:
        was_open, self.is_open = self.is_open, False
        if self._writer.finish(_DRAIN_SECONDS if was_open else 0):
            self._file.close()
        elif was_open:
            log.warning("%s: the disk does not answer, so the file's end is missing", self.path)
