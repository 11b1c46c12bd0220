"""The two kinds of EVC message, as construct definitions."""

import struct
from collections.abc import Iterable
from typing import Any

from construct import (
    Adapter,
    Bytes,
    Const,
    ExprAdapter,
    ExprValidator,
    FocusedSeq,
    GreedyBytes,
    Int8ul,
    Int16ul,
    Prefixed,
    RangeError,
    Rebuild,
    Struct,
    len_,
    obj_,
    this,
)

PLANNING_TYPE, GENERAL_TYPE = 0, 1
_LENGTH = ExprAdapter(ExprValidator(Int16ul, obj_ % 8 == 0), obj_ // 8, obj_ * 8)
_FIELD_HEAD = struct.Struct("<BH")  # The id, then the length in bits.


def split_fields(body: bytes) -> list[tuple[int, bytes]]:
    """Pairs of id and data. A GreedyRange of them falls behind a fast EVC on a slow processor."""
    pairs, end = [], 0
    while (start := end + _FIELD_HEAD.size) <= len(body):
        id, bits = _FIELD_HEAD.unpack_from(body, end)
        if bits % 8:
            break
        end = start + bits // 8
        pairs.append((id, body[start:end]))
    if end != len(body):
        raise RangeError("the fields' lengths do not add up")
    return pairs


class _Fields(Adapter):  # type: ignore[misc]
    def _decode(self, data: bytes, context: Any, path: str) -> list[tuple[int, bytes]]:
        return split_fields(data)

    def _encode(self, pairs: Iterable[tuple[int, bytes]], context: Any, path: str) -> bytes:
        return b"".join(_FIELD_HEAD.pack(id, 8 * len(data)) + data for id, data in pairs)


class Points(Adapter):  # type: ignore[misc]
    """Pairs of a position and a value of `size` bytes, unpacked in one go for the same reason."""

    def __init__(self, size: int) -> None:
        super().__init__(GreedyBytes)
        self._point = struct.Struct(f"<i{size}s")

    def _decode(self, data: bytes, context: Any, path: str) -> list[tuple[int, bytes]]:
        if len(data) % self._point.size:
            raise RangeError("not whole points", path=path)
        return list(self._point.iter_unpack(data))

    def _encode(self, points: Iterable[tuple[int, bytes]], context: Any, path: str) -> bytes:
        return b"".join(self._point.pack(*point) for point in points)


GENERAL = FocusedSeq(
    "fields", Const(GENERAL_TYPE, Int8ul), "fields" / Prefixed(_LENGTH, _Fields(GreedyBytes))
)
PLANNING = Struct(
    Const(PLANNING_TYPE, Int8ul),
    "length" / Rebuild(_LENGTH, len_(this.points)),
    "id" / Int8ul,
    "points" / Bytes(this.length),
)
