"""What the on-board tells and asks the RBC, and what the answers do (3.10, 5.4 to 5.11)."""

from collections.abc import Callable, Sequence
from functools import partial
from math import inf
from typing import Any

from dmi.codec import train_packets
from dmi.codec.bits import Values
from dmi.codec.radio import Nid
from dmi.etcs import Level, Mode, SystemStatus, items
from dmi.evc.onboard.authority import ALREADY_PASSED, UNCONDITIONAL
from dmi.evc.onboard.authority_requests import (
    DESCRIPTION_DELETED,
    START_SELECTED,
    TRACK_FREE_TO_LEVEL_2,
    AuthorityRequests,
)
from dmi.evc.onboard.handover import Handover
from dmi.evc.onboard.mode_names import IS, NL, PS, PT, RV, SB, SH, SN, SR, UN
from dmi.evc.onboard.origin import Origin, metres, metres_or_endless
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.proposals import Proposals
from dmi.evc.onboard.reports import Reports
from dmi.evc.onboard.session import Session
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.onboard.stored import Stored
from dmi.evc.onboard.supervision import SpeedSupervision

_POSITION_VALID, _POSITION_UNKNOWN = 1, 2  # Q_STATUSLRBG
_MISSION = (*WITH_AUTHORITY, SR, NL, UN, SN, PT, RV)  # 5.5.2


