"""The desk's levers and its view of the line, as properties of Desk.qml."""

from dmi.codec.evc import general
from dmi.evc.world.desk import Source
from dmi.evc.world.simulation import Simulation
from dmi.viewmodels.bridge import Properties

_BY_MODE = {
    "SB": "Enter the data, then press Start",
    "TR": "Tripped: stop, then acknowledge",
    "PT": "Press Main, then Start",
}


def show_desk(properties: Properties, simulation: Simulation) -> None:
    desk, front = simulation.desk, simulation.front
    signal = simulation.layout.route.signals.after(front)
    aspect = "" if signal is None else "stop" if simulation.signals.shows_stop(signal) else "clear"
    stop = simulation.layout.route.stops.after(front)
    properties.set(
        lever=round(desk.lever * 20) / 20,  # Finer steps would redraw it in every cycle.
        direction=desk.direction,
        cabActive=desk.cab_active,
        automatic=desk.automatic,
        aspect=aspect,
        signalText=f"Signal in {_distance(signal.at - front)}" if signal else "End of the line",
        placeText=f"{stop.name} in {_distance(stop.at - front)}" if stop else "",
        helpText=_help(simulation),
    )


def _distance(metres: float) -> str:
    return f"{metres / 1000:.1f} km" if metres >= 995 else f"{round(metres, -1):.0f} m"


def _help(simulation: Simulation) -> str:
    """The next thing to do."""
    desk, view, is_standing = simulation.desk, simulation.view, not simulation.train.speed
    stop = simulation.platform()
    is_mode_asked = view.requests[:1] == [general(Ack="Mode")]
    advice = (
        (desk.source is Source.LOST, "The supplied speed is lost"),
        (desk.source is Source.SUPPLIED, "The speed comes from outside"),
        (desk.automatic, "Move the lever to take over"),
        (not desk.cab_active, "Switch the cab on"),
        (view.mode in _BY_MODE and desk.lever > 0, "Take the lever out of traction"),
        (view.mode in ("SB", "PT") and is_mode_asked, "Hold the flashing symbol for 2 s"),
        (view.requests, "Answer on the display"),
        (view.mode in _BY_MODE, _BY_MODE.get(view.mode or "", "")),
        (simulation.commands.emergency_brake, "ETCS applies the emergency brake"),
        (simulation.commands.service_brake, "ETCS applies the brake"),
        (desk.direction != 1, "Forward is the way to go"),
        (
            is_standing and stop and simulation.signals.shows_stop(stop),
            "Wait for the signal to clear",
        ),
        (is_standing, "Push the lever up to drive"),
        (view.mode == "SN", "Press the eye when it flashes"),
    )
    return next((text for applies, text in advice if applies), "Keep under the permitted speed")
