"""The desk socket. A timer looks at it, so it serves under Qt's event loop and without one."""

import logging
import socket
from contextlib import suppress

from dmi.clock import Clock
from dmi.evc.world.desk import SILENCE_SECONDS
from dmi.evc.world.desk_protocol import DeskSession
from dmi.evc.world.simulation import Simulation
from dmi.links.backlog import Backlog, too_fast
from dmi.links.tcp.address import Address
from dmi.links.tcp.listener import listen

log = logging.getLogger(__name__)

MAX_DESKS = 8
_POLL_SECONDS = 0.025
_READ_BYTES = 4096  # At each look, so that a flood cannot stop the train.


class DeskServer:
    def __init__(self, clock: Clock, address: Address, simulation: Simulation) -> None:
        self._clock, self._simulation = clock, simulation
        self._backlogs: dict[socket.socket, Backlog] = {}
        self._sessions: dict[socket.socket, DeskSession] = {}
        self._listener, self.address = listen(address)
        self._timer = clock.timer(self._poll)
        self._timer.start(0)

    def close(self) -> None:
        self._timer.stop()
        self._listener.close()
        for peer in list(self._sessions):
            self._drop(peer)

    def _poll(self) -> None:
        self._timer.start(_POLL_SECONDS)
        with suppress(OSError):
            self._accept(self._listener.accept()[0])
        for peer, session in list(self._sessions.items()):
            try:
                data = peer.recv(_READ_BYTES)
            except BlockingIOError:
                self._backlogs[peer].arrival(is_more_waiting=False)
                continue
            except OSError:
                data = b""
            arrival = self._backlogs[peer].arrival(is_more_waiting=len(data) == _READ_BYTES)
            if self._clock.now() - arrival > SILENCE_SECONDS:
                log.warning("desk: a connection is closed: %s", too_fast(SILENCE_SECONDS))
                self._drop(peer)
            elif data:
                session.receive(data)
            else:
                self._drop(peer)

    def _accept(self, peer: socket.socket) -> None:
        peer.setblocking(False)
        if len(self._sessions) >= MAX_DESKS:
            with peer:
                peer.send(f"error {MAX_DESKS} connections are the limit\n".encode())
            return
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        peer.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        self._backlogs[peer] = Backlog(self._clock)
        self._sessions[peer] = DeskSession(self._simulation, lambda data: _write(peer, data))

    def _drop(self, peer: socket.socket) -> None:
        del self._backlogs[peer]
        self._sessions.pop(peer).stop()
        peer.close()


def _write(peer: socket.socket, data: bytes) -> None:
    """A peer that would miss a brake command is cut off instead. The next read notices."""
    try:
        peer.sendall(data)
    except OSError as error:
        if isinstance(error, BlockingIOError):
            log.warning("desk: a connection is closed, as it does not read its answers")
        with suppress(OSError):
            peer.shutdown(socket.SHUT_RDWR)
