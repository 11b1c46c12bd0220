"""The EVC protocol from chapter 7 and appendix B of the thesis alone, without our codec."""

import socket
import struct

from support.command import PATIENCE

START, OK = b"\xff", b"\xfe"
VTRAIN, VPERM, VTARGET, VSBI, VREL = range(0x01, 0x06)
MONITORING, STATUS, MODE, DTARGET, DSTART, LEVEL, ACK = range(0x07, 0x0E)
TEXT, GRADIENTS, SPEEDS, ORDERS = 0x0F, 0x18, 0x19, 0x1A


def _bytes(value):
    return value if isinstance(value, bytes) else struct.pack("<f", value)


def general(values):
    """From {id: bytes or number}."""
    fields = b"".join(
        struct.pack("<BH", id, 8 * len(_bytes(value))) + _bytes(value)
        for id, value in values.items()
    )
    return struct.pack("<BH", 1, 8 * len(fields)) + fields


def planning(id, values):
    """From {position: bytes or number}."""
    points = b"".join(struct.pack("<i", at) + _bytes(value) for at, value in values.items())
    return struct.pack("<BHB", 0, 8 * len(points), id) + points


class Wire:
    """Either end of a connection."""

    def __init__(self, connection):
        connection.settimeout(PATIENCE)
        self.socket = connection

    def send(self, data):
        self.socket.sendall(data)

    def read(self):
        """The next signal or message; empty once the other end has closed."""
        first = self.socket.recv(1)
        if first in (START, OK, b""):
            return first
        length = self._exactly(2)
        return (
            first + length + self._exactly(struct.unpack("<H", length)[0] // 8 + (first == b"\0"))
        )

    def tell(self, message):
        """As the EVC: one message, and the display's OK."""
        self.send(message)
        assert self.read() == OK

    def _exactly(self, count):
        data = b""
        while len(data) < count:
            more = self.socket.recv(count - len(data))
            assert more, "closed within a message"
            data += more
        return data


class Evc:
    """Listens on a free port of the loopback address."""

    def __init__(self):
        self._sockets = [socket.create_server(("127.0.0.1", 0))]
        self._sockets[0].settimeout(PATIENCE)
        self.address = f"127.0.0.1:{self._sockets[0].getsockname()[1]}"

    def accept(self):
        wire = Wire(self._sockets[0].accept()[0])
        self._sockets.append(wire.socket)
        assert wire.read() == START
        return wire

    def close(self):
        for connection in self._sockets:
            connection.close()
