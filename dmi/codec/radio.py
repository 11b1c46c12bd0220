"""Euroradio messages between an RBC and a train (SUBSET-026 8.4.4, 8.6, 8.7), both ways."""

from collections.abc import Iterator
from enum import IntEnum
from io import BytesIO
from typing import Any

from attrs import frozen
from construct import Struct

from dmi.codec.bits import MalformedError, Values, plain, to_bits, to_bytes
from dmi.codec.evc import TooLongError
from dmi.codec.packets import FROM_TRAIN, TO_TRAIN, Packets, remaining
from dmi.codec.variables import Variable, blaming, rows


class Nid(IntEnum):
    SR_AUTHORISATION = 2
    MOVEMENT_AUTHORITY = 3
    TRIP_EXIT_RECOGNISED = 6
    TRAIN_DATA_ACKNOWLEDGED = 8
    CONDITIONAL_EMERGENCY_STOP = 15
    UNCONDITIONAL_EMERGENCY_STOP = 16
    EMERGENCY_STOP_REVOKED = 18
    GENERAL = 24
    SH_REFUSED = 27
    SH_AUTHORISED = 28
    SYSTEM_VERSION = 32
    TRACK_AHEAD_FREE_REQUEST = 34
    SESSION_END_ACKNOWLEDGED = 39
    TRAIN_REJECTED = 40
    TRAIN_ACCEPTED = 41
    TRAIN_DATA = 129
    SH_REQUEST = 130
    MA_REQUEST = 132
    POSITION_REPORT = 136
    ACKNOWLEDGEMENT = 146
    EMERGENCY_STOP_ACKNOWLEDGED = 147
    TRACK_AHEAD_FREE_GRANTED = 149
    END_OF_MISSION = 150
    SESSION_START = 155
    SESSION_END = 156
    START_OF_MISSION = 157
    SESSION_ESTABLISHED = 159


_Required = tuple[tuple[int, ...], ...]  # The first packets; each is one of some numbers.


@frozen
class _Format:
    variables: Struct
    packets: Packets
    required: _Required
    takes_more: bool  # Optional packets (8.4.4.4).

    def check(self, packets: list[Values]) -> None:
        nids = [packet["NID_PACKET"] for packet in packets]
        for place, choices in enumerate(self.required):
            if place >= len(nids) or nids[place] not in choices:
                raise MalformedError(f"packet {choices[0]} is missing from place {place + 1}")
        if len(nids) > len(self.required) and not self.takes_more:
            raise MalformedError(f"packet {nids[len(self.required)]} has no place in it")


def _to_train(*parts: Any, required: _Required = (), more: bool = False) -> _Format:
    header = rows(T_TRAIN=32, M_ACK=1, NID_LRBG=24)
    return _Format(Struct(*header, *parts), TO_TRAIN, required, more)


def _from_train(*parts: Any, required: _Required = (), more: bool = False) -> _Format:
    return _Format(Struct(*rows(T_TRAIN=32, NID_ENGINE=24), *parts), FROM_TRAIN, required, more)