class RbcDialogue:
    def __init__(
        self,
        state: State,
        stored: Stored,
        sessions: Sequence[Session],
        proposals: Proposals,
        supervision: SpeedSupervision,
    ) -> None:
        self.is_trip_exit_recognised = False
        self.sender: Session | None = None  # Of the radio message that is taking effect.
        self._state, self._stored, self._proposals = state, stored, proposals
        self._reports = reports = Reports(state, sessions)
        self._requests = AuthorityRequests(state, stored.authority, supervision)
        self.handover = Handover(state, sessions, reports.report)
        self._level = state.level.kind
        self._exit_border = inf  # Where level 2 was left, until the train's rear has passed it.
        self.handlers: dict[str, Callable[[Values, Origin], None]] = {
            "SESSION": self._take_session_order,
            "RADIO_NETWORK": self._take_network,
            "RBC_TRANSITION": self.handover.take,
            "MA_REQUEST_PARAMETERS": self._requests.take_parameters,
            "POSITION_REPORT_PARAMETERS": reports.take_parameters,
            "TRACK_AHEAD_FREE": self._take_track_free,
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
        for session in sessions:
            session.on_open = self._on_session_open
        stored.authority.on_shortened.append(self._on_shortened)
        stored.texts.on_acknowledged = self._report_text

    @property
    def session(self) -> Session:
        """With the supervising RBC."""
        return self.handover.supervising

    def send_train_data(self) -> None:
        """3.18.3.4"""
        for session in self.handover.sessions:
            self._send_train_data(session)

    def report_error(self, error: int) -> None:
        """3.16.4, with an M_ERROR."""
        self.session.report_error(error)

    def ask_to_start(self) -> None:
        """3.8.2.3"""
        self._requests.add(START_SELECTED)

    def ask_to_shunt(self) -> None:
        """5.6.2.2, 5.6.4.1"""
        ask = partial(self._tell, Nid.SH_REQUEST)
        self.session.repeat(Nid.SH_REQUEST, ask, self._give_up_shunting)

    def _give_up_shunting(self) -> None:
        self._state.statuses.show(SystemStatus.SH_REQUEST_FAILED, inf)
        self.session.close()

    def confirm_integrity(self) -> None:
        self._reports.report_integrity()

    def grant_track_ahead(self) -> None:
        self._tell(Nid.TRACK_AHEAD_FREE_GRANTED)

    def answer_shortening(self, stamp: int, *, is_granted: bool) -> None:
        """3.8.6.1 c"""
        nid = Nid.SHORTEN_MA_GRANTED if is_granted else Nid.SHORTEN_MA_REJECTED
        self._tell(nid, answers={"T_TRAIN": stamp})

    def on_mode(self, before: Mode) -> None:
        state, reports = self._state, self._reports
        self.is_trip_exit_recognised = False
        self._requests.end(START_SELECTED)
        if state.mode not in WITH_AUTHORITY:
            self._requests.end()
        self.handover.on_mode()
        for session in self.handover.sessions:  # 3.15.1.3.4.1
            session.answered(Nid.POSITION_REPORT)
            if state.mode in (SB, SH) and before in _MISSION:  # 5.5.3.1.3
                reports.tell(session, Nid.END_OF_MISSION)
            if state.mode in (SB, IS):  # 5.4.3.2 S0, 5.4.3.2.2
                session.close()
            elif state.mode == SH:  # 5.5.4.1.1
                session.await_dismissal(reports.report)
        session = self.session
        if state.level.kind != Level.L2 or state.mode in (SB, IS, SH, PS):
            return
        if session.is_closed and session.wanted is not None:  # 3.5.3.4 c, g
            session.open()
        elif state.mode == PT and session.is_open:  # 5.11.4.1
            session.repeat(Nid.POSITION_REPORT, reports.report)

    def review(self) -> None:
        state = self._state
        if state.level.kind != self._level:
            self._on_level()
        if state.min_rear >= self._exit_border:  # 5.10.3.3.3, 5.10.3.3.5, 5.10.3.15.4
            self._exit_border = inf
            for session in self.handover.sessions:
                session.await_dismissal(self._reports.report)
        if self.session.is_open and (reasons := self._requests.due()):
            self._tell(Nid.MA_REQUEST, Q_MARQSTREASON=reasons)
        elif self.session.is_closed:
            self._requests.end(START_SELECTED)
        self._reports.review()

    def _on_level(self) -> None:
        left, self._level = self._level, self._state.level.kind
        if Level.L2 in (left, self._level):
            self._exit_border = self._stored.levels.entered_at if left == Level.L2 else inf
        if self._level == Level.L2:
            self.session.answered(Nid.GENERAL)  # The train is not to be dismissed after all.
        elif self._level == Level.L1:  # 4.9.1.3
            self._requests.forget_parameters()
            self._reports.forget_parameters()

    def _on_shortened(self, location: float, is_unasked: bool) -> None:
        self.handover.delete_beyond(location)
        if is_unasked and self._level == Level.L2 and self._state.mode in WITH_AUTHORITY:
            self._requests.add(DESCRIPTION_DELETED)  # 3.8.2.5

    def _tell(self, nid: Nid, *packets: Values, **variables: Any) -> None:
        self._reports.tell(self.session, nid, *packets, **variables)

    def _on_session_open(self, session: Session) -> None:
        if self._state.mode == SB and session is self.session:  # 5.4.3.2 A33, A34
            status = _POSITION_VALID if self._state.last_group else _POSITION_UNKNOWN
            self._tell(Nid.START_OF_MISSION, Q_STATUSLRBG=status)
        self._reports.report_within(1)  # 3.6.5.1.4 h
        session.owes_first_acknowledgement = self._state.data.train is not None
        self._send_train_data(session)

    def _send_train_data(self, session: Session) -> None:
        data = self._state.data
        session.is_train_data_acknowledged = False
        if session.is_open and data.train:
            packet = {"NID_PACKET": train_packets.Nid.TRAIN_DATA, **data.train_variables}
            send = partial(self._reports.tell, session, Nid.TRAIN_DATA, packet)
            session.repeat(Nid.TRAIN_DATA, send)

    def _report_text(self, packet: Values) -> None:
        """3.12.3.5"""
        for session in self.handover.sessions:
            if session.identity == packet["NID_C"] << 14 | packet["NID_RBC"]:
                number = packet["NID_TEXTMESSAGE"]
                self._reports.tell(session, Nid.TEXT_ACKNOWLEDGED, NID_TEXTMESSAGE=number)

    def _take_session_order(self, packet: Values, origin: Origin) -> None:
        if packet["Q_RBC"]:
            self._exit_border = inf
        self.handover.take_session_order(packet, origin, self.sender)

    def _take_network(self, packet: Values, origin: Origin) -> None:
        """3.5.6.5. Our choice: a free mobile terminal registers at once."""
        if "NID_MN" in packet:
            self._state.data.entered[items.RADIO_NETWORK] = f"{packet['NID_MN']:06X}".rstrip("F")

    def _take_track_free(self, packet: Values, origin: Origin) -> None:
        """3.8.2.4"""
        order = self._stored.levels.order
        if order is None or order.level.kind != Level.L2 or not self.session.is_open:
            self._state.reject(title(packet), "it needs level 2 announced and a session", "3.8.2.4")
            return
        group = packet.get("NID_C", origin.country) << 14 | packet["NID_BG"]
        border = {"NID_PACKET": train_packets.Nid.LEVEL_2_TRANSITION, "NID_LTRBG": group}
        self._tell(Nid.MA_REQUEST, border, Q_MARQSTREASON=TRACK_FREE_TO_LEVEL_2)

    def _take_sr_authorisation(self, message: Values, origin: Origin) -> None:
        self._requests.end(START_SELECTED)
        self._stored.staff_responsible.set_distance(metres_or_endless(message, message["D_SR"]))
        self._stored.expected_groups.take_for_sr(message, origin)
        if self._state.mode != SR:
            self._proposals.propose(SR)

    def _take_trip_exit(self, message: Values, origin: Origin) -> None:
        self.is_trip_exit_recognised = True
        self.session.answered(Nid.POSITION_REPORT)

    def _take_train_data_acknowledgement(self, message: Values, origin: Origin) -> None:
        session = self.sender or self.session
        session.is_train_data_acknowledged, session.owes_first_acknowledgement = True, False
        session.answered(Nid.TRAIN_DATA)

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
