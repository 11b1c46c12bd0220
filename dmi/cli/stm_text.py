"""STM messages for people, and for programs as JSON."""

import json

from dmi.codec.bits import Values
from dmi.codec.stm import StmMessage
from dmi.codec.stm_packets import Nid

_TITLES = {int(nid): nid.name.lower().replace("_", " ") for nid in Nid}
_LENGTHS = {"X_CAPTION": "L_CAPTION", "X_TEXT": "L_TEXT", "X_VALUE": "L_VALUE"}


def as_json(message: StmMessage, size: int) -> Values:
    packets = [
        {"NID_PACKET": packet.nid, "L_PACKET": packet.bits, **_counted(packet.values)}
        for packet in message.packets
    ]
    return {"NID_STM": message.nid_stm, "L_MESSAGE": size, "packets": packets}


def describe(message: StmMessage) -> str:
    lines = [f"NID_STM {message.nid_stm}"]
    for packet in message.packets:
        title = _TITLES.get(packet.nid, "(unknown, skipped)")
        lines += outline(f"STM-{packet.nid} {title}", packet.values, 1)
    return "\n".join(lines)


def outline(title: str, values: Values, depth: int = 0) -> list[str]:
    """The single values on one line, and each group or entry of a list indented below it."""
    pairs, below = [], []
    for name, value in values.items():
        if isinstance(value, dict):
            below += outline(name, value, depth + 1)
        elif isinstance(value, list):
            below += [line for entry in value for line in outline("", entry, depth + 1)]
        else:
            pairs.append(f"{name} {_text(value)}")
    return ["  " * depth + "  ".join(filter(None, (title, *pairs))), *below]


def _text(value: object) -> str:
    return json.dumps(value, ensure_ascii=not str(value).isprintable())


def _counted(values: Values) -> Values:
    """With the counts that the codec works out by itself."""
    result: Values = {}
    for name, value in values.items():
        if isinstance(value, list):
            result["N_ITER"] = len(value)
            value = [_counted(entry) for entry in value]
        elif name in _LENGTHS:
            result[_LENGTHS[name]] = len(value.encode(errors="surrogateescape"))
        result[name] = value
    return result
