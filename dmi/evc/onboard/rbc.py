"""What the on-board tells and asks the RBC, and what the answers do (3.6.5, 3.10, 5.4 to 5.11)."""

from collections.abc import Callable
from functools import partial
from math import inf
from typing import Any

from dmi.codec import train_packets
from dmi.codec.bits import Values
from dmi.codec.radio import Nid
from dmi.etcs import Level, Mode, SystemStatus
from dmi.evc.monitoring import KMH, ContactReaction
from dmi.evc.onboard.authority import ALREADY_PASSED, UNCONDITIONAL
from dmi.evc.onboard.brakes import Brakes
from dmi.evc.onboard.mode_names import IS, NL, PS, PT, RV, SB, SH, SN, SR, UN
from dmi.evc.onboard.origin import Origin, metres, metres_or_endless
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.position import UNKNOWN_WAY, VARIABLES, position
from dmi.evc.onboard.proposals import Proposals
from dmi.evc.onboard.session import Session
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.onboard.stored import Stored

_REPORT_SECONDS = 5  # Our choice, as there is no packet 58.
_REQUEST_SECONDS = 60  # T_CYCRQSTD, A.3.1
_DISMISSAL_SECONDS = 60  # The four waits of 5.5.4.1.1 and 5.10.3.3.5.
_START_SELECTED = 1  # Q_MARQSTREASON
_POSITION_VALID, _POSITION_UNKNOWN = 1, 2  # Q_STATUSLRBG
_MISSION = (*WITH_AUTHORITY, SR, NL, UN, SN, PT, RV)  # 5.5.2


