"""A snapshot's `Status` as items. What the EVC leaves over from an earlier mode is dropped."""

from math import floor
from typing import Any

from dmi.etcs import (
    Item,
    Level,
    Mode,
    Monitoring,
    RadioConnection,
    SupervisionStatus,
    Symbol,
    Value,
    items,
)
from dmi.protocols.cesarblg.fields import Json, bounded, kmh

# These numbers are the EVC's own, and not those of SUBSET-026. It reserves the last two modes.
_MODE_NAMES = "FS LS OS SR SH UN PS SL SB TR PT SF IS NP NL SN RV AD SM"
MODES = dict(enumerate(map(Mode, _MODE_NAMES.split())))
LEVELS = dict(enumerate((Level.L0, Level.L1, Level.L2, Level.L3, Level.NTC)))
_MONITORING = dict(enumerate((Monitoring.CSM, Monitoring.TSM, Monitoring.RSM)))
_STATUSES = dict(enumerate(SupervisionStatus))
_RADIO = dict(enumerate((RadioConnection.NONE, RadioConnection.LOST, RadioConnection.UP)))
_LEVEL_CROSSING = 100
_CONDITIONS = {int(s[2:]): s for s in Symbol if s.startswith("TC")} | {_LEVEL_CROSSING: Symbol.LX01}
# The names by which the EVC's own Level window offers them.
_NATIONAL_NAMES = {
    **{0: "ASFA", 1: "ATB", 6: "PZB 90", 8: "KVB", 9: "LZB", 10: "LZB (E)", 11: "SCMT"},
    **{14: "TVM", 19: "EBICAB 900", 20: "TPWS/AWS", 26: "SHP", 33: "LS"},
}
_WITH_PLANNING = (Mode.FS, Mode.AD, Mode.SM, Mode.OS)
_SUPERVISED = frozenset((*_WITH_PLANNING, Mode.LS, Mode.SR, Mode.SH, Mode.UN, Mode.RV))
_SHOWN_SECONDS = 14  # TdispTTI. The EVC says 20 when there is no time to indication.
_CSM = Monitoring.CSM
_LIMITS = (
    *(items.PERMITTED_SPEED, items.INTERVENTION_SPEED, items.TARGET_SPEED, items.RELEASE_SPEED),
    *(items.TARGET_DISTANCE, items.EXACT_TIME_TO_INDICATION, items.LOWEST_SUPERVISED_SPEED),
    *(items.INDICATION_MARKER, items.INDICATION_TARGET),
)
MOVING_ITEMS = (items.TRAIN_SPEED, items.GEOGRAPHICAL_POSITION, items.TRAIN_POSITION, *_LIMITS)


def mode_of(status: Json) -> Mode | None:
    return MODES.get(status["CurrentMode"])


def has_planning(status: Json) -> bool:
    return mode_of(status) in _WITH_PLANNING


def motion(status: Json) -> list[Value]:
    """The values that change all the time."""
    position, clock = status.get("GeographicalPositionKM"), status.get("WallClockTime")  # Metres.
    seconds = clock and int(3600 * clock["Hour"] + 60 * clock["Minute"] + clock["Second"])
    limits = _limits(status) if mode_of(status) in _SUPERVISED else {}
    return [
        bounded(items.TRAIN_SPEED, kmh(status["SpeedMpS"])),
        bounded(items.GEOGRAPHICAL_POSITION, None if position is None else floor(position)),
        bounded(items.TIME_OF_DAY, seconds if clock else None),
        *(bounded(item, limits.get(item)) for item in _LIMITS),
    ]


def standing(status: Json) -> dict[Item[Any], Any]:
    """The values that seldom change."""
    mode, level = mode_of(status), LEVELS.get(status["CurrentLevel"])
    is_supervised, transition = mode in _SUPERVISED, status.get("LevelTransition") or {}
    ntc = status.get("CurrentNTC") if level is Level.NTC else None
    is_announced = transition and not transition["Acknowledge"]
    return {
        items.MODE: mode,
        items.LEVEL: level,
        items.NTC_ID: ntc if type(ntc) is int and 0 <= ntc <= items.NTC_ID.high else None,
        items.NTC_NAME: _NATIONAL_NAMES.get(ntc) if ntc is not None else None,
        items.LEVEL_ANNOUNCED: LEVELS.get(transition["Level"]) if is_announced else None,
        items.NTC_NAME_ANNOUNCED: _NATIONAL_NAMES.get(transition.get("NTC", -1)),
        items.MONITORING: _monitoring(status) if is_supervised else None,
        items.SUPERVISION_STATUS: (
            _STATUSES.get(status["CurrentSupervisionStatus"]) if is_supervised else None
        ),
        items.BRAKE: bool(status.get("BrakeCommanded")),
        items.OVERRIDE_ACTIVE: bool(status.get("OverrideActive")),
        items.RADIO_CONNECTION: _RADIO.get(status.get("RadioStatus", 0)),
        items.SLIPPERY_RAIL: bool(status.get("SlipperyRail")),
        items.REVERSING_PERMITTED: bool(status.get("ReversingPermitted")),
        items.TRACK_AHEAD_FREE: bool(status.get("DisplayTAF")),
    }


def track_conditions(status: Json) -> list[Symbol]:
    numbers = status.get("ActiveTrackConditions") or ()
    return [_CONDITIONS[number] for number in numbers if number in _CONDITIONS]


def _monitoring(status: Json) -> Monitoring | None:
    return _MONITORING.get(status["CurrentMonitoringStatus"])


def _limits(status: Json) -> dict[Item[Any], float]:
    mode, is_ceiling = mode_of(status), _monitoring(status) is _CSM
    permitted, target = kmh(status["AllowedSpeedMpS"]), kmh(status["TargetSpeedMpS"])
    found: dict[Item[Any], float] = {
        items.PERMITTED_SPEED: permitted,
        items.INTERVENTION_SPEED: kmh(status["InterventionSpeedMpS"]),
    }
    has_target = not is_ceiling or target < permitted  # With none, the two speeds are equal.
    if has_target:
        found[items.TARGET_SPEED] = target
    if has_target or mode is Mode.RV:
        found[items.TARGET_DISTANCE] = max(status["TargetDistanceM"], 0)
    # The release speed is sent for the whole authority, but belongs only to its end.
    if not is_ceiling and target == 0 and (release := status.get("ReleaseSpeedMpS")):
        found[items.RELEASE_SPEED] = kmh(release)
    if mode is Mode.LS and status.get("LSSMA") is not None:
        found[items.LOWEST_SUPERVISED_SPEED] = kmh(status["LSSMA"])
    if is_ceiling and (seconds := status.get("TimeToIndicationS", _SHOWN_SECONDS)) < _SHOWN_SECONDS:
        found[items.EXACT_TIME_TO_INDICATION] = seconds
    if is_ceiling and mode in _WITH_PLANNING:
        if (marker := status.get("IndicationMarkerDistanceM")) is not None:
            found[items.INDICATION_MARKER] = marker
        if marker_target := status.get("IndicationMarkerTarget"):
            found[items.INDICATION_TARGET] = marker_target["DistanceToTrainM"]
    return found
