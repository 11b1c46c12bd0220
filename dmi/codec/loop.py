"""The user bits of a Euroloop message (SUBSET-026 8.4.3), both ways."""

from collections.abc import Iterator
from io import BytesIO

from construct import Struct

from dmi.codec.balise import check_start
from dmi.codec.bits import MalformedError, Values, plain, to_bits, to_bytes
from dmi.codec.evc import TooLongError
from dmi.codec.packets import to_train
from dmi.codec.variables import blaming, rows
from dmi.codec.versions import VERSION_2_0

_MAX_BYTES = 1023  # Our choice: as much as a radio message.
_HEADER = Struct(*rows(Q_UPDOWN=1, M_VERSION=7, Q_MEDIA=1, NID_C=10, NID_LOOP=14))
_DEFAULTS = {"Q_UPDOWN": 1, "M_VERSION": VERSION_2_0, "Q_MEDIA": 1}


def encode(message: Values) -> bytes:
    """Adds the end packet, and ones up to a whole byte."""
    header = _DEFAULTS | message
    with blaming("header"):
        bits = _HEADER.build(header)
    _check(header)
    bits += to_train(header["M_VERSION"]).build_ended(message.get("packets", ()))
    if len(data := to_bytes(bits, padding=1)) > _MAX_BYTES:
        raise TooLongError(f"{len(data)} bytes are more than the {_MAX_BYTES} of a loop's message")
    return data


def decode(data: bytes) -> Values:
    """Raises MalformedError. What follows the end packet is not read (7.4.2.39)."""
    return _parse(BytesIO(to_bits(data[:_MAX_BYTES])))


def read(data: bytes) -> Iterator[Values]:
    """Messages that each start with a byte, with filling between them or not."""
    start = 0
    while start < len(data):
        window = data[start : start + _MAX_BYTES]
        stream = BytesIO(to_bits(window))
        yield _parse(stream)
        start += len(window) - len(window[-(-stream.tell() // 8) :].lstrip(b"\xff\x00\xfc\xc0"))


def _parse(stream: BytesIO) -> Values:
    with blaming("header"):
        header: Values = plain(_HEADER.parse_stream(stream))
    _check(header)
    return header | {"packets": list(to_train(header["M_VERSION"]).parse_ended(stream))}


def _check(header: Values) -> None:
    check_start(header)
    if not header["Q_MEDIA"]:
        raise MalformedError("Q_MEDIA 0 marks a balise's telegram")
