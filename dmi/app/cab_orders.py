"""Carries out a station's orders on a cab's simulator. All that arrives is data, and is checked."""

from dmi.evc.ports import CYCLE
from dmi.evc.world.events.event import Event, parse_event
from dmi.evc.world.layout import Layout
from dmi.evc.world.line import Line
from dmi.evc.world.simulation import Simulation
from dmi.files.structure import structured
from dmi.links.station.messages import Order, read_table


def carry_out(order: Order, simulation: Simulation) -> None:
    """Raises ValueError or JobError, with the reason for a refusal."""
    match order.kind:
        case "lesson":
            _hand_out(Layout(structured(read_table(order.table), Line)), order.number, simulation)
        case "start_at":
            simulation.start_at(order.number)
        case "pause":
            simulation.pause()
        case "resume":
            simulation.resume()
        case _ if simulation.is_running_ahead:
            raise ValueError("the train is still on its way to the starting place")
        case "go_back":
            _go_back(order.number, simulation)
        case "stop":
            _inject(Event(kind="signal_stop", place=int(order.number)), simulation)
        case "clear":
            _inject(Event(kind="signal_clear", place=int(order.number)), simulation)
        case "event":
            _inject(parse_event(read_table(order.table)), simulation)


def _hand_out(layout: Layout, place: float, simulation: Simulation) -> None:
    if not 0 <= place <= (length := layout.line.length):
        raise ValueError(f"{place:g} m is not on the line, which runs from 0 to {length} m")
    simulation.load(layout)
    if place:
        simulation.start_at(place)


def _go_back(seconds: float, simulation: Simulation) -> None:
    """`seconds` count from the start of the run, which may be later than the simulator's."""
    run = simulation.marker.now.time
    if not 0 <= seconds <= run + CYCLE / 2:
        raise ValueError(f"its run is only {run:.0f} s long")
    # The run's first cycle is kept, or it might be the end of the run before.
    undone = run - min(max(seconds, CYCLE), run)
    simulation.go_back(max(simulation.cycles * CYCLE - undone, simulation.earliest))
    simulation.pause()  # So that the trainee can get ready.


def _inject(event: Event, simulation: Simulation) -> None:
    if refusal := simulation.inject(event):
        raise ValueError(refusal)
