"""Says so when the two ends of a connection speak different protocols. It sends no probe."""

import re

from dmi.protocols import NATIVE, PROTOCOLS

FIRST_BYTES = 12  # So many tell every protocol from the others.


def by_first_bytes(protocol: str, first: bytes, place: str) -> str:
    """What is wrong with the EVC at HOST:PORT that began so. It is empty if nothing is known."""
    own = PROTOCOLS[protocol].evc_begins
    if not own or re.match(own, first, re.DOTALL):
        return ""
    for name, other in PROTOCOLS.items():
        if other.evc_begins and re.match(other.evc_begins, first, re.DOTALL):
            return f"it speaks the {name} protocol, so its address is {_address(name, place)}"
    return ""


def by_port(protocol: str, port: int, place: str) -> str:
    """The likely reason why that EVC has not sent a byte."""
    if port == PROTOCOLS[protocol].port:
        return ""
    for name, other in PROTOCOLS.items():
        if port == other.port:
            return f"{port} is the {name} protocol's port, so try {_address(name, place)}"
    if protocol == NATIVE:
        return ""
    return f"if it speaks the native protocol, as `dmi evc` does, its address is {place}"


def by_greeting(first: bytes) -> str:
    """What is wrong with a display that has greeted a native EVC so."""
    for name, other in PROTOCOLS.items():
        if other.display_begins and first.startswith(other.display_begins):
            return f"it speaks the {name} protocol; give it this address without {name}://"
    return ""


def _address(protocol: str, place: str) -> str:
    return place if protocol == NATIVE else f"{protocol}://{place}"
