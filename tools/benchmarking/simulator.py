"""Times the simulated train without a display."""

import statistics
import time

from attrs import evolve, fields

from dmi.clock import ManualClock
from dmi.evc.ports import CYCLE
from dmi.evc.world.layout import Layout
from dmi.evc.world.line import Line
from dmi.evc.world.line_file import DEMO, load_line
from dmi.evc.world.simulation import Simulation
from dmi.evc.world.track.entries import Track
from dmi.evc.world.track.file import track_of
from dmi.evc.world.track_export import ride_for_entries
from dmi.evc.world.track_summary import Summary

_ROUNDS = 3
_GOAL = 100


def repeated(line: Line, times: int) -> Line:
    """The line after itself, with a little plain track after each last stop."""
    step = line.length + 100
    lists = {
        field.name: tuple(
            evolve(one, at=one.at + n * step) for n in range(times) for one in entries
        )
        for field in fields(Line)
        if isinstance(entries := getattr(line, field.name), tuple)
    }
    return evolve(line, **lists)  # type: ignore[arg-type]


def seconds_per_cycle(layout: Layout | Track) -> float:
    """Of CPU time, over one unattended run, with the recorder's messages made."""
    clock = ManualClock()
    simulation = Simulation(clock, layout)
    simulation.on_arrival = simulation.stop
    if isinstance(layout, Track):
        Summary(simulation, lambda text: None)
    began = time.process_time()
    while simulation.is_running:
        clock.advance(1)
    return (time.process_time() - began) * CYCLE / simulation.time.now()


def main() -> None:
    demo = load_line(DEMO)
    ten = Layout(repeated(demo.line, 10))
    layouts: dict[str, Layout | Track] = {
        "The demo line": demo,
        "Ten of it in a row": ten,
        "The demo as a track": track_of(ride_for_entries(demo)),
        "The ten as a track": track_of(ride_for_entries(ten)),
    }
    rounds = [[seconds_per_cycle(layout) for layout in layouts.values()] for _ in range(_ROUNDS)]
    print("| Line | km | ms a cycle | Times real time | Goal |\n|---|--:|--:|--:|---|")
    for (name, layout), costs in zip(layouts.items(), zip(*rounds, strict=True), strict=True):
        cost = statistics.median(costs)
        verdict = "met" if CYCLE / cost >= _GOAL else "missed"
        figures = f"{layout.line.length / 1000:.1f} | {cost * 1000:.2f} | {CYCLE / cost:.0f}"
        print(f"| {name} | {figures} | {_GOAL}, {verdict} |")
