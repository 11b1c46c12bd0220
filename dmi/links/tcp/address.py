"""A TCP address as users write it."""

from attrs import frozen

from dmi.errors import quoted

LOOPBACK = "127.0.0.1"


@frozen
class Address:
    host: str
    port: int

    @classmethod
    def parse(cls, text: str) -> "Address":
        """[HOST:]PORT, with an IPv6 host in square brackets."""
        host, _, port = text.strip().rpartition(":")
        if not (port.isascii() and port.isdigit() and len(port) <= 5 and int(port) <= 65535):
            raise ValueError(f"{quoted(text)} is not HOST:PORT with a port up to 65535")
        return cls(host.strip("[]") or LOOPBACK, int(port))

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"
