"""The TCP client that reaches an EVC, and keeps reaching for it."""

import logging

from PySide6.QtCore import QTimer
from PySide6.QtNetwork import QAbstractSocket, QNetworkProxy, QTcpSocket

from dmi.clock import Clock
from dmi.links.evc_session import EvcSession, LinkTiming
from dmi.links.tcp.address import Address
from dmi.links.turns import MUST_YIELD
from dmi.model.evc_port import EvcPort
from dmi.protocols import PROTOCOLS, mix_ups

log = logging.getLogger(__name__)

_RETRY = 0.25
_CONNECT_TIMEOUT = 0.7  # With the retry, inside the second that the contract allows.
_READ_BYTES = 2048  # Per turn of the event loop, so that a flood cannot stop the drawing.
_MAX_UNSENT_BYTES = 2**20


class EvcClient:
    def __init__(self, clock: Clock, port: EvcPort, address: Address, timing: LinkTiming) -> None:
        PROTOCOLS[address.protocol].load()  # Before the first frame, so that no message waits.
        self._clock = clock
        self._port = port
        self._address = address
        self._timing = timing
        self._session: EvcSession | None = None
        self._reported = self._is_kept_alive = False
        self._first_bytes = b""
        self._told_mix_up = ""
        self._timer = clock.timer(self._on_timer)
        self._first_byte_timer = clock.timer(self._on_nothing_heard)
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
        self._first_byte_timer.stop()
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
        self._is_kept_alive, self._first_bytes = False, b""
        self._session = EvcSession(
            self._clock, self._port, self._timing, self._write, self._fail, self._address.protocol
        )
        self._first_byte_timer.start(self._timing.timeout)
        self._watch_quiet_peer()

    def _on_nothing_heard(self) -> None:
        """The session has not ended, so this protocol's EVC may well have nothing to say yet."""
        if (mix_up := self._mix_up_of_silence()) and mix_up != self._told_mix_up:
            self._report(f"it has sent nothing; {mix_up}", mix_up)

    def _mix_up_of_silence(self) -> str:
        address, is_silent = self._address, self._session and not self._first_bytes
        return mix_ups.by_port(address.protocol, address.port, address.place) if is_silent else ""

    def _is_other_protocol(self, data: bytes) -> bool:
        """If so, the connection has been ended."""
        address = self._address
        self._first_bytes = (self._first_bytes + data)[: mix_ups.FIRST_BYTES]
        if mix_up := mix_ups.by_first_bytes(address.protocol, self._first_bytes, address.place):
            self._fail("", mix_up)
        return bool(mix_up)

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
        if len(self._first_bytes) < mix_ups.FIRST_BYTES and self._is_other_protocol(data):
            return
        if MUST_YIELD and len(data) >= _READ_BYTES:
            self._next_turn.start(0)  # Qt stops watching the socket while its buffer stays full.
        self._session.receive(data, is_more_waiting=len(data) >= _READ_BYTES)
        self._socket.flush()  # The OK leaves now, which spares a turn of the event loop.
        self._port.publisher.publish_now()
        self._watch_quiet_peer()
        if self._reported and self._port.is_linked:
            self._reported, self._told_mix_up = False, ""
            log.info("EVC %s: connected", self._address)

    def _on_error(self) -> None:
        self._fail(self._socket.errorString().lower())

    def _write(self, data: bytes) -> None:
        if self._socket.bytesToWrite() > _MAX_UNSENT_BYTES:
            self._socket.abort()  # The session then ends by its time-out.
        elif self._socket.isOpen():
            self._socket.write(data)

    def _fail(self, reason: str, mix_up: str = "") -> None:
        mix_up = mix_up or self._mix_up_of_silence()
        self.close()
        self._timer.start(_RETRY)
        if self._port.is_linked or not self._reported or mix_up not in ("", self._told_mix_up):
            said = "; ".join(filter(None, (reason, mix_up)))
            self._report(f"{said}; trying again", mix_up)

    def _report(self, line: str, mix_up: str) -> None:
        log.warning("EVC %s: %s", self._address, line)
        self._reported, self._told_mix_up = True, mix_up
        self._port.link_lost()
