"""What the enabling conditions of tables 33 to 37 ask about the train and its mission."""

from attrs import frozen

from dmi.etcs import Level, Mode, RadioConnection, RadioType, items
from dmi.model.mission import Mission, Subject
from dmi.model.onboard import Onboard
from dmi.model.state import DriverState, EvcState

SUPERVISED = (Mode.FS, Mode.AD, Mode.LS, Mode.SR, Mode.OS)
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
    def may_have_position(self) -> bool:
        """An EVC that does not tell of its position is taken to have a valid one."""
        return self.state[items.POSITION_VALID] or not self.state.is_known(items.POSITION_VALID)

    @property
    def has_consist_length(self) -> bool:
        return self.state.is_known(items.SAFE_CONSIST_LENGTH)

    @property
    def can_ask_for_sm(self) -> bool:
        return self.has_consist_length and self.session and self.state[items.RBC_SUPPORTS_SM]

    @property
    def is_manoeuvring(self) -> bool:
        """Then the Main window offers Continue in SM in place of Initiate SM."""
        return self.mode(Mode.SM) or (self.mode(Mode.PT) and not self.valid("train_data"))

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
        is_ready = self.is_ready_in(Mode.SB, Mode.SM, Mode.NL, Mode.PT, *SUPERVISED)
        return is_ready and self.in_level_2 and has_radio
