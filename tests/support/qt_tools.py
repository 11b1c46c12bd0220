"""Qt's own programs, as a designer runs them."""

import os
import shutil
import signal
import subprocess
import sysconfig
import threading
from contextlib import contextmanager, suppress
from pathlib import Path

from PySide6.QtCore import QLibraryInfo

from support.command import PATIENCE
from support.systems import IS_WINDOWS


def tool(name):
    """PySide's wheel has a wrapper for each. A distribution's PySide uses those of its Qt."""
    wrapper = shutil.which(f"pyside6-{name}", path=sysconfig.get_path("scripts"))
    return wrapper or Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.BinariesPath), name)


@contextmanager
def running(name, *arguments, **options):
    """PySide's wrapper starts the real program as its child, so they end as a group."""

    def end():
        if IS_WINDOWS:
            if process.poll() is None:
                subprocess.run(
                    ["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True
                )
            return
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)

    with subprocess.Popen([tool(name), *arguments], start_new_session=True, **options) as process:
        watchdog = threading.Timer(PATIENCE, end)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            end()


def qmllint(*files):
    """What it has to say, with no option given."""
    done = subprocess.run(
        [tool("qmllint"), *files], capture_output=True, text=True, timeout=PATIENCE
    )
    return done.stdout + done.stderr
