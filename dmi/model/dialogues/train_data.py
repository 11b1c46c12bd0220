"""Train data, fixed or flexible, and its validation (11.3.9, 11.4.1, table 50 S3)."""

from functools import partial

from attrs import evolve

from dmi.etcs import Keys, MenuButton, items
from dmi.model.buttons import Button
from dmi.model.checks import spelt
from dmi.model.data import DATA, TRAIN_DATA
from dmi.model.dialogues.dialogue import Dialogue, Step
from dmi.model.dialogues.identity import enter_running_number
from dmi.model.phrases import phrase
from dmi.model.windows.form import Form, Input, names

TITLE = phrase("Train data")
_QUESTION = phrase("Train data entry complete?")
_SWITCH_LABELS = {True: phrase("Select type"), False: phrase("Enter data")}


def switch_button(action: Step, *, is_flexible: bool) -> Button:
    """11.3.9.7"""
    return Button("switchEntry", action, label=_SWITCH_LABELS[is_flexible])


def is_flexible(dialogue: Dialogue) -> bool:
    if dialogue.onboard.train_data == "switchable":
        return dialogue.preferences.settings.flexible_train_data
    return dialogue.onboard.train_data == "flexible"


def enter_train_data(dialogue: Dialogue) -> None:
    flexible, onboard, known = is_flexible(dialogue), dialogue.onboard, dialogue.mission.values
    trains = {train.name: train for train in onboard.train_types}
    preset = {key: spelt(key, text) for key, text in onboard.preset.items()}
    stored = preset | {key: known[key] for key in TRAIN_DATA if key in known}
    fields = [key for key in TRAIN_DATA if key in onboard.fields_named]
    # The driver neither enters nor validates a safe consist length (SUBSET-026 3.18.3.2.2).
    is_measured = dialogue.state.is_known(items.SAFE_CONSIST_LENGTH) and fields != ["length"]
    if is_measured:
        fields = [key for key in fields if key != "length"]
        stored.pop("length", None)

    def done(values: dict[str, str]) -> None:
        data = stored | values if flexible else values | trains[values["train_type"]].values
        if is_measured:
            data.pop("length", None)
        dialogue.validate(phrase("Validate train data"), partial(_store, dialogue, data))

    def switch() -> None:
        dialogue.preferences.change(flexible_train_data=not flexible)
        dialogue.stack.pop()
        enter_train_data(dialogue)

    if flexible:
        inputs = [dialogue.input_for(key) for key in fields]
    else:
        inputs = [Input("train_type", Keys.DEDICATED, DATA["train_type"].label, names(trains))]
    checks = onboard.cross_checks
    form = Form(TITLE, inputs, done, known | stored, _QUESTION, cross_checks=checks, given=stored)
    if onboard.train_data == "switchable":
        form = evolve(form, switch=switch_button(switch, is_flexible=flexible))
    dialogue.enter(MenuButton.TRAIN_DATA, form)


def _store(dialogue: Dialogue, data: dict[str, str]) -> None:
    dialogue.mission.values.pop("train_type", None)
    dialogue.commit({key: data[key] for key in ("train_type", *TRAIN_DATA) if key in data})
    # Only an EVC that reports the RBC's acknowledgement is waited for.
    if dialogue.state.was_sent(items.TRAIN_DATA_ACKNOWLEDGED) and dialogue.facts.talks_to_rbc:
        dialogue.driver.outdated.add(items.TRAIN_DATA_ACKNOWLEDGED)
    if dialogue.specific:  # Table 58
        dialogue.specific.begin(partial(_check_running_number, dialogue))
    else:
        _check_running_number(dialogue)


def _check_running_number(dialogue: Dialogue) -> None:
    then: Step = partial(_await_rbc, dialogue)
    if dialogue.mission.is_valid("running_number"):  # D6
        then()
    else:
        enter_running_number(dialogue, then)


def _await_rbc(dialogue: Dialogue) -> None:
    """D1, D2, D8, S9"""
    facts = dialogue.facts
    dialogue.stack.wait(lambda: not facts.talks_to_rbc or facts.train_data_acknowledged)
