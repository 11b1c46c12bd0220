"""The station's class file."""

from pathlib import Path

from dmi.instructor.class_file import MAX_CABS, read_class
from fuzzing.target import Target, saved

_CLASS = b"""format = 1
key = "class.key"
cabs = [{ name = "Left", address = "127.0.0.1:7001" }, { address = "[::1]:7002" }]
"""


def _take_class(data: bytes, folder: Path) -> None:
    seats, _ = read_class(saved(data, folder / "class.toml"))
    assert len({seat.address for seat in seats}) == len(seats) <= MAX_CABS


TARGETS = {"class": Target(_take_class, lambda: [_CLASS])}
