"""The transitions between modes (4.6.2), and their conditions by number (4.6.3)."""

from collections.abc import Callable

from attrs import frozen

from dmi.etcs import Level, Mode, SystemStatus
from dmi.evc.onboard.balises import Balises
from dmi.evc.onboard.mode_names import AD, FS, IS, LS, NL, OS, PS, PT, RV, SB, SH, SN, SR, TR, UN
from dmi.evc.onboard.proposals import Proposals
from dmi.evc.onboard.state import Event, State
from dmi.evc.onboard.stored import Stored

# From, to and conditions, the highest priority first.
TRANSITIONS = (
    ((SB, SH, FS, AD, LS, SR, OS, NL, UN, TR, PT, SN, RV), IS, (1,)),
    ((IS,), SB, (28,)),  # Our choice for the special procedure of 4.4.3.1.3.
    ((UN, SN), SR, (44, 45)),
    ((FS, AD, LS, OS), TR, (12, 16, 17, 18, 20, 41, 65, 66, 69)),
    ((SR,), TR, (18, 20, 42, 43, 36, 54, 65)),
    ((SH,), TR, (49, 52, 65)),
    ((SB,), TR, (20,)),
    ((UN, SN), TR, (67, 20, 39)),
    ((TR,), PT, (7,)),
    ((TR,), UN, (62,)),
    ((TR,), SN, (63,)),
    ((TR,), SH, (68,)),
    ((SH,), PS, (26,)),
    ((PS,), SH, (23,)),
    ((SH,), SB, (19, 27, 30)),
    ((FS, AD, LS, OS, SR, NL, UN, SN, PT, RV), SB, (28,)),
    ((NL,), SB, (47,)),
    ((SB, SH, FS, AD, LS, OS, SR), NL, (46,)),
    ((FS, AD, LS, OS, SR, SN), UN, (21,)),
    ((FS, AD, LS, OS, SR, UN), SN, (56,)),
    ((PT,), UN, (77,)),
    ((PT,), SN, (79,)),
    ((PT,), SH, (78,)),
    ((SB,), UN, (60,)),
    ((SB,), SN, (58,)),
    ((SB, PT), SR, (8, 37)),
    ((FS, AD, LS, OS), SR, (37,)),
    ((SB, PT, FS, AD, LS, OS), SH, (5, 6, 50)),
    ((SR,), SH, (5, 6)),
    ((FS, AD, LS, OS, SR), SH, (51,)),
    ((UN, SN), SH, (5, 61)),
    ((FS, AD, LS, OS), RV, (59,)),
    ((SB, PT, FS, AD, LS), OS, (15,)),
    ((SB, PT, FS, AD, OS), LS, (70,)),
    ((FS, AD, SR), OS, (40,)),
    ((FS, AD, SR), LS, (72,)),
    ((LS,), OS, (73,)),
    ((OS,), LS, (74,)),
    ((UN, SN), OS, (34,)),
    ((UN, SN), LS, (71,)),
    ((SB,), FS, (10,)),
    ((SR,), FS, (31, 32)),
    ((PT,), FS, (31,)),
    ((OS,), FS, (75,)),
    ((LS,), FS, (76,)),
    ((UN, SN), FS, (25,)),
    ((AD,), FS, (9, 24, 33, 48, 53)),
    ((FS,), AD, (80,)),
)
BY_PROFILE = (34, 40, 51, 61, 71, 72, 73, 74)
# Table 68 of the DMI specification.
TRIP_REASONS = {
    **dict.fromkeys((12, 16, 18, 43, 67), SystemStatus.UNAUTHORIZED_PASSING),
    **dict.fromkeys((17, 66), SystemStatus.BALISE_READ_ERROR),
    20: SystemStatus.EMERGENCY_STOP,
    39: SystemStatus.NO_MA_AT_LEVEL_TRANSITION,
    41: SystemStatus.COMMUNICATION_ERROR,
    42: SystemStatus.SR_DISTANCE_EXCEEDED,
    **dict.fromkeys((49, 52), SystemStatus.SH_STOP_ORDER),
    **dict.fromkeys((36, 54), SystemStatus.SR_STOP_ORDER),
    65: SystemStatus.TRACKSIDE_NOT_COMPATIBLE,
    69: SystemStatus.NO_TRACK_DESCRIPTION,
}


