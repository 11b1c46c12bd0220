"""Connects an STM to a display over TCP, and keeps reconnecting. It needs no Qt."""

import logging
import select
import socket
import time
from contextlib import suppress
from typing import NoReturn

from dmi.clock import Clock
from dmi.codec.bits import MalformedError
from dmi.codec.evc import FramingError
from dmi.errors import InputError
from dmi.links.tcp.address import Address
from dmi.ls06.states import StmBase

log = logging.getLogger(__name__)

_RETRY_SECONDS = 0.5
_TIMEOUT_SECONDS = 2


class StmClient:
    def __init__(self, clock: Clock, address: Address) -> None:
        self._clock = clock
        self._address = address
        self._socket: socket.socket | None = None

    def send(self, data: bytes) -> None:
        """Without a connection it is dropped; the STM says everything again on the next."""
        if self._socket:
            try:
                self._socket.sendall(data)
            except OSError:
                with suppress(OSError):
                    self._socket.shutdown(socket.SHUT_RDWR)  # The next read notices.

    def serve(self, stm: StmBase) -> NoReturn:
        pause = self._clock.timer(lambda: None)
        while True:
            try:
                with self._connect() as self._socket:
                    log.info("display %s: connected", self._address)
                    stm.connect()
                    while self._turn(stm):
                        pass
                reason = "it closed the connection"
            except (OSError, FramingError, MalformedError) as error:
                reason = (getattr(error, "strerror", None) or str(error)).lower()
            self._socket = None
            log.warning("display %s: %s; trying again", self._address, reason)
            pause.start(_RETRY_SECONDS)
            while pause.running:
                self._turn(stm)

    def _connect(self) -> socket.socket:
        host, port = self._address.host, self._address.port
        try:
            peer = socket.create_connection((host, port), _TIMEOUT_SECONDS)
        except UnicodeError as error:
            raise InputError(f"{self._address}: not a host name") from error
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return peer

    def _turn(self, stm: StmBase) -> bool:
        """Waits for bytes or a timer. False once the display has closed the connection."""
        due = self._clock.next_due()
        wait = None if due is None else max(due - self._clock.now(), 0)
        if self._socket is None:
            time.sleep(wait or 0)  # Windows refuses to select from nothing.
        elif select.select([self._socket], [], [], wait)[0]:
            if not (data := self._socket.recv(4096)):
                return False
            stm.receive(data)
        self._clock.run_due()
        return True
