"""The simulated train's desk."""

from dmi.etcs import Mode
from dmi.evc.world.desk import Source
from dmi.evc.world.simulation import Simulation
from dmi.model.phrases import Translate, fill, phrase
from dmi.viewmodels.base import ViewModel, signal, value
from dmi.viewmodels.desk_areas import area_help, manoeuvre_help
from dmi.viewmodels.desk_ato import ato_help
from dmi.viewmodels.desk_power import power_help

_CAPTIONS = {
    "title": phrase("Driver's desk"),
    "traction": phrase("Traction"),
    "coast": phrase("Coast"),
    "brake": phrase("Brake"),
    "reverse": phrase("Reverse"),
    "neutral": phrase("Neutral"),
    "forward": phrase("Forward"),
    "cabOn": phrase("Cab on"),
    "cabOff": phrase("Cab off"),
    "doors": phrase("Doors"),
    "emergencyBrake": phrase("Emergency brake"),
    "mainSwitch": phrase("Main switch"),
    "pantograph": phrase("Pantograph"),
    "horn": phrase("Horn"),
    "changeEnds": phrase("Change ends"),
    "help": phrase("Call for help"),
    "cabB": phrase("Cab B"),
    "automaticOn": phrase("Automatic driver on"),
    "automaticOff": phrase("Automatic driver off"),
    "writtenOrder": phrase("Written order"),
    "lessons": phrase("Lessons"),
    "newMission": phrase("New mission by hand"),
}
_SIGNAL, _STOP = phrase("Signal in {distance}"), phrase("{name} in {distance}")
_NO_SIGNAL = phrase("End of the line")
# The first lets a language have its own decimal sign.
_KILOMETRES, _METRES = phrase("{whole}.{tenths} km"), phrase("{number} m")
_KEEP_UNDER = phrase("Keep under the permitted speed")
_BY_MODE: dict[Mode | None, str] = {
    Mode.SB: phrase("Enter the data, then press Start"),
    Mode.TR: phrase("Tripped: stop, then acknowledge"),
    Mode.PT: phrase("Press Main, then Start"),
}


class DeskModel(ViewModel):
    """The desk's levers and its view of the line, for Desk.qml."""

    lever: float = value(0, "From -1 for the full brake to 1 for full traction")
    direction: int = value(0, "1 for forward, 0 for neutral and -1 for reverse")
    cabActive: bool = value(False, "Whether the cab is switched on")
    doors: str = value("", "Whether the doors are open or closed; empty without a timetable")
    emergencyBrake: bool = value(False, "Whether the driver's emergency brake is applied")
    mainSwitch: bool = value(True, "Whether the main switch is closed")
    pantograph: bool = value(True, "Whether the pantograph is up")
    horn: bool = value(False, "Whether the horn sounds")
    cabB: bool = value(False, "Whether the driver is in the cab that faces the line's start")
    stranded: bool = value(False, "Whether the train stands without power, and needs help")
    automatic: bool = value(False, "Whether the automatic driver drives")
    aspect: str = value("", "What the next signal shows: stop or clear; empty if there is none")
    signalText: str = value("", "How far the next signal is")
    placeText: str = value("", "The next stop, and how far it is")
    helpText: str = value("", "What the driver should do next")
    writtenOrder: str = value("", "The order that the driver has been given; empty if none")
    captions: dict[str, str] = value({}, "The fixed texts in the driver's language, by their names")

    leverMoved = signal("The lever was dragged", lever=float)
    chosen = signal("A button was clicked", action=str)
    keyPressed = signal("A key went down in the desk's window", key=int, scanCode=int, shift=bool)
    keyReleased = signal("A key came up in the desk's window", key=int, scanCode=int)
    dismissed = signal("The user closed the desk's window")

    def show(
        self, simulation: Simulation, translate: Translate, *, soft_keys: bool = False
    ) -> None:
        self.captions = {name: translate(english) for name, english in _CAPTIONS.items()}
        desk, front, route = simulation.desk, simulation.front, simulation.layout.route
        self.lever = round(desk.lever * 20) / 20  # Finer steps would redraw it in every cycle.
        self.direction = desk.direction
        self.cabActive = desk.cab_active
        self.doors = {None: "", True: "open", False: "closed"}[desk.doors_open]
        self.automatic = desk.automatic
        self.emergencyBrake, self.horn = desk.emergency_brake, desk.horn_seconds > 0
        self.mainSwitch, self.pantograph = desk.main_switch, desk.pantograph
        self.cabB, self.stranded = simulation.ends.is_cab_b, simulation.power.is_stranded
        if self.cabB:  # All signals face the other way.
            self.aspect, self.signalText, self.placeText = "", self.captions["cabB"], ""
        elif not simulation.is_on_line:  # A track has no signals.
            distance = _distance(max(route.line.length - front, 0), translate)
            self.aspect = self.signalText = ""
            self.placeText = fill(translate(_STOP), name=translate(_NO_SIGNAL), distance=distance)
        else:
            self._show_line(simulation, translate)
        order = simulation.stage.written_order
        self.writtenOrder = (order and order.text) or ""
        self.helpText = translate(_help(simulation, soft_keys))

    def _show_line(self, simulation: Simulation, translate: Translate) -> None:
        front, route = simulation.front, simulation.layout.route
        if next_signal := route.signals.after(front):
            self.aspect = "stop" if simulation.signals.shows_stop(next_signal) else "clear"
            distance = _distance(next_signal.at - front, translate)
            self.signalText = fill(translate(_SIGNAL), distance=distance)
        else:
            self.aspect, self.signalText = "", translate(_NO_SIGNAL)
        if stop := route.stops.after(front):
            distance = _distance(stop.at - front, translate)
            if route.line.has_timetable:  # To the metre at last, so that a person can hit it.
                distance = _distance(max(stop.stopping_point - front, 0), translate, exact=100)
            self.placeText = fill(translate(_STOP), name=stop.name, distance=distance)
        else:
            self.placeText = ""


