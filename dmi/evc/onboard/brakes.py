"""Brake commands that last until something releases them (3.14.1, 4.12)."""

from dmi.etcs.terms import Mode, SystemStatus
from dmi.evc.onboard.mode_names import FS, LS, OS, SH, SN, SR, TR, UN
from dmi.evc.onboard.state import State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.onboard.stored import Stored

_LEADING = (SH, FS, LS, SR, OS, UN)
# The driver releases a brake by acknowledging it (3.14.1.5, 3.14.1.7.1, 3.14.1.7.4), except these:
# standstill releases them, and ends the authority there (3.14.1.6, 3.14.1.7).
_UNTIL_STANDSTILL = (SystemStatus.BALISE_READ_ERROR, SystemStatus.COMMUNICATION_ERROR)
_KEPT_BETWEEN = {  # Any other change of mode revokes a command.
    SystemStatus.RUNAWAY_MOVEMENT: {*_LEADING},
    SystemStatus.BALISE_READ_ERROR: {*_LEADING, TR, SN},
    SystemStatus.COMMUNICATION_ERROR: {FS, LS, OS},
}
_EMERGENCY = SystemStatus.RV_DISTANCE_EXCEEDED  # Every other reason gives the service brake.


class Brakes:
    """Each reason for braking is named by the status message that the driver sees for it."""

    def __init__(self, state: State, stored: Stored) -> None:
        self.reasons: list[SystemStatus] = []
        self._state = state
        self._stored = stored

    @property
    def service(self) -> bool:
        return any(reason is not _EMERGENCY for reason in self.reasons)

    @property
    def emergency(self) -> bool:
        return _EMERGENCY in self.reasons

    @property
    def asks(self) -> bool:
        """3.14.1.9"""
        return self._state.is_standing and bool(self._to_acknowledge())

    def demand(self, reason: SystemStatus) -> None:
        if reason not in self.reasons:
            self.reasons.append(reason)

    def revoke(self, reason: SystemStatus) -> None:
        if reason in self.reasons:
            self.reasons.remove(reason)

    def acknowledge(self) -> None:
        """3.14.1.10: each reason on its own."""
        self.revoke(self._to_acknowledge()[0])

    def on_mode(self, before: Mode) -> None:
        for reason in tuple(self.reasons):
            is_kept = _KEPT_BETWEEN.get(reason, set()) >= {before, self._state.mode}
            if before != self._state.mode and not is_kept:
                self.revoke(reason)

    def review(self) -> None:
        for reason in tuple(self.reasons):
            self._state.statuses.show(reason, READING_SECONDS if reason in _UNTIL_STANDSTILL else 0)
            if self._state.is_standing and reason in _UNTIL_STANDSTILL:
                self.revoke(reason)
                self._stored.authority.withdraw_to_train()  # 3.16.2.4.4.2, 3.16.3.4.5

    def _to_acknowledge(self) -> list[SystemStatus]:
        return [reason for reason in self.reasons if reason not in _UNTIL_STANDSTILL]
