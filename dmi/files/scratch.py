"""Temporary files and folders that not even a kill leaves for good.

Their owner holds a lock on each, which ends with its process. Whoever makes another in the same
place first removes those that nobody holds.
"""

import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from dmi import stopping
from dmi.errors import JobError

if sys.platform == "win32":
    import _winapi
else:
    import fcntl

_PREFIX = "dmi-scratch-"
_PIPES = r"\\.\pipe\etcs-dmi-"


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
        if sys.platform == "win32":
            _lock(stack, path, wait=True)  # There a name can be locked before the file exists.
        create()
        # Another process may take it for a leftover in the moment before it is locked.
        while not _lock(stack, path, wait=True) and not path.exists():
            create()
        yield


def remove_leftovers(paths: Iterable[Path]) -> None:
    with suppress(OSError):
        for path in list(paths):
            with ExitStack() as stack, suppress(OSError):
                if _lock(stack, path, wait=False):
                    _remove(path)


def _lock(stack: ExitStack, path: Path, *, wait: bool) -> bool:
    with suppress(OSError):
        if sys.platform == "win32":
            # An open file could not be renamed there. The name of a pipe has one owner too.
            mode = _winapi.PIPE_ACCESS_INBOUND | _winapi.FILE_FLAG_FIRST_PIPE_INSTANCE
            pipe = _winapi.CreateNamedPipe(_PIPES + path.name, mode, 0, 1, 0, 0, 0, _winapi.NULL)
            stack.callback(_winapi.CloseHandle, pipe)
            return True
        descriptor = os.open(path, os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK)
        stack.callback(os.close, descriptor)
        fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        return os.path.samestat(os.fstat(descriptor), path.lstat())
    return False


def _remove(path: Path) -> None:
    shutil.rmtree(path, ignore_errors=True)
    with suppress(OSError):
        path.unlink()
