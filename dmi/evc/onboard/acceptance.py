"""Which information is accepted, in which level and mode (4.8.3, 4.8.4)."""

from attrs import frozen

from dmi.etcs import Level, Mode
from dmi.evc.onboard.mode_names import AD, FS, LS, NL, OS, PS, PT, RV, SB, SH, SN, SR, TR, UN
from dmi.evc.onboard.state import State


@frozen
class Rule:
    """A letter for each of the levels 0, NTC, 1 and 2.

    A is accepted and R rejected. 1, 2 and B wait in the transition buffer if level 1, level 2 or
    either is announced.
    """

    from_balise: str
    from_rbc: str
    modes: tuple[Mode, ...]
    needs_train_data: bool = False  # Exception [3] of 4.8.3, and [4] of 4.8.4.


_COLUMNS = {Level.L0: 0, Level.NTC: 1, Level.L1: 2, Level.L2: 3}
ACCEPTED = "A"
WAITS_FOR = {"1": (Level.L1,), "2": (Level.L2,), "B": (Level.L1, Level.L2)}
_RUNNING = (SB, FS, AD, LS, SR, OS, UN, PT, SN)
_ALL = (*_RUNNING, PS, SH, NL, TR, RV)
_DESCRIPTION = Rule("11A1", "222A", _RUNNING, True)
_CONDITION = Rule("11A1", "222A", (*_RUNNING, NL, TR), True)
_RESTRICTION = Rule("ABAA", "222A", (*_RUNNING, TR), True)
_TEXT = Rule("ABAA", "222A", (*_RUNNING, TR, RV))
_REVERSING = Rule("11A1", "222A", (*_RUNNING, RV), True)
_SHUNTING = Rule("RRRR", "RRRA", (SB, FS, AD, LS, SR, OS, PT))
_START = Rule("RRRR", "RRRA", (SB,))

