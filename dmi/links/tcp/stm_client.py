"""Connects an STM to displays over TCP, and keeps reconnecting. It needs no Qt."""

import logging
import select
import socket
import threading
import time
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from typing import NoReturn

from dmi.clock import Clock
from dmi.codec.bits import MalformedError
from dmi.codec.evc import FramingError
from dmi.errors import InputError
from dmi.links.tcp.address import Address
from dmi.ls06.states import StmEnd

log = logging.getLogger(__name__)

_RETRY_SECONDS = 0.5
_TIMEOUT_SECONDS = 2
_POLL_SECONDS = 0.02


class StmClient:
    def __init__(self, clock: Clock, address: Address) -> None:
        self.socket: socket.socket | None = None
        self._clock = clock
        self._address = address
        self._retry_timer = clock.timer(self._dial)
        self._poll_timer = clock.timer(self._await_connection)

    def send(self, data: bytes) -> None:
        """Without a connection it is dropped; the STM says everything again on the next."""
        if self.socket:
            try:
                self.socket.sendall(data)
            except OSError:
                with suppress(OSError):
                    self.socket.shutdown(socket.SHUT_RDWR)  # The next read notices.

    def attach(self, stm: StmEnd) -> None:
        self._stm = stm
        self._dial()

    def serve(self, stm: StmEnd) -> NoReturn:
        self.attach(stm)
        while True:
            turn(self._clock, [self])

    def read(self) -> None:
        try:
            if self.socket and (data := self.socket.recv(4096)):
                self._stm.receive(data)
            else:
                self._fail("it closed the connection")
        except (OSError, FramingError, MalformedError) as error:
            self._fail(_reason(error))

    def _dial(self) -> None:
        """In a thread, so that a display that is away holds up neither the STM nor the others."""
        self._call: Future[socket.socket] = Future()
        threading.Thread(target=_call, args=(self._address, self._call), daemon=True).start()
        self._poll_timer.start(_POLL_SECONDS)

    def _await_connection(self) -> None:
        if not self._call.done():
            self._poll_timer.start(_POLL_SECONDS)
            return
        try:
            self.socket = self._call.result()
            self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        except UnicodeError as error:
            raise InputError(f"{self._address}: not a host name") from error
        except OSError as error:
            self._fail(_reason(error))
            return
        log.info("display %s: connected", self._address)
        self._stm.connect()

    def _fail(self, reason: str) -> None:
        if self.socket:
            self.socket.close()
        self.socket = None
        log.warning("display %s: %s; trying again", self._address, reason)
        self._retry_timer.start(_RETRY_SECONDS)


def turn(clock: Clock, clients: Sequence[StmClient]) -> None:
    """Waits for bytes or a timer."""
    due = clock.next_due()
    wait = None if due is None else max(due - clock.now(), 0)
    if connected := {client.socket: client for client in clients if client.socket}:
        for readable in select.select(list(connected), [], [], wait)[0]:
            connected[readable].read()
    else:
        time.sleep(wait or 0)  # Windows refuses to select from nothing.
    clock.run_due()


def _call(address: Address, outcome: Future[socket.socket]) -> None:
    try:
        outcome.set_result(socket.create_connection((address.host, address.port), _TIMEOUT_SECONDS))
    except (OSError, UnicodeError) as error:
        outcome.set_exception(error)


def _reason(error: Exception) -> str:
    return (getattr(error, "strerror", None) or str(error)).lower()
