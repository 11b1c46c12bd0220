"""What the automatic driver knows of the on-board. It is one more display on the wire."""

from collections.abc import Callable
from typing import Protocol

from dmi.codec.evc import Field, General, Reader, Signal, encode, general
from dmi.codec.evc_values import Value

_OK = encode(Signal.OK)
Send = Callable[[bytes], None]


class Peer(Protocol):
    def receive(self, data: bytes) -> None: ...

    def stop(self) -> None: ...


class CabView:
    def __init__(self, attach: Callable[[Send], Peer]) -> None:
        self.items: dict[str, Value | None] = {}
        self.requests: list[General] = []  # The answers to the open ones, oldest first.
        self._reader = Reader()
        self._unread = bytearray()
        self._peer = attach(self._unread.extend)
        self._peer.receive(encode(Signal.START))

    @property
    def mode(self) -> str:
        return str(self.items.get("Mode") or "")

    def number(self, name: str) -> float | None:
        value = self.items.get(name)
        return value if isinstance(value, int | float) else None

    def look(self) -> None:
        data = bytes(self._unread)
        self._unread.clear()
        for message in self._reader.feed(data):
            if isinstance(message, General):
                self._take(message.fields)
            self._peer.receive(_OK)

    def enter(self, message: General) -> None:
        self._peer.receive(encode(message))

    def acknowledge(self) -> None:
        self.enter(self.requests.pop(0))

    def _take(self, fields: tuple[Field, ...]) -> None:
        """docs/protocol.md: an Ack makes the field before it a request, and no change of state."""
        earlier: dict[str, Value | None] = {}
        text = None
        for field in fields:
            name, value = field.name, field.value
            if name == "Ack" and isinstance(value, str):
                self.items[value] = True if value == "Brake" else earlier.get(value)
                self._ask(value, text if value == "TextMsg" else None)
            elif name in ("Ack", "AckWithdraw"):
                self._withdraw(value)
            elif name == "TextRemove":
                self._withdraw("TextMsg", value)
            else:
                earlier[name], self.items[name] = self.items.get(name), value
                if name == "TextID":
                    text = value
                elif name == "TrackAheadFree" and value:
                    self._ask(name, None)
                elif name in ("TrackAheadFree", "Brake") and not value:
                    self._withdraw(name)

    def _ask(self, item: str, text: Value | None) -> None:
        answer = general(Ack=item) if text is None else general(TextID=text, Ack=item)
        if answer not in self.requests:
            self.requests.append(answer)

    def _withdraw(self, item: Value | None, text: Value | None = None) -> None:
        self.requests = [
            answer
            for answer in self.requests
            if item not in (None, answer.fields[-1].value)
            or text not in (None, answer.fields[0].value)
        ]
