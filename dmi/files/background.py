"""Writing on a thread of its own, so that a stopped terminal or a hung disk holds nothing up."""

import errno
import io
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from functools import partial
from typing import Any, TextIO

_MAX_WAITING_TEXT = 2**20
_TEXT_DRAIN_SECONDS = 0.5


class BackgroundWriter:
    """`write` never waits. It raises the OSError of an earlier write, or one for a full backlog."""

    def __init__(self, write: Callable[[bytes], None], max_waiting_bytes: int) -> None:
        self._write, self._max_waiting = write, max_waiting_bytes
        self._waiting: deque[bytes] = deque()
        self._waiting_bytes = 0
        self._error: OSError | None = None
        self._is_ending = False
        self._changed = threading.Condition()
        self._thread = threading.Thread(target=self._run, name="writer", daemon=True)
        self._thread.start()

    def write(self, data: bytes) -> None:
        with self._changed:
            if self._error:
                raise self._error
            if self._waiting_bytes > self._max_waiting:
                raise OSError(errno.EAGAIN, "the disk does not keep up")
            self._waiting.append(data)
            self._waiting_bytes += len(data)
            self._changed.notify()

    def finish(self, seconds: float) -> bool:
        """Waits that long at most. Returns whether the thread has ended."""
        with self._changed:
            self._is_ending = True
            self._changed.notify()
        self._thread.join(seconds)
        return not self._thread.is_alive()

    def _run(self) -> None:
        try:
            while True:
                with self._changed:
                    self._changed.wait_for(lambda: self._waiting or self._is_ending)
                    if not self._waiting:
                        return
                    data = self._waiting.popleft()
                    self._waiting_bytes -= len(data)
                self._write(data)
        except OSError as error:
            self._error = error


class _Dropping(io.RawIOBase):
    """What a reader does not take is lost, rather than waited for."""

    def __init__(self, descriptor: int) -> None:
        self.name = self._descriptor = descriptor
        self.writer = BackgroundWriter(partial(_print_all, descriptor), _MAX_WAITING_TEXT)

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return os.isatty(self._descriptor)

    def write(self, data: Any) -> int:
        with suppress(OSError):
            self.writer.write(bytes(data))
        return len(data)


def write_all(descriptor: int, data: bytes) -> None:
    while data:
        data = data[os.write(descriptor, data) :]


def _print_all(descriptor: int, data: bytes) -> None:
    if sys.platform == "win32":  # Only a file object gives a console UTF-8 as letters.
        with os.fdopen(descriptor, "wb", closefd=False) as stream:
            stream.write(data)
    else:
        write_all(descriptor, data)


@contextmanager
def printing_in_background() -> Iterator[None]:
    with (
        _in_background(sys.stdout) as output,
        _in_background(sys.stderr) as errors,
        redirect_stdout(output),
        redirect_stderr(errors),
    ):
        yield


@contextmanager
def _in_background(stream: TextIO) -> Iterator[TextIO]:
    try:
        raw = _Dropping(stream.fileno())
    except (AttributeError, OSError):  # It is missing or in memory, and so cannot block.
        yield stream
        return
    try:
        yield io.TextIOWrapper(raw, stream.encoding, stream.errors, write_through=True)
    finally:
        raw.writer.finish(_TEXT_DRAIN_SECONDS)
