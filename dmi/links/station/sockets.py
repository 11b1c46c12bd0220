"""ZeroMQ's sockets as both ends need them."""

from collections.abc import Iterator

from dmi.links.station.library import zmq
from dmi.links.tcp.address import Address

Socket = zmq.Socket[bytes]
Context = zmq.Context[Socket]

_READABLE = zmq.POLLIN.value
_QUEUE = 8  # Messages. A proper peer has one under way.
_HEARTBEAT_MS, _DEAD_MS = 1000, 5000


def new_socket(context: Context, kind: int, address: Address, max_bytes: int) -> Socket:
    socket = context.socket(kind)
    socket.linger, socket.maxmsgsize = 0, max_bytes
    socket.sndhwm = socket.rcvhwm = _QUEUE
    # ZeroMQ's own thread answers these, so a busy peer keeps its connection and a dead one not.
    socket.heartbeat_ivl, socket.heartbeat_timeout = _HEARTBEAT_MS, _DEAD_MS
    socket.handshake_ivl = _DEAD_MS
    socket.ipv6 = ":" in address.host
    return socket


def endpoint(address: Address) -> str:
    return f"tcp://{address.place}"


def waiting(socket: Socket, most: int = 64) -> Iterator[list[bytes]]:
    for _ in range(most):
        if not has_message(socket):
            return
        yield socket.recv_multipart(zmq.NOBLOCK)


def has_message(socket: Socket) -> bool:
    return bool(int(socket.getsockopt(zmq.EVENTS)) & _READABLE)
