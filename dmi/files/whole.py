"""Writes files so that a kill or a power cut leaves the old ones or the new, never a part."""

import glob
import os
import re
import shutil
import sys
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from dmi import stopping
from dmi.errors import JobError
from dmi.files.scratch import owned, remove_leftovers

_MAX_STEM = 50  # Letters, so that a draft's name is never too long for the file system.
_SECONDS_IN_USE = 1  # A virus scanner or an indexer lets go of a file within this.

Contents = Mapping[Path, Iterable[bytes]]


def write_output(contents: Contents) -> None:
    """A command's result. What cannot be replaced, such as a pipe, is written in place."""
    try:
        in_place = [path for path in contents if not _is_replaceable(path)]
        replace_files({path: contents[path] for path in contents if path not in in_place})
        for path in in_place:
            with _naming(path), path.open("wb") as file:
                file.writelines(contents[path])
    except OSError as error:
        raise JobError(f"{error.filename}: {error.strerror}") from error


def replace_files(contents: Contents) -> None:
    """Writes a draft beside each file, and renames them once all are done. Raises OSError."""
    with ExitStack() as stack:
        drafts = {path: _write_draft(stack, path, pieces) for path, pieces in contents.items()}
        if sys.platform == "win32":
            for path, draft in drafts.items():
                with _naming(path):
                    _wait_until_unused(draft)
                    _wait_until_unused(_real(path))
        with stopping.postponed():
            for path, draft in drafts.items():
                with _naming(path):
                    draft.replace(_real(path))
    for folder in {draft.parent for draft in drafts.values()}:
        _sync(folder)


def remove_drafts(path: Path) -> None:
    """Those that a killed process left of this file, or of one whose name goes on from it."""
    target = _real(path)
    found = target.parent.glob(f"{glob.escape(target.name[:_MAX_STEM])}*.new")
    remove_leftovers(draft for draft in found if re.search(r"\.\d+\.new$", draft.name))


def _write_draft(stack: ExitStack, path: Path, pieces: Iterable[bytes]) -> Path:
    with _naming(path):
        remove_drafts(path)
        target, number = _real(path), int.from_bytes(os.urandom(6))
        draft = target.with_name(f"{target.name[:_MAX_STEM]}.{number}.new")
        stack.enter_context(owned(draft, partial(draft.touch, exist_ok=False)))
        # Windows removes no file that is open.
        with draft.open("wb") as file, stopping.if_killed(partial(os.close, file.fileno())):
            with suppress(OSError):
                shutil.copymode(target, draft)
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
    return draft


def _wait_until_unused(path: Path) -> None:
    """Windows renames no file that a program has open, not even to its own name."""
    deadline = time.monotonic() + _SECONDS_IN_USE
    while path.is_file():
        try:
            path.rename(path)
        except PermissionError as error:
            if time.monotonic() > deadline:
                raise PermissionError(error.errno, "another program has it open") from error
            time.sleep(0.05)
        else:
            return


def _is_replaceable(path: Path) -> bool:
    target = _real(path)
    may_write = os.access(target, os.W_OK) and os.access(target.parent, os.W_OK)
    return not path.exists() or (path.is_file() and may_write and not os.path.ismount(target))


def _real(path: Path) -> Path:
    """A link stays a link, and the file behind it is replaced."""
    return Path(os.path.realpath(path))


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """An error names the file that was asked for, and not its draft."""
    try:
        yield
    except OSError as error:
        error.filename = str(path)
        raise


def _sync(folder: Path) -> None:
    with suppress(OSError):  # Not every system can sync a folder.
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
