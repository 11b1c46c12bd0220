"""Notices a peer that has lost its power or its cable, and so has closed nothing."""

import socket
from contextlib import suppress

# These find that out within 4 s, where the system has them.
_OPTIONS = {"TCP_KEEPIDLE": 1, "TCP_KEEPINTVL": 1, "TCP_KEEPCNT": 3, "TCP_USER_TIMEOUT": 4000}


def keep_alive(peer: socket.socket) -> None:
    peer.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    for name, value in _OPTIONS.items():
        if hasattr(socket, name):
            peer.setsockopt(socket.IPPROTO_TCP, getattr(socket, name), value)


def keep_descriptor_alive(descriptor: int) -> None:
    """For a socket of Qt's. If it has just failed, Qt says so."""
    with suppress(OSError, ValueError):
        peer = socket.socket(fileno=descriptor)
        try:
            keep_alive(peer)
        finally:
            peer.detach()
