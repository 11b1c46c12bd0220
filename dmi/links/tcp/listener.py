"""Opens a listening socket, or says in one line why not."""

import socket

from dmi.errors import JobError
from dmi.links.tcp.address import Address


def listen(address: Address) -> socket.socket:
    family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
    try:
        listener = socket.create_server((address.host, address.port), family=family)
    except (OSError, TypeError) as error:
        raise JobError(f"cannot listen on {address}: {error}") from error
    listener.setblocking(False)
    return listener
