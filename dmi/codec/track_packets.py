"""The bodies of the packets from track to train in version 2.0 (SUBSET-026 7.4.2, 6.5.2.3).

`track_versions` says how the other versions differ.
"""

from construct import Struct

from dmi.codec import track_rows
from dmi.codec.track_numbers import Nid as Nid
from dmi.codec.track_rows import GROUP, LEVEL, SECTIONS, STRETCH, profile, scaled
from dmi.codec.track_rows import TRACTION_SYSTEM as TRACTION_SYSTEM
from dmi.codec.variables import OtherData, Text, any_number, flagged, one_or_more, rows, when

_NATIONAL_SYSTEM = 102  # NID_XUSER
_NATIONAL_VALUES = Struct(
    *rows(Q_SCALE=2, D_VALIDNV=15),
    one_or_more("countries", *rows(NID_C=10)),
    *rows(V_NVSHUNT=7, V_NVSTFF=7, V_NVONSIGHT=7, V_NVLIMSUPERV=7, V_NVUNFIT=7, V_NVREL=7),
    *rows(D_NVROLL=15, Q_NVSBTSMPERM=1, Q_NVEMRRLS=1, Q_NVGUIPERM=1, Q_NVSBFBPERM=1),
    *rows(Q_NVINHSMICPERM=1, V_NVALLOWOVTRP=7, V_NVSUPOVTRP=7, D_NVOVTRP=15, T_NVOVTRP=8),
    *rows(D_NVPOTRP=15, M_NVCONTACT=2, T_NVCONTACT=8, M_NVDERUN=1, D_NVSTFF=15),
    *rows(Q_NVDRIVER_ADHES=1, A_NVMAXREDADH1=6, A_NVMAXREDADH2=6, A_NVMAXREDADH3=6),
    *rows(Q_NVLOCACC=6, M_NVAVADH=5, M_NVEBCL=4),
    *track_rows.CORRECTION_FACTORS,
)
_TEXT = (
    *track_rows.TEXT_CONDITIONS,
    *when(
        "Q_TEXTCONFIRM",
        (1, 2, 3),
        *flagged("Q_TEXTREPORT", NID_TEXTMESSAGE=8, NID_C=10, NID_RBC=14),
        Q_CONFTEXTDISPLAY=1,
    ),
)
_LINK = (*rows(D_LINK=15), *GROUP, *rows(Q_LINKORIENTATION=1, Q_LINKREACTION=2, Q_LOCACC=6))
_GROUPS = Struct(any_number("groups", *GROUP))
_INFILL_UNIT = rows(Q_RIU=1, NID_C=10, NID_RIU=14, NID_RADIO=64)