class RbcDialogue:
    def __init__(
        self, state: State, stored: Stored, session: Session, proposals: Proposals, brakes: Brakes
    ) -> None:
        self.is_train_data_acknowledged = self.is_trip_exit_recognised = False
        self.owes_first_acknowledgement = False  # 4.8.3 [3]
        self._state, self._stored, self.session = state, stored, session
        self._proposals, self._brakes = proposals, brakes
        self._reported: object = None
        self._report_at = self._request_at = self._hang_up_at = inf
        self._silent_since = 0.0
        self._is_silent = self._was_level_2 = False
        self.handlers: dict[str, Callable[[Values, Origin], None]] = {
            "SESSION": self._take_session_order,
            "SR_AUTHORISATION": self._take_sr_authorisation,
            "TRIP_EXIT_RECOGNISED": self._take_trip_exit,
            "TRAIN_DATA_ACKNOWLEDGED": self._take_train_data_acknowledgement,
            "CONDITIONAL_EMERGENCY_STOP": self._take_emergency_stop,
            "UNCONDITIONAL_EMERGENCY_STOP": self._take_emergency_stop,
            "EMERGENCY_STOP_REVOKED": self._take_revocation,
            "SH_REFUSED": self._take_shunting_answer,
            "SH_AUTHORISED": self._take_shunting_answer,
            "TRAIN_REJECTED": self._take_rejection,
        }
        session.on_open = self._on_session_open

    def send_train_data(self) -> None:
        """3.18.3.4"""
        data = self._state.data
        self.is_train_data_acknowledged = False
        if self.session.is_open and data.train:
            packet = {"NID_PACKET": train_packets.Nid.TRAIN_DATA, **data.train_variables}
            self.session.repeat(Nid.TRAIN_DATA, partial(self._tell, Nid.TRAIN_DATA, packet))

    def ask_to_start(self) -> None:
        """3.8.2.3"""
        self._request_at = self._state.now

    def ask_to_shunt(self) -> None:
        """5.6.2.2, 5.6.4.1"""

        def give_up() -> None:
            self._state.statuses.show(SystemStatus.SH_REQUEST_FAILED, inf)
            self.session.close()

        self.session.repeat(Nid.SH_REQUEST, partial(self._tell, Nid.SH_REQUEST), give_up)

    def grant_track_ahead(self) -> None:
        self._tell(Nid.TRACK_AHEAD_FREE_GRANTED)

    def on_mode(self, before: Mode) -> None:
        state, session = self._state, self.session
        self._request_at, self.is_trip_exit_recognised = inf, False
        session.answered(Nid.POSITION_REPORT)
        if state.mode in (SB, SH) and before in _MISSION:  # 5.5.3.1.3
            self._tell(Nid.END_OF_MISSION)
        if state.mode in (SB, IS):  # 5.4.3.2 S0, 5.4.3.2.2
            session.close()
        elif state.mode == SH:
            self._hang_up_at = state.now + _DISMISSAL_SECONDS
        elif state.mode == PT and state.level.kind == Level.L2 and session.is_open:  # 5.11.4.1
            session.repeat(Nid.POSITION_REPORT, partial(self._tell, Nid.POSITION_REPORT))

    def supervise_contact(self) -> None:
        """3.16.3.4"""
        state = self._state
        is_due = state.level.kind == Level.L2 and state.mode in WITH_AUTHORITY
        if not is_due or self._stored.conditions.is_in_radio_hole():
            self._silent_since = state.now
        since = max(self._silent_since, self.session.heard_at)
        was_silent = self._is_silent
        self._is_silent = state.now - since > state.national.t_nvcontact
        if not self._is_silent:
            self._brakes.revoke(SystemStatus.COMMUNICATION_ERROR)  # 3.14.1.7
        elif state.national.m_nvcontact is ContactReaction.TRIP:
            state.events.append(Event.RADIO_SILENT)
        elif state.national.m_nvcontact is ContactReaction.SERVICE_BRAKE and not was_silent:
            self._brakes.demand(SystemStatus.COMMUNICATION_ERROR)

    def review(self) -> None:
        state = self._state
        is_level_2 = state.level.kind == Level.L2
        if is_level_2 != self._was_level_2:
            self._was_level_2 = is_level_2
            self._hang_up_at = inf if is_level_2 else state.now + _DISMISSAL_SECONDS
        if state.now >= self._hang_up_at:
            self._hang_up_at = inf
            self.session.close()
        if not self.session.is_open:
            self._request_at = inf
            return
        if Event.AUTHORITY_RECEIVED in state.events:
            self._request_at = inf
        if state.now >= self._request_at:
            self._request_at = state.now + _REQUEST_SECONDS
            self._tell(Nid.MA_REQUEST, Q_MARQSTREASON=_START_SELECTED)
        if state.now >= self._report_at or self._reported != self._report_triggers():
            self._tell(Nid.POSITION_REPORT)

    def _report_triggers(self) -> object:
        """3.6.5.1.4"""
        state = self._state
        return state.mode, state.level, state.last_group, state.is_standing

    def _tell(self, nid: Nid, *packets: Values, **variables: Any) -> None:
        if self.session.is_open:
            self._reported = self._report_triggers()
            self._report_at = self._state.now + _REPORT_SECONDS
            self.session.send(nid, packets=[_position_report(self._state), *packets], **variables)

    def _on_session_open(self) -> None:
        if self._state.mode == SB:  # 5.4.3.2 A33, A34
            status = _POSITION_VALID if self._state.last_group else _POSITION_UNKNOWN
            self._tell(Nid.START_OF_MISSION, Q_STATUSLRBG=status)
        self._hang_up_at, self._report_at = inf, min(self._report_at, self._state.now + 1)
        self.owes_first_acknowledgement = self._state.data.train is not None
        self.send_train_data()

    def _take_session_order(self, packet: Values, origin: Origin) -> None:
        if not packet["Q_RBC"]:
            self.session.close()
            return
        self.session.identity = packet["NID_C"] << 14 | packet["NID_RBC"]
        if self._state.mode not in (SH, PS):  # 4.8.4 [3]
            self._hang_up_at = inf
            self.session.open(by_order=True)

    def _take_sr_authorisation(self, message: Values, origin: Origin) -> None:
        self._request_at = inf
        self._stored.staff_responsible.set_distance(metres_or_endless(message, message["D_SR"]))
        self._stored.expected_groups.take_for_sr(message, origin)
        if self._state.mode != SR:
            self._proposals.propose(SR)

    def _take_trip_exit(self, message: Values, origin: Origin) -> None:
        self.is_trip_exit_recognised = True
        self.session.answered(Nid.POSITION_REPORT)

    def _take_train_data_acknowledgement(self, message: Values, origin: Origin) -> None:
        self.is_train_data_acknowledged, self.owes_first_acknowledgement = True, False
        self.session.answered(Nid.TRAIN_DATA)

    def _take_emergency_stop(self, message: Values, origin: Origin) -> None:
        """3.10.1.4, 3.10.2"""
        if "D_EMERGENCYSTOP" in message:
            distance = metres(message, message["D_REF"] + message["D_EMERGENCYSTOP"])
            use = self._stored.authority.stop_at(origin.location + distance)
        else:
            use = UNCONDITIONAL
            self._state.events.append(Event.EMERGENCY_STOP)
        if use != ALREADY_PASSED:
            self._stored.emergency_stops.add(message["NID_EM"])
        else:
            self._state.reject(title(message), "the train has passed its location", "3.10.2.2")
        self._tell(Nid.EMERGENCY_STOP_ACKNOWLEDGED, NID_EM=message["NID_EM"], Q_EMERGENCYSTOP=use)

    def _take_revocation(self, message: Values, origin: Origin) -> None:
        self._stored.emergency_stops.discard(message["NID_EM"])

    def _take_shunting_answer(self, message: Values, origin: Origin) -> None:
        if not self.session.answered(Nid.SH_REQUEST):
            self._state.reject(title(message), "shunting was not requested", "4.8.4")
            return
        if message["NID_MESSAGE"] == Nid.SH_AUTHORISED:
            self._state.events.append(Event.SHUNTING_GRANTED)
            self._stored.expected_groups.take_for_sh(message, origin)
        else:
            self._state.statuses.show(SystemStatus.SH_REFUSED, inf)

    def _take_rejection(self, message: Values, origin: Origin) -> None:
        """5.4.3.2 A40"""
        self._state.statuses.show(SystemStatus.TRAIN_REJECTED, READING_SECONDS)
        self.session.close()


def _position_report(state: State) -> Values:
    """Packet 0."""
    group = state.last_group
    direction = int((state.inputs.speed >= 0) == group.is_nominal) if group else UNKNOWN_WAY
    return {
        "NID_PACKET": train_packets.Nid.POSITION,
        **dict(zip(VARIABLES.split(), position(state.front, group, state.doubt), strict=True)),
        "Q_INTEGRITY": 0,
        "V_TRAIN": min(round(state.speed / KMH / 5), 120),
        "Q_DIRTRAIN": direction,
        "M_MODE": state.mode_code,
        **state.level.variables,
    }
