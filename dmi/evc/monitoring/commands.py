"""Supervision statuses and train interface commands: tables 5 to 15 of 3.13.10."""

from enum import IntEnum

from dmi.etcs import Monitoring, SupervisionStatus
from dmi.evc.monitoring.fixed_values import Margins, ceiling_limits
from dmi.evc.monitoring.limits import EbdTarget, Limits, TargetKind
from dmi.evc.monitoring.national_values import NationalValues


class Exceeded(IntEnum):
    """The highest supervision limit that the train is beyond.

    In every table, a command is revoked exactly when the train keeps the permitted limit.
    """

    NONE = 0
    PERMITTED = 1
    WARNING = 2
    SBI = 3
    EBI = 4


def over_ceiling(speed: float, ceiling: float) -> Exceeded:
    """Table 5; t6, t9, t12 and t15 of tables 8 and 9."""
    if speed <= ceiling:
        return Exceeded.NONE
    return Exceeded(1 + sum(speed > limit for limit in ceiling_limits(ceiling)))


def over_target(speed: float, limits: Limits, release_speed: float) -> Exceeded:
    """t4, t7, t10 and t13 of tables 8 and 9."""
    source, front = limits.source, limits.front
    kind = source.target.kind
    if isinstance(source, EbdTarget) and kind in (TargetKind.MRSP, TargetKind.LOA):
        free_speed, margins = source.target.speed, source.margins
    else:
        free_speed = 0.0 if kind is TargetKind.SR_END else release_speed  # 3.13.10.4.13.1
        margins = Margins(free_speed, free_speed, free_speed)
    if speed > margins.ebi and front > limits.ebi:
        return Exceeded.EBI
    if speed > margins.sbi and front > limits.sbi:
        return Exceeded.SBI
    if speed > margins.warning and front > limits.warning:
        return Exceeded.WARNING
    if speed > free_speed and front > limits.permitted:
        return Exceeded.PERMITTED
    return Exceeded.NONE


class Commands:
    """What has been triggered, held until it is revoked (3.13.10.2.2)."""

    def __init__(self) -> None:
        self.status = SupervisionStatus.NORMAL
        self.traction_cut_off = False
        self.service_brake = False
        self._emergency_for_service = False  # 3.13.10.2.3, revoked like the service brake
        self._emergency_for_ebi = False

    @property
    def emergency_brake(self) -> bool:
        return self._emergency_for_ebi or self._emergency_for_service

    def update(
        self, monitoring: Monitoring, exceeded: Exceeded, speed: float, national: NationalValues
    ) -> None:
        """Revokes commands, then triggers them, then derives the status."""
        kept = exceeded is Exceeded.NONE
        releasing = monitoring is Monitoring.RSM
        if kept or monitoring is not Monitoring.TSM:  # 3.13.10.6.3
            self.traction_cut_off = False
        if kept or releasing:  # 3.13.10.6.4
            self.service_brake = self._emergency_for_service = False
        if speed == 0 or (kept and national.q_nvemrrls and not releasing):
            self._emergency_for_ebi = False

        to_target = monitoring is Monitoring.TSM
        if exceeded >= Exceeded.WARNING and to_target:
            self.traction_cut_off = True
        if exceeded >= Exceeded.SBI and not releasing:
            if to_target and not national.q_nvsbtsmperm:
                self._emergency_for_service = True
            else:
                self.service_brake = True
        if exceeded is Exceeded.EBI:
            self._emergency_for_ebi = True

        # Tables 7, 12 and 15: a status only rises until the permitted limit is kept again.
        if self.service_brake or self.emergency_brake:
            self.status = SupervisionStatus.INTERVENTION  # 3.13.10.2.5
        elif kept:
            is_ceiling = monitoring is Monitoring.CSM
            self.status = SupervisionStatus.NORMAL if is_ceiling else SupervisionStatus.INDICATION
        elif exceeded is Exceeded.WARNING:
            self.status = SupervisionStatus.WARNING
        elif self.status is not SupervisionStatus.WARNING:
            self.status = SupervisionStatus.OVER_SPEED
