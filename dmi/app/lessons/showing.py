"""Lets the demonstrator stand in for the automatic driver, at each start of mission."""

from dmi.app.lessons.demonstrator import Demonstrator
from dmi.etcs import items
from dmi.evc.world.simulation import Simulation
from dmi.model.display import Display


class Showing:
    """Only on the line that it begins with. If it cannot finish, the automatic driver does."""

    def __init__(self, display: Display, simulation: Simulation) -> None:
        self._display, self._simulation = display, simulation
        self._line = simulation.layout.line
        self._demonstrator: Demonstrator | None = None
        self._run = 0
        simulation.observers.append(self._follow)
        self._follow()

    def close(self) -> None:
        self._simulation.observers.remove(self._follow)
        self._stop()

    def _follow(self) -> None:
        simulation, desk = self._simulation, self._simulation.desk
        if not desk.is_demonstrating:
            self._stop()
        if self._run == simulation.marker.run:
            return
        self._run = simulation.marker.run
        if desk.automatic and simulation.layout.line is self._line and simulation.front < 1:
            self._stop()
            desk.is_demonstrating = True
            self._demonstrator = Demonstrator(self._display, self._values(), self._end)

    def _values(self) -> dict[str, str]:
        trains = {train.name: train.values for train in self._display.onboard.train_types}
        name = dict(self._simulation.preferred_train).get(items.TRAIN_TYPE, next(iter(trains), ""))
        return {
            **{"driver_id": "1234", "running_number": "571", "valid": "yes"},
            **{"level": str(self._line.levels[0].level), "train_type": str(name)},
            **trains.get(str(name), {}),
        }

    def _stop(self) -> None:
        if self._demonstrator:
            self._demonstrator.stop()
            self._demonstrator = None

    def _end(self, by_person: bool) -> None:
        self._simulation.desk.is_demonstrating = False
        if by_person:
            self._simulation.desk.take_over()
