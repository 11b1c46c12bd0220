"""Tells a recording from any other file, without loading what reads one."""

from pathlib import Path

HEADING = "etcs-dmi recording"


def is_recording(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return HEADING.encode() in file.read(64).replace(b"\0", b"")
    except OSError:
        return False
