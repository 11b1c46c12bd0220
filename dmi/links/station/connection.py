"""The station's connection to one cab. It finds out why there is none, and tries again."""

import itertools
import sys
from contextlib import suppress

from dmi.links.station.key import Key
from dmi.links.station.library import zmq
from dmi.links.station.messages import MAX_REPLY_BYTES
from dmi.links.station.sockets import Context, Socket, endpoint, new_socket, waiting
from dmi.links.tcp.address import Address

_FAILED = (
    zmq.EVENT_HANDSHAKE_FAILED_NO_DETAIL
    | zmq.EVENT_HANDSHAKE_FAILED_PROTOCOL
    | zmq.EVENT_HANDSHAKE_FAILED_AUTH
    | zmq.EVENT_DISCONNECTED
)
_RETRY_MS = 500
_NUMBERS = itertools.count()


class Connection:
    """One attempt. It is not used again after a `failure`, so no order can arrive late."""

    def __init__(self, context: Context, address: Address, key: Key | None) -> None:
        self.is_open = False
        self.failure = ""
        self._has_key = key is not None
        self._socket: Socket = new_socket(context, zmq.DEALER, address, MAX_REPLY_BYTES)
        self._socket.reconnect_ivl, self._socket.connect_timeout = _RETRY_MS, 4 * _RETRY_MS
        if key:
            self._socket.curve_secretkey = key.secret
            self._socket.curve_publickey = self._socket.curve_serverkey = key.public
        events = _FAILED | zmq.EVENT_HANDSHAKE_SUCCEEDED
        self._monitor = self._socket.get_monitor_socket(
            events, f"inproc://monitor-{next(_NUMBERS)}"
        )
        try:
            self._socket.connect(endpoint(address))
        except zmq.ZMQError:
            self.failure = "that is no address"

    def send(self, data: bytes) -> None:
        with suppress(zmq.Again):  # The monitor tells why.
            self._socket.send(data, zmq.NOBLOCK)

    def receive(self) -> bytes | None:
        reply = next(waiting(self._socket), None)
        for event, *_ in waiting(self._monitor):
            if not int.from_bytes(event[:2], sys.byteorder) & _FAILED:
                self.is_open = True
            elif not self.failure:
                self.failure = "the link is lost" if self.is_open else self._refusal
        return reply[-1] if reply and not self.failure else None

    def close(self) -> None:
        self._socket.disable_monitor()
        self._monitor.close(0)
        self._socket.close()

    @property
    def _refusal(self) -> str:
        if self._has_key:
            return "refused: it has another key or none, or is no cab"
        return "refused: it needs a key, or is no cab"
