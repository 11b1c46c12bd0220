"""A message of dicts, lists and scalars as indented text, or ready for JSON."""

import json
import math
from collections.abc import Iterator
from typing import Any


def for_json(value: Any) -> Any:
    """JSON has no bytes, and no number that is not finite."""
    if isinstance(value, dict):
        return {str(key): for_json(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [for_json(inner) for inner in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value.hex() if isinstance(value, bytes) else value


def describe(record: Any) -> str:
    return "\n".join(_lines("message", record, ""))


def _lines(name: str, value: Any, indent: str) -> Iterator[str]:
    if value and isinstance(value, dict):
        yield indent + name
        for key, inner in value.items():
            yield from _lines(_printable(key), inner, indent + "  ")
    elif isinstance(value, list) and any(isinstance(inner, dict | list) for inner in value):
        for number, inner in enumerate(value):
            yield from _lines(f"{name}[{number}]", inner, indent)
    else:
        yield f"{indent}{name} = {_printable(json.dumps(value, ensure_ascii=False))}"


def _printable(text: str) -> str:
    """A peer's text must not steer the terminal."""
    if text.isprintable():
        return text
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)
