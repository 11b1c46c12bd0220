"""EVC messages on a stream: framing, fields and planning points, both ways."""

import struct
from collections.abc import Iterator
from enum import Enum
from functools import lru_cache

from attrs import frozen
from construct import ConstructError

from dmi.codec.evc_frames import (
    GENERAL,
    GENERAL_TYPE,
    PLANNING,
    PLANNING_TYPE,
    Points,
    split_fields,
)
from dmi.codec.evc_items import ITEMS, PROFILES, Item
from dmi.codec.evc_values import Choice, Value
from dmi.etcs.extras import ValueTooLongError


class FramingError(Exception):
    """The peer sent bytes that cannot be delimited, so the rest of its stream is meaningless."""


class TooLongError(ValueError):
    """We were asked to build more than a 16-bit count of bits can hold."""


class Signal(Enum):
    START = 0xFF
    OK = 0xFE


@frozen
class Field:
    """A value of None is null, or unknown if `problem` says what was wrong with it."""

    name: str
    value: Value | None
    problem: str = ""


@frozen
class General:
    fields: tuple[Field, ...]
    skipped: tuple[tuple[int, bytes], ...] = ()  # Unknown ids with their data.


@frozen
class Profile:
    name: str
    points: tuple[tuple[int, Value], ...]
    problem: str = ""


Message = General | Profile | Signal


_HEADER_BYTES = {GENERAL_TYPE: 3, PLANNING_TYPE: 4}
_POINTS = {
    name: Points(1 if isinstance(item.kind, Choice) else 4) for name, item in PROFILES.items()
}
_ITEM_BY_ID = {item.id: item for item in ITEMS.values()}
_PROFILE_BY_ID = {item.id: item for item in PROFILES.values()}


def general(**values: Value | None) -> General:
    return General(tuple(Field(name, value) for name, value in values.items()))


def encode(message: Message) -> bytes:
    if isinstance(message, Signal):
        return bytes([message.value])
    try:
        if isinstance(message, General):
            return bytes(GENERAL.build([_encode_field(field) for field in message.fields]))
        item = PROFILES[message.name]
        points = [(position, item.kind.encode(value)) for position, value in message.points]
        return bytes(PLANNING.build({"id": item.id, "points": _POINTS[item.name].build(points)}))
    except (ConstructError, struct.error) as error:
        raise TooLongError("more than the 8191 bytes that one message can hold") from error


def _encode_field(field: Field) -> tuple[int, bytes]:
    item = ITEMS[field.name]
    return item.id, b"" if field.value is None else item.kind.encode(field.value)


class Reader:
    """Cuts a stream into messages. It never holds more than one unfinished message."""

    def __init__(self, *, signals: bool = False) -> None:
        self._signals = {signal.value: signal for signal in Signal} if signals else {}
        self._buffer = bytearray()
        self.frame = b""  # The bytes of the message last given out, or of the one that failed.

    @property
    def unfinished(self) -> int:
        return len(self._buffer)

    def feed(self, data: bytes) -> Iterator[Message]:
        self._buffer += data
        while self._buffer:
            if signal := self._signals.get(self._buffer[0]):
                del self._buffer[0]
                yield signal
                continue
            try:
                size = self._next_size()
            except FramingError:
                self.frame = bytes(self._buffer)
                raise
            if size is None or size > len(self._buffer):
                return
            frame = self.frame = bytes(self._buffer[:size])
            del self._buffer[:size]
            yield _decode_general(frame) if frame[0] == GENERAL_TYPE else _decode_profile(frame)

    def _next_size(self) -> int | None:
        kind = self._buffer[0]
        if kind not in _HEADER_BYTES:
            raise FramingError(f"unknown message type 0x{kind:02X}")
        if len(self._buffer) < 3:
            return None
        bits = int.from_bytes(self._buffer[1:3], "little")
        if bits % 8:
            raise FramingError(f"a length of {bits} bits is not whole bytes")
        return _HEADER_BYTES[kind] + bits // 8


# An EVC repeats itself: whole messages at standstill, and most fields always.
@lru_cache(maxsize=8)
def _decode_general(frame: bytes) -> General:
    try:
        pairs = split_fields(frame[_HEADER_BYTES[GENERAL_TYPE] :])  # The Reader has checked those.
    except ConstructError as error:
        raise FramingError("the fields' lengths do not add up to the message's") from error
    return General(
        tuple(_decode_field(_ITEM_BY_ID[id], data) for id, data in pairs if id in _ITEM_BY_ID),
        tuple((id, data) for id, data in pairs if id not in _ITEM_BY_ID),
    )


@lru_cache(maxsize=64)
def _decode_field(item: Item, data: bytes) -> Field:
    try:
        return Field(item.name, item.kind.decode(data) if data else None)
    except ValueTooLongError as error:  # The name's old value must not stay on show.
        return Field(item.name, f"{error.name}=", str(error))
    except ValueError as error:
        return Field(item.name, None, str(error))


@lru_cache(maxsize=8)
def _decode_profile(frame: bytes) -> Profile | General:
    parsed = PLANNING.parse(frame)
    id, body = parsed.id, parsed.points
    item = _PROFILE_BY_ID.get(id)
    if item is None:
        return General((), ((id, body),))
    try:
        pairs = _POINTS[item.name].parse(body)
    except ConstructError:
        return Profile(item.name, (), f"{len(body) * 8} bits are not whole points")
    points: list[tuple[int, Value]] = []
    problem = ""
    for position, data in pairs:
        try:
            points.append((position, item.kind.decode(data)))
        except ValueError as error:
            problem = f"at {position} m: {error}"
            # An order stands alone, but without one segment the next would cover its track.
            if not isinstance(item.kind, Choice):
                return Profile(item.name, (), problem)
    return Profile(item.name, tuple(points), problem)
