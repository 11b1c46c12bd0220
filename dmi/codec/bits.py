"""Building blocks of the bit-level languages. They work on bits spelt as one byte each."""

from typing import Any

from construct import (
    Adapter,
    BitsInteger,
    ExprAdapter,
    GreedyBytes,
    Prefixed,
    PrefixedArray,
    Struct,
)
from construct.lib import bits2bytes, bytes2bits

Values = dict[str, Any]  # By the specification's variable names, as coded.


class MalformedError(ValueError):
    """The bits do not fit the language."""


def variables(*parts: Any, **widths: int) -> Any:
    """A Struct: first the unsigned variables of those widths, then `parts`."""
    return Struct(*(name / BitsInteger(width) for name, width in widths.items()), *parts)


def iterations(element: Any) -> Any:
    """A list, counted by N_ITER."""
    return PrefixedArray(BitsInteger(5), element)


class CountedText(Adapter):  # type: ignore[misc]
    """A length in bytes, then the text. Bytes that are no text come out as lone surrogates."""

    def __init__(self, length_bits: int, encoding: str = "utf-8") -> None:
        size = ExprAdapter(BitsInteger(length_bits), lambda n, _: n * 8, lambda n, _: n // 8)
        super().__init__(Prefixed(size, GreedyBytes))
        self._encoding = encoding

    def _decode(self, obj: bytes, context: Any, path: str) -> str:
        return to_bytes(obj).decode(self._encoding, "surrogateescape")

    def _encode(self, obj: str, context: Any, path: str) -> bytes:
        return to_bits(obj.encode(self._encoding, "surrogateescape"))


def to_bits(data: bytes) -> bytes:
    return bytes(bytes2bits(data))


def to_bytes(bits: bytes, padding: int = 0) -> bytes:
    return bytes(bits2bytes(bits + bytes([padding]) * (-len(bits) % 8)))


def plain(parsed: Any) -> Any:
    """construct's containers as dicts and lists, without what is absent or its own."""
    if isinstance(parsed, dict):
        return {k: plain(v) for k, v in parsed.items() if v is not None and not k.startswith("_")}
    return [plain(entry) for entry in parsed] if isinstance(parsed, list) else parsed