@frozen
class Facts:
    """What the conditions ask about."""

    state: State
    stored: Stored
    proposals: Proposals
    balises: Balises

    def level(self, *kinds: Level) -> bool:
        return self.state.level.kind in kinds

    def happened(self, event: Event) -> bool:
        return event in self.state.events

    def standing_and(self, event: Event) -> bool:
        return self.state.is_standing and self.happened(event)

    def not_overridden(self, event: Event) -> bool:
        return self.happened(event) and not self.stored.override.is_active

    def passed(self, location: float) -> bool:
        return self.state.front > location and not self.balises.is_reading

    def surely_passed(self, location: float, *, by_antenna: bool = False) -> bool:
        """With the min safe front end, or the min safe antenna position."""
        train = self.state.data.train
        behind = train.antenna_offset if by_antenna and train else 0.0
        return self.passed(location + self.state.doubt + behind)

    def acknowledged(self, mode: Mode) -> bool:
        return self.proposals.is_acknowledged(mode)

    def trip_is_over(self, *levels: Level) -> bool:
        return self.acknowledged(TR) and self.state.is_standing and self.level(*levels)

    def in_area(self, mode: Mode) -> bool:
        area = self.stored.mode_profile.here()
        return area is not None and area.mode == mode and self.level(Level.L1, Level.L2)

    def approaches(self, mode: Mode) -> bool:
        return self.stored.mode_profile.approached(mode) is not None

    def may_run_in_full(self, *levels: Level) -> bool:
        has_authority = self.stored.authority.end is not None
        return has_authority and self.stored.mode_profile.here() is None and self.level(*levels)

    @property
    def is_train_described(self) -> bool:
        return self.stored.description.covers(self.state.min_rear, self.state.front)

    @property
    def is_ad_requested(self) -> bool:
        ato = self.state.inputs.ato
        return ato is not None and ato.requests_mode

    @property
    def has_train_data(self) -> bool:
        return self.state.data.train is not None

    @property
    def is_closed(self) -> bool:
        return not self.state.inputs.cab_active

    @property
    def is_overridden(self) -> bool:
        return self.stored.override.is_active


