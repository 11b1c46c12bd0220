"""Tells systemd that the display is alive, so that it can restart one that is stopped outright."""

import os
import socket
from contextlib import suppress
from math import inf


class SystemdWatchdog:
    """It does nothing unless the service has `WatchdogSec` or `Type=notify` (see sd_notify).

    A service without `WatchdogSec` is asked to wait `timeout` seconds for each sign of life.
    """

    def __init__(self, timeout: float) -> None:
        name, microseconds = (os.environ.get(key, "") for key in ("NOTIFY_SOCKET", "WATCHDOG_USEC"))
        self.interval = max(int(microseconds) / 3e6, 0.01) if microseconds.isdecimal() else inf
        self._address = "\0" + name[1:] if name.startswith("@") else name
        self._socket: socket.socket | None = None
        if name and hasattr(socket, "AF_UNIX"):
            self._socket = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
            self._socket.setblocking(False)
        self._send(b"READY=1")
        if not microseconds:
            self._send(b"WATCHDOG_USEC=%d" % (timeout * 1e6))

    def report_alive(self) -> None:
        self._send(b"WATCHDOG=1")

    def close(self) -> None:
        self._send(b"STOPPING=1")
        if self._socket:
            self._socket.close()

    def _send(self, state: bytes) -> None:
        if self._socket:
            with suppress(OSError):
                self._socket.sendto(state, self._address)
