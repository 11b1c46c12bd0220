"""The simulated train's desk."""

from dmi.etcs import Mode
from dmi.evc.world.desk import Source
from dmi.evc.world.simulation import Simulation
from dmi.viewmodels.base import ViewModel, signal, value

_BY_MODE: dict[Mode | None, str] = {
    Mode.SB: "Enter the data, then press Start",
    Mode.TR: "Tripped: stop, then acknowledge",
    Mode.PT: "Press Main, then Start",
}


class DeskModel(ViewModel):
    """The desk's levers and its view of the line, for Desk.qml."""

    lever: float = value(0, "From -1 for the full brake to 1 for full traction")
    direction: int = value(0, "1 for forward, 0 for neutral and -1 for reverse")
    cabActive: bool = value(False, "Whether the cab is switched on")
    automatic: bool = value(False, "Whether the automatic driver drives")
    aspect: str = value("", "What the next signal shows: stop or clear; empty if there is none")
    signalText: str = value("", "How far the next signal is")
    placeText: str = value("", "The next stop, and how far it is")
    helpText: str = value("", "What the driver should do next")

    leverMoved = signal("The lever was dragged", lever=float)
    chosen = signal("A button was clicked", action=str)
    keyPressed = signal("A key went down in the desk's window", key=int, scanCode=int, shift=bool)
    keyReleased = signal("A key came up in the desk's window", key=int, scanCode=int)
    dismissed = signal("The user closed the desk's window")

    def show(self, simulation: Simulation) -> None:
        desk, front, route = simulation.desk, simulation.front, simulation.layout.route
        self.lever = round(desk.lever * 20) / 20  # Finer steps would redraw it in every cycle.
        self.direction = desk.direction
        self.cabActive = desk.cab_active
        self.automatic = desk.automatic
        if next_signal := route.signals.after(front):
            self.aspect = "stop" if simulation.signals.shows_stop(next_signal) else "clear"
            self.signalText = f"Signal in {_distance(next_signal.at - front)}"
        else:
            self.aspect, self.signalText = "", "End of the line"
        stop = route.stops.after(front)
        self.placeText = f"{stop.name} in {_distance(stop.at - front)}" if stop else ""
        self.helpText = _help(simulation)


def _distance(metres: float) -> str:
    return f"{metres / 1000:.1f} km" if metres >= 995 else f"{round(metres, -1):.0f} m"


def _help(simulation: Simulation) -> str:
    desk, view, is_standing = simulation.desk, simulation.view, not simulation.train.speed
    stop = simulation.platform()
    is_held_at_stop = is_standing and stop and simulation.signals.shows_stop(stop)
    must_confirm_mode = view.mode in (Mode.SB, Mode.PT) and view.asks_for_mode
    advice = (
        (desk.source is Source.LOST, "The supplied speed is lost"),
        (desk.source is Source.SUPPLIED, "The speed comes from outside"),
        (desk.automatic, "Move the lever to take over"),
        (not desk.cab_active, "Switch the cab on"),
        (view.mode in _BY_MODE and desk.lever > 0, "Take the lever out of traction"),
        (must_confirm_mode, "Hold the flashing symbol for 2 s"),
        (view.requests, "Answer on the display"),
        (view.mode in _BY_MODE, _BY_MODE.get(view.mode, "")),
        (simulation.commands.emergency_brake, "ETCS applies the emergency brake"),
        (simulation.commands.service_brake, "ETCS applies the brake"),
        (desk.direction != 1, "Forward is the way to go"),
        (is_held_at_stop, "Wait for the signal to clear"),
        (is_standing, "Push the lever up to drive"),
        (view.mode is Mode.SN, "Press the eye when it flashes"),
    )
    return next((text for applies, text in advice if applies), "Keep under the permitted speed")
