"""The user bits of a Eurobalise telegram (SUBSET-026 8.4.2), both ways.

The header's M_VERSION says in which language the packets are.
"""

from collections.abc import Iterator, Sequence
from io import BytesIO

from construct import Struct

from dmi.codec.bits import MalformedError, Values, plain, to_bits, to_bytes
from dmi.codec.evc import TooLongError
from dmi.codec.packets import NID_BITS, to_train
from dmi.codec.variables import blaming, rows
from dmi.codec.versions import MAJORS, VERSION_2_0, major, spelt

_MAX_BITS, _MAX_BYTES = 830, 104  # A long telegram of SUBSET-036.
_HEADER_BITS = 50
ROOM = _MAX_BITS - _HEADER_BITS - NID_BITS  # For packets, in bits.

_HEADER = Struct(
    *rows(Q_UPDOWN=1, M_VERSION=7, Q_MEDIA=1, N_PIG=3, N_TOTAL=3, M_DUP=2),
    *rows(M_MCOUNT=8, NID_C=10, NID_BG=14, Q_LINK=1),
)
_DEFAULTS = {"Q_UPDOWN": 1, "M_VERSION": VERSION_2_0, "Q_MEDIA": 0}
# Ones or zeros, and the byte in which the ones of a long or a short telegram end.
_FILLER = b"\xff\x00\xfc\xc0"
_FIRST_BYTES = range(0x90, 0xC0)  # Q_UPDOWN 1 and a version from 1.0 to 3.15.


class VersionError(MalformedError):
    """The telegram is in a system version that is not understood."""


def encode(telegram: Values) -> bytes:
    """Adds the end packet, and ones up to a whole byte."""
    header = _DEFAULTS | telegram
    with blaming("header"):
        bits = _HEADER.build(header)
    _check(header, MAJORS)
    bits += to_train(header["M_VERSION"]).build_ended(telegram.get("packets", ()))
    if len(bits) > _MAX_BITS:
        raise TooLongError(f"{len(bits)} bits are more than the {_MAX_BITS} that a balise holds")
    return to_bytes(bits, padding=1)


def decode(data: bytes, majors: Sequence[int] = MAJORS) -> Values:
    """Raises MalformedError. What follows the end packet is not read (7.4.2.39).

    A version whose X is not among `majors` raises VersionError.
    """
    _check_size(len(data))
    return _parse(BytesIO(to_bits(data)), majors)


def decode_bits(bits: bytes) -> Values:
    """As `decode`, for a telegram that does not end with a byte."""
    _check_size(len(bits) // 8)
    return _parse(BytesIO(bits))


def read(data: bytes) -> Iterator[Values]:
    """Telegrams that each start with a byte, filled up to a balise's size or not."""
    start = 0
    while start < len(data):
        window = data[start : start + _MAX_BYTES + 1]
        stream = BytesIO(to_bits(window))
        telegram = _parse(stream)
        rest = window[-(-stream.tell() // 8) :].lstrip(_FILLER)
        if rest and rest[0] in _FIRST_BYTES:
            start += len(window) - len(rest)
        else:
            _check_size(len(data) - start)
            start = len(data)
        yield telegram


def _parse(stream: BytesIO, majors: Sequence[int] = MAJORS) -> Values:
    with blaming("header"):
        header: Values = plain(_HEADER.parse_stream(stream))
    _check(header, majors)
    packets = []
    for packet in to_train(header["M_VERSION"]).parse_ended(stream):
        packets.append(packet)
        if stream.tell() > _MAX_BITS:
            raise MalformedError(f"its packets pass the {_MAX_BITS} bits that a balise holds")
    return header | {"packets": packets}


def check_start(header: Values, majors: Sequence[int] = MAJORS) -> None:
    """Q_UPDOWN and M_VERSION, with which a loop's message starts too."""
    if not header["Q_UPDOWN"]:
        raise MalformedError("Q_UPDOWN 0 marks a telegram from train to track")
    if major(version := header["M_VERSION"]) not in majors:
        understood = f"{majors[0]}.0 to {majors[-1]}.y"
        raise VersionError(f"M_VERSION is {spelt(version)}, and only {understood} are understood")


def _check(header: Values, majors: Sequence[int]) -> None:
    check_start(header, majors)
    if header["Q_MEDIA"]:
        raise MalformedError("Q_MEDIA 1 marks a loop's message")
    if header["N_PIG"] > header["N_TOTAL"]:
        raise MalformedError(f"N_PIG {header['N_PIG']} is past N_TOTAL {header['N_TOTAL']}")


def _check_size(size: int) -> None:
    if size > _MAX_BYTES:
        raise MalformedError(f"{size} bytes are more than the {_MAX_BITS} bits that a balise holds")
