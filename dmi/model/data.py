"""The data that a driver enters: its names, labels, technical limits and items."""

import re
from typing import Any

from attrs import frozen

from dmi.etcs import AxleLoad, Item, LoadingGauge, TrainCategory, Value, items
from dmi.model.phrases import NO, YES, phrase


@frozen
class Datum:
    """Values are kept as the text that was typed, or as a key of `choices`."""

    item: Item[Any]
    label: str
    low: float = 0
    high: float = 0
    resolution: float = 1
    choices: dict[str, str] | None = None  # Value to label.

    def value_of(self, text: str) -> Value:
        if self.item.type is bool:
            return self.item.of(text == "yes")
        if self.item.type in (int, float):
            return self.item.of(self.item.type(float(text)))
        printable = "".join(letter if letter.isprintable() else " " for letter in text)
        return self.item.of(self.item.type(printable.strip()))

    def wording(self, text: str) -> str:
        return self.choices.get(text, text) if self.choices else text


def as_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{round(value, 3):.10g}" if isinstance(value, float) else str(value)


NO_YES = {"no": NO, "yes": YES}
_CATEGORIES = {name.value: re.sub(r"(\d)", r" \1", name) for name in TrainCategory}
_AXLE_LOADS = {name.value: name.value for name in AxleLoad}
_GAUGES = {gauge.value: gauge.value for gauge in LoadingGauge if gauge is not LoadingGauge.OutOfGC}
_GAUGES[LoadingGauge.OutOfGC.value] = phrase("Out of GC")

# Table 40, with the ranges and resolutions of SUBSET-026 A.3.11.
TRAIN_DATA = {
    "category": Datum(items.TRAIN_CATEGORY, phrase("Train category"), choices=_CATEGORIES),
    "length": Datum(items.TRAIN_LENGTH, phrase("Length (m)"), 0, 4095),
    "brake_percentage": Datum(items.BRAKE_PERCENTAGE, phrase("Brake percentage"), 10, 250),
    "max_speed": Datum(items.MAX_SPEED, phrase("Maximum speed (km/h)"), 0, 600, 5),
    "axle_load": Datum(items.AXLE_LOAD, phrase("Axle load category"), choices=_AXLE_LOADS),
    "airtight": Datum(items.AIRTIGHT, phrase("Airtight"), choices=NO_YES),
    "loading_gauge": Datum(items.LOADING_GAUGE, phrase("Loading gauge"), choices=_GAUGES),
}
SR_DATA = {
    "sr_speed": Datum(items.SR_SPEED, phrase("SR speed (km/h)"), 0, 600, 5),
    "sr_distance": Datum(items.SR_DISTANCE, phrase("SR distance (m)"), 0, 100000),
}
DATA = {
    **TRAIN_DATA,
    **SR_DATA,
    "train_type": Datum(items.TRAIN_TYPE, phrase("Train type")),
    "driver_id": Datum(items.DRIVER_ID, phrase("Driver ID")),
    "running_number": Datum(items.RUNNING_NUMBER, phrase("Train running number"), 0, 99999999),
    "radio_type": Datum(items.RADIO_TYPE, phrase("Radio network type")),
    "radio_network": Datum(items.RADIO_NETWORK, phrase("GSM-R network ID")),
    "one_radio": Datum(
        items.ONE_RADIO_SYSTEM, phrase("Mission with one radio system"), choices=NO_YES
    ),
    "rbc_id": Datum(items.RBC_ID, phrase("RBC ID"), 0, 16777214),
    "rbc_phone": Datum(items.RBC_PHONE, phrase("RBC phone number")),
    # 11.3.12.5, 11.3.13.5: 24 bits.
    "set_vbc": Datum(items.SET_VBC, phrase("VBC code"), 0, 2**24 - 1),
    "remove_vbc": Datum(items.REMOVE_VBC, phrase("VBC code"), 0, 2**24 - 1),
}
KEY_OF_ITEM = {datum.item: key for key, datum in DATA.items()}
