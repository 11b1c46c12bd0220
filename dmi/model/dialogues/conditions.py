"""When each menu button is enabled: tables 33 to 37."""

from collections.abc import Callable

from attrs import frozen

from dmi.etcs import Level, MenuButton, Mode, RadioConnection, RadioType, items
from dmi.model.mission import MAX_VBCS, Mission, Subject
from dmi.model.onboard import Onboard
from dmi.model.state import DriverState, EvcState

_RUNNING = (Mode.FS, Mode.AD, Mode.LS, Mode.SR, Mode.OS, Mode.UN, Mode.SN)
_SUPERVISED = (Mode.FS, Mode.AD, Mode.LS, Mode.SR, Mode.OS)
_REGISTRATIONS = {RadioType.GSM_R: items.GSMR_REGISTERED, RadioType.FRMCS: items.FRMCS_REGISTERED}


@frozen
class Facts:
    state: EvcState
    driver: DriverState
    mission: Mission
    onboard: Onboard

    def mode(self, *modes: Mode) -> bool:
        return self.state.mode in modes

    def valid(self, *subjects: Subject) -> bool:
        return all(map(self.mission.is_valid, subjects))

    def at_most(self, limit: float) -> bool:
        """A speed that was sent as unknown is not taken for standstill."""
        speed = self.state[items.TRAIN_SPEED]
        return speed <= limit if speed is not None else not self.state.was_sent(items.TRAIN_SPEED)

    def stands_in(self, *modes: Mode) -> bool:
        return self.at_most(0) and self.mode(*modes)

    def is_ready_in(self, *modes: Mode) -> bool:
        """At standstill, with a valid driver ID and level."""
        return self.stands_in(*modes) and self.valid("driver_id", "level")

    @property
    def in_level_1(self) -> bool:
        return self.mission.level is Level.L1

    @property
    def in_level_2(self) -> bool:
        return self.mission.level in (Level.L2, Level.L3)

    @property
    def session(self) -> bool:
        return self.state[items.RADIO_CONNECTION] is RadioConnection.UP

    @property
    def talks_to_rbc(self) -> bool:
        return self.in_level_2 and self.session

    @property
    def train_data_acknowledged(self) -> bool:
        return self.session and self.driver.still_holds(self.state, items.TRAIN_DATA_ACKNOWLEDGED)

    @property
    def may_leave_post_trip(self) -> bool:
        by_radio = self.talks_to_rbc and not self.state[items.EMERGENCY_STOP]
        return self.stands_in(Mode.PT) and (self.in_level_1 or by_radio)

    @property
    def installed(self) -> set[RadioType]:
        return set(map(RadioType, self.onboard.radio_systems))

    @property
    def radio_type(self) -> RadioType:
        return RadioType(self.mission.values.get("radio_type", "+".join(sorted(self.installed))))

    @property
    def radios(self) -> set[RadioType]:
        """The systems that the radio network type calls for. Of two, those that are installed."""
        return self.installed if self.radio_type is RadioType.BOTH else {self.radio_type}

    @property
    def registered(self) -> set[RadioType]:
        usable, holds = self.radios & self.installed, self.driver.still_holds
        return {radio for radio in usable if holds(self.state, _REGISTRATIONS[radio])}

    @property
    def has_one_of_two_radios(self) -> bool:
        return len(self.radios) == 2 and len(self.registered) == 1

    @property
    def can_call_rbc(self) -> bool:
        one_will_do = self.has_one_of_two_radios and self.mission.values.get("one_radio") == "yes"
        has_radio = self.registered == self.radios or one_will_do
        is_ready = self.is_ready_in(Mode.SB, Mode.NL, Mode.PT, *_SUPERVISED)
        return is_ready and self.in_level_2 and has_radio


def _start(facts: Facts) -> bool:
    rbc_agrees = not facts.talks_to_rbc or facts.train_data_acknowledged
    return (
        (facts.is_ready_in(Mode.SB) and facts.valid("train_data", "running_number") and rbc_agrees)
        or (facts.may_leave_post_trip and facts.valid("train_data"))
        or (facts.mode(Mode.SR) and facts.talks_to_rbc)
    )


def _driver_id(facts: Facts) -> bool:
    may_change = facts.at_most(0) or facts.state[items.DRIVER_ID_WHILE_RUNNING]
    return facts.is_ready_in(Mode.SB) or (may_change and facts.mode(Mode.SH, Mode.NL, *_RUNNING))


