"""STM messages on a stream (SUBSET-058 3.2.0, whose clauses are cited), both ways.

Values are read as they are coded, spare ones too. Whoever acts on a value judges it.
"""

from collections.abc import Iterator
from typing import Any

from attrs import frozen
from construct import Bitwise, ConstructError, FocusedSeq, Terminated

from dmi.codec.bits import MalformedError, Values, plain, to_bits, to_bytes, variables
from dmi.codec.evc import FramingError, TooLongError
from dmi.codec.stm_packets import BODIES

MESSAGE_BYTES = range(5, 239)  # 8.1.9. The other lengths are reserved: read, but never sent.
MULTICAST = 255  # 8.1.73: this NID_STM is no STM's own.

_HEADER = Bitwise(variables(NID_STM=8, L_MESSAGE=8))
_PACKET_HEADER = variables(NID_PACKET=8, L_PACKET=13)
_HEADER_BYTES, _PACKET_HEADER_BITS = 2, 21
_WHOLE_BODIES: dict[int, Any] = {
    nid: FocusedSeq("body", "body" / body, Terminated) for nid, body in BODIES.items()
}


@frozen
class Packet:
    """An unknown packet has no values."""

    nid: int
    values: Values
    bits: int = 0  # L_PACKET, as received.


@frozen
class StmMessage:
    nid_stm: int
    packets: tuple[Packet, ...]


def packet(nid: int, **values: Any) -> Packet:
    return Packet(int(nid), values)


def encode(nid_stm: int, *packets: Packet) -> bytes:
    """Raises TooLongError, or MalformedError if there is no packet (6.1.4.10)."""
    if not packets:
        raise MalformedError("a message needs a packet")
    bits, longest = b"", MESSAGE_BYTES[-1]
    for part in packets:
        body = _WHOLE_BODIES[part.nid].build(part.values)
        length = _PACKET_HEADER_BITS + len(body)
        if len(bits) + length > 8 * (longest - _HEADER_BYTES):
            raise TooLongError(f"more than the {longest} bytes that one message can hold")
        bits += _PACKET_HEADER.build({"NID_PACKET": part.nid, "L_PACKET": length}) + body
    data = to_bytes(bits)
    return bytes(_HEADER.build({"NID_STM": nid_stm, "L_MESSAGE": _HEADER_BYTES + len(data)})) + data


def decode(frame: bytes) -> StmMessage:
    """Raises MalformedError."""
    if len(frame) < _HEADER_BYTES or frame[1] != len(frame):
        raise MalformedError(f"L_MESSAGE does not match its {len(frame)} bytes")
    bits = to_bits(frame[_HEADER_BYTES:])
    packets = []
    while len(bits) >= 8:  # Less is padding.
        packets.append(_decode_packet(bits))
        bits = bits[packets[-1].bits :]
    return StmMessage(frame[0], tuple(packets))


def _decode_packet(bits: bytes) -> Packet:
    if len(bits) < _PACKET_HEADER_BITS:
        raise MalformedError(f"{len(bits)} bits are left over")
    header = _PACKET_HEADER.parse(bits)
    nid, length = header.NID_PACKET, header.L_PACKET
    if not _PACKET_HEADER_BITS <= length <= len(bits):
        raise MalformedError(f"packet {nid}: L_PACKET {length} does not fit the message")
    if nid not in _WHOLE_BODIES:
        return Packet(nid, {}, length)
    try:
        values = _WHOLE_BODIES[nid].parse(bits[_PACKET_HEADER_BITS:length])
    except ConstructError as error:
        raise MalformedError(f"packet {nid}: L_PACKET {length} does not fit its content") from error
    return Packet(nid, plain(values), length)


class Frames:
    """Cuts a stream into messages' bytes. It never holds more than one unfinished message."""

    def __init__(self) -> None:
        self._buffer = bytearray()

    @property
    def unfinished(self) -> int:
        return len(self._buffer)

    @property
    def rest(self) -> bytes:
        return bytes(self._buffer)

    def feed(self, data: bytes) -> Iterator[bytes]:
        self._buffer += data
        while len(self._buffer) >= _HEADER_BYTES:
            size = self._buffer[1]
            if size < _HEADER_BYTES:
                raise FramingError(f"L_MESSAGE {size} is shorter than the header")
            if size > len(self._buffer):
                return
            frame = bytes(self._buffer[:size])
            del self._buffer[:size]
            yield frame
