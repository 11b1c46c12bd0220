"""Telegrams, radio messages and juridical messages for people, and for programs as JSON."""

import re
from enum import IntEnum

from dmi.cli.stm_text import outline
from dmi.codec import jru, jru_codes, radio, track_packets, train_packets
from dmi.codec.bits import Values
from dmi.codec.radio_numbers import FIRST_FROM_TRAIN

_VERSION_IN_NAME = re.compile(r"_V\d_\d$")
_SKIPPED = "(unknown, skipped)"
_BIT_SETS = {
    "DMI_SYMB_STATUS": jru_codes.SYMBOLS,
    "DMI_SOUND_STATUS": jru_codes.SOUNDS,
    "SYSTEM_STATUS_MESSAGE": jru_codes.SYSTEM_STATUSES,
    "STM_SYSTEM_STATUS_MESSAGE": jru_codes.STM_STATUSES,
}


def as_json(values: Values) -> Values:
    return {
        name: value.hex().upper() if isinstance(value, bytes) else value
        for name, value in values.items()
    }


def describe_telegram(telegram: Values, depth: int = 0) -> list[str]:
    title = "loop message" if telegram["Q_MEDIA"] else "telegram"
    return _with_packets(title, telegram, track_packets.Nid, depth)


def describe_radio(message: Values, depth: int = 0) -> list[str]:
    values = dict(message)
    nid = values.pop("NID_MESSAGE")
    names = track_packets.Nid if nid < FIRST_FROM_TRAIN else train_packets.Nid
    return _with_packets(f"message {nid} {_name(radio.Nid, nid)}", values, names, depth)


def describe_jru(message: Values) -> list[str]:
    """The body on the first line, the common header on the second, then what the body holds."""
    values = dict(message)
    nid = values.pop("NID_MESSAGE")
    telegram, carried = values.pop("telegram", None), values.pop("message", None)
    header = {name: values.pop(name) for name in jru.HEADER if name in values}
    if telegram or carried:
        del values["data"]
    first, *nested = outline(f"JRU-{nid} {_name(jru.Nid, nid)}", values)
    lines = [first + _meaning(values), *outline("", header, 1), *nested]
    if telegram:
        lines += describe_telegram(telegram, 1)
    if carried:
        lines += describe_radio(carried, 1)
    return lines


def _with_packets(title: str, values: Values, names: type[IntEnum], depth: int) -> list[str]:
    lines = outline(title, values | {"packets": []}, depth)
    for packet in map(dict, values["packets"]):
        nid = packet.pop("NID_PACKET")
        name = _SKIPPED if _is_skipped(packet) else _name(names, nid)
        lines += outline(f"packet {nid} {name}", packet, depth + 1)
    return lines


def _is_skipped(packet: Values) -> bool:
    """A number with a name may still be unknown in the version that was read."""
    has_variables = not packet.keys() <= {"Q_DIR", "L_PACKET"}
    header_bits = 23 if "Q_DIR" in packet else 21
    return not has_variables and packet.get("L_PACKET", 0) > header_bits


def _name(names: type[IntEnum], number: int, unknown: str = _SKIPPED) -> str:
    try:
        return _VERSION_IN_NAME.sub("", names(number).name).lower().replace("_", " ")
    except ValueError:
        return unknown


def _meaning(body: Values) -> str:
    if "M_DRIVERACTIONS" in body:
        return f" ({_name(jru_codes.DriverAction, body['M_DRIVERACTIONS'], 'spare')})"
    for variable, bits in _BIT_SETS.items():
        if variable in body:
            return f" ({' '.join(bits.names(body[variable])) or 'none'})"
    return ""
