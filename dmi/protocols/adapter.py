"""What a protocol's adapter does. Each connection gets a new one."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from dmi.etcs.requests import DriverRequest
from dmi.etcs.updates import Update


class Received(NamedTuple):
    """One message of the EVC: its bytes, for a recording, what it says, and what it needs back."""

    frame: bytes
    updates: Sequence[Update]
    reply: bytes = b""


class Adapter(Protocol):
    greeting: bytes  # Sent once, on connecting.
    receipt: bytes  # Sent for each message, if the EVC waits for that.

    @property
    def expects_silence(self) -> bool:
        """Whether the EVC has said that it will send nothing for now, so that no time-out runs."""

    @property
    def failed_frame(self) -> bytes:
        """After `read` has raised: the bytes of the message that it could not take."""

    def read(self, data: bytes) -> Iterator[Received]:
        """The messages that these bytes complete. Raises FramingError if the stream is lost."""

    def write(self, request: DriverRequest) -> bytes:
        """Nothing, if the protocol cannot say it."""
