"""The test as an EVC on a plain socket, with the real TCP client on a rig's manual clock."""

import select
import socket
import struct
from contextlib import closing

from dmi.links.tcp.address import Address
from dmi.links.tcp.evc_client import EvcClient
from support.waiting import wait_until

START, OK = b"\xff", b"\xfe"


def is_readable(connection):
    return bool(select.select([connection], [], [], 0)[0])


class Evc:
    """Its port is bound from the start, but refuses connections until `accept`."""

    def __init__(self, stack, rig, timing):
        self._stack, self.rig = stack, rig
        self.listener = stack.enter_context(socket.socket())
        self.listener.bind(("127.0.0.1", 0))
        address = Address(*self.listener.getsockname())
        stack.enter_context(closing(EvcClient(rig.clock, rig.display.evc, address, timing)))

    def accept(self, after=0):
        self.listener.listen()
        self.rig.advance(after)
        wait_until(lambda: is_readable(self.listener))
        self.connection = self._stack.enter_context(self.listener.accept()[0])
        self.connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        assert self.read(1) == START

    def read(self, count):
        """Fewer bytes only if the display has hung up."""
        data = b""
        while len(data) < count:
            wait_until(lambda: is_readable(self.connection))
            if not (more := self.connection.recv(count - len(data))):
                break
            data += more
        return data

    def say(self, data, messages=1):
        self.connection.sendall(data)
        assert self.read(messages) == OK * messages

    def answers_before_ok(self):
        """The fields of each general message, as bytes."""
        answers = []
        while self.read(1) != OK:
            answers.append(self.read(int.from_bytes(self.read(2), "little") // 8))
        return answers

    def reset(self):
        self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        self.connection.close()
