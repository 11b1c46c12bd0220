"""The desk's advice on the emergency brake, the main switch and the pantograph."""

from dmi.evc.world.simulation import Simulation
from dmi.model.phrases import phrase

_NOTICE_SECONDS = 12  # A little more than the display's announcement.


def power_help(simulation: Simulation) -> str:
    desk, power, speed = simulation.desk, simulation.power, simulation.train.speed
    near = power.sections_within(simulation.front, speed * _NOTICE_SECONDS)
    is_lowering = "lower_pantograph" in near
    advice = (
        (desk.emergency_brake and not speed, phrase("Release the emergency brake")),
        (power.is_stranded, phrase("No power here: call for help")),
        (simulation.commands.automatic_driving, ""),  # The ATO works the switches.
        (is_lowering and desk.pantograph, phrase("Lower the pantograph")),
        (near and desk.pantograph and desk.main_switch, phrase("Open the main switch")),
        (not near and not desk.pantograph, phrase("Raise the pantograph")),
        (not near and not desk.main_switch, phrase("Close the main switch")),
    )
    return next((text for applies, text in advice if applies), "")
