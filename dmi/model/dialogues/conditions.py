"""When each menu button is enabled: tables 33 to 37."""

from collections.abc import Callable

from dmi.etcs import MenuButton, Mode, RadioType, items
from dmi.model.dialogues.facts import SUPERVISED, Facts
from dmi.model.mission import MAX_VBCS

_RUNNING = (Mode.FS, Mode.AD, Mode.LS, Mode.SR, Mode.OS, Mode.UN, Mode.SN)


def _start(facts: Facts) -> bool:
    rbc_agrees = not facts.talks_to_rbc or facts.train_data_acknowledged
    return (
        (facts.is_ready_in(Mode.SB) and facts.valid("train_data", "running_number") and rbc_agrees)
        or (facts.may_leave_post_trip and facts.valid("train_data"))
        or (facts.mode(Mode.SR) and facts.talks_to_rbc)
    )


def _driver_id(facts: Facts) -> bool:
    may_change = facts.at_most(0) or facts.state[items.DRIVER_ID_WHILE_RUNNING]
    is_under_way = facts.mode(Mode.SH, Mode.SM, Mode.NL, *_RUNNING)
    return facts.is_ready_in(Mode.SB) or (may_change and is_under_way)


def _shunting(facts: Facts) -> bool:
    can_ask = facts.session or not facts.in_level_2
    return (facts.is_ready_in(Mode.SB, Mode.SM, *_RUNNING) and can_ask) or facts.may_leave_post_trip


def _initiate_sm(facts: Facts) -> bool:
    after_trip = facts.may_leave_post_trip and facts.valid("train_data")
    is_located = (facts.is_ready_in(Mode.SB) or after_trip) and facts.may_have_position
    has_one_rbc = facts.in_level_2 and not facts.state[items.RBC_TRANSITION]
    return facts.can_ask_for_sm and has_one_rbc and (is_located or facts.stands_in(*SUPERVISED))


def _continue_sm(facts: Facts) -> bool:
    after_trip = facts.may_leave_post_trip and facts.in_level_2 and not facts.valid("train_data")
    return facts.can_ask_for_sm and (facts.stands_in(Mode.SM) or after_trip)


def _override(facts: Facts) -> bool:
    has_train = facts.valid("train_data", "running_number")
    in_stand_by = facts.mode(Mode.SB) and facts.valid("driver_id", "level") and facts.in_level_2
    return facts.at_most(facts.state[items.OVERRIDE_SPEED_LIMIT] or 0) and (
        facts.mode(Mode.SH, *_RUNNING) or (has_train and (in_stand_by or facts.mode(Mode.PT)))
    )


def _adhesion(facts: Facts) -> bool:
    has_train = facts.is_ready_in(Mode.SB) and facts.valid("train_data")
    return (has_train or facts.mode(Mode.SM, *_RUNNING)) and facts.state[items.ADHESION_PERMITTED]


def _train_integrity(facts: Facts) -> bool:
    rbc_knows_consist = facts.session and facts.state[items.SAFE_CONSIST_ACKNOWLEDGED]
    if facts.mode(Mode.SM):
        return facts.at_most(0) and rbc_knows_consist
    if facts.valid("train_data"):
        is_ready = facts.is_ready_in(Mode.SB, Mode.PT, *_RUNNING) and facts.train_data_acknowledged
    else:
        is_ready = facts.is_ready_in(Mode.SB) and facts.has_consist_length and rbc_knows_consist
    return is_ready and facts.may_have_position


def _bmm_inhibition(facts: Facts) -> bool:
    is_ready = facts.is_ready_in(Mode.SB) or facts.stands_in(Mode.SR, Mode.SH)
    return is_ready and (facts.in_level_1 or facts.in_level_2)


def _setting(facts: Facts) -> bool:
    # Our choice: the display can be set up before any EVC answers.
    at_any_speed = facts.mode(Mode.SH, Mode.SM, Mode.NL, Mode.TR, Mode.PT, Mode.RV, *_RUNNING)
    return facts.stands_in(Mode.SB) or at_any_speed or not facts.state.mode


