"""What a protocol's adapter does. Each connection gets a new one.

A replay gives an adapter the recorded frames one by one, and the driver's requests between them.
It saves the adapter with pickle, so an adapter is a plain object, with no timer or generator in it.

A seek skips old frames that changed only motion: speeds, distances and the position. So such a
frame must not be needed to read later frames, unless it is marked `is_needed_later`. For the same
reason an adapter passes on every motion value that it reads, even one that has not changed. A frame
with a profile, or with no update at all, is skipped only if it is marked `is_snapshot`.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from dmi.etcs.requests import DriverRequest
from dmi.etcs.updates import Update


class Received(NamedTuple):
    """One message of the EVC: its bytes, for a recording, what it says, and what it needs back."""

    frame: bytes
    updates: Sequence[Update]
    reply: bytes = b""
    is_heartbeat: bool = False  # Even without updates, it confirms all that the EVC has said.
    is_snapshot: bool = False  # It is repeated, so a seek may skip it even with a profile.
    is_needed_later: bool = False  # No seek skips it.

    @property
    def is_sign_of_life(self) -> bool:
        """A handshake or a broker's notice is none: it keeps no value on the display."""
        return bool(self.updates) or self.is_heartbeat


class Later(NamedTuple):
    """Bytes to send after a time, which may be 0. They are dropped if the connection ends first."""

    seconds: float
    data: bytes


class Adapter(Protocol):
    greeting: bytes  # Sent once, on connecting.
    receipt: bytes  # Sent for each message, if the EVC waits for that.

    @property
    def expects_silence(self) -> bool:
        """Whether the EVC has said that it will send nothing for now, so that no time-out runs.

        The display keeps what it shows meanwhile, so first withdraw all that could go stale.
        """

    @property
    def failed_frame(self) -> bytes:
        """After `read` has raised: the bytes of the message that it could not take."""

    def read(self, data: bytes) -> Iterator[Received]:
        """The messages that these bytes complete. Raises FramingError if the stream is lost."""

    def write(self, request: DriverRequest) -> bytes | Sequence[Later]:
        """Nothing, if the protocol cannot say it."""
