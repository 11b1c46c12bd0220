"""The runs in a recording, each with its logbook, and what the instructor undid by going back."""

from bisect import bisect_right
from collections.abc import Iterable

from attrs import Factory, define

from dmi.marks.criteria import Criteria
from dmi.marks.judge import Mark, judge
from dmi.marks.logbook import Happening, Kind
from dmi.recording.simulator import Back, Begun, Cab, Said

_AT_FIRST = Happening(0, 0, Kind.NOW)


@define
class Noted:
    at: float  # The time in the recording.
    mission: int
    happening: Happening
    is_undone: bool = False


@define
class Mission:
    """One run from the start of a line. Another begins when the train is put back there."""

    number: int
    start: float  # The time in the recording.
    line: str = ""
    criteria: Criteria = Factory(Criteria)
    run: int = 0  # The simulator's own number for it.
    noted: list[Noted] = Factory(list)  # Only what was not undone.
    now: Happening = _AT_FIRST
    went_back: int = 0
    is_undone: bool = False

    @property
    def logbook(self) -> list[Happening]:
        return [*(noted.happening for noted in self.noted), self.now]

    @property
    def marks(self) -> list[Mark]:
        return judge(self.criteria, self.logbook, is_over=True)

    @property
    def distance(self) -> float:
        """To the furthest place, so setting back adds nothing."""
        places = [happening.place for happening in self.logbook]
        return max(places) - places[0]


class History:
    """Without entries of the simulator it is empty, and a report fills it from the display."""

    def __init__(self, entries: Iterable[tuple[float, Said]] = ()) -> None:
        self.missions: list[Mission] = []
        self.time_line: list[Noted] = []
        self._times: list[float] = []  # In the recording, of each of the next.
        self._cabs: list[tuple[Mission, Cab]] = []
        self._undone: list[tuple[float, float]] = []
        self._current: Mission | None = None
        for at, said in entries:
            self.take(at, said)

    @property
    def is_simulated(self) -> bool:
        return bool(self._cabs)

    @property
    def judged(self) -> Mission | None:
        """The last mission in which the train moved, since a finished ride may start over."""
        kept = [mission for mission in self.missions if not mission.is_undone]
        moved = [mission for mission in kept if mission.distance >= 1]
        return (moved or kept)[-1] if kept else None

    def cab_at(self, at: float) -> tuple[Mission, Cab] | None:
        """The last that the simulator had said by that time of the recording."""
        index = bisect_right(self._times, at)
        return self._cabs[index - 1] if index else None

    def is_undone(self, at: float) -> bool:
        return any(start < at < end for start, end in self._undone)

    def take(self, at: float, said: Said) -> None:
        mission = self._current
        if isinstance(said, Begun):
            self._current = Mission(len(self.missions) + 1, at, said.line, said.criteria, said.run)
            self.missions.append(self._current)
        elif mission is None:
            return
        elif isinstance(said, Back):
            self._go_back(at, said)
        elif isinstance(said, Cab):
            self._times.append(at)
            self._cabs.append((mission, said))
            mission.now = Happening(said.time, said.place, Kind.NOW)
        else:
            mission.now = Happening(said.time, said.place, Kind.NOW)
            if said.kind is not Kind.NOW:
                mission.noted.append(Noted(at, mission.number, said))
                self.time_line.append(mission.noted[-1])

    def _go_back(self, at: float, back: Back) -> None:
        kept = [mission for mission in self.missions if not mission.is_undone]
        mission = next((mission for mission in kept[::-1] if mission.run == back.run), None)
        if mission is None:
            return
        undone, seconds = mission.noted[int(back.kept) :], mission.now.time - back.time
        del mission.noted[int(back.kept) :]
        for later in kept[kept.index(mission) + 1 :]:
            later.is_undone = True
            undone += later.noted
            seconds += later.now.time
        for noted in undone:
            noted.is_undone = True
        self._undone.append((self._when(mission, back.time), at))
        self._current, mission.now = mission, Happening(back.time, back.place, Kind.NOW)
        mission.went_back += 1
        went = Happening(back.time, back.place, Kind.WENT_BACK, "", max(seconds, 0))
        self.time_line.append(Noted(at, mission.number, went))

    def _when(self, mission: Mission, time: float) -> float:
        """The recording's time at which the mission's own clock last read that."""
        until = self._times[-1] if self._times else 0
        for at, (owner, cab) in zip(reversed(self._times), reversed(self._cabs), strict=True):
            if owner is mission and cab.time <= time and not self.is_undone(at):
                return min(at + time - cab.time, until)
            until = at
        return mission.start
