"""What the stand-in keyboard hangs on: a pseudo-terminal, or a socket, which Windows has too."""

import os
import select
import socket
import sys
from contextlib import suppress
from pathlib import Path
from typing import Protocol

from dmi.errors import JobError
from dmi.links.tcp.address import Address
from dmi.links.tcp.listener import listen

SOCKET_SCHEME = "socket://"
ANY_SOCKET = f"{SOCKET_SCHEME}127.0.0.1:0"
_READ_BYTES = 1024


class Cable(Protocol):
    """Only `wait` waits. As on a wire, what nobody reads is lost."""

    @property
    def port(self) -> Path | str: ...
    def wait(self, seconds: float) -> bool: ...
    def read(self) -> bytes: ...
    def write(self, data: bytes) -> None: ...
    def close(self) -> None: ...


def open_cable(port: Path | str) -> Cable:
    if isinstance(port, str) and port.startswith(SOCKET_SCHEME):
        return _Socket(port)
    if sys.platform == "win32":
        return _Socket(ANY_SOCKET)
    return _Terminal(Path(port))


class _Socket:
    """Like a serial port, it serves one program at a time."""

    def __init__(self, url: str) -> None:
        self._listener, address = listen(Address.parse(url.removeprefix(SOCKET_SCHEME)))
        self.port = f"{SOCKET_SCHEME}{address}"
        self._peer: socket.socket | None = None

    def wait(self, seconds: float) -> bool:
        watched = [self._listener, self._peer] if self._peer else [self._listener]
        return bool(select.select(watched, [], [], seconds)[0])

    def read(self) -> bytes:
        data = self._receive()
        if not data:  # A program that has just left is heard to its end before the next one.
            self._accept()
        return data

    def write(self, data: bytes) -> None:
        if self._peer:
            with suppress(OSError):
                self._peer.send(data)

    def close(self) -> None:
        self._listener.close()
        self._hang_up()

    def _receive(self) -> bytes:
        try:
            if self._peer and (data := self._peer.recv(_READ_BYTES)):
                return data
        except BlockingIOError:
            return b""
        except OSError:
            pass
        self._hang_up()
        return b""

    def _accept(self) -> None:
        with suppress(OSError):
            peer, _ = self._listener.accept()
            if self._peer:
                peer.close()
                return
            self._peer = peer
            peer.setblocking(False)
            peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def _hang_up(self) -> None:
        if self._peer:
            self._peer.close()
            self._peer = None


if sys.platform != "win32":
    import tty

    class _Terminal:
        """`port` is a link to it, and so keeps its name when it is plugged in again."""

        def __init__(self, port: Path) -> None:
            self.port = port
            # The far end stays open too: without it, ours fails whenever no display is connected.
            self._near, self._far = os.openpty()
            tty.setraw(self._far)
            os.set_blocking(self._near, False)
            try:
                self._link_to(Path(os.ttyname(self._far)))
            except OSError as error:
                os.close(self._near)
                os.close(self._far)
                raise JobError(f"{port}: {error.strerror}") from error

        def wait(self, seconds: float) -> bool:
            return bool(select.select([self._near], [], [], seconds)[0])

        def read(self) -> bytes:
            with suppress(BlockingIOError):
                return os.read(self._near, _READ_BYTES)
            return b""

        def write(self, data: bytes) -> None:
            with suppress(BlockingIOError):
                os.write(self._near, data)

        def close(self) -> None:
            self.port.unlink(missing_ok=True)
            os.close(self._near)
            os.close(self._far)

        def _link_to(self, terminal: Path) -> None:
            # A stand-in that was killed leaves its link behind; anything else there is not ours.
            if self.port.is_symlink() and self.port.readlink().parent == terminal.parent:
                target = self.port.readlink()
                if target == terminal or not target.exists():
                    self.port.unlink()
            self.port.symlink_to(terminal)
