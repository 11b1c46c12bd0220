"""Euroradio messages between an RBC and a train (SUBSET-026 8.4.4), both ways.

A message does not carry its system version, so each function takes it, coded as M_VERSION.
"""

from collections.abc import Iterator
from io import BytesIO

from construct import Struct

from dmi.codec.bits import MalformedError, Values, plain, to_bits, to_bytes
from dmi.codec.evc import TooLongError
from dmi.codec.packets import Packets, from_train, remaining, to_train
from dmi.codec.radio_formats import Format, formats
from dmi.codec.radio_numbers import FIRST_FROM_TRAIN
from dmi.codec.radio_numbers import Nid as Nid
from dmi.codec.variables import blaming, rows
from dmi.codec.versions import VERSION_2_0, spelt

_START = Struct(*rows(NID_MESSAGE=8, L_MESSAGE=10))
_START_BITS, _START_BYTES, _MAX_BYTES = 18, 3, 1023


class ContentError(MalformedError):
    """What follows L_MESSAGE does not fit the version. It did until about bit `reached`."""

    def __init__(self, reason: str, reached: int = 0) -> None:
        super().__init__(reason)
        self.reached = reached


def language(nid: int, version: int) -> Packets:
    """The packets that the message of that number is made of."""
    return to_train(version) if nid < FIRST_FROM_TRAIN else from_train(version)


def encode(message: Values, version: int = VERSION_2_0) -> bytes:
    nid, packets = message["NID_MESSAGE"], message.get("packets", [])
    form = _format(nid, version)
    with blaming(f"NID_MESSAGE {nid}"):
        form.check(packets)
        bits = form.variables.build(message, version=version)
        bits += b"".join(map(language(nid, version).build, packets))
    size = -(-(_START_BITS + len(bits)) // 8)
    if size > _MAX_BYTES:
        raise TooLongError(f"{size} bytes are more than the {_MAX_BYTES} that a message holds")
    return to_bytes(_START.build({"NID_MESSAGE": nid, "L_MESSAGE": size}) + bits)


def decode(data: bytes, version: int = VERSION_2_0) -> Values:
    """Raises MalformedError."""
    if (size := _size(data)) != len(data):
        raise MalformedError(f"L_MESSAGE {size} does not match its {len(data)} bytes")
    stream = BytesIO(to_bits(data))
    try:
        return _parse(stream, version)
    except MalformedError as error:
        raise ContentError(str(error), stream.tell()) from error


def read(data: bytes, version: int = VERSION_2_0) -> Iterator[Values]:
    """Messages that lie back to back."""
    return (decode(message, version) for message in split(data))


def split(data: bytes) -> Iterator[bytes]:
    """The bytes of each message, by its L_MESSAGE."""
    start = 0
    while start < len(data):
        size = _size(data[start : start + _START_BYTES])
        yield data[start : start + size]
        start += size


def _parse(stream: BytesIO, version: int) -> Values:
    message: Values = plain(_START.parse_stream(stream))
    nid, size = message["NID_MESSAGE"], message["L_MESSAGE"]
    form = _format(nid, version)
    with blaming(f"NID_MESSAGE {nid}", f"L_MESSAGE {size} is shorter than its variables"):
        message |= plain(form.variables.parse_stream(stream, version=version, size=size))
        packets = []
        while remaining(stream) >= 8:  # Less is padding.
            packets.append(language(nid, version).parse(stream))
        form.check(packets)
    return message | {"packets": packets}


def _size(data: bytes) -> int:
    with blaming("header"):
        size: int = _START.parse(to_bits(data[:_START_BYTES])).L_MESSAGE
    if size < _START_BYTES:
        raise MalformedError(f"L_MESSAGE {size} is shorter than the header")
    return size


def _format(nid: int, version: int) -> Format:
    if nid not in formats(version):
        where = f" in version {spelt(version)}" if nid in list(Nid) else ""
        raise MalformedError(f"NID_MESSAGE {nid} is not known{where}")
    return formats(version)[nid]
