"""The EOA with its SvL, its release speed and the start of release speed monitoring (3.13.9.4)."""

from collections.abc import Sequence
from math import ceil, inf
from typing import NamedTuple

from dmi.evc.monitoring.fixed_values import KMH, T_TRIP, speed_accuracy
from dmi.evc.monitoring.limits import Braking, EbdTarget, Motion, SbdTarget, Target, TargetKind
from dmi.evc.monitoring.profile import Profile
from dmi.evc.monitoring.track import CALCULATED, EndOfAuthority
from dmi.evc.monitoring.train import Position

_RESOLUTION = 0.1 * KMH  # 3.13.9.4.8.2 allows 1 km/h
_FROM_AFAR = Position.exact(-inf)


class Release(NamedTuple):
    speed: float
    trip_location: float
    sbi1: float
    sbi2: float

    def distance_to_start(self, position: Position) -> float:
        """3.13.9.4.7; negative once release speed monitoring has started."""
        return min(self.sbi1 - position.front, self.sbi2 - position.max_front)


class Authority:
    """The closest EOA and the closest SvL of all that are stored (3.13.1.5)."""

    def __init__(
        self,
        ends: Sequence[EndOfAuthority],
        reference_location: float,
        braking: Braking,
        mrsp: Profile,
        drops: Sequence[EbdTarget],
    ) -> None:
        # Of two ends at one place, the one without a release speed is the stricter.
        self._end = min(ends, key=lambda end: (end.location, end.release_speed is not None))
        location = self._end.location
        svl = min(end.svl for end in ends)
        svl = location if svl == inf else svl
        self.eoa = SbdTarget(braking, location)
        self.svl = EbdTarget(braking, Target(TargetKind.SVL, svl, 0.0))
        self._braking = braking
        self._mrsp = mrsp
        self._overlap = [drop for drop in drops if location < drop.target.location < svl]
        travelled = max(location - reference_location, 0)
        self._predicted_interval = 2 * braking.location_accuracy + 10 + 0.1 * travelled
        self._latest: tuple[tuple[float, float], Release] | None = None  # With its errors.

    def distance(self, position: Position) -> float:
        """3.13.10.4.8."""
        to_eoa = self.eoa.target.location - position.front
        return max(min(to_eoa, self.svl.target.location - position.max_front), 0.0)

    def release(self, motion: Motion) -> Release | None:
        if self._end.release_speed is None:
            return None
        # Rounded up, so that it is worked out again only now and then.
        interval = ceil(motion.position.max_front - motion.position.min_front)
        errors = interval, ceil(motion.speed_error / _RESOLUTION) * _RESOLUTION
        if self._latest is None or self._latest[0] != errors:
            self._latest = errors, self._work_out(*errors)
        return self._latest[1]

    def _work_out(self, interval: float, speed_error: float) -> Release:
        end = self._end
        trip = end.location + max(self._predicted_interval, interval)  # 3.13.9.4.8.2
        if end.level_1:
            trip += self._braking.train.antenna_offset
        targets = [self.svl]
        if end.release_speed is CALCULATED:
            targets += [drop for drop in self._overlap if drop.target.location > trip]
            speed = min(self._calculate(target, trip, speed_error) for target in targets)
        else:
            speed = end.release_speed or 0.0
        presumed = self._with_start(speed, trip, targets)
        # 3.13.9.4.9
        lowest = self._mrsp.lowest(min(presumed.sbi1, presumed.sbi2) - interval, trip)
        return presumed if speed <= lowest else self._with_start(lowest, trip, targets)

    def _with_start(self, speed: float, trip: float, targets: list[EbdTarget]) -> Release:
        """3.13.9.4.6."""
        motion = self._braking.steady(speed, _FROM_AFAR)
        sbi2 = min(target.limits(motion).sbi for target in targets)
        return Release(speed, trip, self.eoa.limits(motion).sbi, sbi2)

    def _calculate(self, target: EbdTarget, trip: float, speed_error: float) -> float:
        """The highest speed from which a trip keeps the train under the EBD (3.13.9.4.8.2)."""
        delay = max(target.emergency.time, self._braking.train.traction_cut_off_time)
        if self._end.level_1:
            delay += T_TRIP
        low, high = target.target.speed, target.curve.speed_at(trip)
        while high - low > _RESOLUTION:
            speed = (low + high) / 2
            safe_speed = speed + self._braking.compensation(max(speed_accuracy(speed), speed_error))
            if safe_speed <= target.curve.speed_at(trip + safe_speed * delay):
                low = speed
            else:
                high = speed
        return low
