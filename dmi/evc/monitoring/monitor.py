"""The monitoring cycle, and the transitions between its three types (3.13.10)."""

from dmi.etcs import Monitoring
from dmi.evc.monitoring.authority import Release
from dmi.evc.monitoring.commands import Commands, Exceeded, over_ceiling, over_target
from dmi.evc.monitoring.deceleration import reduced_adhesion_value
from dmi.evc.monitoring.fixed_values import T_DISPLAY_TTI, ceiling_limits
from dmi.evc.monitoring.limits import Braking, EbdTarget, Limits, Motion, Supervised, TargetKind
from dmi.evc.monitoring.national_values import AdhesionAid, NationalValues
from dmi.evc.monitoring.perturbation import perturbation_locations
from dmi.evc.monitoring.result import Result
from dmi.evc.monitoring.selection import Indication, first_indication, most_relevant
from dmi.evc.monitoring.targets import Targets, is_supervised
from dmi.evc.monitoring.track import Track
from dmi.evc.monitoring.train import Position, TrainData

_AUTHORITY = (TargetKind.EOA, TargetKind.SVL)


class Monitor:
    def __init__(self) -> None:
        self._inputs: tuple[Track, TrainData, NationalValues] | None = None
        self.is_automatic = False  # Mode AD.
        self.reset()
        self.set_track(Track(), TrainData(), NationalValues())

    def reset(self) -> None:
        """Forget the status and the commands, as when the monitoring is not active."""
        self._monitoring = Monitoring.CSM
        self._commands = Commands()
        self._displayed: Supervised | None = None
        self._last_speeds: tuple[float, float] | None = None  # permitted and SBI, for this MRDT

    def set_track(self, track: Track, train: TrainData, national: NationalValues) -> None:
        """Work out the profile and the curves. The status and the commands carry over."""
        if (track, train, national) == self._inputs:
            return
        self._inputs = (track, train, national)
        self._braking = Braking(track, train, national)
        self._targets = Targets(track, self._braking)
        self._aid = reduced_adhesion_value(train, national)
        self._updated = True
        self._perturbation: tuple[float, float] | None = None
        if self._displayed:
            self._displayed = self._targets.successor(self._displayed.target)

    def speed_profile(self, start: float, end: float) -> list[tuple[float, float]]:
        """The MRSP as locations, each with the speed that holds from there."""
        mrsp = self._targets.mrsp
        elements = range(mrsp.index(start), mrsp.index(end) + 1)
        return [(max(mrsp.starts[index], start), mrsp.values[index]) for index in elements]

    def perturbation_locations(self) -> tuple[float, float]:
        """For the estimated front end, and for the max safe one (3.13.11)."""
        if self._perturbation is None:
            self._perturbation = perturbation_locations(self._targets, self._braking)
        return self._perturbation

    def cycle(
        self, speed: float, acceleration: float, position: Position, speed_error: float = 0.0
    ) -> Result:
        """Supervise one moment. `speed_error` is the under-reading amount; 0 is standstill."""
        motion = Motion(speed, acceleration, self._braking.compensation(speed_error), position)
        targets = self._targets
        ceiling = targets.mrsp.lowest(position.min_front, position.max_front)  # 3.13.7.2
        limits = [target.limits(motion) for target in targets.ahead(position, ceiling)]
        release = targets.authority.release(motion) if targets.authority else None
        indication = first_indication(limits, motion, release)

        if self._displayed and not is_supervised(self._displayed, position, ceiling):
            self._displayed = None
        self._monitoring = self._next_monitoring(motion, indication, release)
        self._updated = False
        self._choose_displayed(limits, motion)
        permitted, warning, sbi = self._supervise(speed, ceiling, limits, release)

        displayed = self._displayed
        marked = marker = time_to_indication = None
        if self._monitoring is Monitoring.CSM and indication:
            source = self._eoa_for_svl(indication.source)
            marked, marker = source.target, max(indication.distance, 0.0)
            if self._aid is AdhesionAid.TARGET_INFORMATION:  # 3.13.10.3.9
                displayed = source
            elif self._aid is AdhesionAid.TIME_TO_INDICATION:  # 3.13.10.3.10
                near = marker < speed * T_DISPLAY_TTI
                time_to_indication = marker / speed if near else None
        at_eoa = displayed is not None and displayed.target.kind is TargetKind.EOA
        commands = self._commands
        return Result(
            monitoring=self._monitoring,
            status=commands.status,
            service_brake=commands.service_brake,
            emergency_brake=commands.emergency_brake,
            traction_cut_off=commands.traction_cut_off and self._braking.train.has_traction_cut_off,
            ceiling_speed=ceiling,
            permitted_speed=permitted,
            warning_speed=warning,
            sbi_speed=sbi,
            release_speed=release.speed if release and at_eoa else None,  # 3.13.10.4.6
            target=displayed.target if displayed else None,
            target_distance=self._distance(displayed, position) if displayed else None,
            indication_target=marked,
            indication_distance=marker,
            time_to_indication=time_to_indication,
        )

    def _supervise(
        self, speed: float, ceiling: float, limits: list[Limits], release: Release | None
    ) -> tuple[float, float, float]:
        """Updates the commands, and gives the permitted, warning and SBI speeds to display."""
        margins = ceiling_limits(ceiling)
        permitted, warning, sbi = ceiling, margins.warning, margins.sbi
        exceeded = over_ceiling(speed, ceiling)
        if self._monitoring is Monitoring.RSM and release:
            exceeded = Exceeded.EBI if speed > release.speed else Exceeded.NONE  # table 13
            ends = (each for each in limits if each.source.target.kind in _AUTHORITY)
            permitted = min(ceiling, *(each.permitted_speed for each in ends))  # 3.13.10.5.3
            permitted, sbi = self._never_raised(permitted, sbi, limits)[0], release.speed
            warning = release.speed
        elif self._monitoring is Monitoring.TSM:
            free = release.speed if release and release.speed < ceiling else 0.0  # 3.13.10.4.13
            for each in limits:
                exceeded = max(exceeded, over_target(speed, each, free))
                permitted = min(permitted, each.permitted_speed)  # 3.13.10.4.3
                least = free if each.source.target.kind in _AUTHORITY else 0.0
                warning = min(warning, max(each.warning_speed, least))
                sbi = min(sbi, max(each.sbi_speed, least))  # 3.13.10.4.4
            permitted, sbi = self._never_raised(permitted, sbi, limits)
            if self.is_automatic and exceeded is Exceeded.SBI:  # 4.4.16.1.4
                exceeded = Exceeded.WARNING
        self._commands.update(self._monitoring, exceeded, speed, self._braking.national)
        return permitted, min(warning, sbi), sbi

    def _next_monitoring(
        self, motion: Motion, indication: Indication | None, release: Release | None
    ) -> Monitoring:
        """Table 16."""
        if release and release.distance_to_start(motion.position) < 0:
            return Monitoring.RSM  # [2], [5]
        indicated = motion.speed > 0 and indication is not None and indication.distance < 0
        if self._displayed is None:
            return Monitoring.TSM if indicated else Monitoring.CSM  # [1], [3], [6]
        if self._monitoring is Monitoring.RSM and (not release or (self._updated and indicated)):
            return Monitoring.TSM  # [4]
        return self._monitoring

    def _choose_displayed(self, limits: list[Limits], motion: Motion) -> None:
        """3.13.10.4.5."""
        before, authority = self._displayed, self._targets.authority
        if self._monitoring is Monitoring.RSM and authority:
            self._displayed = authority.eoa
        elif self._monitoring is Monitoring.TSM:
            chosen = most_relevant(limits, motion, self._braking)
            if chosen and (before is None or chosen.target.speed <= before.target.speed):
                self._displayed = self._eoa_for_svl(chosen)
        if self._displayed is not before:
            self._last_speeds = None

    def _eoa_for_svl(self, source: Supervised) -> Supervised:
        authority = self._targets.authority
        return authority.eoa if authority and source is authority.svl else source

    def _never_raised(
        self, permitted: float, sbi: float, limits: list[Limits]
    ) -> tuple[float, float]:
        """Shorter build-up times must not raise the displayed speeds (A.3.13)."""
        if self._last_speeds and any(each.reduced for each in limits):
            permitted, sbi = min(permitted, self._last_speeds[0]), min(sbi, self._last_speeds[1])
        self._last_speeds = (permitted, sbi)
        return self._last_speeds

    def _distance(self, source: Supervised, position: Position) -> float:
        if isinstance(source, EbdTarget):
            return max(source.permitted_foot - position.max_front, 0.0)  # 3.13.10.4.7
        assert self._targets.authority
        return self._targets.authority.distance(position)
