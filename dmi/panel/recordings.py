"""A panel's recordings: a new numbered file at each start, with the oldest making room for it."""

import logging
import re
import shutil
from pathlib import Path

from dmi.errors import JobError
from dmi.files.output import RESERVE_BYTES
from dmi.files.text import MEBIBYTE
from dmi.files.whole import replace_files

log = logging.getLogger(__name__)

_ROOM_FOR_A_RUN = 24 * MEBIBYTE
_ROOM_FOR_THE_OWNER = 4 * MEBIBYTE


def new_recording(folder: Path, name: str) -> Path:
    """The number comes first, as a panel's clock may be wrong. The newest file is never deleted."""
    try:
        folder.mkdir(exist_ok=True)
        earlier = _numbered(folder)
        last = max(earlier.values(), default=0)
        for old in [path for path, number in earlier.items() if number < last]:
            if shutil.disk_usage(folder).free >= RESERVE_BYTES + _ROOM_FOR_A_RUN:
                break
            log.info("deleting %s to make room", old)
            old.unlink()
    except OSError as error:
        raise JobError(f"{error.filename}: {error.strerror}") from error
    return folder / f"{last + 1:05}-{name}"


def copy_newest(folder: Path, destination: Path) -> None:
    """As many as fit, for an owner whose computer cannot read the data partition."""
    try:
        for path in reversed(_numbered(folder)):
            copy, size = destination / path.name, path.stat().st_size
            room = shutil.disk_usage(destination.parent).free - _ROOM_FOR_THE_OWNER
            if size < room and not copy.exists():
                destination.mkdir(exist_ok=True)
                with path.open("rb") as file:
                    replace_files({copy: file})
    except OSError as error:
        log.warning("%s: %s", error.filename, error.strerror)


def _numbered(folder: Path) -> dict[Path, int]:
    """The oldest first."""
    found = ((re.match(r"(\d{5,9})-", path.name), path) for path in folder.glob("*"))
    return {path: number for number, path in sorted((int(m[1]), path) for m, path in found if m)}
