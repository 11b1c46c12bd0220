"""The monitoring and the supervision status, which Zusi does not send (SUBSET-026 3.13.10).

The standard compares positions with curves. Zusi sends each curve's speed at the train's position,
so we compare speeds.
"""

from typing import NamedTuple

from dmi.codec.zusi_names import Plain
from dmi.etcs import Level, Mode, Monitoring, Value, items
from dmi.etcs import SupervisionStatus as Status
from dmi.protocols.zusi.codes import LEVELS, MODES, in_range, kmh

_OVER_SPEED = 6  # A reason for braking.
_MONITORED = {Mode.FS, Mode.LS, Mode.OS, Mode.SR, Mode.SH, Mode.UN, Mode.RV}
# Our choice: in the other levels Zusi sends speeds too, but QDmi found them of no use.
_FITTED = {Level.L1, Level.L2, Level.L3}


class Limits(NamedTuple):
    """In km/h and m. None is not shown."""

    monitoring: Monitoring | None = None
    permitted: float | None = None
    warning: float | None = None
    intervention: float | None = None
    release: float | None = None
    target: float | None = None
    distance: float | None = None
    is_intervening: bool = False

    def values(self) -> list[Value]:
        return [
            Value(items.MONITORING, self.monitoring),
            Value(items.PERMITTED_SPEED, self.permitted),
            Value(items.WARNING_SPEED, self.warning),
            Value(items.INTERVENTION_SPEED, self.intervention),
            Value(items.RELEASE_SPEED, self.release),
            Value(items.TARGET_SPEED, self.target),
            Value(items.TARGET_DISTANCE, self.distance),
        ]


def limits_of(etcs: Plain) -> Limits:
    mode, permitted = MODES.get(etcs.get("mode")), kmh(etcs.get("permitted_speed"))
    if mode not in _MONITORED:
        return Limits()
    is_intervening = _OVER_SPEED in (etcs.get("brake_reason"), etcs.get("service_brake_reason"))
    if permitted is None or LEVELS.get(etcs.get("level")) not in _FITTED:
        return Limits(is_intervening=is_intervening)
    warning, intervention = kmh(etcs.get("warning_speed")), kmh(etcs.get("service_brake_speed"))
    target = kmh(etcs.get("target_speed"))
    distance = in_range(items.TARGET_DISTANCE, etcs.get("target_distance"))
    if target and target >= permitted:  # Zusi may still say that a curve runs. Table 16 [3], [6]
        target = distance = None
    monitoring, release = Monitoring.CSM, None
    if target == 0:  # 3.13.10.4.6
        release = kmh(etcs.get("release_speed")) or None
    if target is not None and etcs.get("braking_curve") == 1:
        # Our choice for table 16 [2]: RSM starts where the intervention curve meets that speed.
        is_released = release is not None and (intervention or permitted) <= release
        monitoring = Monitoring.RSM if is_released else Monitoring.TSM
    else:
        release = None
    return Limits(
        monitoring, permitted, warning, intervention, release, target, distance, is_intervening
    )


def status_of(speed: float | None, limits: Limits, before: Status | None) -> Status | None:
    """Tables 7, 12 and 15. Only Zusi knows whether it brakes, so no speed means intervention."""
    if limits.is_intervening:
        return Status.INTERVENTION
    if speed is None or limits.permitted is None:
        return None
    allowed = max(limits.permitted, limits.release or 0)  # r1 and r3 of tables 10 and 11
    if limits.monitoring is Monitoring.RSM:
        allowed = limits.release or 0
    if speed <= allowed:
        return Status.NORMAL if limits.monitoring is Monitoring.CSM else Status.INDICATION
    # A warning lasts until the permitted speed is kept again.
    is_warned = before is Status.WARNING or (limits.warning and speed > limits.warning)
    return Status.WARNING if is_warned else Status.OVER_SPEED
