"""The test in the place of an STM, with or without a socket between."""

import select
import socket

from dmi.links.stm_session import StmSession
from support.stm_wire import DA, message, packets_in, state
from support.waiting import wait_until

NATIONAL = {"Mode": "SN", "ETCSLevel": "NTC", "Vtrain": 80}


class LocalStm:
    def __init__(self, rig, nid=20):
        self.nid = nid
        self.is_open = True
        self._rig = rig
        self._received = bytearray()
        self.session = StmSession(rig.display.stms, self._received.extend, self._hang_up)

    def feed(self, data):
        self.session.receive(data)
        self._rig.advance(0)

    def send(self, *packets, reporting=DA):
        self.feed(message(self.nid, state(reporting), *packets))

    def answers(self):
        """The packets received since the last call."""
        packets = [packet for one in packets_in(bytes(self._received)) for packet in one]
        self._received.clear()
        return packets

    def _hang_up(self):
        self.is_open = False


class TcpStm:
    def __init__(self, port, nid=20):
        self.nid = nid
        self.socket = socket.create_connection(("127.0.0.1", port))
        self._received = bytearray()
        self._has_ended = False

    def send(self, *packets, reporting=DA):
        self.socket.sendall(message(self.nid, state(reporting), *packets))

    def answer(self):
        """Waits for the next message's packets."""
        packets = wait_until(lambda: packets_in(self._read()[:255]))[0]
        del self._received[: self._received[1]]
        return packets

    def is_closed(self):
        self._read()
        return self._has_ended

    def close(self):
        self.socket.close()

    def _read(self):
        if select.select([self.socket], [], [], 0)[0]:
            try:
                data = self.socket.recv(2**16)
            except ConnectionResetError:
                data = b""
            self._received += data
            self._has_ended = not data
        return bytes(self._received)


def shown(rig):
    """The active STM's objects, as {("button" or "indicator", id): position}."""
    stm = rig.display.stms.active
    objects = stm.objects.shown.values() if stm else ()
    return {
        ("button" if shown.is_button else "indicator", shown.id): shown.position.id
        for shown in objects
    }


def relayed(rig):
    """The packets that the EVC has been passed since the last call of `answers`."""
    frames = (
        bytes.fromhex(answer["STMMessage"]) for answer in rig.answers() if "STMMessage" in answer
    )
    return [packet for frame in frames for packet in packets_in(frame)[0]]
