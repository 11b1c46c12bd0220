"""The braking to target supervision limits of one target (3.13.9.3)."""

from enum import Enum, auto
from math import inf
from typing import NamedTuple

from attrs import frozen

from dmi.evc.monitoring.build_up import BuildUp, Push
from dmi.evc.monitoring.conversion import target_speed_factor
from dmi.evc.monitoring.curve import Curve
from dmi.evc.monitoring.deceleration import expected_deceleration, safe_deceleration
from dmi.evc.monitoring.fixed_values import (
    A_EST2_MAX,
    KMH,
    T_DRIVER,
    T_WARNING,
    ceiling_limits,
    speed_accuracy,
)
from dmi.evc.monitoring.national_values import NationalValues
from dmi.evc.monitoring.track import Track
from dmi.evc.monitoring.train import Position, TrainData


class TargetKind(Enum):
    MRSP = auto()
    LOA = auto()
    EOA = auto()
    SVL = auto()
    SR_END = auto()


@frozen
class Target:
    kind: TargetKind
    location: float
    speed: float


class Motion(NamedTuple):
    speed: float
    acceleration: float
    speed_error: float  # V_delta0
    position: Position


class Limits(NamedTuple):
    """Where a target's limits lie for the present speed, and its speeds at the present location."""

    source: "Supervised"
    front: float  # the front end that is compared with the locations
    indication: float
    permitted: float
    warning: float
    sbi: float
    ebi: float
    permitted_speed: float
    warning_speed: float
    sbi_speed: float
    reduced: bool  # whether A.3.12 has shortened a build-up time


class Braking:
    """What the limits of all targets share."""

    def __init__(self, track: Track, train: TrainData, national: NationalValues) -> None:
        self.train = train
        self.national = national
        accuracy = track.location_accuracy
        self.location_accuracy = national.q_nvlocacc if accuracy is None else accuracy
        self.safe = safe_deceleration(track, train, national)
        self.expected = expected_deceleration(track, train)
        self._normal = None
        if national.q_nvguiperm:
            from dmi.evc.monitoring.guidance import normal_deceleration

            self._normal = normal_deceleration(track, train, self.expected)
        # Room for the ceiling's margin and the speed gained while the brake builds up.
        self.top_speed = min(train.max_speed, 600 * KMH) + 100 * KMH

    def guidance(self, foot: float, speed: float) -> Curve | None:
        """The GUI curve, unless the national value inhibits it (3.13.8.5.2)."""
        return Curve(self._normal, foot, speed, speed, self.top_speed) if self._normal else None

    def is_shortened(self, service_time: float, service: BuildUp) -> bool:
        """For A.3.13.2."""
        return self.national.q_nvsbtsmperm and service_time < service.time

    def service_delay(self, build_up_time: float) -> float:
        """T_bs1 and T_bs2 (3.13.9.3.3.3, 3.13.9.3.3.5)."""
        return build_up_time if self.national.q_nvsbtsmperm else 0.0

    def traction_time(self, service_time: float) -> float:
        """T_traction (3.13.9.3.2.3)."""
        if not self.train.has_traction_cut_off:
            return self.train.traction_cut_off_time
        lead = T_WARNING + self.service_delay(service_time)
        return max(self.train.traction_cut_off_time - lead, 0.0)

    def compensation(self, speed_error: float) -> float:
        """V_delta0 (3.13.9.3.2.1)."""
        return 0.0 if self.national.q_nvinhsmicperm else speed_error

    def steady(self, speed: float, position: Position) -> Motion:
        """The motion assumed for limits that must not fluctuate (3.13.9.3.5.9, 3.13.9.4.6)."""
        return Motion(speed, 0.0, self.compensation(speed_accuracy(speed)), position)


class SbdTarget:
    """The EOA, supervised with the estimated front end (3.13.8.4)."""

    def __init__(self, braking: Braking, location: float) -> None:
        self.target = Target(TargetKind.EOA, location, 0.0)
        self._braking = braking
        self.curve = Curve(braking.expected, location, 0.0, 0.0, braking.top_speed)
        self._service = BuildUp(braking.expected, 1.0, self.curve.start, location, 0.0)
        self._guidance = braking.guidance(location, 0.0)

    def limits(self, motion: Motion) -> Limits:
        speed, front = motion.speed, motion.position.front
        service_time = self._service.reduced(motion.position, speed)
        t_bs1 = self._braking.service_delay(service_time)
        sbi = self.curve.location_of(speed) - speed * t_bs1  # 3.13.9.3.3.1
        permitted = sbi - speed * T_DRIVER  # 3.13.9.3.5.1
        permitted_speed = self.curve.speed_at(front + speed * (T_DRIVER + t_bs1))  # 3.13.9.3.5.5
        if self._guidance:  # 3.13.9.3.5.4, 3.13.9.3.5.6
            permitted = min(permitted, self._guidance.location_of(speed))
            permitted_speed = min(permitted_speed, self._guidance.speed_at(front))
        return Limits(
            self,
            front,
            permitted - speed * _indication_time(service_time),
            permitted,
            sbi - speed * T_WARNING,  # 3.13.9.3.4.1
            sbi,
            inf,
            permitted_speed,
            self.curve.speed_at(front + speed * (T_WARNING + t_bs1)),
            self.curve.speed_at(front + speed * t_bs1),  # 3.13.9.3.3.7
            self._braking.is_shortened(service_time, self._service),
        )


