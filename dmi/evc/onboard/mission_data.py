"""What the driver has entered, and whether it is valid (3.18.3, 5.4.2)."""

import logging
from collections.abc import Mapping

from dmi.codec.bits import Values
from dmi.codec.evc_items import AXLE_LOAD, LOADING_GAUGE
from dmi.codec.evc_values import Value
from dmi.codec.jru import UNKNOWN_DRIVER
from dmi.evc.monitoring import KMH, BrakePosition, TrainData

log = logging.getLogger(__name__)

Entry = Mapping[str, Value | None]  # One message of a display, by item.

# A display may be set up to ask for only some. Our choice: an ordinary passenger train.
_ASSUMED: dict[str, Value] = {
    **{"TrainCat": "PASS1", "TrainLength": 200, "BrakePrcnt": 135, "Vmax": 160},
    **{"ALC": "A", "Airtight": False, "LoadG": "OutOfGC"},
}
TRAIN_ITEMS = (*_ASSUMED, "TrainType")
_RANGES = {"TrainLength": (0, 4095), "BrakePrcnt": (10, 250), "Vmax": (0, 600)}  # A.3.11
# Table 41 of the DMI specification: the brake position, its bit of NC_TRAIN, and NC_CDTRAIN for
# each number of the category.
_CATEGORIES = {
    "PASS": (BrakePosition.PASSENGER_P, 2, (0, 2, 3)),
    "TILT": (BrakePosition.PASSENGER_P, 2, (4, 5, 6, 7, 8, 9, 10)),
    "FP": (BrakePosition.FREIGHT_P, 0, (0, 1, 2, 3)),
    "FG": (BrakePosition.FREIGHT_G, 1, (0, 1, 2, 3)),
}
_AXLE_LOADS = {name: code for code, name in AXLE_LOAD.names.items()}
_GAUGES = {name: code for code, name in LOADING_GAUGE.names.items()}
_AXLES_UNKNOWN = 1023


class MissionData:
    def __init__(self) -> None:
        self.entered: dict[str, Value | None] = {}  # Every display is told, valid or not.
        self.has_driver = False
        self.has_running_number = False
        self.train: TrainData | None = None
        self.train_variables: Values = {}  # As packet 11 and the recorder code them.
        self.is_slippery = False

    @property
    def driver_id(self) -> str:
        return str(self.entered.get("DriverIDText") or UNKNOWN_DRIVER)

    @property
    def is_complete(self) -> bool:
        return self.has_driver and self.has_running_number and self.train is not None

    def enter_driver(self, driver_id: str) -> None:
        self.entered["DriverIDText"], self.has_driver = driver_id[:16], True

    def enter_running_number(self, number: Value) -> None:
        self.entered["TrainNo"], self.has_running_number = number, True

    def enter_train(self, entry: Entry) -> bool:
        """Whether the data is accepted."""
        values = dict(_ASSUMED)
        for source in (self.entered, entry):
            values |= {name: value for name in _ASSUMED if (value := source.get(name)) is not None}
        length, percentage, top_speed = (float(str(values[name])) for name in _RANGES)
        for name, (low, high) in _RANGES.items():
            if not low <= float(str(values[name])) <= high:
                log.warning("train data: %s %s is outside %d to %d", name, values[name], low, high)
                return False
        category = str(values["TrainCat"])
        position, bit, cant_deficiencies = _CATEGORIES[category[:-1]]
        self.entered |= values | {"TrainType": str(entry.get("TrainType") or "")[:40] or None}
        self.train = TrainData(length, top_speed * KMH, percentage, position)
        self.train_variables = {
            "NC_CDTRAIN": cant_deficiencies[int(category[-1]) - 1],
            "NC_TRAIN": 1 << bit,
            "L_TRAIN": round(length),
            "V_MAXTRAIN": int(top_speed // 5),
            "M_LOADINGGAUGE": _GAUGES[str(values["LoadG"])],
            "M_AXLELOADCAT": _AXLE_LOADS[str(values["ALC"])],
            "M_AIRTIGHT": int(bool(values["Airtight"])),
            "N_AXLE": _AXLES_UNKNOWN,
            "tractions": [],
            "national_systems": [],
        }
        return True

    def invalidate_train_data(self) -> None:
        self.train, self.is_slippery = None, False

    def invalidate_driver_and_number(self) -> None:
        self.has_driver = self.has_running_number = False
