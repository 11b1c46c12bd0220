"""Words a message for the system version of its RBC (6.6.3.4, 6.6.5.3 to 6.6.5.6).

The on-board makes its messages as for version 2.0. Brackets hold the notes of 6.6.3.4.5.
"""

from dmi.codec.bits import Values
from dmi.codec.radio import Nid
from dmi.codec.variables import Mode
from dmi.codec.versions import (
    VERSION_2_0,
    VERSION_2_1,
    VERSION_2_2,
    VERSION_2_3,
    VERSION_3_0,
    VERSIONS,
)
from dmi.evc.onboard.from_version_1 import CANT_DEFICIENCIES, FIRST_OTHER_CATEGORY
from dmi.evc.onboard.mode_names import AD, PS
from dmi.evc.onboard.state import State

_POSITIONS, _VERSIONS, _NUMBERS, _ERROR, _RUNNING_NUMBER, _TRAIN_DATA = (0, 1), 2, 3, 4, 5, 11
_CANT_BITS = {category: bit for bit, category in CANT_DEFICIENCIES.items()}  # [3b]
_HALF_TONNES = (32, 34, 36, 36, 40, 40, 40, 45, 45, 45, 45, 50, 50)  # [3d], by M_AXLELOADCAT.
_STOP_ANSWERS = (0, 0, 2, 1)  # [5], by Q_EMERGENCYSTOP.
_TRACK_DELETED = 0b01000  # In Q_MARQSTREASON.
_LEVEL_2, _STANDSTILL = 3, 127
_SAFETY_FAULT, _SAFETY_FAULT_IN_1, _FIRST_ODOMETER_ERROR = 6, 7, 9  # M_ERROR


def worded(message: Values, version: int, state: State) -> Values:
    packets = (_packet(packet, version, state) for packet in message.get("packets", ()))
    message = message | {"packets": [packet for packet in packets if packet]}
    if version < VERSION_2_0 and "Q_MARQSTREASON" in message:  # [4]
        message["Q_TRACKDEL"] = int(bool(message["Q_MARQSTREASON"] & _TRACK_DELETED))
    if version < VERSION_2_0 and "Q_EMERGENCYSTOP" in message:
        message["Q_EMERGENCYSTOP"] = _STOP_ANSWERS[message["Q_EMERGENCYSTOP"]]
    if version >= VERSION_2_3 and message["NID_MESSAGE"] == Nid.END_OF_MISSION:  # [8]
        message["Q_DESK"] = int(state.inputs.cab_active)
    return message


def _packet(packet: Values, version: int, state: State) -> Values | None:
    number = packet["NID_PACKET"]
    if number in _POSITIONS:
        return _position(packet, version, state)
    if number == _NUMBERS and version >= VERSION_2_1:  # [6]
        versions = [{"M_VERSION": supported} for supported in reversed(VERSIONS)]
        return {"NID_PACKET": _VERSIONS, "versions": versions}
    if number == _ERROR:  # [2], and 6.6.5.3.7 [3]
        error = packet["M_ERROR"]
        if version < VERSION_2_0 and error >= _SAFETY_FAULT:
            return packet | {"M_ERROR": _SAFETY_FAULT_IN_1} if error == _SAFETY_FAULT else None
        return None if version < VERSION_2_2 and error >= _FIRST_ODOMETER_ERROR else packet
    if version < VERSION_2_0 and number == _TRAIN_DATA:
        return _train_data(packet, state)
    return None if version < VERSION_2_0 and number == _RUNNING_NUMBER else packet


def _position(packet: Values, version: int, state: State) -> Values:
    """[1]"""
    report = dict(packet)
    if version < VERSION_2_0 and state.mode == PS:
        report["M_MODE"] = Mode.SH.value
    if version >= VERSION_2_2 and state.mode == AD:
        report["M_MODE"] = Mode.AD.value
    if version >= VERSION_2_3 and state.is_standing:
        report["V_TRAIN"] = _STANDSTILL
    if version >= VERSION_3_0:
        report["M_LEVEL"] = min(report["M_LEVEL"], _LEVEL_2)
    elif state.level.was_level_3:
        report["M_LEVEL"] = _LEVEL_2 + 1
    return report


def _train_data(packet: Values, state: State) -> Values:
    """[3]"""
    others = (packet["NC_TRAIN"] & 0b111) << FIRST_OTHER_CATEGORY
    return packet | {
        "NID_OPERATIONAL": state.data.coded_running_number,
        "NC_TRAIN": 1 << _CANT_BITS[packet["NC_CDTRAIN"]] | others,
        "M_LOADINGGAUGE": 0,
        "M_AXLELOAD": _HALF_TONNES[packet["M_AXLELOADCAT"]],
        "tractions": [],
    }
