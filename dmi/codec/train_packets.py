"""The bodies of the packets from train to track (SUBSET-026 7.4.3, 6.5), by NID_PACKET."""

from enum import IntEnum
from functools import cache

from construct import Struct

from dmi.codec.track_rows import TRACTION_SYSTEM
from dmi.codec.variables import Level, OtherData, any_number, flagged, one_or_more, rows, when
from dmi.codec.versions import VERSION_2_0, VERSION_2_1, VERSION_2_2, VERSION_2_3


class Nid(IntEnum):
    POSITION = 0
    POSITION_BY_TWO_GROUPS = 1
    SUPPORTED_VERSIONS = 2
    TELEPHONE_NUMBERS = 3
    ERROR = 4
    TRAIN_RUNNING_NUMBER = 5
    LEVEL_2_TRANSITION = 9
    SAFE_CONSIST_LENGTH = 10
    TRAIN_DATA = 11
    DEFAULT_TRAIN_DATA = 12
    OUTSIDE_DATA = 44


_TRACTIONS = any_number("tractions", *TRACTION_SYSTEM)
_NATIONAL_SYSTEMS = any_number("national_systems", *rows(NID_NTC=8))
FITTED_SYSTEMS = (_TRACTIONS, _NATIONAL_SYSTEMS)
_CATEGORIES = rows(NC_CDTRAIN=4, NC_TRAIN=15)
_VEHICLES = rows(V_MAXTRAIN=7, M_LOADINGGAUGE=8, M_AXLELOADCAT=7, M_AIRTIGHT=2, N_AXLE=10)
_CONSIST_LENGTHS = {
    f"L_CONSIST{end}ENGINE{bound}": 12
    for end in ("FRONT", "REAR")
    for bound in ("NOM", "MIN", "MAX")
}


@cache
def _position(mode_bits: int, **previous_group: int) -> Struct:
    return Struct(
        *rows(Q_SCALE=2, NID_LRBG=24, **previous_group),
        *rows(D_LRBG=15, Q_DIRLRBG=2, Q_DLRBG=2, L_DOUBTOVER=15, L_DOUBTUNDER=15, Q_INTEGRITY=2),
        *when("Q_INTEGRITY", (1, 2), L_TRAININT=15),
        *rows(V_TRAIN=7, Q_DIRTRAIN=2, M_MODE=mode_bits, M_LEVEL=3),
        *when("M_LEVEL", (Level.NTC,), NID_NTC=8),
    )


@cache
def bodies(version: int) -> dict[int, Struct]:
    mode_bits = 4 if version < VERSION_2_2 else 5  # 6.5.1.5.25.1, 6.5.2.3.3.4
    known: dict[int, Struct] = {
        Nid.POSITION: _position(mode_bits),
        Nid.POSITION_BY_TWO_GROUPS: _position(mode_bits, NID_PRVLRBG=24),
        Nid.ERROR: Struct(*rows(M_ERROR=8)),
        Nid.LEVEL_2_TRANSITION: Struct(*rows(NID_LTRBG=24)),
        Nid.OUTSIDE_DATA: Struct(*rows(NID_XUSER=9), OtherData()),
    }
    if version < VERSION_2_0:  # 6.5.1.5.25.4
        known[Nid.TRAIN_DATA] = Struct(
            *rows(NID_OPERATIONAL=32, NC_TRAIN=15, L_TRAIN=12, V_MAXTRAIN=7),
            *rows(M_LOADINGGAUGE=8, M_AXLELOAD=7, M_AIRTIGHT=2),
            any_number("tractions", *rows(M_TRACTION=8)),
            _NATIONAL_SYSTEMS,
        )
    else:
        known[Nid.TRAIN_DATA] = Struct(*_CATEGORIES, *rows(L_TRAIN=12), *_VEHICLES, *FITTED_SYSTEMS)
        known[Nid.TRAIN_RUNNING_NUMBER] = Struct(*rows(NID_OPERATIONAL=32))
    if version < VERSION_2_2:  # 6.5.1.5.25.3, 6.5.2.3.3.2
        known[Nid.TELEPHONE_NUMBERS] = Struct(any_number("numbers", *rows(NID_RADIO=64)))
    if version >= VERSION_2_1:
        known[Nid.SUPPORTED_VERSIONS] = Struct(one_or_more("versions", *rows(M_VERSION=7)))
    if version >= VERSION_2_3:
        known[Nid.SAFE_CONSIST_LENGTH] = Struct(*flagged("Q_SAFECONSISTLENGTH", **_CONSIST_LENGTHS))
        known[Nid.DEFAULT_TRAIN_DATA] = Struct(*_CATEGORIES, *_VEHICLES, _TRACTIONS)
    return known


BODIES = bodies(VERSION_2_0)
