"""Gives the speed and distance monitoring what counts in the present mode (4.5.2, 3.11.7)."""

from math import inf

from dmi.evc.monitoring import Monitor, Position, Restriction, Result, Track, TrainData
from dmi.evc.monitoring.fixed_values import ceiling_limits
from dmi.evc.onboard.mode_names import AD, LS, OS, RV, SH, SR, UN
from dmi.evc.onboard.state import WITH_AUTHORITY, State
from dmi.evc.onboard.stm_control import StmControl
from dmi.evc.onboard.stored import Stored

_MONITORED = (*WITH_AUTHORITY, SR, UN, SH, RV)
_WITHOUT_TRAIN_DATA = TrainData(max_speed=inf)


class SpeedSupervision:
    def __init__(self, state: State, stored: Stored, stms: StmControl) -> None:
        self.result: Result | None = None
        self.track = Track()  # It stays the same object for as long as it is equal.
        self.end = inf  # The nearest end of authority, temporary or not.
        self.end_speed = 0.0
        self.lowest_speed: float | None = None
        self.monitor = Monitor()
        self._state = state
        self._stored = stored
        self._stms = stms

    def review(self) -> None:
        state = self._state
        if state.mode not in _MONITORED:
            self.monitor.reset()
            self.result = self.lowest_speed = None
            return
        if (track := self._track()) != self.track:
            self.track = track
            ends = [end for end in (*track.temporary_ends, track.authority) if end]
            nearest = min(ends, key=lambda end: end.location, default=None)
            self.end = nearest.location if nearest else inf
            self.end_speed = nearest.speed if nearest else 0.0
        self.monitor.set_track(self.track, state.data.train or _WITHOUT_TRAIN_DATA, state.national)
        position = Position(state.front, state.min_front, state.max_front)
        self.monitor.is_automatic = state.mode == AD
        accuracy = state.inputs.accuracy
        error = accuracy.speed if accuracy else 0.0  # V_ura
        self.result = self.monitor.cycle(state.speed, state.inputs.acceleration, position, error)
        self.lowest_speed = self._lowest_speed()

    def is_near_perturbation(self, seconds: float) -> bool:
        """3.13.11.8"""
        if self.result is None:
            return False
        run = ceiling_limits(self.result.ceiling_speed).warning * seconds
        for_front, for_max_front = self.monitor.perturbation_locations()
        return self._state.front + run >= for_front or self._state.max_front + run >= for_max_front

    def _track(self) -> Track:
        state, stored = self._state, self._stored
        ceiling = self._mode_speed()
        if stored.override.is_active:  # 3.11.10
            ceiling = min(ceiling, state.national.v_nvsupovtrp)
        if state.mode in (SH, RV):
            return Track(ceiling=ceiling)
        has_authority = state.mode in WITH_AUTHORITY
        sr_end = stored.staff_responsible.supervised_end
        ends = stored.mode_profile.ends() + stored.crossings.ends()
        return Track(
            restrictions=self._restrictions(),
            gradients=stored.description.gradients
            or stored.local_limits.gradients_before(stored.description.tsrs.values()),
            authority=stored.authority.end if has_authority else None,
            temporary_ends=ends if has_authority else (),
            sr_end=sr_end if state.mode == SR and sr_end < inf else None,
            ceiling=min(ceiling, stored.authority.signal_speed),
            slippery=state.data.is_slippery,
            reduced_adhesion=stored.local_limits.slippery,
            # An exact odometer does not drift on the way to the EOA.
            reference_location=state.reference if state.inputs.accuracy else inf,
            location_accuracy=state.confidence.location_accuracy if state.doubt else None,
        )

    def _restrictions(self) -> list[Restriction]:
        stored = self._stored
        found = [*stored.description.speeds, *stored.description.tsrs.values()]
        found += stored.mode_profile.restrictions() + stored.crossings.restrictions()
        found += stored.local_limits.axle_speeds
        order = stored.levels.order
        if order and self._stms.is_out_of_order(order.level.nid_ntc):  # SUBSET-035 10.12.1.3
            found.append(Restriction(order.border, inf, 0.0))
        return found

    def _mode_speed(self) -> float:
        stored, mode = self._stored, self._state.mode
        if mode in (OS, LS, SH):
            area = stored.shunting_area if mode == SH else stored.mode_profile.entered(mode)
            return stored.mode_profile.speed(mode, area)
        if mode == SR:
            return stored.staff_responsible.speed
        if mode == UN:
            return self._state.national.v_nvunfit
        return stored.reversing.speed if mode == RV else inf

    def _lowest_speed(self) -> float | None:
        """4.4.19.1.4"""
        front, lssma = self._state.min_front, self._stored.lowest_speed
        if self._state.mode != LS:
            lssma.toggle_off()  # 4.10
            return None
        speeds = [speed for _, speed in self.monitor.speed_profile(front, max(self.end, front))]
        return lssma.shown(min(self.end_speed, *speeds), self.end_speed, self._mode_speed())
