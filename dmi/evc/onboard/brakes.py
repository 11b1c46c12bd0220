"""Brake commands that last until released, and the movements that cause them (3.14, 4.12)."""

from dmi.etcs import Mode, SystemStatus
from dmi.evc.onboard.mode_names import AD, FS, LS, OS, PT, RV, SB, SH, SN, SR, TR, UN
from dmi.evc.onboard.state import State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.onboard.stored import Stored

_LEADING = (SH, FS, AD, LS, SR, OS, UN)
# The driver releases a brake by acknowledging it (3.14.1.5, 3.14.1.7.1, 3.14.1.7.4), except these:
# standstill releases them, and ends the authority there (3.14.1.6, 3.14.1.7).
_UNTIL_STANDSTILL = (SystemStatus.BALISE_READ_ERROR, SystemStatus.COMMUNICATION_ERROR)
_KEPT_BETWEEN = {  # Any other change of mode revokes a command.
    SystemStatus.RUNAWAY_MOVEMENT: {*_LEADING},
    SystemStatus.BALISE_READ_ERROR: {*_LEADING, TR, SN},
    SystemStatus.COMMUNICATION_ERROR: {FS, AD, LS, OS},
}
_EMERGENCY = SystemStatus.RV_DISTANCE_EXCEEDED  # Every other reason gives the service brake.
_FORWARDS, _BACKWARDS = 1, -1
# 4.5.2: the ways that a mode allows. Of these, the direction controller chooses one.
_WAYS = {
    SB: (),
    **dict.fromkeys((FS, AD, LS, OS, SR), (_FORWARDS,)),
    **dict.fromkeys((PT, RV), (_BACKWARDS,)),
    **dict.fromkeys((SH, UN), (_FORWARDS, _BACKWARDS)),
}


class Brakes:
    """Each reason for braking is named by the status message that the driver sees for it."""

    def __init__(self, state: State, stored: Stored) -> None:
        self._reasons: list[SystemStatus] = []
        self._state = state
        self._stored = stored
        self._since: dict[int, float] = {}  # For each forbidden way, where it would count from.
        self._mode_entered_at = 0.0

    @property
    def service(self) -> bool:
        return any(reason is not _EMERGENCY for reason in self._reasons)

    @property
    def emergency(self) -> bool:
        return _EMERGENCY in self._reasons

    @property
    def asks(self) -> bool:
        """3.14.1.9"""
        return self._state.is_standing and bool(self._to_acknowledge())

    def demand(self, reason: SystemStatus) -> None:
        if reason not in self._reasons:
            self._reasons.append(reason)

    def revoke(self, reason: SystemStatus) -> None:
        if reason in self._reasons:
            self._reasons.remove(reason)

    def acknowledge(self) -> None:
        """3.14.1.10: each reason on its own."""
        self.revoke(self._to_acknowledge()[0])

    def on_mode(self, before: Mode) -> None:
        mode, self._mode_entered_at = self._state.mode, self._state.inputs.odometer
        self._since.clear()
        for reason in tuple(self._reasons):
            if mode != before and not _KEPT_BETWEEN.get(reason, set()) >= {before, mode}:
                self.revoke(reason)

    def review(self) -> None:
        self._protect()
        for reason in tuple(self._reasons):
            self._state.statuses.show(reason, READING_SECONDS if reason in _UNTIL_STANDSTILL else 0)
            if self._state.is_standing and reason in _UNTIL_STANDSTILL:
                self.revoke(reason)
                self._stored.authority.withdraw_to_train()  # 3.16.2.4.4.2, 3.16.3.4.5

    def _protect(self) -> None:
        """Against movements that should not be (3.14.2, 3.14.3, 4.4.7, 4.4.14, 4.4.18)."""
        state = self._state
        ways = _WAYS.get(state.mode)
        for way in (_FORWARDS, _BACKWARDS):
            is_allowed = ways is None or (way in ways and way == state.inputs.direction)
            if is_allowed or SystemStatus.RUNAWAY_MOVEMENT in self._reasons:  # 3.14.2.7
                self._since.pop(way, None)
                continue
            along = way * state.inputs.odometer  # 3.6.7.2: no balise group corrects it.
            self._since[way] = min(self._since.get(way, along), along)
            if along - self._since[way] > state.national.d_nvroll:
                self.demand(SystemStatus.RUNAWAY_MOVEMENT)
        is_backing = state.inputs.speed < 0  # 4.4.14.1.3.2, 4.4.18.1.4
        if state.mode == PT:
            backed = self._mode_entered_at - state.inputs.odometer
            if is_backing and backed > state.national.d_nvpotrp:
                self.demand(SystemStatus.PT_DISTANCE_EXCEEDED)
        elif state.mode == RV:
            if self._stored.reversing.remaining >= 0:
                self.revoke(SystemStatus.RV_DISTANCE_EXCEEDED)
            elif is_backing:
                self.demand(SystemStatus.RV_DISTANCE_EXCEEDED)

    def _to_acknowledge(self) -> list[SystemStatus]:
        return [reason for reason in self._reasons if reason not in _UNTIL_STANDSTILL]
