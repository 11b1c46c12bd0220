"""The Data view window (11.5.1)."""

from collections.abc import Iterable

from dmi.etcs import RadioType, items
from dmi.etcs.specific_data import SpecificRequest
from dmi.model.data import DATA, TRAIN_DATA
from dmi.model.dialogues.dialogue import Dialogue
from dmi.model.dialogues.speeds_in_mph import MPH_LABELS, as_mph
from dmi.model.dialogues.train_data import is_flexible
from dmi.model.phrases import phrase
from dmi.model.units import MPH
from dmi.model.windows.base import grouped
from dmi.model.windows.data_view import DataViewWindow, Extension, Topic

_NAMES = ("train_type", "radio_network")
_VBC = phrase("VBC #{number} set code")


def open_data_view(dialogue: Dialogue) -> None:
    translate, onboard = dialogue.host.translate, dialogue.onboard

    def item(key: str) -> tuple[str, str]:
        """10.5.1.4: a value shows only while it is valid."""
        datum = DATA[key]
        if key == "radio_type":
            return translate(datum.label), dialogue.facts.radio_type.replace("+", "+\n")
        text = dialogue.mission.valid_value(key)
        if key in MPH_LABELS and dialogue.units() is MPH:
            return translate(MPH_LABELS[key]), as_mph(text)
        if key in _NAMES:
            return translate(datum.label), text[:20]
        value = translate(datum.wording(text)) if datum.choices else grouped(text[:16])
        return translate(datum.label), value

    def sections() -> list[list[Topic]]:
        """Tables 44 and 45"""
        # 11.5.1.5: only what the driver can change, by its field or by the train type.
        shown = onboard.fields_named if onboard.train_data == "flexible" else TRAIN_DATA
        if dialogue.state.was_sent(items.SAFE_CONSIST_LENGTH):  # Or what the train can change.
            shown = [*shown, "length"]
        train = [key for key in TRAIN_DATA if key in shown]
        radio = ["radio_type", "radio_network", "rbc_id"]
        if not is_flexible(dialogue):
            train.insert(0, "train_type")
        if RadioType.GSM_R in dialogue.facts.radios:
            radio.append("rbc_phone")
        vbcs = [
            (translate(_VBC).replace("{number}", str(number)), grouped(str(code)))
            for number, code in enumerate(dialogue.mission.vbcs, 1)
        ]
        return [
            [[item("driver_id")], [item("running_number")], [*map(item, train)]],
            [[*map(item, radio)], vbcs],
        ]

    def extensions() -> Iterable[Extension]:
        return dialogue.specific.data_views() if dialogue.specific else ()

    dialogue.stack.push(DataViewWindow(dialogue.host, phrase("Data view"), sections, extensions))
    if dialogue.specific:  # What the systems showed last time may be out of date.
        dialogue.specific.forget_views()
    if dialogue.specific or dialogue.state[items.STM_DATA_WANTED]:
        dialogue.outbox.send_values(items.SPECIFIC_REQUEST.of(SpecificRequest.VIEW))
