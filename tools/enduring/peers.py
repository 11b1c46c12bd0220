"""The EVC's and the STM's ends of real loopback connections, and the ways in which they end."""

import select
import socket
import struct
import time
from collections.abc import Callable
from enum import Enum, auto

from PySide6.QtCore import QCoreApplication

from dmi.codec.evc import General, Message, Reader, Signal, encode
from dmi.codec.stm import Frames, packet
from dmi.codec.stm import encode as encode_stm
from dmi.codec.stm_packets import VERSION, Nid

_HANG_SECONDS = 60  # Real seconds. It only bounds a hang.
_VERSION = packet(Nid.VERSION, N_VERMAJOR=VERSION[0], N_VERMINOR=VERSION[1])


class StuckError(Exception):
    pass


class Ending(Enum):
    CLOSE = auto()
    RESET = auto()
    HALF_A_MESSAGE = auto()
    NONSENSE = auto()
    SILENCE = auto()


def wait_until(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + _HANG_SECONDS
    QCoreApplication.processEvents()
    while not condition():
        if time.monotonic() > deadline:
            raise StuckError(f"waited in vain for {what}")
        time.sleep(0.0005)
        QCoreApplication.processEvents()


def is_readable(connection: socket.socket) -> bool:
    return bool(select.select([connection], [], [], 0)[0])


class _Peer:
    def __init__(self, connection: socket.socket) -> None:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket = connection

    def end(self, how: Ending) -> None:
        """After NONSENSE and SILENCE it is for the display to hang up."""
        if how is Ending.RESET:
            self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        elif how is Ending.HALF_A_MESSAGE:
            self.socket.sendall(b"\x01\x38\x00\x01")
        elif how is Ending.NONSENSE:
            self.socket.sendall(b"\x07\x00\x00")
        if how not in (Ending.NONSENSE, Ending.SILENCE):
            self.socket.close()

    def _read(self) -> bytes:
        wait_until(lambda: is_readable(self.socket), "an answer")
        if not (data := self.socket.recv(4096)):
            raise StuckError("the display hung up")
        return data


class Evc(_Peer):
    def __init__(self, listener: socket.socket) -> None:
        wait_until(lambda: is_readable(listener), "the display to connect")
        super().__init__(listener.accept()[0])
        self.answers = 0
        self._reader = Reader(signals=True)
        self._await(Signal.START)

    def tell(self, message: Message) -> None:
        self.socket.sendall(encode(message))
        self._await(Signal.OK)

    def _await(self, signal: Signal) -> None:
        heard: list[Message] = []
        while signal not in heard:
            heard += self._reader.feed(self._read())
        self.answers += sum(isinstance(message, General) for message in heard)


class Stm(_Peer):
    def __init__(self, port: int, nid: int) -> None:
        super().__init__(socket.create_connection(("127.0.0.1", port)))
        self._version = encode_stm(nid, _VERSION)
        self._frames = Frames()
        self.tell(b"")

    def tell(self, message: bytes) -> None:
        """The answer to a version shows that all before it has been read."""
        self.socket.sendall(message + self._version)
        while not [frame for frame in self._frames.feed(self._read()) if frame[2] == Nid.VERSION]:
            pass
