"""Writes the owner's files, and keeps whatever they replace."""

import itertools
import os
from pathlib import Path

from dmi.errors import JobError
from dmi.files.whole import replace_files
from dmi.view.watchdog import watchdog


def save(path: Path, data: bytes, *, keeps_earlier: bool = True) -> str:
    """Returns a sentence on what was done. Raises JobError with one on why it was not."""
    try:
        with watchdog.excusing():  # A flash card may take seconds.
            path.parent.mkdir(parents=True, exist_ok=True)
            copy = _keep_copy(path, data) if keeps_earlier and path.is_file() else None
            replace_files({path: [data]})
    except (OSError, RuntimeError) as error:  # The second is a loop of links.
        cause = getattr(error, "strerror", None) or error
        raise JobError(f"{path.absolute()} could not be saved: {cause}.") from error
    kept = f" The earlier file is kept as {copy.name}." if copy else ""
    return f"Saved as {path.absolute()}.{kept}"


def _keep_copy(path: Path, new: bytes) -> Path | None:
    if (earlier := path.read_bytes()) == new:
        return None
    names = (path.with_stem(f"{path.stem}-{number}") for number in itertools.count(1))
    copy = next(name for name in names if not os.path.lexists(name))
    replace_files({copy: [earlier]})
    return copy
