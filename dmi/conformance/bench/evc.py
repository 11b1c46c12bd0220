"""What an EVC on the bench has to offer, and one that says only what a case tells it to."""

from collections.abc import Callable
from typing import Any, Protocol

from dmi.clock import Clock
from dmi.codec.evc import Field, General, Reader, encode
from dmi.codec.evc_typed import wire_field
from dmi.etcs import Value

Send = Callable[[bytes], None]
Said = Value | Field  # An item of the vocabulary, or a field that only the wire has.


def message_of(*said: Said) -> bytes:
    fields = (part if isinstance(part, Field) else wire_field(part) for part in said)
    return encode(General(tuple(fields)))


class Evc(Protocol):
    def receive(self, data: bytes) -> None: ...


class ScriptedEvc:
    """It decides nothing: the case speaks and listens through it."""

    def __init__(self, clock: Clock, send: Send) -> None:
        self._send = send
        self._reader = Reader(signals=True)
        self._heard: list[dict[str, Any]] = []

    def tell(self, *said: Said) -> None:
        self._send(message_of(*said))

    def receive(self, data: bytes) -> None:
        for message in self._reader.feed(data):
            if isinstance(message, General):
                self._heard.append({field.name: field.value for field in message.fields})

    def heard(self) -> list[dict[str, Any]]:
        """The display's messages since the last call."""
        heard, self._heard = self._heard, []
        return heard
