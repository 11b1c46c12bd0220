"""Notes in a logbook what changes on a display, be it the simulator's view or a replay."""

from collections.abc import Collection
from math import ceil
from typing import NamedTuple

from dmi.etcs import Mode, SystemStatus
from dmi.etcs import SupervisionStatus as Status
from dmi.marks.logbook import Happening, Kind

_TOO_FAST = (Status.OVER_SPEED, Status.WARNING, Status.INTERVENTION)
# The system status messages that name the cause of a trip or a brake command (DMI table 68).
_REASONS: dict[str, str] = {
    SystemStatus.UNAUTHORIZED_PASSING: "Unauthorized passing of EOA / LOA",
    SystemStatus.EMERGENCY_STOP: "Emergency stop",
    SystemStatus.BALISE_READ_ERROR: "Balise read error",
    SystemStatus.TRACKSIDE_MALFUNCTION: "Trackside malfunction",
    SystemStatus.COMMUNICATION_ERROR: "Communication error",
    SystemStatus.TRACKSIDE_NOT_COMPATIBLE: "Trackside not compatible",
    SystemStatus.NO_MA_AT_LEVEL_TRANSITION: "No MA received at level transition",
    SystemStatus.SR_DISTANCE_EXCEEDED: "SR distance exceeded",
    SystemStatus.SH_STOP_ORDER: "SH stop order",
    SystemStatus.SR_STOP_ORDER: "SR stop order",
    SystemStatus.NO_TRACK_DESCRIPTION: "No track description",
    SystemStatus.RUNAWAY_MOVEMENT: "Runaway movement",
    SystemStatus.RV_DISTANCE_EXCEEDED: "RV distance exceeded",
    SystemStatus.PT_DISTANCE_EXCEEDED: "PT distance exceeded",
    SystemStatus.TRAIN_DATA_CHANGED: "Train data changed",
    SystemStatus.NTC_BRAKE_DEMAND: "Brake demand of the national system",
    SystemStatus.NTC_FAILED: "The national system failed",
}


class Sight(NamedTuple):
    """What a display shows at one moment. A text is empty if it is unknown."""

    mode: str = ""
    level: str = ""
    status: str = ""
    driver_id: str = ""
    is_braking: bool = False
    is_overriding: bool = False
    is_moving: bool = False
    excess: float = 0  # km/h above the permitted speed, or above a higher release speed.
    messages: Collection[str] = ()  # Of SystemStatus, the oldest first.
    is_asking: bool = False  # For an acknowledgement.


class Witness:
    def __init__(self) -> None:
        self.logbook: list[Happening] = []
        self.time = self.place = 0.0
        self._seen = Sight()
        self._excess = 0

    def note(self, kind: Kind, detail: str = "", value: float = 0) -> None:
        self.logbook.append(self.happening(kind, detail, value))

    def happening(self, kind: Kind, detail: str = "", value: float = 0) -> Happening:
        return Happening(round(self.time, 1), round(self.place, 2), kind, detail, value)

    def see(self, now: Sight) -> None:
        before, self._seen = self._seen, now
        if now == before:
            return
        for kind, was, shown in (
            (Kind.DRIVER_ID, before.driver_id, now.driver_id),
            (Kind.LEVEL, before.level, now.level),
            (Kind.MODE, before.mode, now.mode),
        ):
            if shown and shown != was:
                self.note(kind, str(shown))
        if now.is_overriding and not before.is_overriding:
            self.note(Kind.OVERRIDE)
        if before.is_moving and not now.is_moving:
            self.note(Kind.STANDSTILL)
        if now.mode != Mode.TR:
            self._follow_speed(before, now)
        elif before.mode != Mode.TR:
            self.note(Kind.TRIP, _reason(now))

    def _follow_speed(self, before: Sight, now: Sight) -> None:
        if now.status in _TOO_FAST:
            if before.status not in _TOO_FAST:
                self.note(Kind.OVER_SPEED)
            if now.status == Status.WARNING != before.status:
                self.note(Kind.WARNING)
            if ceil(now.excess) > self._excess:
                self._excess = ceil(now.excess)
                self.note(Kind.EXCESS, value=self._excess)
        if now.is_braking and not before.is_braking:
            unanswered = "Not acknowledged in time" if now.is_asking else ""
            is_too_fast = now.status == Status.INTERVENTION
            self.note(Kind.INTERVENTION, "Too fast" if is_too_fast else _reason(now) or unanswered)


def _reason(now: Sight) -> str:
    reasons = [_REASONS[message] for message in now.messages if message in _REASONS]
    return reasons[-1] if reasons else ""
