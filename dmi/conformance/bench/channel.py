"""An STM's end of its socket."""

import select
import socket
import time
from collections.abc import Callable

from PySide6.QtCore import QCoreApplication

from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.spec import wire

_TIMEOUT_SECONDS = 30  # Of real time. Only a display that hangs takes this long.


class Channel:
    """A version check follows each message. Its answer shows that the display has read both."""

    def __init__(self, port: int, nid_stm: int, settle: Callable[[], None]) -> None:
        self._socket = socket.create_connection(("127.0.0.1", port), _TIMEOUT_SECONDS)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._check = wire.message(nid_stm, wire.version())
        self._settle = settle
        self._unread = b""
        self._frames: list[bytes] = []

    def send(self, data: bytes = b"") -> None:
        """Returns when the display has acted on it."""
        self._socket.sendall(data + self._check)
        while (frame := self._next_frame())[2:3] != bytes([wire.VERSION]):
            self._frames.append(frame)
        self._settle()

    def frames(self) -> list[bytes]:
        """All that the display has sent since the last call."""
        self.send()
        frames, self._frames = self._frames, []
        return frames

    def hang_up(self) -> None:
        """Returns when the display has noticed."""
        self._socket.shutdown(socket.SHUT_WR)
        while self._read():
            pass
        self.close()
        self._settle()

    def close(self) -> None:
        self._socket.close()

    def _next_frame(self) -> bytes:
        while len(self._unread) < 2 or len(self._unread) < self._unread[1]:
            data = self._read()
            if not data:
                raise MismatchError("the display has closed the connection")
            self._unread += data
        size = self._unread[1]
        if size < 2:
            raise MismatchError(f"a reply has L_MESSAGE {size}")
        frame, self._unread = self._unread[:size], self._unread[size:]
        return frame

    def _read(self) -> bytes:
        deadline = time.monotonic() + _TIMEOUT_SECONDS
        while time.monotonic() < deadline:
            QCoreApplication.processEvents()
            if select.select([self._socket], [], [], 0.001)[0]:
                return self._socket.recv(4096)
        raise MismatchError(f"the display has not answered for {_TIMEOUT_SECONDS} s")
