"""Runs of rows that several packets, or several versions of one packet, have in common."""

from typing import Any

from construct import Struct

from dmi.codec.variables import Level, any_number, flagged, one_or_more, rows, when

TRACTION_SYSTEM = (*rows(M_VOLTAGE=4), *when("M_VOLTAGE", range(1, 16), NID_CTRACTION=10))
GROUP = (*flagged("Q_NEWCOUNTRY", NID_C=10), *rows(NID_BG=14))
LEVEL = (*rows(M_LEVELTR=3), *when("M_LEVELTR", (Level.NTC,), NID_NTC=8))
STRETCH = rows(D_TRACKCOND=15, L_TRACKCOND=15)
MODE_AREA = rows(D_MAMODE=15, M_MAMODE=2, V_MAMODE=7, L_MAMODE=15, L_ACKMAMODE=15)

_PASSENGER = 1
_KV_SETS = one_or_more(
    "kv_sets",
    *rows(Q_NVKVINTSET=2),
    *when("Q_NVKVINTSET", (_PASSENGER,), A_NVP12=6, A_NVP23=6),
    one_or_more(
        "steps",
        *rows(V_NVKVINT=7, M_NVKVINT=7),
        *when("Q_NVKVINTSET", (_PASSENGER,), "above_a_nvp23" / Struct(*rows(M_NVKVINT=7))),
    ),
)
CORRECTION_FACTORS = flagged(
    "Q_NVKINT",
    _KV_SETS,
    one_or_more("kr_steps", *rows(L_NVKRINT=5, M_NVKRINT=5)),
    *rows(M_NVKTINT=5),
)

_SECTION_TIMER = flagged("Q_SECTIONTIMER", T_SECTIONTIMER=10, D_SECTIONTIMERSTOPLOC=15)
SECTIONS = (
    any_number("sections", *rows(L_SECTION=15), *_SECTION_TIMER),
    *rows(L_ENDSECTION=15),
    *_SECTION_TIMER,
    *flagged("Q_ENDTIMER", T_ENDTIMER=10, D_ENDTIMERSTARTLOC=15),
    *flagged("Q_DANGERPOINT", D_DP=15, V_RELEASEDP=7),
    *flagged("Q_OVERLAP", D_STARTOL=15, T_OL=10, D_OL=15, V_RELEASEOL=7),
)

_MODE_AND_LEVEL = (
    *rows(M_MODETEXTDISPLAY=4, M_LEVELTEXTDISPLAY=3),
    *when("M_LEVELTEXTDISPLAY", (Level.NTC,), NID_NTC=8),
)
TEXT_CONDITIONS = (
    *rows(Q_SCALE=2, Q_TEXTCLASS=2, Q_TEXTDISPLAY=1),
    "start" / Struct(*rows(D_TEXTDISPLAY=15), *_MODE_AND_LEVEL),
    "end" / Struct(*rows(L_TEXTDISPLAY=15, T_TEXTDISPLAY=10), *_MODE_AND_LEVEL),
    *rows(Q_TEXTCONFIRM=2),
)


def scaled(*parts: Any, **widths: int) -> Any:
    """The body of a packet with distances: Q_SCALE, the rows, then the parts."""
    return Struct(*rows(Q_SCALE=2, **widths), *parts)


def profile(name: str, *parts: Any) -> Any:
    """The body of a packet that either lists entries or restores the initial state."""
    entries = when("Q_TRACKINIT", (0,), one_or_more(name, *parts))
    return scaled(*flagged("Q_TRACKINIT", D_TRACKINIT=15), *entries)


def static_speeds(*category: Any) -> Any:
    categories = any_number("categories", *category, *rows(V_DIFF=7))
    return scaled(one_or_more("speeds", *rows(D_STATIC=15, V_STATIC=7, Q_FRONT=1), categories))


def axle_load_speeds(**load: int) -> Any:
    loads = any_number("loads", *rows(**load, V_AXLELOAD=7))
    return profile("speeds", *rows(D_AXLELOAD=15, L_AXLELOAD=15, Q_FRONT=1), loads)


def route_suitability(gauge: list[Any], axle_load: list[Any], traction: list[Any]) -> Any:
    return profile(
        "demands",
        *rows(D_SUITABILITY=15, Q_SUITABILITY=2),
        *when("Q_SUITABILITY", (0,), *gauge),
        *when("Q_SUITABILITY", (1,), *axle_load),
        *when("Q_SUITABILITY", (2,), *traction),
    )


def geographical_position(**position: int) -> Any:
    return scaled(one_or_more("references", *GROUP, *rows(D_POSOFF=15, Q_MPOSITION=1, **position)))
