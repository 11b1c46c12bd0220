"""An X server of our own, whose pixels we read without asking the program that drew them."""

import mmap
import os
import struct
import subprocess
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from operator import itemgetter
from pathlib import Path

WIDTH, HEIGHT = 800, 600
_PIXEL = 4
_DIAL_ROWS = (40, 370)
_HANG_SECONDS = 30


class BenchmarkError(Exception):
    pass


class Screen:
    def __init__(self, name: str, pid: int, dump: mmap.mmap) -> None:
        self.name = name
        self.pid = pid
        self._dump = dump
        # An XWD file: a header, a colour map of 12 bytes an entry, then the pixels.
        header = struct.unpack_from(">20I", dump)
        self._start = header[0] + 12 * header[19]

    def colour(self, x: int, y: int) -> int:
        offset = self._start + (y * WIDTH + x) * _PIXEL
        return int.from_bytes(self._dump[offset : offset + 3], "little")

    def red_reader(self, pixels: Iterable[tuple[int, int]]) -> Callable[[], tuple[int, ...]]:
        """A quick way to read the red part of these pixels."""
        pick = itemgetter(*(self._start + (y * WIDTH + x) * _PIXEL + 2 for x, y in pixels))
        return lambda: pick(self._dump)

    def dial(self) -> bytes:
        """Every fourth row of the pixels that the pointer sweeps."""
        starts = (self._start + y * WIDTH * _PIXEL for y in range(*_DIAL_ROWS, 4))
        return b"".join(self._dump[start : start + WIDTH // 2 * _PIXEL] for start in starts)

    def shows_white(self) -> bool:
        return b"\xff\xff\xff" in self.dial()


def pixel_of(x: int, y: int) -> tuple[int, int]:
    """Of a cell of the specification's grid."""
    return x * WIDTH // 640, y * HEIGHT // 480


def wait_until(seen: Callable[[], bool], what: str, pause: float = 0.0003) -> None:
    deadline = time.monotonic() + _HANG_SECONDS
    while not seen():
        if time.monotonic() > deadline:
            raise BenchmarkError(f"{what} did not show within {_HANG_SECONDS} s")
        time.sleep(pause)


@contextmanager
def virtual_screen(folder: Path) -> Iterator[Screen]:
    reading, writing = os.pipe()
    command = ["Xvfb", "-displayfd", str(writing), "-screen", "0", f"{WIDTH}x{HEIGHT}x24"]
    command += ["-fbdir", str(folder), "-nolisten", "tcp", "-noreset", "-nocursor"]
    try:
        server = subprocess.Popen(command, pass_fds=[writing], stderr=subprocess.DEVNULL)
    except FileNotFoundError as error:
        raise BenchmarkError("Xvfb is not installed (Debian: apt-get install xvfb)") from error
    os.close(writing)
    try:
        with os.fdopen(reading) as pipe:
            number = pipe.readline().strip()
        if not number:
            raise BenchmarkError("Xvfb did not start")
        with (folder / "Xvfb_screen0").open("rb") as file:
            dump = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        with dump:
            yield Screen(f":{number}", server.pid, dump)
    finally:
        server.terminate()
        server.wait()
