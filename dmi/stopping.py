"""What SIGINT and SIGTERM do: they end a service with status 0, and cut a job short with status 1.

A service is a command that runs until it is stopped. A signal waits until the command has said
which kind it is. This module is loaded before all others, so it imports next to nothing.
On Windows the console's events stand for the signals.
"""

import atexit
import os
import select
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

SIGNALS: tuple[int, ...] = (signal.SIGINT, signal.SIGTERM)
if sys.platform == "win32":
    from dmi import windows_console

    SIGNALS += (signal.SIGBREAK,)

_SECONDS_TO_NOTICE = 0.5
_SECONDS_TO_COMPLAIN = 1  # Standard error may be a pipe that nobody reads.

_is_job: bool | None = None
_final_status: int | None = None
_signals_noticed = 0
_waiting: list[int] = []
_holds: list[object] = []
_clean_ups: list[Callable[[], object]] = []


def listen() -> None:
    for number in SIGNALS:
        signal.signal(number, _on_signal)
    if sys.platform == "win32":
        windows_console.listen(_on_console_event)


def begin(*, is_job: bool) -> None:
    global _is_job
    _is_job = is_job
    _deliver()


def finish(status: int) -> None:
    """The command is ending, so a signal can no longer change its status."""
    global _final_status
    _final_status = status
    for number in SIGNALS:  # Python drops its handlers well before the process has ended.
        atexit.register(signal.signal, number, signal.SIG_IGN)


@contextmanager
def postponed() -> Iterator[None]:
    """A signal acts only after this block. A long block should look at `is_asked`."""
    _holds.append(hold := object())
    try:
        yield
    finally:
        _holds.remove(hold)
        _deliver()


@contextmanager
def ignoring_ctrl_c() -> Iterator[None]:
    """The processes that are started in this block go on ignoring it."""
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "win32":
        windows_console.ignore_ctrl_c(True)
    try:
        yield
    finally:
        if sys.platform == "win32":
            windows_console.ignore_ctrl_c(False)
        signal.signal(signal.SIGINT, handler)


def is_asked() -> bool:
    return bool(_waiting)


@contextmanager
def if_killed(clean_up: Callable[[], object]) -> Iterator[None]:
    """Runs `clean_up` if `exit_now` ends the process meanwhile."""
    _clean_ups.append(clean_up)
    try:
        yield
    finally:
        _clean_ups.remove(clean_up)


def exit_now(status: int, complaint: str = "") -> None:
    """Ends the process without an exception, which would abort inside PySide or be swallowed."""
    _holds.append(object())  # A second signal must not bring a second line.
    for clean_up in _clean_ups[::-1]:
        with suppress(OSError):
            clean_up()
    if complaint:
        with suppress(OSError):
            if os.name != "posix" or select.select([], [2], [], _SECONDS_TO_COMPLAIN)[1]:
                os.write(2, f"dmi: {complaint}\n".encode())
    os._exit(status)


def _deliver() -> None:
    if _waiting:
        signal.raise_signal(_waiting.pop())


def _on_console_event(number: int) -> None:
    """On a thread of its own, which acts if the main one waits in a call and notices nothing."""
    noticed = _signals_noticed
    signal.raise_signal(number)
    time.sleep(_SECONDS_TO_NOTICE)
    if noticed == _signals_noticed and signal.getsignal(number) is _on_signal:
        try:
            _on_signal(number, None)
        except KeyboardInterrupt:
            exit_now(0)


def _on_signal(number: int, frame: object) -> None:
    """Qt's event loop, once it runs, has handlers of its own and ends in good order."""
    global _signals_noticed
    _signals_noticed += 1
    if _final_status is not None:
        exit_now(_final_status)
    elif _is_job is None or _holds:
        _waiting[:] = [number]
    elif _is_job:
        exit_now(1, f"interrupted by {signal.Signals(number).name}; the job is not done")
    elif "PySide6" in sys.modules:
        exit_now(0)
    else:
        finish(0)
        raise KeyboardInterrupt  # The service closes its devices on the way out.
