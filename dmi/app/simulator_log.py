"""Copies the simulator's logbook and its lever into the display's recording.

It stands outside the simulator's state, so it notices when that has gone back.
"""

from dmi.evc.world.simulation import Simulation
from dmi.marks.logbook import Happening
from dmi.model.journal import Journal
from dmi.recording.simulator import Back, Begun, Cab, Said, as_entry

_LEVER_STEPS = 20  # To either end. The automatic driver's finer work would fill the file.
_PLACE_EVERY = 1  # Seconds.


class SimulatorLog:
    def __init__(self, simulation: Simulation, journal: Journal) -> None:
        self._simulation, self._journal = simulation, journal
        self._written: dict[int, list[Happening]] = {}  # By run.
        self._run = 0
        self._cab = self._written_cab = Cab(0, 0, 0, 0, 0)
        simulation.observers.append(self.follow)
        self.follow()

    def close(self) -> None:
        self.follow()
        self._write_cab()

    def follow(self) -> None:
        marker, desk = self._simulation.marker, self._simulation.desk
        now, is_news = marker.now, True
        if marker.run > self._run:
            self._write_cab()
            line = self._simulation.layout.line.name
            self._write(Begun(run=marker.run, line=line, criteria=marker.criteria))
            self._written[marker.run] = []
        elif marker.run < self._run or now.time < self._cab.time:
            self._write_cab()
            self._go_back()
        else:
            is_news = now.time >= self._written_cab.time + _PLACE_EVERY - 0.01
        self._run, written = marker.run, self._written[marker.run]
        for happening in marker.logbook[len(written) :]:
            written.append(happening)
            self._write(happening)
        lever = round(desk.lever * _LEVER_STEPS) / _LEVER_STEPS
        self._cab = Cab(now.time, now.place, lever, desk.direction, desk.automatic)
        if is_news or self._cab[2:] != self._written_cab[2:]:
            self._written_cab = self._cab
            self._write(self._cab)

    def _go_back(self) -> None:
        marker = self._simulation.marker
        written, kept = self._written.setdefault(marker.run, []), 0
        for old, new in zip(written, marker.logbook, strict=False):
            if old != new:
                break
            kept += 1
        del written[kept:]
        self._write(Back(marker.run, kept, marker.now.time, marker.now.place))

    def _write_cab(self) -> None:
        if self._cab != self._written_cab:
            self._written_cab = self._cab
            self._write(self._cab)

    def _write(self, said: Said) -> None:
        self._journal.note(*as_entry(said))