def _distance(metres: float, translate: Translate, exact: float = 0) -> str:
    if metres < 995:
        return fill(translate(_METRES), number=f"{round(metres, 0 if metres < exact else -1):.0f}")
    whole, tenths = divmod(round(metres / 100), 10)
    return fill(translate(_KILOMETRES), whole=whole, tenths=tenths)


def _help(simulation: Simulation, soft_keys: bool) -> str:
    desk, view, is_standing = simulation.desk, simulation.view, not simulation.train.speed
    stop = None if simulation.ends.is_cab_b else simulation.platform()
    is_held_at_stop = is_standing and stop and simulation.signals.shows_stop(stop)
    must_confirm_mode = view.mode in (Mode.SB, Mode.PT) and view.asks_for_mode
    for_ato = ato_help(simulation) if simulation.layout.line.has_timetable else ""
    for_manoeuvre, for_area = manoeuvre_help(simulation), area_help(simulation)
    is_at_the_end = is_held_at_stop and stop is simulation.layout.line.stops[-1]
    for_power = power_help(simulation)
    advice = (
        (desk.source is Source.LOST, phrase("The supplied speed is lost")),
        (desk.source is Source.SUPPLIED, phrase("The speed comes from outside")),
        (desk.automatic, phrase("Move the lever to take over")),
        (simulation.is_changing_over, phrase("Going back to the start")),
        (simulation.has_ended and not view.requests, phrase("The run is over; Home starts anew")),
        (simulation.ends.is_changing, _CAPTIONS["changeEnds"]),
        (not desk.cab_active, phrase("Switch the cab on")),
        (view.mode in _BY_MODE and desk.lever > 0, phrase("Take the lever out of traction")),
        (must_confirm_mode and soft_keys, phrase("Hold H7 for 2 s")),
        (must_confirm_mode, phrase("Hold the flashing symbol for 2 s")),
        (view.requests, phrase("Answer on the display")),
        (view.mode in _BY_MODE, _BY_MODE.get(view.mode, "")),
        (view.mode is Mode.RV and for_manoeuvre, for_manoeuvre),
        (simulation.commands.emergency_brake, phrase("ETCS applies the emergency brake")),
        (simulation.commands.service_brake, phrase("ETCS applies the brake")),
        (view.mode in (Mode.SH, Mode.RV), for_manoeuvre or _KEEP_UNDER),
        (for_power, for_power),
        (desk.direction != 1, phrase("Forward is the way to go")),
        (is_at_the_end and not for_ato, _NO_SIGNAL),
        (for_ato, for_ato),
        (is_held_at_stop, phrase("Wait for the signal to clear")),
        (for_area, for_area),
        (is_standing, phrase("Push the lever up to drive")),
        (view.mode is Mode.SN, phrase("Press the eye when it flashes")),
    )
    return next((text for applies, text in advice if applies), _KEEP_UNDER)
