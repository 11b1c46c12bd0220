"""What the desk advises on a line with an ATO."""

from dmi.etcs import Mode, items
from dmi.etcs.terms import AtoSelector, AtoStatus, Doors, StoppingAccuracy
from dmi.evc.world.simulation import Simulation
from dmi.model.phrases import phrase

_OPEN_THE_DOORS = (Doors.OPEN_BOTH, Doors.OPEN_LEFT, Doors.OPEN_RIGHT)


def ato_help(simulation: Simulation) -> str:
    """Empty if the ordinary advice applies."""
    desk, view, is_standing = simulation.desk, simulation.view, not simulation.train.speed
    status, doors, accuracy = (
        view[items.ATO_STATUS],
        view[items.DOORS],
        view[items.STOPPING_ACCURACY],
    )
    is_dwelling = view[items.TRAIN_HOLD] or view[items.DWELL_TIME]
    stop = simulation.platform()
    is_held = is_standing and stop and simulation.signals.shows_stop(stop)
    is_blocked = status is AtoStatus.SELECTED and view.mode is Mode.FS and desk.lever
    is_stand_by = view[items.ATO_SELECTOR] is AtoSelector.STAND_BY
    advice = (
        (view[items.ATO_WARNING] and status is AtoStatus.ENGAGED, phrase("Put the lever to coast")),
        (view[items.ATO_WARNING], phrase("ATO gives up: brake to take over")),
        (status is AtoStatus.ENGAGED, phrase("ATO drives; brake to take over")),
        (doors in _OPEN_THE_DOORS, phrase("Open the doors")),
        (doors is Doors.CLOSE or (desk.doors_open and not is_dwelling), phrase("Close the doors")),
        (is_dwelling, phrase("Wait for the departure")),
        (accuracy is StoppingAccuracy.UNDERSHOT, phrase("Move up to the stopping point")),
        (status is AtoStatus.READY, phrase("Press ATO on the display to engage it")),
        (is_held, ""),
        (is_standing and is_blocked, phrase("Put the lever to coast")),
        (is_standing and is_stand_by, phrase("Switch ATO on in Settings, or drive")),
        (view[items.COASTING], phrase("Coast, as ATO advises")),
        (view[items.ADVICE_SPEED] and not is_standing, phrase("Keep to the advised speed")),
    )
    return next((text for applies, text in advice if applies), "")
