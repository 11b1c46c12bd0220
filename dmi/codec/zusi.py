"""The messages of Zusi 3. Each is one tree of nodes and attributes, and has no outer length.

The wire carries no types, so a message holds bytes. `as_plain` and `from_plain` convert to and from
the names and types in `zusi_names`.
"""

import struct
from collections.abc import Iterator
from typing import Any

from construct import (
    Const,
    ExprAdapter,
    FocusedSeq,
    GreedyBytes,
    GreedyRange,
    Int16ul,
    Int32ul,
    LazyBound,
    Prefixed,
    Select,
    Sequence,
)

from dmi.codec.evc import FramingError
from dmi.codec.zusi_names import Element
from dmi.codec.zusi_names import as_plain as as_plain
from dmi.codec.zusi_names import from_plain as from_plain

MAX_MESSAGE_BYTES = 256 * 1024
MAX_DEPTH = 16  # The deepest node that we know is the fifth.

_OPEN, _CLOSE = 0, 0xFFFFFFFF  # They stand where an attribute has its length.
_LENGTH = struct.Struct(Int32ul.fmtstr)
_HEADER = struct.Struct(Int32ul.fmtstr + Int16ul.fmtstr[1:])


def _element(layout: Any, content: type) -> Any:
    return ExprAdapter(layout, lambda pair, _: (pair[0], content(pair[1])), lambda pair, _: pair)


_ATTRIBUTE = _element(Prefixed(Int32ul, Sequence(Int16ul, GreedyBytes)), bytes)
_CHILDREN = GreedyRange(Select(_ATTRIBUTE, LazyBound(lambda: NODE)))
NODE: Any = _element(
    FocusedSeq(
        "node",
        Const(_OPEN, Int32ul),
        "node" / Sequence(Int16ul, _CHILDREN),
        Const(_CLOSE, Int32ul),
    ),
    list,
)


def encode(message: Element) -> bytes:
    return bytes(NODE.build(message))


class Reader:
    """Reads what `NODE` defines, but in pieces, within our limits, and many times as fast."""

    def __init__(self) -> None:
        self.frame = b""  # Of the last message, or what could not be read.
        self._waiting = bytearray()  # From the start of the unfinished message.
        self._offset = 0
        self._open: list[Element] = []

    @property
    def unfinished(self) -> int:
        """How many bytes of an unfinished message it holds."""
        return len(self._waiting)

    def feed(self, data: bytes) -> Iterator[Element]:
        """Raises FramingError, after which the rest of the stream is meaningless."""
        self._waiting += data
        while message := self._read_on():
            self.frame = bytes(self._waiting[: self._offset])
            del self._waiting[: self._offset]
            self._offset = 0
            yield message

    def _read_on(self) -> Element | None:
        data, offset, nodes = self._waiting, self._offset, self._open
        if not nodes and any(data[: _LENGTH.size]):
            raise self._fault(f"this is not Zusi's protocol: a message starts {data[:4].hex(' ')}")
        end, header = min(len(data), MAX_MESSAGE_BYTES), _HEADER.unpack_from
        children: Any = nodes[-1][1] if nodes else []
        while offset + 4 <= end:
            if offset + 6 <= end:
                length, id = header(data, offset)
            elif (length := _LENGTH.unpack_from(data, offset)[0]) != _CLOSE:
                break
            if 2 <= length <= MAX_MESSAGE_BYTES:
                if (after := offset + 4 + length) > end:
                    break
                children.append((id, bytes(data[offset + 6 : after])))
                offset = after
            elif length == _OPEN:
                if len(nodes) == MAX_DEPTH:
                    raise self._fault(f"a Zusi message has more than {MAX_DEPTH} levels of nodes")
                nodes.append((id, []))
                children.append(nodes[-1])
                children, offset = nodes[-1][1], offset + 6
            elif length == _CLOSE:
                closed, offset = nodes.pop(), offset + 4
                if not nodes:
                    self._offset = offset
                    return closed
                children = nodes[-1][1]
            else:
                raise self._fault(f"a Zusi attribute cannot have a length of {length}")
        if end == MAX_MESSAGE_BYTES:
            raise self._fault(f"a Zusi message is longer than {MAX_MESSAGE_BYTES} bytes")
        self._offset = offset
        return None

    def _fault(self, reason: str) -> FramingError:
        self.frame = bytes(self._waiting[:MAX_MESSAGE_BYTES])
        self._waiting, self._offset, self._open = bytearray(), 0, []
        return FramingError(reason)
