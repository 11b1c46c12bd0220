"""Copies the simulator's logbook and its lever into the display's recording.

It stands outside the simulator's state, so going back takes nothing out of the recording.
"""

from dmi.evc.world.simulation import Simulation
from dmi.evc.world.steering.steering import Jump
from dmi.marks.logbook import Happening
from dmi.model.journal import Journal
from dmi.recording.simulator import Back, Begun, Cab, Said, as_entry

_LEVER_STEPS = 20  # To either end. The automatic driver's finer work would fill the file.
_PLACE_EVERY = 0.99  # Seconds.


class SimulatorLog:
    def __init__(self, simulation: Simulation, journal: Journal) -> None:
        self._simulation, self._journal = simulation, journal
        self._run = 0  # The marker's number of the run that is being written.
        self._written: dict[int, list[Happening]] = {}  # By run.
        self._cab: Cab | None = None
        self._written_cab: Cab | None = None
        simulation.observers.append(self._follow)
        simulation.jump_observers.append(self._follow_jump)
        self._follow()

    def close(self) -> None:
        if not self._simulation.is_running_ahead:
            self._follow()
        self._write_cab()

    def _follow(self) -> None:
        marker, desk = self._simulation.marker, self._simulation.desk
        if marker.run != self._run:
            self._write_cab()
            line = self._simulation.layout.line.name
            self._write(Begun(run=marker.run, line=line, criteria=marker.criteria))
            self._run, self._written[marker.run], self._written_cab = marker.run, [], None
        written = self._written[self._run]
        for happening in marker.logbook[len(written) :]:
            written.append(happening)
            self._write(happening)
        now, last = marker.now, self._written_cab
        lever = round(desk.lever * _LEVER_STEPS) / _LEVER_STEPS
        self._cab = Cab(now.time, now.place, lever, desk.direction, desk.automatic)
        if last is None or now.time >= last.time + _PLACE_EVERY or self._cab[2:] != last[2:]:
            self._write_cab()

    def _follow_jump(self, jump: Jump) -> None:
        self._write_cab()
        marker = self._simulation.marker
        if jump.is_back and marker.run in self._written:
            written = self._written[marker.run]
            del written[len(marker.logbook) :]
            self._write(Back(marker.run, len(written), marker.now.time, marker.now.place))
            self._run, self._written_cab = marker.run, None
        else:
            self._run = 0
            self._written.clear()
        self._follow()

    def _write_cab(self) -> None:
        if self._cab and self._cab != self._written_cab:
            self._written_cab = self._cab
            self._write(self._cab)

    def _write(self, said: Said) -> None:
        self._journal.note(*as_entry(said))
