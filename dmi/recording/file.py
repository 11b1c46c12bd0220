"""A recording on disk: a heading, then a line per entry of time, kind and words."""

import io
import logging
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dmi.errors import InputError, quoted
from dmi.files.text import MEBIBYTE, blaming_input, read_text
from dmi.protocols import NATIVE, PROTOCOLS
from dmi.recording.blocks import Blocks
from dmi.recording.heading import HEADING, is_recording
from dmi.recording.setup import read_setup

log = logging.getLogger(__name__)

FORMAT_VERSION = 1
MAX_BYTES = 1024 * MEBIBYTE
MAX_SECONDS = 7 * 24 * 3600
_MAX_RESAVED_BYTES = 64 * MEBIBYTE
_MAX_ENTRY_BYTES = 64 * MEBIBYTE  # An STM's sounds in Base64 fit.
_MAX_MESSAGE_BYTES = MEBIBYTE  # Of any other kind of entry.
_LONG_KINDS = (b"service", b"start")  # The start holds a user's own translations.
_FIRST_LINE = re.compile(rb"%s (\d{1,9})[ \t]*\r?\n" % HEADING.encode())
# Only a line with its end counts, so what a kill cut short is left out.
_ENTRY = rb"\n(\d{1,6}\.\d{1,9}) %s([a-z-]{1,20}) ?([^\n]*+)(?=\n)"
EVERY_ENTRY = re.compile(_ENTRY % b"")
_LASTING_ENTRY = re.compile(_ENTRY % b"(?!motion |to-|sim-)")


class Entry(NamedTuple):
    time: float
    kind: str
    words: str
    end: int  # The offset at which the next is looked for.


class Recording:
    """It stays as it was when opened. Reading raises JobError if its file no longer allows that."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._blocks = _content(path)
        self.size = self._blocks.size
        heading = _FIRST_LINE.match(next(self._blocks.since(0))[1]) if self.size else None
        if heading is None:
            raise InputError(f"{path}: not a recording")
        if (version := int(heading[1])) != FORMAT_VERSION:
            raise InputError(f"{path}: this release reads format {FORMAT_VERSION}, not {version}")
        entries = self.entries()
        first, second = next(entries, None), next(entries, None)
        if first is None or first.kind != "start":
            raise InputError(f"{path}: it ends before anything was recorded")
        self.setup = read_setup(path, first.words)
        self.protocol = second.words if second and second.kind == "protocol" else NATIVE
        if self.protocol not in PROTOCOLS:
            raise InputError(f"{path}: this release lacks its protocol, {quoted(self.protocol)}")
        self.seconds = self._last_time()
        if self._blocks.last_byte != b"\n":
            log.warning("%s: it was cut short, and plays up to %.1f s", path, self.seconds)

    def entries(
        self, offset: int = 0, *, lasting: bool = False, starting: str = ""
    ) -> Iterator[Entry]:
        """`lasting` leaves out what was sent, and the motion that the next mark sums up.

        `starting` gives only the kinds that start so.
        """
        pattern = _LASTING_ENTRY if lasting else EVERY_ENTRY
        if starting:
            pattern = re.compile(_ENTRY % b"(?=%s)" % starting.encode())
        for start, data in self._blocks.since(offset):
            # A line too long for its block is given an end, so that it is refused below.
            is_parted = not data.endswith(b"\n") and start + len(data) < self.size
            for match in pattern.finditer(data + b"\n" * is_parted, max(offset - start, 0)):
                limit = _MAX_ENTRY_BYTES if match[2] in _LONG_KINDS else _MAX_MESSAGE_BYTES
                if match.end() - match.start() > limit:
                    mebibytes = limit // MEBIBYTE
                    raise InputError(f"{self.path}: an entry is longer than {mebibytes} MiB")
                if (time := float(match[1])) <= MAX_SECONDS:
                    words = match[3].decode(errors="replace").strip()
                    yield Entry(time, match[2].decode(), words, start + match.end())

    def _last_time(self) -> float:
        reach = 4096
        while not (times := [entry.time for entry in self.entries(max(self.size - reach, 0))]):
            reach *= 16
        return max(times)


def _content(path: Path) -> Blocks:
    with blaming_input(path):
        size = path.stat().st_size
    if not (path.is_file() and is_recording(path)):
        raise InputError(f"{path}: not a recording")
    if size > MAX_BYTES:
        raise InputError(f"{path}: larger than the limit of {MAX_BYTES // MEBIBYTE} MiB")
    with blaming_input(path):
        file = path.open("rb")
        if _FIRST_LINE.match(file.peek()):
            return Blocks(path, file, size, _MAX_ENTRY_BYTES)
    file.close()
    data = read_text(path, _MAX_RESAVED_BYTES).encode()  # An editor changed its encoding.
    return Blocks(path, io.BytesIO(data), len(data), _MAX_ENTRY_BYTES)
