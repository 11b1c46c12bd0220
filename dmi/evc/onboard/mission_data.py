"""What the driver has entered, and whether it is valid (3.18.3, 5.4.2)."""

import logging
from collections.abc import Iterator
from typing import Any

from attrs import evolve

from dmi.codec.bits import Values
from dmi.codec.jru import UNKNOWN_DRIVER
from dmi.etcs import AxleLoad, Item, LoadingGauge, TrainCategory, items
from dmi.evc.monitoring import KMH, BrakePosition, TrainData
from dmi.evc.onboard.entry import Entry, Items

log = logging.getLogger(__name__)

# A display may be set up to ask for only some. Our choice: an ordinary passenger train.
_ASSUMED = (
    items.TRAIN_CATEGORY.of(TrainCategory.PASS1),
    items.TRAIN_LENGTH.of(200),
    items.BRAKE_PERCENTAGE.of(135),
    items.MAX_SPEED.of(160),
    items.AXLE_LOAD.of(AxleLoad.A),
    items.AIRTIGHT.of(False),
    items.LOADING_GAUGE.of(LoadingGauge.OutOfGC),
)
TRAIN_ITEMS = (*dict(_ASSUMED), items.TRAIN_TYPE)
# Table 41 of the DMI specification: the brake position, its bit of NC_TRAIN, and NC_CDTRAIN for
# each number of the category.
_CATEGORIES = {
    "PASS": (BrakePosition.PASSENGER_P, 2, (0, 2, 3)),
    "TILT": (BrakePosition.PASSENGER_P, 2, (4, 5, 6, 7, 8, 9, 10)),
    "FP": (BrakePosition.FREIGHT_P, 0, (0, 1, 2, 3)),
    "FG": (BrakePosition.FREIGHT_G, 1, (0, 1, 2, 3)),
}
_AXLES_UNKNOWN = 1023


class MissionData:
    def __init__(self) -> None:
        self.entered: Items = {}  # Every display is told, valid or not.
        self.has_driver = False
        self.has_running_number = False
        self.train: TrainData | None = None
        self.programmed: dict[str, TrainData] = {}  # What no driver enters, by train type.
        self.train_variables: Values = {}  # As packet 11 and the recorder code them.
        self.is_slippery = False
        self.refusals: tuple[str, ...] = ()  # Why the last train data was not accepted.

    @property
    def driver_id(self) -> str:
        return self.entered.get(items.DRIVER_ID) or UNKNOWN_DRIVER

    @property
    def coded_running_number(self) -> int:
        """NID_OPERATIONAL: a digit in each four bits, and ones for those that it lacks."""
        number = self.entered.get(items.RUNNING_NUMBER) if self.has_running_number else None
        return int(("" if number is None else str(abs(number)))[:8].ljust(8, "f"), 16)

    @property
    def is_complete(self) -> bool:
        return self.has_driver and self.has_running_number and self.train is not None

    def enter_driver(self, driver_id: str) -> None:
        self.entered[items.DRIVER_ID], self.has_driver = driver_id[:16], True

    def enter_running_number(self, number: int | None) -> None:
        self.entered[items.RUNNING_NUMBER], self.has_running_number = number, True

    def enter_train(self, entry: Entry) -> bool:
        """Whether the data is accepted."""
        values: Items = {
            item: entry.get(item) if entry.has(item) else self.entered.get(item, assumed)
            for item, assumed in _ASSUMED
        }
        category = values[items.TRAIN_CATEGORY]
        position, bit, cant_deficiencies = _CATEGORIES[category[:-1]]
        programmed = self._programmed_for(entry.get(items.TRAIN_TYPE), values)
        self.refusals = () if programmed.gamma else tuple(_refusals(values))
        if self.refusals:
            return False
        length, top_speed = float(values[items.TRAIN_LENGTH]), float(values[items.MAX_SPEED])
        percentage = float(values[items.BRAKE_PERCENTAGE])
        self.entered |= values
        self.entered[items.TRAIN_TYPE] = (entry.get(items.TRAIN_TYPE) or "")[:40] or None
        self.train = evolve(
            programmed,
            length=length,
            max_speed=top_speed * KMH,
            brake_percentage=percentage,
            brake_position=position,
        )
        self.train_variables = {
            "NC_CDTRAIN": cant_deficiencies[int(category[-1]) - 1],
            "NC_TRAIN": 1 << bit,
            "L_TRAIN": round(length),
            "V_MAXTRAIN": int(top_speed // 5),
            "M_LOADINGGAUGE": list(LoadingGauge).index(values[items.LOADING_GAUGE]),
            "M_AXLELOADCAT": list(AxleLoad).index(values[items.AXLE_LOAD]),
            "M_AIRTIGHT": int(values[items.AIRTIGHT]),
            "N_AXLE": _AXLES_UNKNOWN,
            "tractions": [],
            "national_systems": [],
        }
        return True

    def _programmed_for(self, train_type: str | None, values: Items) -> TrainData:
        """That of the chosen type, or braking models where the conversion fails (3.13.3.2.2)."""
        for name, data in self.programmed.items():
            is_chosen = name.casefold() == (train_type or "").strip().casefold()
            if is_chosen or (data.gamma and any(beyond_the_conversion_model(values))):
                return data
        return TrainData()

    def invalidate_train_data(self) -> None:
        self.train, self.is_slippery, self.refusals = None, False, ()

    def note_movement(self) -> None:
        """A driver who sets off with the earlier train data has given up the refused one."""
        if self.train:
            self.refusals = ()

    @property
    def is_train_refused(self) -> bool:
        return bool(self.refusals) and self.train is None

    def invalidate_driver_and_number(self) -> None:
        self.has_driver = self.has_running_number = False


def beyond_the_conversion_model(values: Items) -> Iterator[tuple[Item[Any], str, str]]:
    """Each limit of 3.13.3.2.1 that is broken: the item, its name, and the limit in words."""
    position = _CATEGORIES[values[items.TRAIN_CATEGORY][:-1]][0]
    longest = 900 if position is BrakePosition.PASSENGER_P else 1500
    for item, name, low, high in (
        (items.TRAIN_LENGTH, "length", 0, longest),
        (items.BRAKE_PERCENTAGE, "brake percentage", 30, 250),
        (items.MAX_SPEED, "max speed", 0, 200),
    ):
        if not low <= (value := values[item]) <= high:
            limit = f"below {low}" if value < low else f"above {high}"
            yield item, name, f"{limit} {item.unit}"


def _refusals(values: Items) -> Iterator[str]:
    """Logs them, and gives them in words that our display can translate."""
    for item, name, limit in beyond_the_conversion_model(values):
        log.warning("train data: %s %s is %s", item.name, values[item], limit)
        yield f"Train data refused: {name} {limit}"
