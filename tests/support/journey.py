"""The simulated train on a manual clock, and the small lines that tests run it on."""

from pathlib import Path

from dmi.app.stms import stm_services
from dmi.clock import ManualClock
from dmi.evc.world.layout import Layout
from dmi.evc.world.line import Line
from dmi.evc.world.simulation import Simulation
from dmi.files.structure import structure
from dmi.links.local.evc import connect_locally
from dmi.links.local.stm import fit_ls06
from support.rig import Rig

SHORT_LINE = """\
speeds = [{ at = 0, speed = 100 }]
signals = [{ at = 50 }]
stops = [{ at = 900, name = "End", wait = 2 }]
"""


def make_layout(**keys):
    """A line file's keys; by default 3 km of level 1 at 100 km/h."""
    table = {"speeds": [{"at": 0, "speed": 100}], "stops": [{"at": 3000, "name": "End"}]}
    return Layout(structure(Path("line"), table | keys, Line))


class Journey:
    """`options` are those of Simulation. With a `rig`, its display is in the cab."""

    def __init__(self, layout, rig=None, **options):
        self.clock = rig.clock if rig else ManualClock()
        self.recorded = []
        self.simulation = Simulation(self.clock, layout, record=self.recorded.append, **options)
        self.desk, self.view = self.simulation.desk, self.simulation.view
        self.arrivals = []
        self.simulation.on_arrival = lambda: self.arrivals.append(self.simulation.front)
        if rig:
            self.display = rig.display
            connect_locally(self.clock, rig.display.evc, self.simulation.attach_display)
            self.stm = fit_ls06(rig.display.stms, self.simulation)

    @property
    def kmh(self):
        return self.simulation.train.speed * 3.6

    @property
    def front(self):
        return self.simulation.front

    def run_until(self, condition, seconds=900):
        for _ in range(round(seconds * 10)):
            self.clock.advance(0.1)
            if condition():
                return
        raise AssertionError(f"at {self.front:.0f} m, {self.kmh:.0f} km/h: {self.view.items}")


def cab():
    """A display that knows the LS06 and waits for a link."""
    return Rig(timing=None, services=stm_services(()))
