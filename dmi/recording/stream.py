"""A recording that is played while it is being made, and has no file."""

from collections.abc import Iterator
from pathlib import Path

from dmi.protocols import NATIVE
from dmi.recording.file import EVERY_ENTRY, Entry, Recording
from dmi.recording.setup import read_setup


def entries_in(lines: str) -> Iterator[Entry]:
    for match in EVERY_ENTRY.finditer(b"\n" + lines.encode()):
        yield Entry(float(match[1]), match[2].decode(), match[3].decode().strip(), 0)


class Stream(Recording):
    """Only its setup. The entries go to `Replayer.play_entry` as they come."""

    def __init__(self, name: Path, first: Entry | None) -> None:
        if first is None or first.kind != "start":
            raise ValueError("it has no start")
        self.path, self.protocol, self.size, self.seconds = name, NATIVE, 0, 0
        self.setup = read_setup(name, first.words)

    def entries(
        self, offset: int = 0, *, lasting: bool = False, starting: str = ""
    ) -> Iterator[Entry]:
        return iter(())
