"""What the desk advises in shunting, in reversing, and before a crossing at which to stop."""

from dmi.etcs import Mode, items
from dmi.evc.world.simulation import Simulation
from dmi.model.phrases import phrase

_CROSSING_NOTICE = 500  # Metres.
_SAME_TARGET = 20  # Metres. The display rounds its distance.


def manoeuvre_help(simulation: Simulation) -> str:
    """Empty unless the train is in a mode that lets it run backwards."""
    mode, is_standing = simulation.view.mode, not simulation.train.speed
    if mode is Mode.RV:
        is_done = simulation.desk.direction >= 0 or simulation.view[items.TARGET_DISTANCE] == 0
        if is_standing and is_done:
            return phrase("Switch the cab off to end reversing")
        return phrase("Push the lever up to drive") if is_standing else ""
    return phrase("Shunt either way, or exit in Main") if mode is Mode.SH and is_standing else ""


def area_help(simulation: Simulation) -> str:
    view, front = simulation.view, simulation.front
    if view[items.REVERSING_PERMITTED]:
        return phrase("You may select Reverse here")
    distance = view[items.TARGET_DISTANCE]
    if simulation.train.speed and distance is not None and view[items.TARGET_SPEED] == 0:
        for crossing in simulation.layout.route.crossings.starting(front, front + _CROSSING_NOTICE):
            if crossing.stop_first and distance <= crossing.at - front + _SAME_TARGET:
                return phrase("Stop just before the crossing")
    return ""
