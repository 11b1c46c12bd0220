"""Serves an EVC to displays over TCP. It needs no Qt."""

import logging
import selectors
import socket
from collections.abc import Callable
from typing import Protocol, runtime_checkable

from dmi.clock import Clock
from dmi.codec.evc import FramingError
from dmi.links.tcp.address import Address
from dmi.links.tcp.listener import listen
from dmi.protocols import mix_ups

log = logging.getLogger(__name__)

MAX_DISPLAYS = 16


class Peer(Protocol):
    """The EVC's end of one connection."""

    def receive(self, data: bytes) -> None: ...

    def stop(self) -> None: ...


@runtime_checkable
class Breakable(Protocol):
    """A peer that can ask for the display to forget all and connect anew."""

    on_break: Callable[[], None]


MakePeer = Callable[[Callable[[bytes], None]], Peer]  # It is given the way to write to the display.


class EvcServer:
    def __init__(self, clock: Clock, address: Address, make_peer: MakePeer) -> None:
        self.running = True
        self._clock = clock
        self._make_peer = make_peer
        self._peers: dict[socket.socket, Peer] = {}
        self._unheard: set[socket.socket] = set()
        self._listener, self.address = listen(address)
        self._selector = selectors.DefaultSelector()
        self._selector.register(self._listener, selectors.EVENT_READ)

    def serve(self) -> None:
        with self._listener, self._selector:
            while self.running:
                due = self._clock.next_due()
                wait = None if due is None else due - self._clock.now()
                for key, _ in self._selector.select(wait):
                    if key.data is None:
                        self._accept()
                    else:
                        self._read(key.data)
                self._clock.run_due()

    def _accept(self) -> None:
        try:
            connection, _ = self._listener.accept()
        except OSError:
            return
        if len(self._peers) >= MAX_DISPLAYS:
            log.warning("more than %d displays; one is turned away", MAX_DISPLAYS)
            connection.close()
            return
        connection.setblocking(False)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._selector.register(connection, selectors.EVENT_READ, connection)
        self._peers[connection] = self._make_peer(lambda data: self._write(connection, data))
        if isinstance(peer := self._peers[connection], Breakable):
            peer.on_break = lambda: self._drop(connection, "the run has jumped")
        self._unheard.add(connection)
        log.info("a display connected")

    def _read(self, connection: socket.socket) -> None:
        try:
            if data := connection.recv(4096):
                if connection in self._unheard and (mix_up := mix_ups.by_greeting(data)):
                    raise FramingError(mix_up)
                self._unheard.discard(connection)
                self._peers[connection].receive(data)
            else:
                self._drop(connection, "it closed the connection")
        except (OSError, FramingError) as error:
            self._drop(connection, str(error))

    def _write(self, connection: socket.socket, data: bytes) -> None:
        try:
            connection.sendall(data)
        except OSError as error:
            self._drop(connection, str(error))

    def _drop(self, connection: socket.socket, reason: str) -> None:
        if peer := self._peers.pop(connection, None):
            peer.stop()
            self._unheard.discard(connection)
            self._selector.unregister(connection)
            connection.close()
            log.info("a display left: %s", reason)