BODIES: dict[int, Struct] = {
    Nid.VERSION_ORDER: Struct(*rows(M_VERSION=7)),
    Nid.NATIONAL_VALUES: _NATIONAL_VALUES,
    Nid.LINKING: scaled(one_or_more("links", *_LINK)),
    Nid.BALISE_COVER_ORDER: Struct(
        *rows(Q_VBCO=1, NID_VBCMK=6, NID_C=10), *when("Q_VBCO", (1,), T_VBC=8)
    ),
    # V_LOA and T_LOA are SUBSET-076's names for V_EMA and T_EMA.
    Nid.MA_LEVEL_1: scaled(*SECTIONS, V_MAIN=7, V_LOA=7, T_LOA=10),
    Nid.SR_DISTANCE_FROM_LOOP: scaled(*GROUP, one_or_more("references", *GROUP, *rows(D_SR=15))),
    Nid.MA_LEVEL_2: scaled(*SECTIONS, V_LOA=7, T_LOA=10),
    Nid.REPOSITIONING: scaled(L_SECTION=15),
    Nid.GRADIENT: scaled(one_or_more("gradients", *rows(D_GRADIENT=15, Q_GDIR=1, G_A=8))),
    Nid.STATIC_SPEED: track_rows.static_speeds(
        *rows(Q_DIFF=2), *when("Q_DIFF", (0,), NC_CDDIFF=4), *when("Q_DIFF", (1, 2), NC_DIFF=4)
    ),
    Nid.TRACTION_CHANGE: scaled(*TRACTION_SYSTEM, D_TRACTION=15),
    Nid.CURRENT_CHANGE: scaled(D_CURRENT=15, M_CURRENT=10),
    Nid.LEVEL_TRANSITION: scaled(
        one_or_more("levels", *LEVEL, *rows(L_ACKLEVELTR=15)), D_LEVELTR=15
    ),
    Nid.SESSION: Struct(*rows(Q_RBC=1, NID_C=10, NID_RBC=14, NID_RADIO=64, Q_SLEEPSESSION=1)),
    Nid.OUTSIDE_DATA: Struct(
        *rows(NID_XUSER=9), *when("NID_XUSER", (_NATIONAL_SYSTEM,), NID_NTC=8), OtherData()
    ),
    Nid.RADIO_NETWORK: Struct(*rows(NID_MN=24)),
    Nid.CONDITIONAL_LEVEL_TRANSITION: Struct(one_or_more("levels", *LEVEL)),
    Nid.GROUPS_FOR_SH: _GROUPS,
    Nid.AXLE_LOAD_SPEED: track_rows.axle_load_speeds(M_AXLELOADCAT=7),
    Nid.PERMITTED_BRAKING_DISTANCE: profile(
        "restrictions", *rows(D_PBD=15, Q_GDIR=1, G_PBDSR=8, Q_PBDSR=1, D_PBDSR=15, L_PBDSR=15)
    ),
    Nid.MA_REQUEST_PARAMETERS: Struct(*rows(T_MAR=8, T_TIMEOUTRQST=10, T_CYCRQST=8)),
    Nid.POSITION_REPORT_PARAMETERS: scaled(
        any_number("locations", *rows(D_LOC=15, Q_LGTLOC=1)), T_CYCLOC=8, D_CYCLOC=15, M_LOC=3
    ),
    Nid.GROUPS_FOR_SR: _GROUPS,
    Nid.TSR_INHIBITION: Struct(),
    Nid.TSR: scaled(NID_TSR=8, D_TSR=15, L_TSR=15, Q_FRONT=1, V_TSR=7),
    Nid.TSR_REVOCATION: Struct(*rows(NID_TSR=8)),
    Nid.BIG_METAL_MASSES: scaled(one_or_more("masses", *STRETCH)),
    Nid.TRACK_CONDITION: profile("conditions", *STRETCH, *rows(M_TRACKCOND=4)),
    Nid.PLATFORMS: profile("platforms", *STRETCH, *rows(M_PLATFORM=4, Q_PLATFORM=2)),
    Nid.ROUTE_SUITABILITY: track_rows.route_suitability(
        rows(M_LINEGAUGE=8), rows(M_AXLELOADCAT=7), [*TRACTION_SYSTEM]
    ),
    Nid.ADHESION: scaled(D_ADHESION=15, L_ADHESION=15, M_ADHESION=1),
    Nid.PLAIN_TEXT: Struct(*_TEXT, Text()),
    Nid.FIXED_TEXT: Struct(*_TEXT, *rows(Q_TEXT=8)),
    Nid.GEOGRAPHICAL_POSITION: track_rows.geographical_position(M_POSITION=24),
    Nid.MODE_PROFILE: scaled(one_or_more("modes", *track_rows.MODE_AREA, *rows(Q_MAMODE=1))),
    Nid.LEVEL_CROSSING: Struct(
        *rows(Q_SCALE=2, NID_LX=8, D_LX=15, L_LX=15),
        *flagged("Q_LXSTATUS", *flagged("Q_STOPLX", L_STOPLX=15), V_LX=7),
    ),
    Nid.TRACK_AHEAD_FREE: Struct(*GROUP),
    Nid.RBC_TRANSITION: scaled(D_RBCTR=15, NID_C=10, NID_RBC=14, NID_RADIO=64, Q_SLEEPSESSION=1),
    Nid.DANGER_FOR_SHUNTING: Struct(*rows(Q_ASPECT=1)),
    Nid.RADIO_INFILL_AREA: scaled(
        *_INFILL_UNIT, *rows(D_INFILL=15), "main_signal" / Struct(*rows(NID_C=10, NID_BG=14))
    ),
    Nid.END_OF_LOOP_MARKER: scaled(NID_LOOP=14, D_LOOP=15, L_LOOP=15, Q_LOOPDIR=1, Q_SSCODE=4),
    Nid.STOP_SHUNTING_ON_DESK_OPENING: Struct(),
    Nid.INFILL_LOCATION: Struct(*GROUP),
    Nid.STOP_IF_IN_SR: Struct(*rows(Q_SRSTOP=1)),
    Nid.REVERSING_AREA: scaled(D_STARTREVERSE=15, L_REVERSEAREA=15),
    Nid.REVERSING_SUPERVISION: scaled(D_REVERSE=15, V_REVERSE=7),
    Nid.TRAIN_RUNNING_NUMBER: Struct(*rows(NID_OPERATIONAL=32)),
    Nid.TSR_GRADIENT: Struct(*rows(Q_GDIR=1, G_TSR=8)),
    Nid.INFILL_SESSION: Struct(*_INFILL_UNIT),
    Nid.CONSISTENCY_REACTION_INHIBITION: Struct(),
    Nid.LSSMA_TOGGLE: Struct(*flagged("Q_LSSMA", T_LSSMA=8)),
    Nid.LS_MARKER: Struct(),
    Nid.DEFAULT_INFORMATION: Struct(),
}
# 7.3.3.5: these have neither a direction nor a length.
BARE_BODIES: dict[int, Struct] = {
    Nid.BALISE_COVER_MARKER: Struct(*rows(NID_VBCMK=6)),
    Nid.END: Struct(),
}
