"""Brake commands that last until something releases them (3.14.1, 4.12)."""

from enum import Enum

from attrs import frozen

from dmi.etcs.terms import Mode, SystemStatus
from dmi.evc.onboard.mode_names import FS, LS, OS, SH, SN, SR, TR, UN
from dmi.evc.onboard.state import State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.onboard.stored import Stored

_LEADING = (SH, FS, LS, SR, OS, UN)


@frozen
class _Rule:
    status: SystemStatus
    kept_between: tuple[Mode, ...] = ()  # Any other change of mode revokes it.
    is_emergency: bool = False
    is_acknowledged: bool = True  # If not, standstill releases it and ends the authority there.


class Reason(Enum):
    RUNAWAY = _Rule(SystemStatus.RUNAWAY_MOVEMENT, _LEADING)  # 3.14.1.5
    POST_TRIP_DISTANCE = _Rule(SystemStatus.PT_DISTANCE_EXCEEDED)  # 3.14.1.7.4
    REVERSING_DISTANCE = _Rule(SystemStatus.RV_DISTANCE_EXCEEDED, is_emergency=True)  # 3.14.1.7.1
    BALISE_ERROR = _Rule(
        SystemStatus.BALISE_READ_ERROR, (*_LEADING, TR, SN), is_acknowledged=False
    )  # 3.14.1.6
    RADIO_SILENT = _Rule(
        SystemStatus.COMMUNICATION_ERROR, (FS, LS, OS), is_acknowledged=False
    )  # 3.14.1.7


class Brakes:
    def __init__(self, state: State, stored: Stored) -> None:
        self.reasons: list[Reason] = []
        self._state = state
        self._stored = stored

    @property
    def service(self) -> bool:
        return any(not reason.value.is_emergency for reason in self.reasons)

    @property
    def emergency(self) -> bool:
        return any(reason.value.is_emergency for reason in self.reasons)

    @property
    def asks(self) -> bool:
        """3.14.1.9"""
        return self._state.is_standing and any(
            reason.value.is_acknowledged for reason in self.reasons
        )

    def demand(self, reason: Reason) -> None:
        if reason not in self.reasons:
            self.reasons.append(reason)

    def revoke(self, reason: Reason) -> None:
        if reason in self.reasons:
            self.reasons.remove(reason)

    def acknowledge(self) -> None:
        """3.14.1.10: each reason on its own."""
        self.revoke(next(reason for reason in self.reasons if reason.value.is_acknowledged))

    def on_mode(self, before: Mode) -> None:
        modes = {before, self._state.mode}
        self.reasons = [
            reason
            for reason in self.reasons
            if len(modes) == 1 or modes <= set(reason.value.kept_between)
        ]

    def review(self) -> None:
        for reason in tuple(self.reasons):
            rule = reason.value
            self._state.statuses.show(rule.status, 0 if rule.is_acknowledged else READING_SECONDS)
            if self._state.is_standing and not rule.is_acknowledged:
                self.revoke(reason)
                self._stored.authority.withdraw_to_train()  # 3.16.2.4.4.2, 3.16.3.4.5
