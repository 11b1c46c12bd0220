"""The windows for driver ID, train running number and level (11.3.1 to 11.3.3)."""

from collections.abc import Sequence

from attrs import evolve

from dmi.etcs import Keys, Level, MenuButton, Symbol, items
from dmi.model.buttons import Button
from dmi.model.dialogues.dialogue import Dialogue, Step
from dmi.model.phrases import phrase
from dmi.model.windows.entry import EntryWindow
from dmi.model.windows.form import Choice, Input

LEVEL = phrase("Level")
# Table 38 has no key 3; it serves level 3 where that is configured.
_LEVELS: dict[str, str] = {
    Level.L1: phrase("Level 1"),
    Level.L2: phrase("Level 2"),
    Level.L3: phrase("Level 3"),
    Level.L0: phrase("Level 0"),
}


def enter_driver_id(dialogue: Dialogue, then: Step, buttons: Sequence[Button] = ()) -> EntryWindow:
    field = Input("driver_id", Keys.ALPHANUMERIC, longest=16)
    return dialogue.ask_for(MenuButton.DRIVER_ID, field, then, buttons)


def enter_running_number(dialogue: Dialogue, then: Step = lambda: None) -> None:
    field = evolve(dialogue.input_for("running_number"), label="")
    dialogue.ask_for(MenuButton.TRAIN_NO, field, then)


def enter_level(dialogue: Dialogue, then: Step) -> EntryWindow:
    systems = {f"NTC {system.nid_ntc}": system for system in dialogue.onboard.national_systems}
    # 11.3.2.7: the trackside's list, if there is one, rules out the configured one.
    known = {*_LEVELS, *(system.name for system in systems.values())}
    supported = known.intersection(dialogue.state[items.LEVELS_SUPPORTED])

    def is_offered(level: str) -> bool:
        if level in systems:
            return not supported or systems[level].name in supported
        return level in (supported or dialogue.onboard.levels)

    def done(level: str) -> None:
        if system := systems.get(level):
            dialogue.mission.store({"level": Level.NTC, "ntc": system.name})
            number = items.NTC_SELECTED.of(system.nid_ntc)
            dialogue.outbox.send_values(items.LEVEL_SELECTED.of(Level.NTC), number)
        else:
            dialogue.mission.store({"level": level})
            dialogue.outbox.send_values(items.LEVEL_SELECTED.of(Level(level)))
        then()

    labels = _LEVELS | {level: system.name for level, system in systems.items()}
    keys = [
        Choice(level, label, is_offered(level), is_name=level in systems)
        if level != Level.L3 or is_offered(level)
        else None
        for level, label in labels.items()
    ]
    value: str = dialogue.mission.level or ""
    if value == Level.NTC:
        name = dialogue.state[items.NTC_NAME] or dialogue.mission.values.get("ntc")
        value = next((level for level, system in systems.items() if system.name == name), "")
    field = Input("level", Keys.DEDICATED, choices=keys)
    return dialogue.ask(MenuButton.LEVEL, LEVEL, field, value, done)


def running_number_button(action: Step) -> Button:
    """11.3.3.5"""
    return Button("runningNumber", action, label="TRN", key="H5")


def settings_button(action: Step) -> Button:
    """11.3.3.5"""
    return Button("startUpSettings", action, symbol=Symbol.SE04, key="H6")
