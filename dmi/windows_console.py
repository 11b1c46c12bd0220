"""What a Windows console does in place of signals: Ctrl-C, Ctrl-Break and being closed.

Windows reports each on a new thread, and interrupts no call that the main thread waits in.
"""

import atexit
import ctypes
import signal
import sys
import time
from collections.abc import Callable
from functools import cache

assert sys.platform == "win32"

_KEYS: dict[int, int] = {
    signal.CTRL_C_EVENT: signal.SIGINT,
    signal.CTRL_BREAK_EVENT: signal.SIGBREAK,
}
_SECONDS_TO_CLOSE = 10  # More than Windows grants.
_set_handler = ctypes.WinDLL("kernel32").SetConsoleCtrlHandler


@cache
def listen(on_signal: Callable[[int], None]) -> object:
    """The end of the console or of the session counts as SIGTERM."""

    def handle(event: int) -> bool:
        on_signal(_KEYS.get(event, signal.SIGTERM))
        if event not in _KEYS:
            time.sleep(_SECONDS_TO_CLOSE)  # Windows ends the process as soon as this returns.
        return True

    handler = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)(handle)
    _set_handler(handler, True)
    atexit.register(_set_handler, handler, False)
    return handler  # The cache keeps it alive.


def ignore_ctrl_c(is_ignored: bool) -> None:
    """A process that is started meanwhile inherits this."""
    _set_handler(None, is_ignored)
