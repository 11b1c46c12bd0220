"""Symbols, the clock and the geographical position."""

from collections.abc import Container

from dmi.etcs import Topic, items
from dmi.model import symbols
from dmi.model.acknowledgements import TEXT_TOPICS, Acknowledgements
from dmi.model.flashing import SLOW_HZ, Flashing
from dmi.model.national_modes import shown_conditions, shown_value
from dmi.model.state import DriverState, EvcState, Toggle
from dmi.model.track_conditions import TrackConditions
from dmi.viewmodels.base import ViewModel, value

_FRAMES = {
    Topic.LEVEL: "announcement",
    Topic.MODE: "announcement",
    Topic.BRAKE: "brake",
} | dict.fromkeys(TEXT_TOPICS, "text")


class StatusViewModel(ViewModel):
    """Supplementary and monitoring information (8.2.3, 8.4)."""

    modeSymbol: str = value("", "The mode, for area B7")
    levelSymbol: str = value("", "The level, for area C8")
    announcementSymbol: str = value("", "A request or a level announcement, for area C1")
    overrideSymbol: str = value("", "An active override, for area C7")
    brakeSymbol: str = value("", "A brake intervention, for area C9")
    adhesionSymbol: str = value("", "Slippery rail, for area A4")
    radioSymbol: str = value("", "The radio connection, for area E1")
    reversingSymbol: str = value("", "Reversing permitted or a big metal mass, for area C6")
    directionSymbol: str = value("", "The authorised direction in mode SM, for area B8")
    tunnelSymbol: str = value("", "A tunnel stopping area, for area C2")
    trackConditionSymbols: list[str] = value(["", "", ""], "Track conditions, for areas B3 to B5")
    mode: str = value("", "The mode as the EVC spells it, such as FS; empty while it is unknown")
    level: str = value("", "The level as the EVC spells it, such as 2; empty while it is unknown")
    nationalName: str = value("", "The name that replaces NTC in the level's symbol")
    announcedNationalName: str = value("", "The name that replaces NTC in the announcement")
    tunnelDistance: str = value("", "The metres to the tunnel stopping area")
    positionKilometres: str = value("", "The geographical position's kilometres")
    positionMetres: str = value("", "The geographical position's metres, as three digits")
    time: str = value("", "The time of day: the EVC's if it sends one, or else the local time")
    screenOff: bool = value(False, "Whether the layout is hidden; all other values then rest")
    request: str = value("", "What is to be acknowledged: announcement, text, brake or empty")
    fastFlashOn: bool = value(True, "The phase at 2 Hz; it runs while something standard flashes")
    slowFlashOn: bool = value(True, "The phase at 1 Hz; it runs while something standard flashes")

    def show(
        self,
        state: EvcState,
        driver: DriverState,
        requests: Acknowledgements,
        track: TrackConditions,
    ) -> None:
        in_area = symbols.by_area(state, driver, requests)
        self.modeSymbol = in_area.mode or ""
        self.levelSymbol = in_area.level or ""
        self.announcementSymbol = in_area.announcement or ""
        self.overrideSymbol = in_area.override or ""
        self.brakeSymbol = in_area.brake or ""
        self.adhesionSymbol = in_area.adhesion or ""
        self.radioSymbol = in_area.radio or ""
        self.reversingSymbol = in_area.reversing or ""
        self.directionSymbol = in_area.direction or ""
        self.mode = state.mode or ""
        self.level = state.level or ""
        self.nationalName = state[items.NTC_NAME]
        self.announcedNationalName = state[items.NTC_NAME_ANNOUNCED]
        self.trackConditionSymbols = [symbol or "" for symbol in shown_conditions(state, track)]
        self.request = _FRAMES[requests.shown.topic] if requests.shown else ""

    def show_distances(self, state: EvcState, toggled_on: Container[Toggle]) -> None:
        tunnel = position = None
        if Toggle.TUNNEL in toggled_on:
            tunnel = shown_value(state, items.TUNNEL_DISTANCE)
        if Toggle.POSITION in toggled_on:
            position = shown_value(state, items.GEOGRAPHICAL_POSITION)
        self.tunnelSymbol = "" if tunnel is None else symbols.tunnel(state) or ""
        self.tunnelDistance = str(min(round(tunnel), 99999)) if tunnel else ""
        self.positionKilometres = "" if position is None else str(position // 1000)
        self.positionMetres = "" if position is None else f"{position % 1000:03}"

    def show_flashing(self, flashing: Flashing) -> None:
        self.fastFlashOn = flashing.is_on()
        self.slowFlashOn = flashing.is_on(SLOW_HZ)