_START = Struct(*rows(NID_MESSAGE=8, L_MESSAGE=10))
_START_BITS, _START_BYTES, _MAX_BYTES = 18, 3, 1023
_ANSWERS = "answers" / Struct(*rows(T_TRAIN=32))
_SHIFTED = (*rows(Q_SCALE=2), Variable("D_REF", 16, signed=True), *rows(Q_DIR=2))
_POSITION = ((0, 1),)
_FORMATS: dict[int, _Format] = {
    Nid.SR_AUTHORISATION: _to_train(*rows(Q_SCALE=2, D_SR=15), more=True),
    Nid.MOVEMENT_AUTHORITY: _to_train(required=((15,),), more=True),
    Nid.TRIP_EXIT_RECOGNISED: _to_train(),
    Nid.TRAIN_DATA_ACKNOWLEDGED: _to_train(_ANSWERS),
    Nid.CONDITIONAL_EMERGENCY_STOP: _to_train(
        *rows(NID_EM=4), *_SHIFTED, *rows(D_EMERGENCYSTOP=15)
    ),
    Nid.UNCONDITIONAL_EMERGENCY_STOP: _to_train(*rows(NID_EM=4)),
    Nid.EMERGENCY_STOP_REVOKED: _to_train(*rows(NID_EM=4)),
    Nid.GENERAL: _to_train(more=True),
    Nid.SH_REFUSED: _to_train(_ANSWERS),
    Nid.SH_AUTHORISED: _to_train(_ANSWERS, more=True),
    Nid.SYSTEM_VERSION: _to_train(*rows(M_VERSION=7)),
    Nid.TRACK_AHEAD_FREE_REQUEST: _to_train(*_SHIFTED, *rows(D_TAFDISPLAY=15, L_TAFDISPLAY=15)),
    Nid.SESSION_END_ACKNOWLEDGED: _to_train(),
    Nid.TRAIN_REJECTED: _to_train(),
    Nid.TRAIN_ACCEPTED: _to_train(),
    Nid.TRAIN_DATA: _from_train(required=(*_POSITION, (11,))),
    Nid.SH_REQUEST: _from_train(required=_POSITION),
    Nid.MA_REQUEST: _from_train(*rows(Q_MARQSTREASON=5), required=_POSITION, more=True),
    Nid.POSITION_REPORT: _from_train(required=_POSITION, more=True),
    Nid.ACKNOWLEDGEMENT: _from_train(_ANSWERS),
    Nid.EMERGENCY_STOP_ACKNOWLEDGED: _from_train(
        *rows(NID_EM=4, Q_EMERGENCYSTOP=2), required=_POSITION
    ),
    Nid.TRACK_AHEAD_FREE_GRANTED: _from_train(required=_POSITION),
    Nid.END_OF_MISSION: _from_train(required=_POSITION),  # 6.5.1.6.6.3.2
    Nid.SESSION_START: _from_train(),
    Nid.SESSION_END: _from_train(),
    Nid.START_OF_MISSION: _from_train(*rows(Q_STATUSLRBG=2), required=_POSITION, more=True),
    Nid.SESSION_ESTABLISHED: _from_train(required=((3, 2),)),  # 6.5.2.3.3.3
}


def encode(message: Values) -> bytes:
    nid, packets = message["NID_MESSAGE"], message.get("packets", [])
    form = _format(nid)
    with blaming(f"NID_MESSAGE {nid}"):
        form.check(packets)
        bits = form.variables.build(message) + b"".join(map(form.packets.build, packets))
    size = -(-(_START_BITS + len(bits)) // 8)
    if size > _MAX_BYTES:
        raise TooLongError(f"{size} bytes are more than the {_MAX_BYTES} that a message holds")
    return to_bytes(_START.build({"NID_MESSAGE": nid, "L_MESSAGE": size}) + bits)


def decode(data: bytes) -> Values:
    """Raises MalformedError."""
    if (size := _size(data)) != len(data):
        raise MalformedError(f"L_MESSAGE {size} does not match its {len(data)} bytes")
    stream = BytesIO(to_bits(data))
    message: Values = plain(_START.parse_stream(stream))
    form = _format(data[0])
    with blaming(f"NID_MESSAGE {data[0]}", f"L_MESSAGE {size} is shorter than its variables"):
        message |= plain(form.variables.parse_stream(stream))
        packets = []
        while remaining(stream) >= 8:  # Less is padding.
            packets.append(form.packets.parse(stream))
        form.check(packets)
    return message | {"packets": packets}


def read(data: bytes) -> Iterator[Values]:
    """Messages that lie back to back."""
    start = 0
    while start < len(data):
        size = _size(data[start : start + _START_BYTES])
        yield decode(data[start : start + size])
        start += size


def _size(data: bytes) -> int:
    with blaming("header"):
        size: int = _START.parse(to_bits(data[:_START_BYTES])).L_MESSAGE
    if size < _START_BYTES:
        raise MalformedError(f"L_MESSAGE {size} is shorter than the header")
    return size


def _format(nid: int) -> _Format:
    if nid not in _FORMATS:
        raise MalformedError(f"NID_MESSAGE {nid} is not known")
    return _FORMATS[nid]
