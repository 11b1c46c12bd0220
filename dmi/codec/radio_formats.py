"""What each radio message holds after L_MESSAGE, by version (SUBSET-026 8.6, 8.7, 6.5)."""

from functools import cache
from typing import Any

from attrs import frozen
from construct import Default, If, Struct

from dmi.codec.bits import MalformedError, Values
from dmi.codec.radio_numbers import Nid
from dmi.codec.variables import Variable, rows
from dmi.codec.versions import VERSION_2_0, VERSION_2_2, VERSION_2_3

_Required = tuple[tuple[int, ...], ...]  # The first packets; each is one of some numbers.


@frozen
class Format:
    variables: Struct
    required: _Required
    takes_more: bool  # Optional packets (8.4.4.4).

    def check(self, packets: list[Values]) -> None:
        nids = [packet["NID_PACKET"] for packet in packets]
        for place, choices in enumerate(self.required):
            if place >= len(nids) or nids[place] not in choices:
                raise MalformedError(f"packet {choices[0]} is missing from place {place + 1}")
        if len(nids) > len(self.required) and not self.takes_more:
            raise MalformedError(f"packet {nids[len(self.required)]} has no place in it")


def _to_train(*parts: Any, required: _Required = (), more: bool = False) -> Format:
    header = rows(T_TRAIN=32, M_ACK=1, NID_LRBG=24)
    return Format(Struct(*header, *parts), required, more)


def _from_train(*parts: Any, required: _Required = (), more: bool = False) -> Format:
    return Format(Struct(*rows(T_TRAIN=32, NID_ENGINE=24), *parts), required, more)


_ANSWERS = "answers" / Struct(*rows(T_TRAIN=32))
_SHIFTED = (*rows(Q_SCALE=2), Variable("D_REF", 16, signed=True))
_STOP = rows(Q_DIR=2, D_EMERGENCYSTOP=15)
_DISPLAY = rows(Q_DIR=2, D_TAFDISPLAY=15, L_TAFDISPLAY=15)
_POSITION = ((0, 1),)
_BYTES_WITH_A_GROUP = 10

_VERSION_2_0: dict[int, Format] = {
    Nid.SR_AUTHORISATION: _to_train(*rows(Q_SCALE=2, D_SR=15), more=True),
    Nid.MOVEMENT_AUTHORITY: _to_train(required=((15,),), more=True),
    Nid.TRIP_EXIT_RECOGNISED: _to_train(),
    Nid.TRAIN_DATA_ACKNOWLEDGED: _to_train(_ANSWERS),
    Nid.SHORTEN_MA_REQUEST: _to_train(required=((15,),), more=True),
    Nid.CONDITIONAL_EMERGENCY_STOP: _to_train(*rows(NID_EM=4), *_SHIFTED, *_STOP),
    Nid.UNCONDITIONAL_EMERGENCY_STOP: _to_train(*rows(NID_EM=4)),
    Nid.EMERGENCY_STOP_REVOKED: _to_train(*rows(NID_EM=4)),
    Nid.GENERAL: _to_train(more=True),
    Nid.SH_REFUSED: _to_train(_ANSWERS),
    Nid.SH_AUTHORISED: _to_train(_ANSWERS, more=True),
    Nid.SYSTEM_VERSION: _to_train(*rows(M_VERSION=7)),
    Nid.SHIFTED_MOVEMENT_AUTHORITY: _to_train(*_SHIFTED, required=((15,),), more=True),
    Nid.TRACK_AHEAD_FREE_REQUEST: _to_train(*_SHIFTED, *_DISPLAY),
    Nid.INFILL_MOVEMENT_AUTHORITY: _to_train(required=((136,), (12,)), more=True),
    Nid.SESSION_END_ACKNOWLEDGED: _to_train(),
    Nid.TRAIN_REJECTED: _to_train(),
    Nid.TRAIN_ACCEPTED: _to_train(),
    Nid.POSITION_CONFIRMED: _to_train(),
    Nid.COORDINATE_SYSTEM: _to_train(*rows(Q_ORIENTATION=1)),
    Nid.TRAIN_DATA: _from_train(required=(*_POSITION, (11,))),
    Nid.SH_REQUEST: _from_train(required=_POSITION),
    Nid.MA_REQUEST: _from_train(*rows(Q_MARQSTREASON=5), required=_POSITION, more=True),
    Nid.POSITION_REPORT: _from_train(required=_POSITION, more=True),
    Nid.SHORTEN_MA_GRANTED: _from_train(_ANSWERS, required=_POSITION),
    Nid.SHORTEN_MA_REJECTED: _from_train(_ANSWERS, required=_POSITION),
    Nid.ACKNOWLEDGEMENT: _from_train(_ANSWERS),
    Nid.EMERGENCY_STOP_ACKNOWLEDGED: _from_train(
        *rows(NID_EM=4, Q_EMERGENCYSTOP=2), required=_POSITION
    ),
    Nid.TRACK_AHEAD_FREE_GRANTED: _from_train(required=_POSITION),
    Nid.END_OF_MISSION: _from_train(required=_POSITION),  # 6.5.1.6.6.3.2
    Nid.INFILL_REQUEST: _from_train(*rows(NID_C=10, NID_BG=14, Q_INFILL=1), required=_POSITION),
    Nid.NO_COMPATIBLE_VERSION: _from_train(),
    Nid.SESSION_START: _from_train(),
    Nid.SESSION_END: _from_train(),
    Nid.START_OF_MISSION: _from_train(*rows(Q_STATUSLRBG=2), required=_POSITION, more=True),
    Nid.TEXT_ACKNOWLEDGED: _from_train(*rows(NID_TEXTMESSAGE=8), required=_POSITION),
    Nid.SESSION_ESTABLISHED: _from_train(required=((3, 2),)),  # 6.5.2.3.3.3
}


