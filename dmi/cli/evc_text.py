"""EVC messages for people, and for programs as JSON."""

import json
import struct

from dmi.codec.evc import Field, General, Message, Profile
from dmi.codec.evc_items import ITEMS, PROFILES, Item
from dmi.codec.evc_values import Choice, Flag, Several, Text, Value


def describe(message: Message) -> str:
    """One line, spelt as in a scenario."""
    if isinstance(message, General):
        words = [f"{field.name} {_field_text(field)}" for field in message.fields]
        words += [
            f"(unknown id 0x{id:02X}: {data.hex() or 'null'})" for id, data in message.skipped
        ]
        return " ".join(words) or "(no fields)"
    if isinstance(message, Profile):
        points = [f"{at} {_text(PROFILES[message.name], value)}" for at, value in message.points]
        problems = [f"({message.problem})"] if message.problem else []
        return " ".join([message.name, *points, *problems])
    return message.name


def as_json(message: Message) -> dict[str, object]:
    """Values are as coded. An item that a message holds several times becomes a list."""
    if isinstance(message, Profile):
        item = PROFILES[message.name]
        points = [{"position": at, "value": _coded(item, value)} for at, value in message.points]
        problems = {"problems": [message.problem]} if message.problem else {}
        return {"type": "planning", message.name: points, **problems}
    if not isinstance(message, General):
        return {"type": message.name}
    values: dict[str, list[object]] = {}
    for field in message.fields:
        values.setdefault(field.name, []).append(_coded(ITEMS[field.name], field.value))
    for id, data in message.skipped:
        values.setdefault(f"0x{id:02X}", []).append(data.hex() or None)
    result = {name: found[0] if len(found) == 1 else found for name, found in values.items()}
    if wrong := [f"{field.name}: {field.problem}" for field in message.fields if field.problem]:
        result["problems"] = wrong
    return {"type": "general", **result}


def _field_text(field: Field) -> str:
    if field.problem or field.value is None:
        return f"unknown ({field.problem})" if field.problem else "null"
    return _text(ITEMS[field.name], field.value)


def _text(item: Item, value: Value) -> str:
    if isinstance(item.kind, Text):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, float):
        return str(_shortest(value)).removesuffix(".0")
    if isinstance(value, tuple):
        return ",".join(value)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _coded(item: Item, value: Value | None) -> object:
    if value is not None and isinstance(item.kind, Choice | Flag | Several):
        codes = list(item.kind.encode(value))
        return codes if isinstance(item.kind, Several) else codes[0]
    return _shortest(value) if isinstance(value, float) else value


def _shortest(value: float) -> float:
    """0.1 as it was meant, and not as the 0.10000000149 that 32 bits make of it."""
    for digits in range(1, 10):
        candidate = float(f"{value:.{digits}g}")
        if struct.unpack("f", struct.pack("f", candidate))[0] == value:
            return candidate
    return value
