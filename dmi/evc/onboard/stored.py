"""All that is stored of the track, and what entering a mode deletes (4.10)."""

from collections.abc import Callable
from math import inf

from dmi.etcs import Mode
from dmi.evc.onboard.authority import Authority
from dmi.evc.onboard.conditions import Conditions
from dmi.evc.onboard.covers import Covers
from dmi.evc.onboard.crossings import Crossings
from dmi.evc.onboard.description import Description
from dmi.evc.onboard.expected_groups import ExpectedGroups
from dmi.evc.onboard.geography import Geography
from dmi.evc.onboard.groups import Groups
from dmi.evc.onboard.levels import Levels
from dmi.evc.onboard.linking import Linking
from dmi.evc.onboard.local_limits import LocalLimits
from dmi.evc.onboard.lowest_speed import LowestSpeed
from dmi.evc.onboard.metal_inhibition import MetalInhibition
from dmi.evc.onboard.mode_names import AD, FS, IS, LS, NL, OS, PS, PT, RV, SB, SH, SN, SR, TR, UN
from dmi.evc.onboard.mode_profile import Area, ModeProfile
from dmi.evc.onboard.national import National
from dmi.evc.onboard.operated_version import OperatedVersion
from dmi.evc.onboard.reversing import Reversing
from dmi.evc.onboard.staff_responsible import Override, StaffResponsible
from dmi.evc.onboard.state import Event, State
from dmi.evc.onboard.texts import Texts
from dmi.evc.onboard.track_ahead import TrackAhead


class Stored:
    def __init__(self, state: State, has_stm: Callable[[int], bool]) -> None:
        self._state = state
        self.national = National(state)
        self.version = OperatedVersion(state, self.national)
        self.groups = Groups(state)
        self.linking = Linking(state, self.groups)
        self.covers = Covers(state)
        self.levels = Levels(state, has_stm)
        self.authority = Authority(state)
        self.emergency_stops: set[int] = set()
        self.description = Description(state)
        self.local_limits = LocalLimits(state)
        self.expected_groups = ExpectedGroups(state)
        self.mode_profile = ModeProfile(state)
        self.shunting_area: Area | None = None  # It outlives the profile, for its speed.
        self.crossings = Crossings(state)
        self.conditions = Conditions(state)
        self.texts = Texts(state)
        self.geography = Geography()
        self.reversing = Reversing(state)
        self.lowest_speed = LowestSpeed(state)
        self.metal_inhibition = MetalInhibition(state)
        self.track_ahead = TrackAhead(state)
        self.staff_responsible = StaffResponsible(state)
        self.override = Override(state, self.staff_responsible)
        self.authority.on_shortened.append(self._delete_beyond)
        self._deleted_on_entering: tuple[tuple[Callable[[], None], tuple[Mode, ...]], ...] = (
            (self.authority.clear, (SB, PS, SH, SR, NL, UN, TR, SN, RV)),
            (self.linking.clear, (SB, PS, SH, SR, NL, UN, TR, SN, RV)),
            (self.description.clear_profiles, (SB, PS, SH, SR, NL, UN, TR, SN, RV)),
            (self.local_limits.clear_axle_speeds, (SB, PS, SH, SR, NL, UN, TR, SN, RV)),
            (self.local_limits.clear_default_gradient, (SB, PS, SH, NL, SN, RV)),
            (self.local_limits.clear_adhesion, (SB, PS, SH, NL, SN)),
            (self.expected_groups.clear_for_sh, (SB, SR, NL, UN, TR, SN, RV)),
            (self.expected_groups.clear_for_sr, (SB, PS, SH, FS, AD, LS, OS, NL, UN, TR, SN, RV)),
            (self.mode_profile.clear, (SB, PS, SH, SR, NL, UN, TR, SN, RV)),
            (self.crossings.clear, (SB, PS, SH, SR, NL, UN, TR, SN, RV)),
            (self.reversing.clear, (SB, PS, SH, SR, NL, UN, TR, SN)),
            (self.levels.forget_announcement, (SB, SH, SR, NL, UN, SN, RV)),
            (self.levels.forget_request, (SB, SH, NL, TR)),  # 4.12
            # Our choice: a simulator may put the train elsewhere between two missions.
            (self.levels.forget_supported, (SB,)),
            (self.geography.clear, (SB, PS, SH, SN, RV)),
            (self.emergency_stops.clear, (SB, PS, SH, SR, NL, UN, SN, RV)),
            (self.description.clear_tsrs, (SB, PS, SH, NL, SN, RV)),
            (self.texts.clear, (SB, PS, SH, NL, SN)),
            (self.conditions.clear, (SB, PS, SH, SR, UN, SN, RV)),
            (self.conditions.clear_advice, (NL, TR, PT)),
            (self.track_ahead.clear, (SB, PS, SH, FS, AD, LS, NL, UN, TR, SN, RV)),
            (self.staff_responsible.clear, (SB, PS, SH, FS, AD, LS, OS, NL, UN, TR, SN, RV)),
            (state.data.invalidate_train_data, (SB, SH, NL)),
            (state.data.invalidate_driver_and_number, (SB,)),
        )

    @property
    def nearest_end(self) -> float:
        """The EOA or LOA, or a level crossing before it. To pass it is a trip (4.6.3 {9})."""
        ends = (self.authority.end, *self.crossings.ends())
        return min((end.location for end in ends if end), default=inf)

    def _delete_beyond(self, location: float, is_unasked: bool) -> None:
        """A.3.4.1.3"""
        self.national.delete_beyond(location)
        self.linking.delete_beyond(location)
        self.description.delete_beyond(location)
        self.mode_profile.delete_beyond(location)
        self.conditions.delete_beyond(location)
        self.local_limits.delete_beyond(location)
        if self._state.mode != SH:  # [9]
            self.expected_groups.clear_for_sh()
        self.texts.delete_beyond(location)
        self.reversing.delete_beyond(location)

    def on_mode(self, before: Mode) -> None:
        mode = SB if self._state.mode == IS else self._state.mode  # IS deletes as SB does.
        if before != PS and mode != PS:
            self.shunting_area = self.mode_profile.entered(SH) if mode == SH else None
        for delete, modes in self._deleted_on_entering:
            if mode in modes:
                delete()
        if mode == SH and Event.SHUNTING_SELECTED in self._state.events:  # 5.6.2.2 A050
            self.expected_groups.clear_for_sh()
        if mode == SR:
            self.staff_responsible.begin()
        self.override.on_mode(mode)
