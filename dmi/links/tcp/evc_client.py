"""The TCP client that reaches an EVC, and keeps reaching for it."""

import logging

from PySide6.QtCore import QTimer
from PySide6.QtNetwork import QAbstractSocket, QNetworkProxy, QTcpSocket

from dmi.clock import Clock
from dmi.links.evc_session import EvcSession, LinkTiming
from dmi.links.tcp.address import Address
from dmi.links.turns import MUST_YIELD
from dmi.model.evc_port import EvcPort

log = logging.getLogger(__name__)

_RETRY = 0.25
_CONNECT_TIMEOUT = 0.7  # With the retry, inside the second that the contract allows.
_READ_BYTES = 2048  # Per turn of the event loop, so that a flood cannot stop the drawing.
_MAX_UNSENT_BYTES = 2**20


class EvcClient:
    def __init__(self, clock: Clock, port: EvcPort, address: Address, timing: LinkTiming) -> None:
        self._clock = clock
        self._port = port
        self._address = address
        self._timing = timing
        self._session: EvcSession | None = None
        self._reported = self._is_kept_alive = False
        self._timer = clock.timer(self._on_timer)
        self._socket = QTcpSocket()
        self._socket.setProxy(QNetworkProxy(QNetworkProxy.ProxyType.NoProxy))
        self._socket.setReadBufferSize(_READ_BYTES)
        self._socket.connected.connect(self._on_connected)
        self._socket.readyRead.connect(self._on_ready_read)
        self._socket.errorOccurred.connect(self._on_error)
        self._next_turn = QTimer(singleShot=True)
        self._next_turn.timeout.connect(self._on_ready_read)
        self._timer.start(0)

    def close(self) -> None:
        self._timer.stop()
        if self._session:
            self._session.close()
            self._session = None
        self._socket.abort()

    def _on_timer(self) -> None:
        state = self._socket.state()
        if state == QAbstractSocket.SocketState.ConnectingState:
            self._fail("no answer")
            return
        self._timer.start(_CONNECT_TIMEOUT)
        if state == QAbstractSocket.SocketState.UnconnectedState:
            self._socket.connectToHost(self._address.host, self._address.port)

    def _on_connected(self) -> None:
        self._timer.stop()
        self._socket.setSocketOption(QAbstractSocket.SocketOption.LowDelayOption, 1)
        self._is_kept_alive = False
        self._session = EvcSession(
            self._clock, self._port, self._timing, self._write, self._fail, self._address.protocol
        )
        self._watch_quiet_peer()

    def _watch_quiet_peer(self) -> None:
        """While no time-out runs, only TCP can tell that the EVC's computer has gone."""
        if self._session and self._session.expects_silence and not self._is_kept_alive:
            from dmi.links.tcp.keep_alive import keep_descriptor_alive

            self._is_kept_alive = True
            keep_descriptor_alive(self._socket.socketDescriptor())

    def _on_ready_read(self) -> None:
        if self._next_turn.isActive() or not self._socket.bytesAvailable():
            return
        data = bytes(self._socket.readAll().data())
        if self._session is None:
            return
        if MUST_YIELD and len(data) >= _READ_BYTES:
            self._next_turn.start(0)  # Qt stops watching the socket while its buffer stays full.
        self._session.receive(data, is_more_waiting=len(data) >= _READ_BYTES)
        self._socket.flush()  # The OK leaves now, which spares a turn of the event loop.
        self._port.publisher.publish_now()
        self._watch_quiet_peer()
        if self._reported and self._port.is_linked:
            self._reported = False
            log.info("EVC %s: connected", self._address)

    def _on_error(self) -> None:
        self._fail(self._socket.errorString().lower())

    def _write(self, data: bytes) -> None:
        if self._socket.bytesToWrite() > _MAX_UNSENT_BYTES:
            self._socket.abort()  # The session then ends by its time-out.
        elif self._socket.isOpen():
            self._socket.write(data)

    def _fail(self, reason: str) -> None:
        self.close()
        self._timer.start(_RETRY)
        if self._port.is_linked or not self._reported:
            log.warning("EVC %s: %s; trying again", self._address, reason)
            self._reported = True
            self._port.link_lost()
