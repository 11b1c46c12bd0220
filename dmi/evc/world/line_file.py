"""Finds and reads a line file."""

from pathlib import Path

from dmi import resources
from dmi.evc.shipped import find_file
from dmi.evc.world.layout import Layout
from dmi.evc.world.line import Line
from dmi.files.structure import structure
from dmi.files.toml import mistake_in, read_toml

DEMO = "demo"


def shipped_lessons() -> dict[str, Path]:
    """By name, in the course's order. `06-override.toml` is the sixth, and is named `override`."""
    paths = sorted(resources.LESSONS.glob("*.toml"))
    return {path.stem.partition("-")[2]: path for path in paths}


def load_line(name: str) -> Layout:
    """A file, or else a shipped line of that name."""
    path = find_file(name, "line", resources.LINES.glob("*.toml"), shipped_lessons())
    line = structure(path, read_toml(path), Line)
    try:
        return Layout(line)
    except ValueError as error:
        raise mistake_in(path, str(error)) from error
