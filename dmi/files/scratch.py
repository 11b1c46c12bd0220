"""Temporary files and folders that not even a kill leaves for good.

Their owner holds a lock on each, which ends with its process. Whoever makes another in the same
place first removes those that nobody holds.
"""

import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from dmi import stopping
from dmi.errors import JobError

if sys.platform != "win32":
    import fcntl

_PREFIX = "dmi-scratch-"
_LONGEST_USE = 7 * 24 * 3600  # Seconds. Without locks only its age shows that one is left over.


@contextmanager
def scratch_folder() -> Iterator[Path]:
    with ExitStack() as stack:
        try:
            with stopping.postponed():  # It tries the folder with a file, which must not stay.
                parent = Path(tempfile.gettempdir())
            remove_leftovers(parent.glob(f"{_PREFIX}*"))
            folder = parent / f"{_PREFIX}{os.urandom(8).hex()}"
            stack.enter_context(owned(folder, partial(folder.mkdir, 0o700)))
        except OSError as error:
            raise JobError(f"no temporary folder can be made: {error.strerror}") from error
        yield folder


@contextmanager
def owned(path: Path, create: Callable[[], object]) -> Iterator[None]:
    """Creates it, and at the end removes it unless it has been renamed."""
    with stopping.if_killed(partial(_remove, path)), ExitStack() as stack:
        stack.callback(_remove, path)
        create()
        # Another process may take it for a leftover in the moment before it is locked.
        while not _lock(stack, path, wait=True) and not path.exists():
            create()
        yield


def remove_leftovers(paths: Iterable[Path]) -> None:
    with suppress(OSError):
        for path in list(paths):
            with ExitStack() as stack, suppress(OSError):
                is_old = time.time() - path.stat().st_mtime > _LONGEST_USE
                if is_old if sys.platform == "win32" else _lock(stack, path, wait=False):
                    _remove(path)


def _lock(stack: ExitStack, path: Path, *, wait: bool) -> bool:
    if sys.platform != "win32":
        with suppress(OSError):
            descriptor = os.open(path, os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK)
            stack.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
            return os.path.samestat(os.fstat(descriptor), path.lstat())
    return False


def _remove(path: Path) -> None:
    shutil.rmtree(path, ignore_errors=True)
    with suppress(OSError):
        path.unlink()
