"""Which speed and distance objects show, and in which colour: tables 8 to 15a."""

import math
from typing import TYPE_CHECKING

from attrs import frozen

from dmi.etcs import AtoSelector, Mode, Monitoring, Units, items
from dmi.etcs import SupervisionStatus as Status
from dmi.model.state import DriverState, EvcState, Toggle
from dmi.model.units import KMH, whole_limit, whole_speed

if TYPE_CHECKING:
    from dmi.model.ato import AtoInformation

CSM, TSM, RSM = Monitoring.CSM, Monitoring.TSM, Monitoring.RSM
CSM_T = Monitoring.PIM  # CSM with target information.
_WITH_TARGET = (CSM_T, TSM, RSM)

# Table 8: the pointer below Vtarget, and from there to Vperm.
_POINTER_WITHIN_LIMIT = {
    ((Mode.FS, Mode.SM, Mode.OS, Mode.SR, Mode.UN), CSM_T): ("grey", "white"),
    ((Mode.FS, Mode.SM, Mode.OS, Mode.SR, Mode.UN), TSM): ("grey", "yellow"),
    ((Mode.FS, Mode.SM, Mode.OS, Mode.LS), RSM): ("yellow", "yellow"),
}
_POINTER: dict[tuple[Mode | None, Monitoring], tuple[str, str]] = {
    (mode, monitoring): colours
    for (modes, monitoring), colours in _POINTER_WITHIN_LIMIT.items()
    for mode in modes
}
_SUPERVISED_MODES = (Mode.FS, Mode.SM, Mode.OS, Mode.LS, Mode.SR, Mode.UN, Mode.SH, Mode.RV)
# Tables 8 and 9: above Vperm.
_OVER_SPEED: dict[Status | None, str] = {
    Status.OVER_SPEED: "orange",
    Status.WARNING: "orange",
    Status.INTERVENTION: "red",
}
# Table 9: the gauge from Vtarget to Vperm.
_GAUGE = {CSM: "darkGrey", CSM_T: "white", TSM: "yellow", RSM: "yellow"}
_GAUGE_IN_AD = {CSM: "darkGrey", CSM_T: "white", TSM: "white", RSM: "white"}  # Above Vperm too.

# For each object, the modes that always show it, and those that show it when toggled on.
_HOOKS = (Mode.SM, Mode.RV), (Mode.OS, Mode.SR, Mode.SH)  # Table 10
_RELEASE_DIGITS = (Mode.FS, Mode.SM, Mode.LS), (Mode.OS,)  # Table 11
_DISTANCE_BAR = (Mode.FS, Mode.SM, Mode.RV), ()  # Table 13
_DISTANCE_DIGITS = (Mode.FS, Mode.SM, Mode.RV), (Mode.OS, Mode.SR)  # Table 14
_TIME_TO_INDICATION = (Mode.FS, Mode.SM), (Mode.OS, Mode.SR)  # Table 15a
_PLANNING = (Mode.FS, Mode.SM), (Mode.OS,)  # 8.3.1.1
TOGGLE_MODES = (Mode.OS, Mode.SR, Mode.SH)  # Table 15

_TTI_SECONDS = 14  # TdispTTI, SUBSET-026 A.3.1
_ATO_ITEMS = frozenset(
    {
        *(items.ATO_STATUS, items.ATO_WARNING, items.STOPPING_ACCURACY, items.DWELL_TIME),
        *(items.TRAIN_HOLD, items.DOORS, items.NEXT_STOP, items.ARRIVAL_TIME, items.SKIP_STOP),
        *(items.ADVICE_SPEED, items.COASTING, items.ADVICE_CHANGE),
    }
)


@frozen
class Gauge:
    """Speeds are in order: target <= permitted <= intervention."""

    permitted: float
    target: float
    intervention: float
    release: float | None
    colour: str
    over_speed_colour: str


@frozen
class Supervision:
    """One moment's speed and distance information. None means that the object is not shown."""

    monitoring: Monitoring
    status: Status | None
    speed: float | None
    pointer_colour: str
    gauge: Gauge | None
    permitted_hook: float | None
    target_hook: float | None
    release_digits: float | None
    release_colour: str
    lowest_speed: float | None
    bar_distance: float | None
    digital_distance: float | None
    tti_step: int | None
    planning_shown: bool
    ato: "AtoInformation | None"
    stops_shown: bool  # The stopping points of ATO, in the planning area.
    units: Units  # Of the digits. The speeds here are km/h.

    @property
    def reading(self) -> tuple[str, int, int, int]:
        """The colour and the digits, which must never wait for a later frame."""
        speed = whole_speed(self.speed or 0, self.units)
        release = whole_limit(self.release_digits, self.units) if self.release_digits else 0
        return self.pointer_colour, speed, release, rounded_distance(self.digital_distance or 0)


