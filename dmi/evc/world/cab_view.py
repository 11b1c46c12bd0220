"""The automatic driver's link. To the on-board it is one more display on the wire."""

from collections.abc import Callable
from typing import cast

from dmi.codec.evc import Field, General, Profile, Reader, Signal, encode
from dmi.codec.evc_items import THESIS_COMMANDS, Wire
from dmi.codec.evc_typed import wire_field
from dmi.codec.evc_values import Value
from dmi.etcs import Mode, items
from dmi.etcs.item import Item, T
from dmi.etcs.requests import Command, Entered
from dmi.evc.onboard.link import Link
from dmi.evc.ports import Send

Speeds = tuple[tuple[int, float], ...]
_OK = encode(Signal.OK)
_ABOUT_REQUESTS = {Wire.ACK, Wire.ACK_WITHDRAW, Wire.TEXT_ID, Wire.TEXT_REMOVE}


class CabView:
    def __init__(self, attach: Callable[[Send], Link]) -> None:
        self.items: dict[str, Value | None] = {}
        self.requests: list[General] = []  # The answer to each open request, oldest first.
        self.speeds: Speeds = ()  # The planning area's: where each ends, and its km/h.
        self.statuses: tuple[str, ...] = ()  # The system status messages, oldest first.
        self.answers = 0  # How many requests it has acknowledged.
        self._reader = Reader()
        self._unread = bytearray()
        self._link = attach(self._unread.extend)
        self._link.receive(encode(Signal.START))

    @property
    def mode(self) -> Mode | None:
        return self[items.MODE]

    def __getitem__(self, item: Item[T]) -> T:
        value = self.items.get(item.name)
        return item.default if value is None else cast(T, item.type(value))

    def read(self) -> None:
        data = bytes(self._unread)
        self._unread.clear()
        for message in self._reader.feed(data):
            if isinstance(message, General):
                self._take(message.fields)
            elif isinstance(message, Profile) and message.name == Wire.SPEED_PROFILE:
                self.speeds = cast(Speeds, message.points)
            self._link.receive(_OK)

    @property
    def asks_for_mode(self) -> bool:
        return self.requests[:1] == [General((Field(Wire.ACK, items.MODE.name),))]

    def enter(self, message: General) -> None:
        self._link.receive(encode(message))

    def request(self, request: Entered | Command) -> None:
        if isinstance(request, Entered):
            self.enter(General(tuple(map(wire_field, request.values))))
        else:
            name = Wire.COMMAND if request in THESIS_COMMANDS else Wire.REQUEST
            self.enter(General((Field(name, request),)))

    def acknowledge(self) -> None:
        self.answers += 1
        self.enter(self.requests.pop(0))

    def _take(self, fields: tuple[Field, ...]) -> None:
        """A field that an Ack follows is a request, so its item keeps the earlier value."""
        earlier: dict[str, Value | None] = {}
        text = None
        for field in fields:
            name, value = field.name, field.value
            if name not in _ABOUT_REQUESTS:
                earlier[name], self.items[name] = self.items.get(name), value
                if name == items.TRACK_AHEAD_FREE.name and value:
                    self._ask(name, None)
                elif name in (items.TRACK_AHEAD_FREE.name, items.BRAKE.name) and not value:
                    self._withdraw(name)
                elif name in (Wire.STATUS, Wire.STATUS_END):
                    others = tuple(status for status in self.statuses if status != value)
                    self.statuses = (*others, str(value)) if name == Wire.STATUS else others
            elif name == Wire.TEXT_ID:
                text = value
            elif name == Wire.TEXT_REMOVE:
                self._withdraw(Wire.TEXT, value)
            elif name == Wire.ACK and isinstance(value, str):
                self.items[value] = True if value == items.BRAKE.name else earlier.get(value)
                self._ask(value, text if value == Wire.TEXT else None)
            else:
                self._withdraw(value)

    def _ask(self, item: str, text: Value | None) -> None:
        text_id = () if text is None else (Field(Wire.TEXT_ID, text),)
        answer = General((*text_id, Field(Wire.ACK, item)))
        if answer not in self.requests:
            self.requests.append(answer)

    def _withdraw(self, item: Value | None, text: Value | None = None) -> None:
        self.requests = [
            answer
            for answer in self.requests
            if item not in (None, answer.fields[-1].value)
            or text not in (None, answer.fields[0].value)
        ]
