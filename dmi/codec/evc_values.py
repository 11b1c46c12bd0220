"""The kinds of value that an EVC field carries. A value that cannot be raises ValueError."""

import re
import struct
from collections.abc import Mapping, Sequence
from typing import Protocol, TypeVar

from attrs import frozen
from construct import Float32l, Float64l, Int8ul, Int32sl

from dmi.errors import quoted, suggest
from dmi.etcs.extras import parse_extra
from dmi.written_numbers import parse_number as parse_number

Value = bool | int | float | str | tuple[str, ...]
_Number = TypeVar("_Number", int, float)

MAX_TEXT_CHARACTERS = 1000
# A moving train's message has several new numbers, and `parse` takes ten times as long as this.
_FLOATS = {4: struct.Struct(Float32l.fmtstr), 8: struct.Struct(Float64l.fmtstr)}
_INTEGERS = {1: Int8ul, 4: Int32sl}


class Kind(Protocol):
    def decode(self, data: bytes) -> Value: ...

    def encode(self, value: Value) -> bytes: ...

    def parse(self, word: str) -> Value:
        """The value as a scenario spells it."""


def _within(number: _Number, low: float, high: float) -> _Number:
    if not low <= number <= high:
        raise ValueError(f"{number:g} is outside {low:.0f} to {high:.0f}")
    return number


def _integer(data: bytes, *, signed: bool = False) -> int:
    if len(data) > 8:
        raise ValueError(f"{len(data) * 8} bits are too many for an integer")
    return int.from_bytes(data, "little", signed=signed)


@frozen
class Real:
    low: float
    high: float

    def decode(self, data: bytes) -> float:
        if len(data) not in _FLOATS:
            raise ValueError(f"{len(data) * 8} bits are no float")
        return _within(float(_FLOATS[len(data)].unpack(data)[0]), self.low, self.high)

    def encode(self, value: Value) -> bytes:
        return bytes(Float32l.build(value))

    def parse(self, word: str) -> float:
        return _within(parse_number(word), self.low, self.high)


@frozen
class Whole:
    low: int = 0
    high: int = 2**31 - 1
    size: int = 4

    def decode(self, data: bytes) -> int:
        return _within(_integer(data, signed=len(data) >= 4), self.low, self.high)

    def encode(self, value: Value) -> bytes:
        return bytes(_INTEGERS[self.size].build(value))

    def parse(self, word: str) -> int:
        number = _within(parse_number(word), self.low, self.high)
        if not number.is_integer():
            raise ValueError(f"{word} is not a whole number")
        return int(number)


def _named(word: str, names: Sequence[str]) -> str:
    for name in names:
        if name.lower() == word.lower():
            return name
    raise ValueError(f"unknown value {quoted(word)}; {suggest(word, names)}")


@frozen
class Flag:
    def decode(self, data: bytes) -> bool:
        return _integer(data) != 0

    def encode(self, value: Value) -> bytes:
        return bytes([bool(value)])

    def parse(self, word: str) -> bool:
        true, false = ("true", "1", "yes", "on"), ("false", "0", "no", "off")
        return _named(word, true + false) in true


@frozen
class Text:
    def decode(self, data: bytes) -> str:
        return self.parse(data.rstrip(b"\0").decode("utf-8", errors="replace"))

    def encode(self, value: Value) -> bytes:
        return str(value).encode()

    def parse(self, word: str) -> str:
        if len(word) > MAX_TEXT_CHARACTERS:
            raise ValueError(f"the text is longer than {MAX_TEXT_CHARACTERS} characters")
        return "".join(letter if letter.isprintable() else " " for letter in word).strip()


@frozen
class NamedText(Text):
    """A designer's own value, as `name=value`."""

    def parse(self, word: str) -> str:
        return str(parse_extra(word))


@frozen
class Octets:
    """Bytes that pass through, as hex digits."""

    def decode(self, data: bytes) -> str:
        return data.hex()

    def encode(self, value: Value) -> bytes:
        return bytes.fromhex(str(value))

    def parse(self, word: str) -> str:
        if not re.fullmatch(r"([0-9a-fA-F]{2})+", word):
            raise ValueError(f"{quoted(word)} is not pairs of hex digits")
        return word.lower()


@frozen
class Word:
    """One of a few ASCII words, in reading order."""

    names: tuple[str, ...]

    def decode(self, data: bytes) -> str:
        word = data.strip(b"\0 ").decode("latin-1")
        if word not in self.names:
            raise ValueError(f"unknown value {quoted(word)}")
        return word

    def encode(self, value: Value) -> bytes:
        return str(value).encode("ascii")

    def parse(self, word: str) -> str:
        return _named(word, self.names)


class Choice:
    """A code of one byte that stands for a name."""

    def __init__(self, names: Mapping[int, str], aliases: Mapping[str, str] | None = None) -> None:
        self.names = names
        self._aliases = aliases or {}

    def decode(self, data: bytes) -> str:
        code = _integer(data)
        if code not in self.names:
            raise ValueError(f"unknown code 0x{code:02X}")
        return self.names[code]

    def encode(self, value: Value) -> bytes:
        return bytes([{name: code for code, name in self.names.items()}[str(value)]])

    def parse(self, word: str) -> str:
        names = list(self.names.values())
        if word not in names and re.fullmatch(r"0x[0-9a-f]{1,2}|[0-9]{1,3}", word.lower()):
            code = int(word, 16 if "x" in word.lower() else 10)
            if code in self.names:
                return self.names[code]
        return _named(self._aliases.get(word.upper(), word), names)


@frozen
class Several:
    """Any number of codes, a byte each; a scenario joins their names with commas."""

    choice: Choice

    def decode(self, data: bytes) -> tuple[str, ...]:
        return tuple(self.choice.decode(bytes([code])) for code in dict.fromkeys(data))

    def encode(self, value: Value) -> bytes:
        names = value if isinstance(value, tuple) else (value,)
        return b"".join(self.choice.encode(name) for name in names)

    def parse(self, word: str) -> tuple[str, ...]:
        return tuple(self.choice.parse(name) for name in word.split(","))
