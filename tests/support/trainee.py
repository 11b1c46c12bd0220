"""A person who takes a lesson at the desk, and does what its briefing says."""

from dmi.etcs import Command, Mode, items
from dmi.evc.world.driving import Driving
from dmi.evc.world.line_file import load_line
from support.journey import Journey

_MAY_MOVE = (Mode.FS, Mode.OS, Mode.SR, Mode.UN)
_REACTION = 2


class Trainee(Journey):
    """`habit` is called in each cycle. It may return a lever, in place of the careful one."""

    def __init__(self, lesson, rig=None):
        super().__init__(load_line(lesson), rig, automatic=False)
        self.answers_requests = True
        self._asked_for = self.stood_for = 0

    @property
    def marker(self):
        return self.simulation.marker

    @property
    def failed(self):
        return [mark.key for mark in self.marker.marks() if mark.outcome == "fail"]

    def drive(self, habit=lambda trainee: None, until=lambda: False, seconds=330):
        simulation = self.simulation
        parts = simulation.train, simulation.layout.route, simulation.signals
        careful = Driving(simulation.view, *parts)
        for _ in range(seconds * 10):
            self.clock.advance(0.1)
            if self.marker.is_over or until():
                return
            self.stood_for = 0 if self.kmh else self.stood_for + 0.1
            self._answer()
            lever = habit(self)
            if lever is None:
                lever = careful.lever(self.front) if self.view.mode in _MAY_MOVE else -1
            if lever != self.desk.lever:
                self.desk.set_lever(lever)
        raise AssertionError(f"stuck at {self.front:.0f} m: {self.view.items}")

    def override(self):
        if self.view.mode is not Mode.SR and not self.view[items.OVERRIDE_ACTIVE]:
            self.view.request(Command.OVERRIDE)

    def _answer(self):
        self._asked_for = self._asked_for + 0.1 if self.view.requests else 0
        if self._asked_for >= _REACTION and self.answers_requests:
            self._asked_for = 0
            self.view.acknowledge()
