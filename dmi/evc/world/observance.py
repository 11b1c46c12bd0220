"""Judges whether the driver obeys the track conditions that ask something of them (5.18)."""

from collections.abc import Callable

from attrs import frozen

from dmi.evc.world.desk import Desk
from dmi.evc.world.line_entries import Condition
from dmi.evc.world.route import Route

_DUTIES = {
    "neutral_section": "Main switch off in the neutral section",
    "lower_pantograph": "Pantograph lowered",
    "horn": "Horn sounded",
    "non_stopping": "No stop in the non-stopping area",
}
_HORN_SECONDS, _HORN_METRES = 6, 50  # A horn counts this early, whichever is more. Our choice.


@frozen
class Observed:
    kind: str
    is_obeyed: bool
    time: float
    place: float  # Where it was broken, or else where it was over.

    @property
    def wording(self) -> str:
        return _DUTIES[self.kind]


class Observance:
    """Each condition is judged once in a run: when it is broken, or when the train has left it."""

    def __init__(self, desk: Desk, route: Route, tell: Callable[[Observed], None]) -> None:
        self._desk = desk
        self._route = route
        self._tell = tell
        self.reset()

    def reset(self) -> None:
        self.observed: list[Observed] = []
        self._open: dict[int, Condition] = {}
        self._judged: set[int] = set()
        self._has_moved = False

    def follow(self, now: float, front: float, speed: float, length: float) -> None:
        self._has_moved |= bool(speed)  # Where the train is put is not the driver's doing.
        if not self._has_moved:
            return
        early = max(speed * _HORN_SECONDS, _HORN_METRES)
        for number, area in self._route.conditions.touching(front - length, front + early):
            is_reached = area.kind == "horn" or area.at <= front
            is_ahead = front < area.end
            if area.kind in _DUTIES and number not in self._judged and is_reached and is_ahead:
                self._open[number] = area
        for number, area in list(self._open.items()):
            is_obeyed = self._verdict(area, front, speed, length)
            if is_obeyed is not None:
                del self._open[number]
                self._judged.add(number)
                self.observed.append(Observed(area.kind, is_obeyed, now, front))
                self._tell(self.observed[-1])

    def _verdict(self, area: Condition, front: float, speed: float, length: float) -> bool | None:
        desk = self._desk
        if area.kind == "horn":
            return True if desk.horn_seconds else False if front >= area.end else None
        if front >= area.end + (length if area.kind == "non_stopping" else 0):
            return True
        is_broken = {
            "non_stopping": not speed,
            "lower_pantograph": desk.pantograph,
            "neutral_section": desk.pantograph and desk.main_switch,
        }[area.kind]
        return False if is_broken and front >= area.at else None
