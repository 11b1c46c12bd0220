"""Accepts STMs over TCP. However fast they send, they get only a share of the processor."""

import logging
import socket
import sys
import time
from contextlib import suppress

from PySide6.QtCore import QSocketNotifier, QTimer

from dmi.links.backlog import Backlog, too_fast
from dmi.links.stm_session import StmSession
from dmi.links.tcp.address import Address
from dmi.links.tcp.keep_alive import keep_alive
from dmi.links.tcp.listener import listen
from dmi.links.turns import YieldingNotifier
from dmi.model.stm.function import StmFunction

log = logging.getLogger(__name__)

MAX_CONNECTIONS = 16
_READ_BYTES = 512  # Per turn of the event loop: two of the longest messages.
_SHARE, _BURST_SECONDS = 0.15, 0.05
_UNREAD_BYTES = 2**16
_LOOK_EVERY_MILLISECONDS = 250


def _set_up(peer: socket.socket) -> None:
    peer.setblocking(False)
    peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    peer.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, _UNREAD_BYTES)
    keep_alive(peer)


class _Connection:
    def __init__(self, stms: StmFunction, peer: socket.socket, timeout: float) -> None:
        self.peer = peer
        self._clock = stms.clock
        self.session = StmSession(stms, self._write, self.close)
        self.notifier = YieldingNotifier(peer.fileno())
        self._rested_at = 0.0
        self._stalled = False
        self._backlog, self._timeout = Backlog(self._clock), timeout
        self._too_old = self._clock.timer(lambda: self.session.drop(too_fast(timeout)))

    @property
    def is_open(self) -> bool:
        return self.peer.fileno() >= 0

    @property
    def is_busy(self) -> bool:
        return self.is_open and self._rested_at > time.monotonic()

    def read(self, share: float) -> None:
        try:
            data, reason = self.peer.recv(_READ_BYTES), "it closed the connection"
        except BlockingIOError:
            return
        except OSError as error:
            data, reason = b"", str(error.strerror).lower()
        if self._stalled or not data:
            self.session.close("it does not read" if self._stalled else reason)
            return
        self._watch_backlog()
        began = time.thread_time()
        self.session.receive(data)
        self._clock.run_due()  # It refreshes the view-models, which is part of the cost.
        now = time.monotonic()
        self._rested_at = max(self._rested_at, now) + (time.thread_time() - began) / share
        if self.is_open and (excess := self._rested_at - now - _BURST_SECONDS / _SHARE) > 0:
            self.notifier.rest(excess)  # This STM alone pays: TCP holds its bytes back meanwhile.

    def close(self) -> None:
        self._too_old.stop()
        self.notifier.close()
        self.peer.close()

    def _watch_backlog(self) -> None:
        try:
            is_more_waiting = bool(self.peer.recv(1, socket.MSG_PEEK))
        except OSError:
            is_more_waiting = False
        arrival = self._backlog.arrival(is_more_waiting=is_more_waiting)
        if is_more_waiting:
            self._too_old.start_at(arrival + self._timeout)
        else:
            self._too_old.stop()

    def _write(self, data: bytes) -> None:
        """A full buffer ends the connection, at the next read and so outside the model's work."""
        try:
            if self._stalled or self.peer.send(data) < len(data):
                raise BlockingIOError
        except OSError as error:
            self._stalled = self._stalled or isinstance(error, BlockingIOError)
            with suppress(OSError):
                self.peer.shutdown(socket.SHUT_RDWR)


class StmServer:
    """`share` is the part of a core that all STMs together may keep busy.

    An STM is dropped when its messages have waited for `timeout` seconds.
    """

    def __init__(
        self, stms: StmFunction, address: Address, share: float = _SHARE, timeout: float = 3
    ) -> None:
        self._stms, self._timeout = stms, timeout
        self._whole_share = share
        self._connections: list[_Connection] = []
        self._listener, self.address = listen(address)
        self._notifier = QSocketNotifier(self._listener.fileno(), QSocketNotifier.Type.Read)
        self._notifier.activated.connect(self._accept)
        self._look = QTimer(interval=_LOOK_EVERY_MILLISECONDS)
        self._look.timeout.connect(self._read_unasked)
        if sys.platform == "win32":
            self._look.start()

    def close(self) -> None:
        self._look.stop()
        self._notifier.setEnabled(False)
        self._listener.close()
        for connection in self._connections:
            connection.close()

    def _read_unasked(self) -> None:
        """Windows wakes no notifier for our own shutdown of a socket, nor for every reset."""
        for connection in self._connections:
            if connection.is_open and connection.notifier.isEnabled():
                connection.read(self._share())

    def _share(self) -> float:
        """Those that are sending divide it; a quiet STM takes nothing from the others."""
        senders = sum(connection.is_busy for connection in self._connections)
        return self._whole_share / max(senders, 1)

    def _accept(self) -> None:
        try:
            peer, _ = self._listener.accept()
        except OSError:
            return
        for gone in (connection for connection in self._connections if not connection.is_open):
            gone.notifier.activated.disconnect()
        self._connections = [connection for connection in self._connections if connection.is_open]
        if len(self._connections) >= MAX_CONNECTIONS:
            silent = [other.session for other in self._connections if other.session.nid is None]
            if not silent:
                log.warning("more than %d STMs; one is turned away", MAX_CONNECTIONS)
                peer.close()
                return
            silent[0].close(f"it said nothing, and {MAX_CONNECTIONS} connections are the limit")
        _set_up(peer)
        connection = _Connection(self._stms, peer, self._timeout)
        connection.notifier.activated.connect(lambda: connection.read(self._share()))
        self._connections.append(connection)
