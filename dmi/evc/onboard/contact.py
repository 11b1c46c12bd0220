"""The supervision of the safe radio connection, by T_NVCONTACT (3.16.3.4)."""

from math import inf

from dmi.etcs import Level, SystemStatus
from dmi.evc.monitoring import ContactReaction
from dmi.evc.onboard.brakes import Brakes
from dmi.evc.onboard.session import CONTACT_LOST, Session
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, State

_FURTHER_SECONDS = 60  # A.3.1


class Contact:
    def __init__(self, state: State, brakes: Brakes) -> None:
        self._state = state
        self._brakes = brakes
        self._supervised_since = 0.0
        self._is_silent = False
        self._last_heard: float | None = None  # Before a silence that is not reported yet.
        self._calls_again_at = inf

    def review(self, session: Session, *, is_in_radio_hole: bool) -> None:
        state, national = self._state, self._state.national
        if is_in_radio_hole or state.level.kind != Level.L2 or state.mode not in WITH_AUTHORITY:
            self._supervised_since = state.now  # 3.16.3.4.1.1, 3.16.3.4.1.3
        since, was_silent = max(self._supervised_since, session.heard_at), self._is_silent
        self._is_silent = state.now - since > national.t_nvcontact
        if not self._is_silent:
            self._brakes.revoke(SystemStatus.COMMUNICATION_ERROR)  # 3.14.1.7
        elif not was_silent:
            self._last_heard, self._calls_again_at = session.heard_at, state.now + _FURTHER_SECONDS
            session.record_error(CONTACT_LOST)
            if national.m_nvcontact is ContactReaction.SERVICE_BRAKE:
                self._brakes.demand(SystemStatus.COMMUNICATION_ERROR)
        if self._is_silent and national.m_nvcontact is ContactReaction.TRIP:
            state.events.append(Event.RADIO_SILENT)
        if self._last_heard is not None and session.heard_at != self._last_heard:
            self._last_heard, self._calls_again_at = None, inf
            session.report_error(CONTACT_LOST)
        elif state.now >= self._calls_again_at:  # 3.16.3.4.3, even after a trip
            self._calls_again_at = inf
            session.reconnect()
        if session.is_closed:
            self._last_heard, self._calls_again_at = None, inf
