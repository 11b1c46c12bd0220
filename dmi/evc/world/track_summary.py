"""What the on-board has rejected or ignored in a ride, grouped by cause."""

import re
from collections.abc import Callable, Iterator

from attrs import Factory, define

from dmi.etcs import Mode, items
from dmi.evc.world.simulation import Simulation
from dmi.evc.world.track.side import TrackSide

_MOST_PLACES, _MOST_CAUSES = 8, 100
# Causes that differ only in a group's identity or in a distance are listed as one.
_PARTICULARS = re.compile(r"(?<=group )[\d/]+|[\d.]+(?= m\b)")
_Cause = tuple[str, str, str]
_OTHERS = ("further information", "there are too many causes to list", "")


@define
class _Cases:
    first: _Cause
    count: int = 0
    are_alike: bool = True  # If not, they differ in their particulars.
    places: list[float] = Factory(list)  # The first few, and the last.

    def add(self, place: float) -> None:
        self.count += 1
        self.places[_MOST_PLACES - 1 :] = [place]

    def where(self) -> str:
        places = [f"{place:.0f}" for place in self.places]
        if self.count > len(places):
            places.insert(-1, "...")
        likeness = "" if self.are_alike else " in like ways"
        times = f"{self.count} times{likeness}, " if self.count > 1 else ""
        return f"{times}at {', '.join(places)} m"


class Summary:
    """It follows the simulation, and tells each ride's summary as that ride ends."""

    def __init__(self, simulation: Simulation, tell: Callable[[str], None]) -> None:
        self._simulation = simulation
        self._tell = tell
        self._seen = 0
        self._is_told = False
        self._begin()
        simulation.observers.append(self._follow)

    def finish(self) -> None:
        """For a ride that is cut short, too."""
        if not self._is_told:
            self._is_told = True
            self._tell("\n".join(self._lines()))

    def _begin(self) -> None:
        self._causes: dict[_Cause, _Cases] = {}
        self._trips = _Cases(_OTHERS)
        self._overrides = _Cases(_OTHERS)
        self._mode: Mode | None = None
        self._is_overriding = False

    def _follow(self) -> None:
        simulation = self._simulation
        rejections = simulation.rejections
        if self._is_told:
            if simulation.is_changing_over or not simulation.train.speed:
                self._seen = rejections.count
                return
            self._is_told = False
            self._begin()
        for rejection in rejections.since(self._seen):
            self._note((rejection.what, rejection.why, rejection.clause), simulation.front)
        self._seen = rejections.count
        if simulation.view.mode == Mode.TR != self._mode:
            self._trips.add(simulation.front)
        is_overriding = bool(simulation.view[items.OVERRIDE_ACTIVE])
        if is_overriding and not self._is_overriding:
            self._overrides.add(simulation.front)
        self._mode, self._is_overriding = simulation.view.mode, is_overriding
        if simulation.is_changing_over:
            self.finish()

    def _note(self, cause: _Cause, place: float) -> None:
        key = _PARTICULARS.sub("", cause[0]), _PARTICULARS.sub("", cause[1]), cause[2]
        if key not in self._causes and len(self._causes) >= _MOST_CAUSES:
            key = cause = _OTHERS
        cases = self._causes.setdefault(key, _Cases(cause))
        cases.are_alike &= cause == cases.first
        cases.add(place)

    def _lines(self) -> Iterator[str]:
        side, trips = self._simulation.trackside, self._trips
        count = sum(cases.count for cases in self._causes.values())
        yield f"Summary of the ride to {self._simulation.front:.0f} m"
        yield f"Trips: {trips.where() if trips.count else 'none'}"
        if self._overrides.count:
            yield f"Overrides: {self._overrides.where()}"
        yield f"Rejected or ignored by the on-board: {count or 'nothing'}"
        for cases in self._causes.values():
            what, why, clause = cases.first
            yield f"  {what}: {why}" + (f" (SUBSET-026 {clause})" if clause else "")
            yield f"    {cases.where()}"
        if isinstance(side, TrackSide) and (entries := side.unsent + side.overdue()):
            unsent = _Cases(_OTHERS)
            for entry in entries:
                unsent.add(entry.at)
            yield f"Radio messages not sent, for want of a session: {unsent.where()}"
