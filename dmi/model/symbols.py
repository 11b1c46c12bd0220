"""Which symbol of chapter 13 stands for which state."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from dmi.etcs import Level, Mode, RadioConnection, Symbol, Topic, items
from dmi.etcs.terms import SmDirection
from dmi.model.acknowledgements import Acknowledgements, Request
from dmi.model.national_modes import shown_value
from dmi.model.state import DriverState, EvcState

# Table 60.
MODES = {
    Mode.SH: Symbol.MO01,
    Mode.TR: Symbol.MO04,
    Mode.PT: Symbol.MO06,
    Mode.OS: Symbol.MO07,
    Mode.SR: Symbol.MO09,
    Mode.FS: Symbol.MO11,
    Mode.NL: Symbol.MO12,
    Mode.SB: Symbol.MO13,
    Mode.RV: Symbol.MO14,
    Mode.UN: Symbol.MO16,
    Mode.SF: Symbol.MO18,
    Mode.SN: Symbol.MO19,
    Mode.LS: Symbol.MO21,
    Mode.AD: Symbol.MO23,
    Mode.SM: Symbol.MO24,
}
MODE_REQUESTS = {
    Mode.SH: Symbol.MO02,
    Mode.TR: Symbol.MO05,
    Mode.OS: Symbol.MO08,
    Mode.SR: Symbol.MO10,
    Mode.RV: Symbol.MO15,
    Mode.UN: Symbol.MO17,
    Mode.SN: Symbol.MO20,
    Mode.LS: Symbol.MO22,
}
# Table 59. Level 3, and requests for levels 1 to 3, are those of version 3.4.0.
_LEVELS = (Level.L0, Level.NTC, Level.L1, Level.L2, Level.L3)
_IN_FORCE, _ANNOUNCED, _ASKED = (
    dict(zip(_LEVELS, symbols, strict=True))
    for symbols in (
        (Symbol.LE01, Symbol.LE02, Symbol.LE03, Symbol.LE04, Symbol.LE05),
        (Symbol.LE06, Symbol.LE08, Symbol.LE10, Symbol.LE12, Symbol.LE14),
        (Symbol.LE07, Symbol.LE09, Symbol.LE11, Symbol.LE13, Symbol.LE15),
    )
)
REQUESTS: dict[Topic, Mapping[Any, Symbol]] = {Topic.MODE: MODE_REQUESTS, Topic.LEVEL: _ASKED}
_RADIO = {RadioConnection.UP: Symbol.ST03, RadioConnection.LOST: Symbol.ST04}  # 8.4.1
_DIRECTIONS = {SmDirection.FORWARD: Symbol.SM01, SmDirection.BACKWARD: Symbol.SM02}  # 8.2.3.10


class AreaSymbols(NamedTuple):
    """The symbols that have an area to themselves."""

    mode: Symbol | None
    level: Symbol | None
    announcement: Symbol | None
    override: Symbol | None
    brake: Symbol | None
    adhesion: Symbol | None
    radio: Symbol | None
    reversing: Symbol | None
    direction: Symbol | None


def by_area(state: EvcState, driver: DriverState, requests: Acknowledgements) -> AreaSymbols:
    mode, level, radio = state.mode, state.level, state[items.RADIO_CONNECTION]
    direction = state.authorised_direction
    return AreaSymbols(
        mode=MODES.get(mode) if mode else None,
        # 8.2.3.2.2. In SN and NL it is 9.2.1.1 that shows it, wherever the STM has put C8.
        level=_IN_FORCE[level] if level else None,
        announcement=_announcement(driver.announced_level, requests.shown),
        override=Symbol.MO03 if shown_value(state, items.OVERRIDE_ACTIVE) else None,
        brake=Symbol.ST01 if state.braking or requests.shown_subject(Topic.BRAKE) else None,
        adhesion=Symbol.ST02 if shown_value(state, items.SLIPPERY_RAIL) else None,  # 8.2.3.7
        radio=_RADIO.get(radio) if radio else None,
        reversing=_reversing_or_metal_mass(state),
        direction=_DIRECTIONS[direction] if direction else None,
    )


def tunnel(state: EvcState) -> Symbol | None:
    """8.2.3.6.7"""
    distance = shown_value(state, items.TUNNEL_DISTANCE)
    return None if distance is None else Symbol.TC37 if distance else Symbol.TC36


def _announcement(level: Level | None, request: Request | None) -> Symbol | None:
    """Area C1. A request takes the place of a level announcement (8.2.3.1.6, 8.2.3.2.8)."""
    if request and request.topic in REQUESTS:
        return REQUESTS[request.topic][request.subject]
    return _ANNOUNCED[level] if level else None


def _reversing_or_metal_mass(state: EvcState) -> Symbol | None:
    """Area C6 (8.4.2, 8.2.3.11). Our choice: reversing, which is for emergencies, comes first."""
    if shown_value(state, items.REVERSING_PERMITTED):
        return Symbol.ST06
    return Symbol.ST07 if shown_value(state, items.BMM_INHIBITED) else None
