"""Loads the scenario that a command names."""

from pathlib import Path

from dmi.evc.scenario import Second, find_scenario, load_scenario
from dmi.model.button_names import BY_REQUEST, HARD_KEYS, OF_DEFAULT_WINDOW, OF_SUB_WINDOWS

TOUR = "tour"


def scenario_named(name: str, planning: Path | None = None) -> list[Second]:
    buttons = (*OF_DEFAULT_WINDOW, *OF_SUB_WINDOWS, *BY_REQUEST, *HARD_KEYS)
    return load_scenario(find_scenario(name), planning, buttons)