# Where 4.6.3 names a switch to a level, being in it is enough: the old mode cannot stay there.
CONDITIONS: dict[int, Callable[[Facts], bool]] = {
    1: lambda facts: facts.happened(Event.ISOLATION_SELECTED),
    5: lambda facts: facts.standing_and(Event.SHUNTING_SELECTED),
    6: lambda facts: facts.standing_and(Event.SHUNTING_GRANTED),
    7: lambda facts: facts.trip_is_over(Level.L1, Level.L2),
    8: lambda facts: facts.acknowledged(SR),
    9: lambda facts: facts.happened(Event.CROSSING_INDICATED),
    10: lambda facts: facts.may_run_in_full(Level.L1, Level.L2) and facts.has_train_data,
    12: lambda facts: (
        facts.level(Level.L1) and facts.surely_passed(facts.stored.nearest_end, by_antenna=True)
    ),
    15: lambda facts: facts.acknowledged(OS),
    16: lambda facts: facts.level(Level.L2) and facts.surely_passed(facts.stored.nearest_end),
    17: lambda facts: facts.happened(Event.LINKING_TRIP),
    18: lambda facts: facts.not_overridden(Event.TRIP_ORDER),
    19: lambda facts: facts.standing_and(Event.SHUNTING_EXITED),
    20: lambda facts: facts.happened(Event.EMERGENCY_STOP),
    21: lambda facts: facts.level(Level.L0),
    23: lambda facts: not facts.is_closed,
    24: lambda facts: facts.state.is_braking,
    25: lambda facts: facts.may_run_in_full(Level.L1, Level.L2),
    26: lambda facts: (
        facts.is_closed and facts.state.maintains_shunting and facts.state.inputs.passive_shunting
    ),
    27: lambda facts: facts.is_closed and not facts.state.maintains_shunting,
    28: lambda facts: facts.is_closed,
    30: lambda facts: facts.is_closed and not facts.state.inputs.passive_shunting,
    31: lambda facts: facts.may_run_in_full(Level.L2),
    32: lambda facts: facts.may_run_in_full(Level.L1),
    33: lambda facts: not facts.is_ad_requested,
    34: lambda facts: facts.in_area(OS),
    36: lambda facts: facts.not_overridden(Event.UNLISTED_GROUP),
    37: lambda facts: facts.happened(Event.OVERRIDE_SELECTED),
    39: lambda facts: facts.level(Level.L1, Level.L2) and facts.stored.authority.end is None,
    40: lambda facts: facts.in_area(OS),
    41: lambda facts: facts.happened(Event.RADIO_SILENT),
    42: lambda facts: facts.passed(facts.stored.staff_responsible.end) and not facts.is_overridden,
    43: lambda facts: (
        facts.surely_passed(facts.stored.override.former_end, by_antenna=True)
        and not facts.is_overridden
    ),
    44: lambda facts: facts.is_overridden and facts.level(Level.L1),
    45: lambda facts: (
        facts.is_overridden and facts.level(Level.L2) and not facts.happened(Event.EMERGENCY_STOP)
    ),
    46: lambda facts: (
        facts.standing_and(Event.NON_LEADING_SELECTED) and facts.state.inputs.non_leading
    ),
    47: lambda facts: facts.state.is_standing and not facts.state.inputs.non_leading,
    48: lambda facts: not facts.is_train_described,
    49: lambda facts: facts.not_overridden(Event.STOP_IF_IN_SH),
    50: lambda facts: facts.acknowledged(SH),
    51: lambda facts: facts.in_area(SH),
    52: lambda facts: facts.not_overridden(Event.UNLISTED_GROUP),
    53: lambda facts: facts.happened(Event.ATO_DISENGAGE_SELECTED),
    54: lambda facts: facts.not_overridden(Event.STOP_IF_IN_SR),
    56: lambda facts: facts.level(Level.NTC),
    58: lambda facts: facts.acknowledged(SN) and facts.level(Level.NTC),
    59: lambda facts: facts.acknowledged(RV) and facts.state.is_standing,
    60: lambda facts: facts.acknowledged(UN) and facts.level(Level.L0),
    61: lambda facts: facts.in_area(SH),
    62: lambda facts: facts.trip_is_over(Level.L0) and facts.has_train_data,
    63: lambda facts: facts.trip_is_over(Level.NTC) and facts.has_train_data,
    65: lambda facts: facts.happened(Event.NEWER_VERSION) and facts.level(Level.L1, Level.L2),
    66: lambda facts: facts.happened(Event.WRONG_GROUP_DIRECTION),
    67: lambda facts: facts.not_overridden(Event.TRIP_ORDER) and facts.level(Level.L1),
    68: lambda facts: facts.trip_is_over(Level.L0, Level.NTC) and not facts.has_train_data,
    69: lambda facts: facts.stored.description.starts_beyond(
        facts.state.front + facts.state.national.q_nvlocacc
    ),
    70: lambda facts: facts.acknowledged(LS),
    71: lambda facts: facts.in_area(LS),
    72: lambda facts: facts.in_area(LS),
    73: lambda facts: facts.in_area(OS) and not facts.approaches(LS),
    74: lambda facts: facts.in_area(LS) and not facts.approaches(OS),
    75: lambda facts: facts.may_run_in_full(Level.L1, Level.L2) and not facts.approaches(OS),
    76: lambda facts: facts.may_run_in_full(Level.L1, Level.L2) and not facts.approaches(LS),
    77: lambda facts: facts.level(Level.L0) and facts.has_train_data,
    78: lambda facts: facts.level(Level.L0, Level.NTC) and not facts.has_train_data,
    79: lambda facts: facts.level(Level.NTC) and facts.has_train_data,
    80: lambda facts: (
        facts.happened(Event.ATO_ENGAGE_SELECTED)
        and facts.is_ad_requested
        and facts.is_train_described
        and not facts.state.is_braking
    ),
}
