"""Writes a report's files, all of them or none."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from dmi.errors import JobError
from dmi.files.whole import write_output


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise JobError(f"{error.filename or folder}: {error.strerror}") from error


def write_files(folder: Path, files: Mapping[str, Iterable[bytes]]) -> None:
    make_folder(folder)
    write_output({folder / name: content for name, content in files.items()})
