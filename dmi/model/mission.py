"""The data stored for a mission, and whether it is valid (11.7.1.3)."""

from collections.abc import Mapping
from typing import Any, Literal

from dmi.etcs import Item, Level, Mode, items
from dmi.model.data import KEY_OF_ITEM, TRAIN_DATA, as_text
from dmi.model.state import EvcState

Subject = Literal["driver_id", "level", "running_number", "train_data", "rbc_id"]

MAX_VBCS = 20  # Our choice.
_IN_MISSION = (Mode.FS, Mode.AD, Mode.LS, Mode.OS, Mode.SR, Mode.UN, Mode.SN, Mode.RV)
# An EVC that is in one of these modes holds that data, even if this display never saw it entered.
_IMPLIED_BY = {
    "driver_id": (*_IN_MISSION, Mode.SH, Mode.SM, Mode.NL, Mode.TR, Mode.PT),
    "level": (*_IN_MISSION, Mode.SH, Mode.SM, Mode.NL, Mode.TR, Mode.PT),
    "running_number": _IN_MISSION,
    "train_data": _IN_MISSION,
}
_RBC_DATA = ("rbc_id", "rbc_phone")  # The trackside can give them too.


class Mission:
    """A value that is stored but not valid is proposed to the driver for revalidation."""

    def __init__(self, state: EvcState) -> None:
        self._state = state
        self.values: dict[str, str] = {}
        self.vbcs: list[int] = []
        self._valid: set[str] = set()
        self._stale: set[str] = set()  # From before the link was lost.
        self._has_seen_mode = False
        self._is_manoeuvring = False  # In SM, or tripped in it.

    def store(self, values: Mapping[str, str]) -> None:
        self.values.update(values)
        self._valid.update(map(_topic, values))
        self._stale -= values.keys()

    def is_valid(self, key: str) -> bool:
        topic = _topic(key)
        return topic in self._valid and not (topic == "train_data" and self._rules_out_train_data)

    @property
    def is_pushing(self) -> bool:
        """A safe consist length is available, and some of it is in front of the engine."""
        state = self._state
        return state.is_known(items.SAFE_CONSIST_LENGTH) and bool(state[items.SAFE_CONSIST_FRONT])

    @property
    def _rules_out_train_data(self) -> bool:
        """SUBSET-026 3.18.3.5 and 3.18.3.9"""
        return self._is_manoeuvring or self.is_pushing

    def valid_value(self, key: str) -> str:
        is_valid = self.is_valid(key) or key == "radio_network"  # It has no status.
        return self.values.get(key, "") if is_valid and key not in self._stale else ""

    @property
    def level(self) -> Level | None:
        """Once the mission runs, the EVC's word counts: it may not have heard the driver's."""
        entered = Level(self.values["level"]) if "level" in self.values else None
        return entered if self._state.mode is Mode.SB else self._state.level or entered

    def restart(self) -> None:
        """A start of mission revalidates everything."""
        self._valid.clear()
        self.values.pop("one_radio", None)

    def confirm(self) -> None:
        """The EVC holds all that a mission needs."""
        self._valid.update(_IMPLIED_BY)

    def link_lost(self) -> None:
        """The EVC may come back with other data, so ours is only good for proposals."""
        self.restart()
        self.values.pop("radio_type", None)
        self.vbcs = []
        self._stale = set(self.values)
        self._has_seen_mode = self._is_manoeuvring = False

    def follow(self, item: Item[Any], value: Any) -> None:
        """Takes over what the EVC has just changed."""
        if item is items.MODE and value:
            self._follow_mode(value)
        elif key := "level" if item is items.LEVEL else KEY_OF_ITEM.get(item):
            self._follow_value(key, value)
        elif item is items.SAFE_CONSIST_LENGTH and value is not None:
            self._follow_value("length", value)  # It outlasts its source (SUBSET-026 3.18.3.2.5).
        elif item is items.VBCS_STORED:
            codes = [int(code) for code in value or () if code.isdecimal() and len(code) < 9]
            self.vbcs = codes[: 5 * MAX_VBCS]

    def add_vbc(self, set_code: int) -> None:
        """A VBC with the identity of a stored one replaces it."""
        self.vbcs = [*(code for code in self.vbcs if code & 0xFFFF != set_code & 0xFFFF), set_code]

    def remove_vbc(self, remove_code: int) -> None:
        """11.3.12.5, 11.3.13.5: the two codes hold NID_C and NID_VBCMK in opposite order."""
        country, marker = remove_code & 0x3FF, remove_code >> 10 & 0x3F
        self.vbcs = [code for code in self.vbcs if code & 0xFFFF != country << 6 | marker]

    def _follow_value(self, key: str, value: object) -> None:
        self._stale.discard(key)
        if value is None:
            self.values.pop(key, None)
        else:
            self.values[key] = as_text(value)
        if key in _RBC_DATA:
            self._valid = self._valid - {key} if value is None else self._valid | {key}

    def _follow_mode(self, mode: Mode) -> None:
        if mode in (Mode.TR, Mode.PT) and not self._has_seen_mode:
            # Our choice: a trip whose beginning we missed interrupted a mission.
            self.confirm()
        self._has_seen_mode = True
        self._valid.update(topic for topic, modes in _IMPLIED_BY.items() if mode in modes)
        if mode not in (Mode.TR, Mode.PT):
            self._is_manoeuvring = mode is Mode.SM
        if mode in (Mode.SH, Mode.SM):
            self._valid.discard("train_data")  # SUBSET-026 4.10


def _topic(key: str) -> str:
    return "train_data" if key in TRAIN_DATA or key == "train_type" else key
