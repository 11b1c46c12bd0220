"""Opens a listening socket, or says in one line why not."""

import socket

from dmi.errors import JobError
from dmi.links.tcp.address import Address


def listen(address: Address) -> tuple[socket.socket, Address]:
    """Also returns the address, with the port that the system chose if 0 was asked for."""
    family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
    try:
        listener = socket.create_server((address.host, address.port), family=family)
    except (OSError, TypeError) as error:
        raise JobError(f"cannot listen on {address}: {error}", about=address) from error
    listener.setblocking(False)
    return listener, Address(address.host, listener.getsockname()[1])
