"""The cab's socket for an instructor's station: who is admitted, and a reply to each request."""

import ipaddress
import logging
import socket as system
from collections.abc import Callable
from contextlib import suppress
from math import inf

from attrs import frozen
from PySide6.QtCore import QSocketNotifier

from dmi.clock import Clock
from dmi.errors import InputError, JobError, carrying_on
from dmi.links.station.key import Key
from dmi.links.station.library import zmq
from dmi.links.station.messages import MAX_REQUEST_BYTES, MAX_TEXT, Reply, Request, decode, encode
from dmi.links.station.sockets import Context, endpoint, has_message, new_socket, waiting
from dmi.links.tcp.address import Address

log = logging.getLogger(__name__)

_DOORMAN = "inproc://zeromq.zap.01"  # ZeroMQ asks here whether to admit a peer; see its RFC 27.
_COMPLAINT_SECONDS = 60
_MORE_TO_COME = zmq.NOBLOCK | zmq.SNDMORE  # send_multipart would work this out for each reply.
_INTERNAL_ERROR = encode(Reply(refusals=("the cab has met an internal error",)))
_AT_ONCE = 4  # Requests in one turn of the event loop, so that the display goes on.


@frozen
class Listening:
    address: Address
    key: Key | None
    name: str  # Of the cab.

    def __attrs_post_init__(self) -> None:
        if not (self.key or _is_loopback(self.address.host)):
            raise InputError(
                f"--station-listen {self.address} is open to other computers, so it needs"
                " a station key; `dmi class-key FILE` makes one for --station-key=FILE"
            )


class StationServer:
    """`answer` also gets the identity of the station's connection."""

    def __init__(
        self, clock: Clock, listening: Listening, answer: Callable[[Request, bytes], Reply]
    ) -> None:
        self._clock, self._key, self._answer = clock, listening.key, answer
        self._complained_at = -inf
        self._context: Context = zmq.Context()
        self._doorman = self._context.socket(zmq.REP)
        self._doorman.bind(_DOORMAN)  # First, for without it ZeroMQ would admit any key.
        self._socket = new_socket(self._context, zmq.ROUTER, listening.address, MAX_REQUEST_BYTES)
        self._socket.zap_domain = b"station"  # This also shuts out whatever lacks a handshake.
        if self._key:
            self._socket.curve_server, self._socket.curve_secretkey = True, self._key.secret
        try:
            self.address = self._bind(listening.address)
        except (OSError, UnicodeError, zmq.ZMQError) as error:
            self._context.destroy(0)
            reason = str(getattr(error, "strerror", None) or error).partition(" (addr=")[0]
            complaint = f"cannot listen on {listening.address}: {reason}"
            raise JobError(complaint, about=listening.address) from error
        self._timer = clock.timer(self._serve)
        self._timer.start(0)
        self._notifiers = [
            QSocketNotifier(int(socket.getsockopt(zmq.FD)), QSocketNotifier.Type.Read)
            for socket in (self._doorman, self._socket)
        ]
        for notifier in self._notifiers:
            notifier.activated.connect(self._serve)

    def close(self) -> None:
        self._timer.stop()
        for notifier in self._notifiers:
            notifier.setEnabled(False)
        self._context.destroy(0)

    def _bind(self, address: Address) -> Address:
        host = address.host if ":" in address.host else system.gethostbyname(address.host)
        self._socket.bind(endpoint(Address(host, address.port)))
        return Address(host, int(self._socket.getsockopt_string(zmq.LAST_ENDPOINT).split(":")[-1]))

    def _serve(self) -> None:
        for question in waiting(self._doorman):
            self._admit(question)
        for station, *frames in waiting(self._socket, _AT_ONCE):
            reply = _INTERNAL_ERROR
            with carrying_on():
                reply = encode(self._reply(frames[-1], station))
            with suppress(zmq.Again):
                self._socket.send(station, _MORE_TO_COME)
                self._socket.send(reply, zmq.NOBLOCK)
        # ZeroMQ signals only a change, so what is left over would not wake us.
        if has_message(self._doorman) or has_message(self._socket):
            self._timer.start(0.001)

    def _admit(self, question: list[bytes]) -> None:
        from zmq.utils import z85

        version, number, _, peer, _, mechanism, *credentials = question
        key = self._key
        is_known = not key or (mechanism, credentials) == (b"CURVE", [z85.decode(key.public)])
        if not is_known:
            self._complain(f"{peer.decode(errors='replace')} has another key")
        self._doorman.send_multipart([version, number, b"200" if is_known else b"400", *[b""] * 3])

    def _reply(self, data: bytes, station: bytes) -> Reply:
        try:
            request = decode(data, Request)
        except ValueError as error:
            reason = f"the station's request is not understood: {error}"[:MAX_TEXT]
            self._complain(reason)
            return Reply(refusals=(reason,))
        return self._answer(request, station)

    def _complain(self, reason: str) -> None:
        if self._clock.now() - self._complained_at > _COMPLAINT_SECONDS:
            self._complained_at = self._clock.now()
            log.warning("station: %s", reason)


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