def _shunting(facts: Facts) -> bool:
    can_ask = facts.session or not facts.in_level_2
    return (facts.is_ready_in(Mode.SB, *_RUNNING) and can_ask) or facts.may_leave_post_trip


def _override(facts: Facts) -> bool:
    has_train = facts.valid("train_data", "running_number")
    in_stand_by = facts.mode(Mode.SB) and facts.valid("driver_id", "level") and facts.in_level_2
    return facts.at_most(facts.state[items.OVERRIDE_SPEED_LIMIT] or 0) and (
        facts.mode(Mode.SH, *_RUNNING) or (has_train and (in_stand_by or facts.mode(Mode.PT)))
    )


def _adhesion(facts: Facts) -> bool:
    is_ready = (facts.is_ready_in(Mode.SB) and facts.valid("train_data")) or facts.mode(*_RUNNING)
    return is_ready and facts.state[items.ADHESION_PERMITTED]


def _train_integrity(facts: Facts) -> bool:
    is_ready = facts.is_ready_in(Mode.SB, Mode.PT, *_RUNNING) and facts.valid("train_data")
    is_lost = facts.state.is_known(items.POSITION_VALID) and not facts.state[items.POSITION_VALID]
    return is_ready and facts.train_data_acknowledged and not is_lost


def _bmm_inhibition(facts: Facts) -> bool:
    is_ready = facts.is_ready_in(Mode.SB) or facts.stands_in(Mode.SR, Mode.SH)
    return is_ready and (facts.in_level_1 or facts.in_level_2)


def _setting(facts: Facts) -> bool:
    # Our choice: the display can be set up before any EVC answers.
    at_any_speed = facts.mode(Mode.SH, Mode.NL, Mode.TR, Mode.PT, Mode.RV, *_RUNNING)
    return facts.stands_in(Mode.SB) or at_any_speed or not facts.state.mode


def _language(facts: Facts) -> bool:
    # Our choice: while the EVC orders a language, choosing another would seem to do nothing.
    return _setting(facts) and not facts.state[items.LANGUAGE_ORDERED]


def _radio_data(facts: Facts) -> bool:
    return facts.is_ready_in(Mode.SB, Mode.NL, Mode.PT, *_RUNNING)


CONDITIONS: dict[MenuButton, Callable[[Facts], bool]] = {
    MenuButton.START: _start,
    MenuButton.DRIVER_ID: _driver_id,
    MenuButton.TRAIN_DATA: lambda facts: facts.is_ready_in(Mode.SB, *_RUNNING),
    MenuButton.LEVEL: lambda facts: (
        facts.stands_in(Mode.SB, Mode.NL, *_RUNNING) and facts.valid("driver_id")
    ),
    MenuButton.TRAIN_NO: lambda facts: facts.is_ready_in(Mode.SB) or facts.mode(Mode.NL, *_RUNNING),
    MenuButton.SHUNTING: _shunting,
    MenuButton.EXIT_SHUNTING: lambda facts: facts.stands_in(Mode.SH),
    MenuButton.NON_LEADING: lambda facts: (
        facts.is_ready_in(Mode.SB, Mode.SH, *_SUPERVISED) and facts.state[items.NON_LEADING_INPUT]
    ),
    MenuButton.MAINTAIN_SHUNTING: lambda facts: (
        facts.mode(Mode.SH) and facts.state[items.PASSIVE_SHUNTING_INPUT]
    ),
    MenuButton.RADIO_DATA: _radio_data,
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
    MenuButton.ATO: _setting,
    MenuButton.CONTACT_LAST_RBC: lambda facts: (
        facts.can_call_rbc and "rbc_id" in facts.mission.values
    ),
    MenuButton.USE_SHORT_NUMBER: lambda facts: (
        facts.can_call_rbc and RadioType.GSM_R in facts.registered
    ),
    MenuButton.RBC_DATA: lambda facts: facts.can_call_rbc,
    MenuButton.RADIO_TYPE: _radio_data,
    MenuButton.RADIO_NETWORK: lambda facts: (
        _radio_data(facts) and facts.radio_type is not RadioType.FRMCS
    ),
    MenuButton.ONE_RADIO_SYSTEM: lambda facts: (
        _radio_data(facts) and facts.in_level_2 and facts.has_one_of_two_radios
    ),
}