class EbdTarget:
    """Any other target, supervised with the max safe front end (3.13.8.3)."""

    def __init__(self, braking: Braking, target: Target) -> None:
        self.target = target
        self._braking = braking
        location, speed = target.location, target.speed
        self.margins = ceiling_limits(speed)
        crossing = self.margins.ebi if target.kind in (TargetKind.MRSP, TargetKind.LOA) else 0.0
        self.curve = Curve(braking.safe, location, crossing, speed, braking.top_speed)
        factor = target_speed_factor(braking.train) if speed > 0 else 1.0
        self.emergency = BuildUp(braking.safe, factor, self.curve.start, location, speed)
        self._service = BuildUp(braking.expected, factor, self.curve.start, location, speed)
        self._traction_min = braking.traction_time(self._service.time)
        self._traction_max = braking.traction_time(self._service.reaction_time)

        # 3.13.9.3.5.10: where the permitted speed comes down to the target speed.
        safe_speed = speed + braking.compensation(speed_accuracy(speed))
        delay = max(self.emergency.reaction_time, self._traction_max)
        ebi = self.curve.location_of(safe_speed) - safe_speed * delay
        t_bs_foot = braking.service_delay(self._service.reaction_time)
        self.permitted_foot = min(ebi - speed * (T_DRIVER + t_bs_foot), location)
        foot = location if target.kind is TargetKind.SVL else self.permitted_foot
        self._guidance = braking.guidance(foot, speed)

    def limits(self, motion: Motion) -> Limits:
        speed, acceleration, v_delta0, position = motion
        target_speed, front = self.target.speed, position.max_front
        service_time = self._service.reduced(position, speed)
        t_bs2 = self._braking.service_delay(service_time)

        # 3.13.9.3.2
        a_est1 = max(acceleration, 0.0)
        a_est2 = min(a_est1, A_EST2_MAX)
        safe_speed = speed + v_delta0
        t_traction = self._braking.traction_time(service_time)
        t_be = self.emergency.time
        if t_traction < t_be:  # A.3.12.1.5
            push = Push(a_est1, a_est2, self._traction_min, self._traction_max, t_traction)
            t_be = self.emergency.reduced(position, safe_speed, push)
        t_berem = max(t_be - t_traction, 0.0)
        v_delta1, v_delta2 = a_est1 * t_traction, a_est2 * t_berem
        cut_off_speed = max(safe_speed + v_delta1, target_speed)
        d_bec = max(safe_speed + v_delta1 / 2, target_speed) * t_traction
        d_bec += (cut_off_speed + v_delta2 / 2) * t_berem
        ebi = self.curve.location_of(cut_off_speed + v_delta2) - d_bec
        sbi = ebi - speed * t_bs2  # 3.13.9.3.3.2
        permitted = min(sbi - speed * T_DRIVER, self.target.location)  # 3.13.9.3.5.1

        # 3.13.9.3.3.8 and 3.13.9.3.5.7
        d_be_display = (safe_speed + v_delta1 / 2) * t_traction
        d_be_display += (safe_speed + v_delta1 + v_delta2 / 2) * t_berem
        braked_at = front + speed * t_bs2 + d_be_display
        gain = v_delta0 + v_delta1 + v_delta2
        permitted_speed = self.curve.speed_at(braked_at + speed * T_DRIVER) - gain
        if self._guidance:  # 3.13.9.3.5.4, 3.13.9.3.5.8
            permitted = min(permitted, self._guidance.location_of(speed))
            permitted_speed = min(permitted_speed, self._guidance.speed_at(front))
        return Limits(
            self,
            front,
            permitted - speed * _indication_time(service_time),
            permitted,
            sbi - speed * T_WARNING,  # 3.13.9.3.4.1
            sbi,
            ebi,
            max(permitted_speed, target_speed),
            max(self.curve.speed_at(braked_at + speed * T_WARNING) - gain, self.margins.warning),
            max(self.curve.speed_at(braked_at) - gain, self.margins.sbi),
            t_be < self.emergency.time or self._braking.is_shortened(service_time, self._service),
        )


Supervised = SbdTarget | EbdTarget


def _indication_time(service_time: float) -> float:
    """3.13.9.3.6.2."""
    return max(0.8 * service_time, 5.0) + T_DRIVER
