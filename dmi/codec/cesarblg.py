"""The frames of the message broker in cesarBLG's EVC, and the commands in them, both ways.

A frame is little-endian words and then a payload, which is the UTF-8 text `name(argument)`.
"""

import json
import struct
from collections.abc import Iterator
from contextlib import suppress
from enum import IntEnum
from typing import Any, NamedTuple

from construct import (
    Bytes,
    ExprAdapter,
    GreedyBytes,
    If,
    Int32ul,
    Prefixed,
    Struct,
)

from dmi.codec.evc import FramingError

EVC, DISPLAY = "EVC_", "DMI_"  # Kinds of client.
MAX_PAYLOAD_BYTES = 2**16  # A snapshot has about 2,000.
MAX_BRACKETS = 500  # Lists and objects in one JSON text, and so also the deepest nesting.


class Word(IntEnum):
    """A frame's first. The broker sends the first three, and a client the others."""

    PRESENT = 1
    GONE = 2
    FROM_CLIENT = 3
    HELLO = 11
    TO_ALL = 12
    TO_KIND = 13
    TO_CLIENT = 14


class Frame(NamedTuple):
    word: Word
    kind: str | None = None
    id: int | None = None
    payload: bytes | None = None


_WITH_KIND = {Word.PRESENT, Word.GONE, Word.FROM_CLIENT, Word.HELLO, Word.TO_KIND}
_WITH_ID = {Word.PRESENT, Word.GONE, Word.FROM_CLIENT, Word.TO_CLIENT}
_WITH_PAYLOAD = {Word.FROM_CLIENT, Word.TO_ALL, Word.TO_KIND, Word.TO_CLIENT}
# A kind's first letter is in the highest byte.
_KIND = ExprAdapter(
    Bytes(4), lambda data, _: data[::-1].decode("latin-1"), lambda kind, _: kind.encode()[::-1]
)
_FRAME = Struct(
    "word" / Int32ul,
    "kind" / If(lambda frame: frame.word in _WITH_KIND, _KIND),
    "id" / If(lambda frame: frame.word in _WITH_ID, Int32ul),
    "payload" / If(lambda frame: frame.word in _WITH_PAYLOAD, Prefixed(Int32ul, GreedyBytes)),
)
_HEADER_BYTES = {
    word: 4 * (1 + (word in _WITH_KIND) + (word in _WITH_ID) + (word in _WITH_PAYLOAD))
    for word in Word
}
_WORD = struct.Struct("<I")
_FROM_CLIENT = struct.Struct(
    "<4x4sI4x"
)  # Twenty of these come each second, so they skip construct.


def encode(frame: Frame) -> bytes:
    return bytes(_FRAME.build(frame._asdict()))


def to_evc(name: str, argument: str = "") -> bytes:
    return encode(Frame(Word.TO_KIND, EVC, None, f"{name}({argument})".encode()))


def split_command(payload: bytes) -> tuple[str, bytes]:
    """The argument ends at the last bracket. Without both brackets the name is empty."""
    name, _, rest = payload.partition(b"(")
    argument, bracket, _ = rest.rpartition(b")")
    return name.decode("latin-1") if bracket else "", argument


def read_json(argument: bytes) -> dict[str, Any]:
    """Raises ValueError."""
    if argument.count(b"{") + argument.count(b"[") > MAX_BRACKETS:
        raise ValueError(f"it has more than {MAX_BRACKETS} lists and objects")
    content = json.loads(argument.decode(errors="replace"))
    if not isinstance(content, dict):
        raise ValueError("it is no JSON object")
    return content


def as_plain(frame: Frame) -> dict[str, Any]:
    plain: dict[str, Any] = {"frame": frame.word.name.lower(), "kind": frame.kind, "id": frame.id}
    if frame.payload is not None:
        name, argument = split_command(frame.payload)
        text = (argument if name else frame.payload).decode(errors="replace")
        plain |= {"command": name, "argument": text}
        with suppress(ValueError):
            plain["argument"] = read_json(argument) if name == "json" else text
    return {key: value for key, value in plain.items() if value is not None}


class Reader:
    """Cuts a stream into frames. `frame` holds the bytes of the last one, or of a bad one."""

    def __init__(self) -> None:
        self.frame = b""
        self._buffer = bytearray()

    @property
    def unfinished(self) -> int:
        return len(self._buffer)

    def feed(self, data: bytes) -> Iterator[Frame]:
        """Raises FramingError."""
        self._buffer += data
        while size := self._next_size():
            self.frame = frame = bytes(self._buffer[:size])
            del self._buffer[:size]
            if frame[0] == Word.FROM_CLIENT:
                kind, id = _FROM_CLIENT.unpack_from(frame)
                payload = frame[_FROM_CLIENT.size :]
                yield Frame(Word.FROM_CLIENT, kind[::-1].decode("latin-1"), id, payload)
            else:
                parsed = _FRAME.parse(frame)
                yield Frame(Word(parsed.word), parsed.kind, parsed.id, parsed.payload)

    def _next_size(self) -> int:
        """0 until the frame is whole."""
        buffer = self._buffer
        if len(buffer) < _WORD.size:
            return 0
        (word,) = _WORD.unpack_from(buffer)
        size = _HEADER_BYTES.get(word)
        if size is None:
            raise self._lost(f"no frame of cesarBLG's broker starts with {buffer[:4].hex()}")
        if word in _WITH_PAYLOAD and len(buffer) >= size:
            (length,) = _WORD.unpack_from(buffer, size - _WORD.size)
            if length > MAX_PAYLOAD_BYTES:
                raise self._lost(f"a frame has {length} bytes; {MAX_PAYLOAD_BYTES} are allowed")
            size += length
        return size if len(buffer) >= size else 0

    def _lost(self, reason: str) -> FramingError:
        self.frame = bytes(self._buffer)
        return FramingError(reason)
