"""What a protocol's adapter does. Each connection gets a new one."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from dmi.etcs.requests import DriverRequest
from dmi.etcs.updates import Update


class Received(NamedTuple):
    """One message of the EVC: its bytes, for a recording, and what it says."""

    frame: bytes
    updates: Sequence[Update]


class Adapter(Protocol):
    greeting: bytes  # Sent once, on connecting.
    receipt: bytes  # Sent for each message, if the EVC waits for that.

    @property
    def failed_frame(self) -> bytes:
        """After `read` has raised: the bytes of the message that it could not take."""

    def read(self, data: bytes) -> Iterator[Received]:
        """The messages that these bytes complete. Raises FramingError if the stream is lost."""

    def write(self, request: DriverRequest) -> bytes:
        """Nothing, if the protocol cannot say it."""
