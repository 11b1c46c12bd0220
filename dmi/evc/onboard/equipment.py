"""The on-board's parts, wired together, and their order within a cycle."""

from collections.abc import Mapping, Sequence

from dmi.clock import Clock
from dmi.etcs import SystemStatus
from dmi.evc.onboard.ato_control import AtoControl
from dmi.evc.onboard.balise_errors import BaliseErrors
from dmi.evc.onboard.balises import Balises
from dmi.evc.onboard.brakes import Brakes
from dmi.evc.onboard.contact import Contact
from dmi.evc.onboard.journal import Journal
from dmi.evc.onboard.linking_check import LinkingCheck
from dmi.evc.onboard.mode_names import AD, IS, RV, TR
from dmi.evc.onboard.mode_table import Facts
from dmi.evc.onboard.modes import Modes
from dmi.evc.onboard.passage import Passage
from dmi.evc.onboard.proposals import Proposals
from dmi.evc.onboard.rbc import RbcDialogue
from dmi.evc.onboard.recorder import JuridicalRecorder
from dmi.evc.onboard.session import Session
from dmi.evc.onboard.state import State
from dmi.evc.onboard.stm_control import StmControl
from dmi.evc.onboard.stored import Stored
from dmi.evc.onboard.supervision import SpeedSupervision
from dmi.evc.onboard.time_stamps import TimeStamps
from dmi.evc.onboard.trackside import Trackside
from dmi.evc.ports import Radio, Send, TrainOutputs


class Equipment:
    def __init__(
        self,
        clock: Clock,
        radios: Sequence[Radio],
        record: Send,
        national_systems: Mapping[int, str],
    ) -> None:
        self.state = state = State()
        self.recorder = JuridicalRecorder(clock, state, record)
        self.stored = stored = Stored(state, self._is_stm_available)
        self.stms: StmControl = StmControl(state, stored, self.recorder, national_systems)
        ntc_ids = {self.stms.name(nid): nid for nid in range(256)}
        self.journal = Journal(state, self.recorder, ntc_ids)
        self.brakes = brakes = Brakes(state, stored)
        self.ato = AtoControl(state, stored, self.recorder)
        self.proposals = Proposals(state, stored)
        self.supervision = SpeedSupervision(state, stored, self.stms)
        stamps = TimeStamps(state)
        self.sessions = [Session(state, radio, self.recorder, stamps) for radio in radios]
        self.rbc = RbcDialogue(state, stored, self.sessions, self.proposals, self.supervision)
        self._contact = Contact(state, brakes)
        self.trackside: Trackside = Trackside(state, stored, self.rbc)
        errors = BaliseErrors(state, self.recorder, brakes, self.rbc.report_error)
        check = LinkingCheck(state, stored.linking, errors)
        passage = Passage(state, stored, check, errors, self.trackside.from_balises)
        self.balises = Balises(state, stored, passage)
        observers = [part.on_mode for part in (brakes, self.rbc, self.stms)]
        self.modes = Modes(Facts(state, stored, self.proposals, self.balises), observers)

    @property
    def session(self) -> Session:
        """With the supervising RBC."""
        return self.rbc.session

    def receive_radio(self, session: Session, data: bytes) -> None:
        if (message := session.receive(data)) and (due := self.rbc.handover.sort(session, message)):
            self.rbc.sender = session
            self.trackside.from_rbc(due, self.balises)
            self.rbc.sender = None

    def review(self) -> TrainOutputs:
        """Location and time first, then the level, the mode, and all that follows from them."""
        stored = self.stored
        self.balises.review()
        stored.national.review()
        if not self.balises.is_reading:
            stored.levels.review()
        session = self.rbc.session
        stored.version.follow_rbc(session.version if session.is_open else None)
        self.trackside.review()
        for message in self.rbc.handover.review():
            self.trackside.from_rbc(message, self.balises)
        stored.authority.review()
        is_in_radio_hole = stored.conditions.is_in_radio_hole()
        self._contact.review(self.session, is_in_radio_hole=is_in_radio_hole)
        self.modes.review()
        stored.override.review()
        stored.metal_inhibition.review()
        self.proposals.review()
        stored.crossings.review(self.supervision.result)
        stored.conditions.review()
        if not self.state.is_standing:
            self.state.data.note_movement()
        stored.texts.review()
        self.stms.review()
        if self.stms.data.abort_on_movement():
            self.brakes.demand(SystemStatus.RUNAWAY_MOVEMENT)
        self.brakes.review()
        self.supervision.review()
        outputs = self._outputs()
        self.state.is_braking = outputs.service_brake or outputs.emergency_brake
        if self.state.mode == AD:  # A brake command or a crossing ends it in the same cycle.
            self.modes.review()
            outputs = self._outputs()
        self.rbc.review()
        for session in self.sessions:
            session.review(is_in_radio_hole=is_in_radio_hole)
        self.state.statuses.expire()
        return outputs

    def _outputs(self) -> TrainOutputs:
        """3.14.1"""
        mode, result, stored = self.state.mode, self.supervision.result, self.stored
        if mode == IS:  # 4.4.3.1.1
            return TrainOutputs(False, False, False)
        too_fast = bool(result and result.service_brake)
        service = (
            (too_fast and mode != RV)
            or self.brakes.service
            or self.proposals.is_late
            or stored.levels.is_late
            or stored.texts.service_brake
            or self.stms.service_brake
        )
        emergency = (
            mode == TR
            or (too_fast and mode == RV)  # 4.4.18.1.6
            or bool(result and result.emergency_brake)
            or self.brakes.emergency
            or stored.texts.emergency_brake
            or self.stms.emergency_brake
        )
        cut_off = bool(result and result.traction_cut_off)
        return TrainOutputs(service, emergency, cut_off, mode == AD)

    def _is_stm_available(self, nid: int) -> bool:
        return self.stms.is_available(nid)