def supervise(state: EvcState, driver: DriverState, units: Units = KMH) -> Supervision:
    mode, status, monitoring = state.mode, state[items.SUPERVISION_STATUS], _monitoring(state)
    if is_automatic := mode is Mode.AD:
        mode = Mode.FS  # AD has the same objects, in other colours.

    def shown(modes: tuple[tuple[Mode, ...], tuple[Mode, ...]]) -> bool:
        return mode in modes[0] or (mode in modes[1] and Toggle.SPEED_INFO in driver.toggled_on)

    has_target = monitoring in _WITH_TARGET
    target = state[items.TARGET_SPEED] if has_target else None
    release = state[items.RELEASE_SPEED] if monitoring in (TSM, RSM) else None
    distance = state[items.TARGET_DISTANCE] if has_target or mode is Mode.RV else None
    tti_shown = shown(_TIME_TO_INDICATION) and monitoring in (CSM, CSM_T)
    is_covered = mode is Mode.OS and driver.still_holds(state, items.TRACK_AHEAD_FREE)
    has_ato = not state.said.keys().isdisjoint(_ATO_ITEMS)
    is_ato_on = driver.ato_selector(state) is not AtoSelector.STAND_BY  # 8.5.1.1
    return Supervision(
        monitoring=monitoring,
        status=status,
        speed=state[items.TRAIN_SPEED],
        pointer_colour=_pointer_colour(state, monitoring, status),
        gauge=_gauge(state, monitoring, status, target, release) if mode is Mode.FS else None,
        permitted_hook=state[items.PERMITTED_SPEED] if shown(_HOOKS) else None,
        target_hook=target if shown(_HOOKS) and mode in (Mode.SM, Mode.OS, Mode.SR) else None,
        release_digits=release if shown(_RELEASE_DIGITS) else None,
        release_colour="mediumGrey" if is_automatic else "yellow",  # Table 11
        lowest_speed=state[items.LOWEST_SUPERVISED_SPEED] if mode is Mode.LS else None,
        bar_distance=distance if shown(_DISTANCE_BAR) else None,
        digital_distance=distance if shown(_DISTANCE_DIGITS) else None,
        tti_step=_tti_step(state) if tti_shown else None,
        planning_shown=shown(_PLANNING) and not is_covered,
        ato=_ato(state) if has_ato and is_ato_on else None,
        stops_shown=is_ato_on and mode is Mode.FS,  # SUBSET-026 4.7.2
        units=units,
    )


def _ato(state: EvcState) -> "AtoInformation":
    from dmi.model.ato import information

    return information(state)


def _monitoring(state: EvcState) -> Monitoring:
    monitoring = state[items.MONITORING] or CSM
    return CSM_T if monitoring is CSM and state.is_known(items.TARGET_SPEED) else monitoring


def _is_legacy_normal(monitoring: Monitoring, status: Status | None) -> bool:
    """Version 3.4.0 has a normal status in TSM, drawn in white."""
    return monitoring is TSM and status is Status.NORMAL


def _pointer_in_ad(state: EvcState, monitoring: Monitoring, status: Status | None) -> str:
    """Table 8. AD has no interventions, but one that comes all the same is not hidden."""
    if status is Status.INTERVENTION:
        return "red"
    is_below_target = (state[items.TRAIN_SPEED] or 0) < (state[items.TARGET_SPEED] or 0)
    return "grey" if monitoring is CSM or is_below_target else "white"


def _pointer_colour(state: EvcState, monitoring: Monitoring, status: Status | None) -> str:
    if state.mode is Mode.TR:
        return "red"
    if state.mode is Mode.AD:
        return _pointer_in_ad(state, monitoring, status)
    if state.mode not in _SUPERVISED_MODES:
        return "grey"
    speed = state[items.TRAIN_SPEED] or 0
    limit = state[items.RELEASE_SPEED if monitoring is RSM else items.PERMITTED_SPEED]
    # Where the status and the speeds disagree, a warning is not hidden.
    is_within = limit is not None and speed <= limit
    if status in _OVER_SPEED and not (status is Status.INTERVENTION and is_within):
        return _OVER_SPEED[status]
    row = CSM_T if _is_legacy_normal(monitoring, status) else monitoring
    below_target, from_target = _POINTER.get((state.mode, row), ("grey", "grey"))
    return below_target if speed < (state[items.TARGET_SPEED] or 0) else from_target


def _gauge(
    state: EvcState,
    monitoring: Monitoring,
    status: Status | None,
    target: float | None,
    release: float | None,
) -> Gauge | None:
    permitted = state[items.PERMITTED_SPEED]
    if permitted is None:
        return None
    over_speed = status in _OVER_SPEED and monitoring != RSM
    colour = _GAUGE[CSM_T if _is_legacy_normal(monitoring, status) else monitoring]
    over_speed_colour = _OVER_SPEED.get(status, "orange")
    if state.mode is Mode.AD:
        colour = _GAUGE_IN_AD[monitoring]
        over_speed_colour = "red" if status is Status.INTERVENTION else colour
    return Gauge(
        permitted=permitted,
        target=0 if monitoring is RSM else min(target or 0, permitted),
        intervention=max(permitted, state[items.INTERVENTION_SPEED] or 0)
        if over_speed
        else permitted,
        release=release or None,
        colour=colour,
        over_speed_colour=over_speed_colour,
    )


def _tti_step(state: EvcState) -> int | None:
    """8.2.2.5.3: from 1 to 10 as the time runs out."""
    exact = state[items.EXACT_TIME_TO_INDICATION]
    seconds = state[items.TIME_TO_INDICATION] if exact is None else exact
    if seconds is None or seconds >= _TTI_SECONDS:
        return None
    # It is rounded first, because a 32-bit float holds 1.4 as a little less.
    return max(10 - math.floor(round(seconds * 10 / _TTI_SECONDS, 4)), 1)


def rounded_distance(distance: float) -> int:
    """8.2.2.2.4 and 6: to the nearest 10 m, in five digits."""
    return min(math.floor(distance / 10 + 0.5) * 10, 99990)


def bar_height(distance: float) -> float:
    """8.2.2.1.4 and table 12, in cells: linear to 100 m, logarithmic to 1000 m."""
    if distance <= 100:
        return 0.33 * distance
    return 33 + 153 * math.log10(min(distance, 1000) / 100)
