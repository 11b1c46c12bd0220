"""When the train asks the RBC for a movement authority, and why (3.8.2)."""

from math import inf

from dmi.codec.bits import Values
from dmi.etcs import Level
from dmi.evc.onboard.authority import Authority
from dmi.evc.onboard.origin import Origin
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, State
from dmi.evc.onboard.supervision import SpeedSupervision

# The bits of Q_MARQSTREASON.
START_SELECTED, _PERTURBATION, _TIMER, DESCRIPTION_DELETED, TRACK_FREE_TO_LEVEL_2 = 1, 2, 4, 8, 16
_REPETITION_SECONDS = 60  # T_CYCRQSTD, A.3.1
_NEVER, _NEVER_FOR_A_TIMER = 255, 1023


class AuthorityRequests:
    def __init__(self, state: State, authority: Authority, supervision: SpeedSupervision) -> None:
        self._state = state
        self._authority = authority
        self._supervision = supervision
        self._standing = 0  # The reasons that last until an authority comes.
        self._asked_for = 0
        self._asked_at = -inf
        self._period: float = _REPETITION_SECONDS
        self._before_perturbation: float | None = None
        self._before_timer: float | None = None

    def take_parameters(self, packet: Values, origin: Origin) -> None:
        """Packet 57."""
        period, timer = packet["T_CYCRQST"], packet["T_TIMEOUTRQST"]
        self._period = inf if period == _NEVER else period
        self._before_perturbation = None if packet["T_MAR"] == _NEVER else packet["T_MAR"]
        self._before_timer = None if timer == _NEVER_FOR_A_TIMER else timer

    def forget_parameters(self) -> None:
        self._period = _REPETITION_SECONDS
        self._before_perturbation = self._before_timer = None

    def add(self, reason: int) -> None:
        self._standing |= reason
        self._asked_for &= ~reason

    def end(self, reasons: int = START_SELECTED | DESCRIPTION_DELETED) -> None:
        self._standing &= ~reasons

    def due(self) -> int:
        """The reasons for a request that is to be sent now, or 0."""
        state = self._state
        if self._standing and Event.AUTHORITY_RECEIVED in state.events:
            self.end()
        reasons = self._reasons() if state.level.kind == Level.L2 else 0
        is_new, self._asked_for = reasons & ~self._asked_for, reasons  # 3.8.2.1.6
        if reasons and (is_new or state.now - self._asked_at >= self._period):
            self._asked_at = state.now
            return reasons
        return 0

    def _reasons(self) -> int:
        """3.8.2.2"""
        reasons, lead, timer = self._standing, self._before_perturbation, self._before_timer
        if self._state.mode in WITH_AUTHORITY:
            if lead is not None and self._supervision.is_near_perturbation(lead):
                reasons |= _PERTURBATION
            if timer is not None and self._authority.seconds_left() <= timer:
                reasons |= _TIMER
        return reasons