# By the names of packets and radio messages, in the order in which a message's parts take effect.
RULES = {
    # The level orders come first, as the rest of their message depends on them (4.8.1.3).
    "LEVEL_TRANSITION": Rule("AAAA", "AAAA", (*_RUNNING, PS, SH, NL, TR)),
    "CONDITIONAL_LEVEL_TRANSITION": Rule("AAAA", "RRRR", (*_RUNNING, PS, SH, NL, TR)),
    "NATIONAL_VALUES": Rule("AAAA", "222A", _ALL),
    "RADIO_NETWORK": Rule("AAAA", "AAAA", _ALL),
    "COORDINATE_SYSTEM": Rule("RRRR", "AAAA", (SB, SR, NL, UN, PT, SN)),
    "LINKING": Rule("11A1", "222A", (*_RUNNING, NL), True),
    "REPOSITIONING": Rule("RRAR", "RRRR", (FS, AD, LS, OS)),
    "BALISE_COVER_ORDER": Rule("AAAA", "RRRR", _ALL),
    "DEFAULT_INFORMATION": Rule("AAAA", "RRRR", _ALL),
    "STATIC_SPEED": _DESCRIPTION,
    "GRADIENT": _DESCRIPTION,
    "AXLE_LOAD_SPEED": _DESCRIPTION,
    "ADHESION": Rule("11AR", "222A", _RUNNING),
    "TSR_GRADIENT": Rule("ABAA", "RRRR", (*_RUNNING, TR), True),
    "TRAIN_RUNNING_NUMBER": Rule("RRRR", "RRRA", (SB, FS, AD, LS, SR, OS, NL, TR, PT, RV)),
    # SH is there for the speed in the mode profile alone.
    "MA_LEVEL_1": Rule("11A1", "RRRR", (*_RUNNING, SH), True),
    "MA_LEVEL_2": Rule("RRRR", "222A", (*_RUNNING, SH), True),
    "SHORTEN_MA_REQUEST": Rule("RRRR", "RRRA", (FS, AD, LS, OS), True),
    "RBC_TRANSITION": Rule("RRRA", "RRRA", (SB, PS, SH, FS, AD, LS, SR, OS, NL, TR, PT), True),
    "SESSION": Rule("AAAA", "AAAA", _ALL),
    "MA_REQUEST_PARAMETERS": Rule("RRRR", "AAAA", _RUNNING),
    "POSITION_REPORT_PARAMETERS": Rule("RRRR", "AAAA", (*_RUNNING, NL, RV)),
    "TRACK_AHEAD_FREE": Rule("AAAR", "RRRR", (*_RUNNING, TR)),
    "TSR_REVOCATION": _RESTRICTION,
    "TSR": _RESTRICTION,
    "TRACK_CONDITION": _CONDITION,
    "TRACTION_CHANGE": _CONDITION,
    "LEVEL_CROSSING": Rule("BBAA", "222A", _RUNNING, True),
    "PLAIN_TEXT": _TEXT,
    "FIXED_TEXT": _TEXT,
    "GEOGRAPHICAL_POSITION": Rule("ABAA", "222A", (*_RUNNING, NL, TR)),
    "REVERSING_AREA": _REVERSING,
    "REVERSING_SUPERVISION": _REVERSING,
    "LS_MARKER": Rule("AAAA", "RRRR", _ALL),
    "LSSMA_TOGGLE": Rule("11A1", "222A", (FS, AD, LS, SR, OS, UN, SN)),
    "DANGER_FOR_SHUNTING": Rule("RRAA", "RRRR", (SH,)),
    "STOP_IF_IN_SR": Rule("RRAA", "RRRR", (SR,)),
    "SR_AUTHORISATION": Rule("RRRR", "RRRA", (SB, SR, PT), True),
    "TRIP_EXIT_RECOGNISED": Rule("RRRR", "RRRA", (PT,)),
    "TRAIN_DATA_ACKNOWLEDGED": Rule("RRRR", "AAAA", (*_RUNNING, TR, RV)),
    "CONDITIONAL_EMERGENCY_STOP": Rule("RRRR", "222A", (FS, AD, LS, OS, UN, SN)),
    "UNCONDITIONAL_EMERGENCY_STOP": Rule("RRRR", "222A", (SB, FS, AD, LS, SR, OS, UN, SN)),
    "EMERGENCY_STOP_REVOKED": Rule("RRRR", "RRRA", (FS, AD, LS, OS, PT)),
    "SH_REFUSED": _SHUNTING,
    "SH_AUTHORISED": _SHUNTING,
    "TRACK_AHEAD_FREE_REQUEST": Rule("RRRR", "RRRA", (SB, LS, SR, OS, PT), True),
    "TRAIN_REJECTED": _START,
}
_ALWAYS_IN_POST_TRIP = (
    "TRAIN_RUNNING_NUMBER",
    "LS_MARKER",
    "TRIP_EXIT_RECOGNISED",
    "TRAIN_DATA_ACKNOWLEDGED",
)


def by_level(name: str, state: State, *, by_radio: bool) -> str:
    """The rule's letter for the present level."""
    rule = RULES[name]
    return (rule.from_rbc if by_radio else rule.from_balise)[_COLUMNS[state.level.kind]]


def against_mode(name: str, state: State, *, is_trip_exit_recognised: bool) -> str | None:
    """Why the present mode rejects it, if it does."""
    rule, mode = RULES[name], state.mode
    if mode not in rule.modes:
        return f"it is not accepted in mode {mode.name}"
    if mode == SB and not state.inputs.cab_active:
        return "the cab is closed"
    if mode == PT and not (is_trip_exit_recognised or name in _ALWAYS_IN_POST_TRIP):
        return "no RBC has recognised the exit from the trip"
    if mode in (SB, PT) and rule.needs_train_data and state.data.train is None:
        return "there is no valid train data"
    return None
