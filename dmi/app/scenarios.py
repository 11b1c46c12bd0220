"""Loads the scenario that a command names."""

from pathlib import Path

from dmi.evc.scenario import Second, find_scenario, load_scenario
from dmi.model.button_names import HARD_KEYS, OF_DEFAULT_WINDOW, OF_SUB_WINDOWS

TOUR = "tour"


def scenario_named(name: str, planning: Path | None = None) -> list[Second]:
    buttons = (*OF_DEFAULT_WINDOW, *OF_SUB_WINDOWS, *HARD_KEYS)
    return load_scenario(find_scenario(name), planning, buttons)
