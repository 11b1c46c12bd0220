"""Times going back in a cab with a display, after an hour's run."""

import random
import statistics
import time
from contextlib import ExitStack

from dmi.app.assembly import DisplayConfig, build_display
from dmi.app.simulator import SimulatorConfig
from dmi.app.sources import SimulatedEvc
from dmi.app.stms import stm_services
from dmi.clock import ManualClock
from dmi.evc.world.line_file import DEMO, load_line

_AN_HOUR, _JUMPS, _GOAL_SECONDS = 3600, 30, 1


def main() -> None:
    clock, costs = ManualClock(), []
    display = build_display(clock, DisplayConfig(services=stm_services(())))
    with ExitStack() as stack:
        simulation = SimulatedEvc(SimulatorConfig(load_line(DEMO))).connect(stack, display)
        simulation.keep_history()
        clock.advance(_AN_HOUR)
        size = simulation.history.size if simulation.history else 0
        for moment in sorted(random.Random(0).sample(range(_AN_HOUR * 10), _JUMPS), reverse=True):
            began = time.process_time()
            simulation.go_back(moment / 10)
            clock.advance(0.3)  # Until the display shows it.
            costs.append(time.process_time() - began)
    verdict = "met" if max(costs) < _GOAL_SECONDS else "missed"
    print("| Median | Slowest | An hour's history | Goal |\n|--:|--:|--:|---|")
    figures = f"{statistics.median(costs) * 1000:.0f} ms | {max(costs) * 1000:.0f} ms"
    print(f"| {figures} | {size / 2**20:.1f} MiB | {_GOAL_SECONDS} s, {verdict} |")