def _has_group(context: Any) -> bool:
    """8.7.16 ends message 38 before the NID_LRBG that 8.4.4.6.1 gives to all, so both are read."""
    if context["_building"]:
        return context.get("NID_LRBG") is not None
    return bool(context["_params"]["size"] >= _BYTES_WITH_A_GROUP)


def _version_1() -> dict[int, Format]:
    """6.5.1.6"""
    changes: dict[int, Format] = {
        Nid.CONDITIONAL_EMERGENCY_STOP: _to_train(*rows(NID_EM=4, Q_SCALE=2), *_STOP),
        Nid.TRACK_AHEAD_FREE_REQUEST: _to_train(*rows(Q_SCALE=2), *_DISPLAY),
        Nid.MA_REQUEST: _from_train(*rows(Q_TRACKDEL=1), required=_POSITION, more=True),
        Nid.SESSION_ESTABLISHED: _from_train(required=((3,),)),
    }
    known = _VERSION_2_0 | changes
    del known[Nid.TEXT_ACKNOWLEDGED]
    return known


def _since_2_3() -> dict[int, Format]:
    """6.5.2.3.7, 6.5.2.3.8"""
    group = "NID_LRBG" / Default(If(_has_group, Variable("NID_LRBG", 24)), None)
    return {
        Nid.SM_AUTHORISATION: _to_train(
            _ANSWERS, *_SHIFTED, *rows(V_SM=7), required=((15,), (21,), (27,)), more=True
        ),
        Nid.SM_REFUSED: _to_train(_ANSWERS),
        Nid.CONSIST_LENGTH_ACKNOWLEDGED: _to_train(_ANSWERS),
        Nid.SESSION_ACKNOWLEDGED: Format(Struct(*rows(T_TRAIN=32, M_ACK=1), group), (), False),
        Nid.SM_REQUEST: _from_train(required=(*_POSITION, (10,)), more=True),
        Nid.SAFE_CONSIST_LENGTH: _from_train(required=(*_POSITION, (10,))),
        Nid.END_OF_MISSION: _from_train(*rows(Q_DESK=1), required=_POSITION),
    }


@cache
def formats(version: int) -> dict[int, Format]:
    if version < VERSION_2_0:
        return _version_1()
    known = dict(_VERSION_2_0)
    if version >= VERSION_2_2:
        known[Nid.SESSION_ESTABLISHED] = _from_train(required=((2,),))
    return known | _since_2_3() if version >= VERSION_2_3 else known