def _language(facts: Facts) -> bool:
    # Our choice: while the EVC orders a language, choosing another would seem to do nothing.
    return _setting(facts) and not facts.state[items.LANGUAGE_ORDERED]


def _radio_data(facts: Facts) -> bool:
    return facts.is_ready_in(Mode.SB, Mode.SM, Mode.NL, Mode.PT, *_RUNNING)


def _radio_type(facts: Facts) -> bool:
    return _radio_data(facts) and not facts.mode(Mode.AD, Mode.SM)


def may_enter_specific_data(facts: Facts) -> bool:
    """What the buttons of table 55 have in common."""
    return facts.is_ready_in(Mode.SB, *_RUNNING)


CONDITIONS: dict[MenuButton, Callable[[Facts], bool]] = {
    MenuButton.START: _start,
    MenuButton.DRIVER_ID: _driver_id,
    MenuButton.TRAIN_DATA: lambda facts: (
        facts.is_ready_in(Mode.SB, *_RUNNING) and not facts.mission.is_pushing
    ),
    MenuButton.LEVEL: lambda facts: (
        facts.stands_in(Mode.SB, Mode.NL, *_RUNNING) and facts.valid("driver_id")
    ),
    MenuButton.TRAIN_NO: lambda facts: (
        facts.is_ready_in(Mode.SB) or facts.mode(Mode.SM, Mode.NL, *_RUNNING)
    ),
    MenuButton.SHUNTING: _shunting,
    MenuButton.EXIT_SHUNTING: lambda facts: facts.stands_in(Mode.SH),
    MenuButton.NON_LEADING: lambda facts: (
        facts.is_ready_in(Mode.SB, Mode.SH, Mode.SM, *SUPERVISED)
        and facts.state[items.NON_LEADING_INPUT]
    ),
    MenuButton.MAINTAIN_SHUNTING: lambda facts: (
        facts.mode(Mode.SH) and facts.state[items.PASSIVE_SHUNTING_INPUT]
    ),
    MenuButton.RADIO_DATA: _radio_data,
    MenuButton.INITIATE_SM: _initiate_sm,
    MenuButton.CONTINUE_SM: _continue_sm,
    MenuButton.EXIT_SM: lambda facts: facts.stands_in(Mode.SM),
    MenuButton.OVERRIDE: _override,
    MenuButton.ADHESION: _adhesion,
    MenuButton.SR_DATA: lambda facts: facts.stands_in(Mode.SR),
    MenuButton.TRAIN_INTEGRITY: _train_integrity,
    MenuButton.BMM_INHIBITION: _bmm_inhibition,
    MenuButton.LANGUAGE: _language,
    MenuButton.VOLUME: _setting,
    MenuButton.BRIGHTNESS: _setting,
    MenuButton.SYSTEM_VERSION: _setting,
    MenuButton.SET_VBC: lambda facts: (
        facts.stands_in(Mode.SB) and len(facts.mission.vbcs) < MAX_VBCS
    ),
    MenuButton.REMOVE_VBC: lambda facts: facts.stands_in(Mode.SB) and bool(facts.mission.vbcs),
    MenuButton.ATO: lambda facts: _setting(facts) and facts.state.mode is not None,
    MenuButton.CONTACT_LAST_RBC: lambda facts: (
        facts.can_call_rbc and "rbc_id" in facts.mission.values
    ),
    MenuButton.USE_SHORT_NUMBER: lambda facts: (
        facts.can_call_rbc and RadioType.GSM_R in facts.registered
    ),
    MenuButton.RBC_DATA: lambda facts: facts.can_call_rbc,
    MenuButton.RADIO_TYPE: _radio_type,
    MenuButton.RADIO_NETWORK: lambda facts: (
        _radio_data(facts) and facts.radio_type is not RadioType.FRMCS
    ),
    MenuButton.ONE_RADIO_SYSTEM: lambda facts: (
        _radio_type(facts) and facts.in_level_2 and facts.has_one_of_two_radios
    ),
}
