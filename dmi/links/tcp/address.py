"""A TCP address as users write it."""

import re

from attrs import evolve, frozen

from dmi.errors import quoted
from dmi.protocols import NATIVE, PROTOCOLS

LOOPBACK = "127.0.0.1"
# An IPv6 host needs its square brackets only before a port.
_PLACE = r"(?P<host>\[[\w:.%-]+\]|[\w.-]*)(?::(?P<port>\w+))?|(?P<bare>\w*:\w*:[\w:.%-]*)"


@frozen
class Address:
    host: str
    port: int
    protocol: str = NATIVE  # Of an EVC.

    @classmethod
    def parse(cls, text: str) -> "Address":
        """[HOST:]PORT, with an IPv6 host in square brackets."""
        host, _, port = text.strip().rpartition(":")
        if not (port.isascii() and port.isdigit() and len(port) <= 5 and int(port) <= 65535):
            raise ValueError(f"{quoted(text)} is not HOST:PORT with a port up to 65535")
        return cls(host.strip("[]") or LOOPBACK, int(port))

    @classmethod
    def parse_evc(cls, text: str) -> "Address":
        """As `parse`, or PROTOCOL://HOST[:PORT]."""
        scheme, has_scheme, place = text.strip().partition("://")
        if not has_scheme:
            if (name := scheme.partition(":")[0].lower()) in _schemes() and "/" in scheme:
                raise ValueError(f"{quoted(text)} is not {name}://HOST[:PORT]")
            return cls.parse(text)
        name, place = scheme.lower(), place.rstrip("/")
        if name not in PROTOCOLS:
            known = ", ".join(f"{other}://HOST" for other in _schemes())
            raise ValueError(f"unknown protocol {quoted(scheme)}; write {known} or HOST:PORT")
        if not (match := re.fullmatch(_PLACE, place)):
            raise ValueError(f"{quoted(text)} is not {name}://HOST[:PORT]")
        host, port = match["host"] or match["bare"] or "", match["port"] or PROTOCOLS[name].port
        if not match["port"] and host.isdigit():  # A port alone, as without a protocol.
            host, port = "", host
        try:
            return evolve(cls.parse(f"{host}:{port}"), protocol=name)
        except ValueError:
            raise ValueError(f"{quoted(text)} needs a port up to 65535") from None

    @property
    def place(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def __str__(self) -> str:
        return self.place if self.protocol == NATIVE else f"{self.protocol}://{self.place}"


def _schemes() -> list[str]:
    return [name for name in PROTOCOLS if name != NATIVE]
