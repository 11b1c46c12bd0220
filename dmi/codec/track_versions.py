"""How the packets from track to train differ from those of version 2.0 (SUBSET-026 6.5)."""

from construct import Struct

from dmi.codec import track_rows
from dmi.codec.track_numbers import Nid
from dmi.codec.track_packets import BARE_BODIES, BODIES
from dmi.codec.track_rows import SECTIONS, STRETCH, TRACTION_SYSTEM, profile, scaled
from dmi.codec.variables import OtherData, Text, any_number, one_or_more, rows, when
from dmi.codec.versions import VERSION_2_0, VERSION_2_2, VERSION_2_3, VERSION_3_0

_Changes = dict[int, Struct | None]  # None takes a packet away.


def _version_1() -> _Changes:
    """6.5.1.5. The packets that 6.5.1.7 keeps for 1.1 are read in 1.0 too."""
    return {
        **dict.fromkeys((13, 40, 52, 64, 69, 76, 88, 143, 180, 181)),
        Nid.NATIONAL_VALUES: Struct(
            *rows(Q_SCALE=2, D_VALIDNV=15),
            any_number("countries", *rows(NID_C=10)),
            *rows(V_NVSHUNT=7, V_NVSTFF=7, V_NVONSIGHT=7, V_NVUNFIT=7, V_NVREL=7, D_NVROLL=15),
            *rows(Q_NVSBTSMPERM=1, Q_NVEMRRLS=1, V_NVALLOWOVTRP=7, V_NVSUPOVTRP=7, D_NVOVTRP=15),
            *rows(T_NVOVTRP=8, D_NVPOTRP=15, M_NVCONTACT=2, T_NVCONTACT=8, M_NVDERUN=1),
            *rows(D_NVSTFF=15, Q_NVDRIVER_ADHES=1),
        ),
        Nid.STATIC_SPEED: track_rows.static_speeds(*rows(NC_DIFF=4)),
        Nid.TRACTION_CHANGE: scaled(D_TRACTION=15, M_TRACTION=8),
        Nid.OUTSIDE_DATA: Struct(*rows(NID_XUSER=9), OtherData()),
        Nid.AXLE_LOAD_SPEED: track_rows.axle_load_speeds(M_AXLELOAD=7),
        Nid.ROUTE_SUITABILITY: track_rows.route_suitability(
            [], rows(M_AXLELOAD=7), rows(M_TRACTION=8)
        ),
        Nid.PLAIN_TEXT: Struct(*track_rows.TEXT_CONDITIONS, Text()),
        Nid.GEOGRAPHICAL_POSITION: track_rows.geographical_position(M_POSITION=20),
        Nid.MODE_PROFILE: scaled(one_or_more("modes", *track_rows.MODE_AREA)),
        Nid.BALISE_COVER_MARKER_V1_1: Struct(*rows(NID_VBCMK=6)),
        Nid.BRAKING_NATIONAL_VALUES: Struct(
            *rows(Q_NVGUIPERM=1, Q_NVSBFBPERM=1, Q_NVINHSMICPERM=1),
            *rows(A_NVMAXREDADH1=6, A_NVMAXREDADH2=6, A_NVMAXREDADH3=6, M_NVAVADH=5, M_NVEBCL=4),
            *track_rows.CORRECTION_FACTORS,
        ),
        Nid.TRACK_CONDITION_V1_1: profile("conditions", *STRETCH, *rows(M_TRACKCONDBC=4)),
        Nid.ROUTE_SUITABILITY_V1_1: BODIES[Nid.ROUTE_SUITABILITY],
        Nid.TRACTION_CHANGE_V1_1: BODIES[Nid.TRACTION_CHANGE],
    }


def _since_2_2() -> _Changes:
    """6.5.2.3.14"""
    return {
        **dict.fromkeys((Nid.PLAIN_TEXT, Nid.FIXED_TEXT)),
        Nid.PLAIN_TEXT_V2_2: BODIES[Nid.PLAIN_TEXT],
        Nid.FIXED_TEXT_V2_2: BODIES[Nid.FIXED_TEXT],
    }


def _since_2_3() -> _Changes:
    """6.5.2.3.16"""
    return {
        Nid.RBC_TRANSITION_FRMCS: scaled(D_RBCTR=15, NID_C=10, NID_RBC=14, Q_SLEEPSESSION=1),
        Nid.SESSION_FRMCS: Struct(*rows(Q_RBC=1, NID_C=10, NID_RBC=14, Q_SLEEPSESSION=1)),
        Nid.RADIO_NETWORK_TYPE: Struct(*rows(Q_NETWORKTYPE=2)),
    }


def _since_3_0() -> _Changes:
    """7.4.2 as it stands."""
    return {
        Nid.MA_LEVEL_1: scaled(*SECTIONS, V_MAIN=7, V_EMA=7, T_EMA=10),
        Nid.MA_LEVEL_2: scaled(*SECTIONS, V_EMA=7, T_EMA=10),
        Nid.RADIO_NETWORK: Struct(
            *rows(Q_NETWORKTYPE=2), *when("Q_NETWORKTYPE", (1, 2), NID_MN=24)
        ),
        Nid.ROUTE_SUITABILITY: track_rows.route_suitability(
            rows(M_LINEGAUGE=8), rows(M_LINEAXLELOADCAT=16), [*TRACTION_SYSTEM]
        ),
        Nid.RADIO_NETWORK_TYPE: None,
    }


_LATER = {VERSION_2_2: _since_2_2, VERSION_2_3: _since_2_3, VERSION_3_0: _since_3_0}


def bodies(version: int) -> dict[int, Struct]:
    known: _Changes = {**BODIES, **(_version_1() if version < VERSION_2_0 else {})}
    for since, changes in _LATER.items():
        if version >= since:
            known |= changes()
    return {nid: body for nid, body in known.items() if body is not None}


def bare_bodies(version: int) -> dict[int, Struct]:
    """Version 1 has no packet 0 (6.5.1.5.1)."""
    return BARE_BODIES if version >= VERSION_2_0 else {Nid.END: BARE_BODIES[Nid.END]}
