"""The EVC's menus. It sends only which buttons are enabled; the rest is as in chapter 11."""

from typing import NamedTuple

from dmi.etcs import Symbol
from dmi.protocols.cesarblg.fields import Json, text

_MOST_STMS = 20


class MenuButton(NamedTuple):
    label: str  # One of the display's phrases.
    key: str  # In the window's `enabled`.
    command: str
    is_delayed: bool = False
    symbol: Symbol | None = None
    argument: str = ""


class Menu(NamedTuple):
    title: str
    buttons: tuple[MenuButton | None, ...]


def _main(shunting_label: str) -> Menu:
    return Menu(
        "Main",
        (
            MenuButton("Start", "Start", "Start"),
            MenuButton("Driver ID", "Driver ID", "DriverID"),
            MenuButton("Train data", "Train Data", "TrainData"),
            None,
            MenuButton("Level", "Level", "Level"),
            MenuButton("Train running number", "Train Running Number", "TrainRunningNumber"),
            MenuButton(shunting_label, "Shunting", "Shunting", True),
            MenuButton("Non-Leading", "Non Leading", "NonLeading", True),
            MenuButton("Maintain Shunting", "Maintain Shunting", "MaintainShunting", True),
            MenuButton("Radio data", "Radio Data", "RadioData"),
        ),
    )


_OTHERS = {
    "menu_override": Menu("Override", (MenuButton("EOA", "EoA", "Override"),)),
    "menu_spec": Menu(
        "Special",
        (
            MenuButton("Adhesion", "Adhesion", "Adhesion"),
            MenuButton("SR speed / distance", "SRspeed", "SRspeed"),
            MenuButton("Train integrity", "TrainIntegrity", "TrainIntegrity", True),
        ),
    ),
    "menu_settings": Menu(
        "Settings",
        (
            MenuButton("Language", "Language", "Language", symbol=Symbol.SE03),
            MenuButton("Volume", "Volume", "Volume", symbol=Symbol.SE02),
            MenuButton("Brightness", "Brightness", "Brightness", symbol=Symbol.SE01),
            MenuButton("System version", "SystemVersion", "SystemVersion"),
            MenuButton("Set VBC", "SetVBC", "SetVBC"),
            MenuButton("Remove VBC", "RemoveVBC", "RemoveVBC"),
        ),
    ),
    "menu_radio": Menu(
        "Radio data",
        (
            MenuButton("Contact last RBC", "Contact last RBC", "ContactLastRBC"),
            MenuButton("Use short number", "Use short number", "UseShortNumber"),
            MenuButton("Enter RBC data", "Enter RBC data", "EnterRBCdata"),
            MenuButton("GSM-R network ID", "Radio Network ID", "RadioNetworkID", True),
        ),
    ),
}


def menu_of(window: Json, *, is_shunting: bool) -> Menu | None:
    if window["active"] == "menu_main":
        return _main("Exit Shunting" if is_shunting else "Shunting")
    if window["active"] != "menu_ntc":
        return _OTHERS.get(window["active"])
    names = map(text, (window.get("STMs") or [])[:_MOST_STMS])
    systems = [MenuButton(name, name, "STM", argument=name) for name in names]
    end = MenuButton("End of data entry", "EndDataEntry", "EndDataEntry")
    return Menu("National systems", (*systems, end))
