"""Reads the official cases from their JSON files."""

import json
import re
from itertools import product
from pathlib import Path
from typing import Any

from attrs import frozen

from dmi.conformance.spec.areas import TECHNOLOGIES, Technology
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.spec.requests import Attribute, Object
from dmi.errors import InputError, quoted
from dmi.files.text import is_folder, read_text

FOLDER = "subset-074-buttons"
_CASE_FILE = re.compile(r"7c.*\.json", re.IGNORECASE)
_MAX_CASES = 200  # The document has 62.
_KINDS = {str: "a text", int: "a whole number", list: "a list", dict: "an object"}


@frozen
class Step:
    """A message with the buttons that it requests, or else a button to click and press."""

    number: int
    message: bytes = b""
    buttons: tuple[Object, ...] = ()


@frozen
class Vector:
    name: str
    topic: str
    technologies: tuple[Technology, ...]
    configurations: tuple[str, ...]
    steps: tuple[Step, ...]
    is_procedure: bool  # 7c4.1 has no steps: it says what a click and press is.

    def runs(self) -> list[tuple[Technology, str]]:
        pairs = product(self.technologies, self.configurations)
        return [pair for pair in pairs if pair not in _not_meant(self.name)]


def _not_meant(case: str) -> set[tuple[str, str]]:
    """7c6.1 to 7c6.4 are the soft key cases for 7a.1 and 7a.4, and 7c6.5 to 7c6.8 the others."""
    is_other = re.fullmatch(r"7c6\.[5-8]", case)
    return {("softkey", "7a.1"), ("softkey", "7a.4")} if is_other else set()


def read_vectors(folder: Path) -> list[Vector]:
    if not is_folder(folder):
        raise InputError(f"{folder}: no such folder")
    inner = folder / FOLDER if (folder / FOLDER).is_dir() else folder
    files = [file for file in inner.iterdir() if _CASE_FILE.fullmatch(file.name)]
    if not files:
        raise InputError(f"{folder}: no case such as {FOLDER}/7c2.1.json is in it")
    if len(files) > _MAX_CASES:
        raise InputError(f"{folder}: more than the limit of {_MAX_CASES} cases")
    vectors = [_read(path) for path in sorted(files)]
    return sorted(vectors, key=lambda vector: [int(n) for n in re.findall(r"\d+", vector.name)])


def _read(path: Path) -> Vector:
    try:
        return _vector(json.loads(read_text(path)))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: not JSON: {error.msg}") from error
    except RecursionError as error:
        raise InputError(f"{path}: it is nested too deeply") from error
    except ValueError as error:
        raise InputError(f"{path}: {error}") from error


def _vector(table: object) -> Vector:
    name = _get(table, "case", str)
    if not re.fullmatch(r"7c[2-8]\.\d{1,3}", name):
        raise ValueError(f"case: {quoted(name)} is not a name such as 7c2.1")
    vector = Vector(
        name,
        _get(table, "topic", str),
        _names(table, "technologies", TECHNOLOGIES),
        _names(table, "configurations", tuple(CONFIGURATIONS)),
        tuple(_step(step, index) for index, step in enumerate(_get(table, "steps", list))),
        isinstance(table, dict) and "procedure" in table,
    )
    if not (vector.runs() and (vector.steps or vector.is_procedure)):
        raise ValueError("it has nothing to play")
    for technology, configuration in vector.runs():
        _check_fit(vector, technology, configuration)
    return vector


def _step(table: object, index: int) -> Step:
    try:
        number = _get(table, "step", int)
        if isinstance(table, dict) and "click_and_press" in table:
            click = table["click_and_press"]
            button = Object("button", _get(click, "button", int), _get(click, "position", int))
            return Step(number, buttons=(button,))
        buttons = tuple(map(_button, _get(table, "buttons", list)))
        return Step(number, _message(_get(table, "hex", str)), buttons)
    except ValueError as error:
        raise ValueError(f"steps[{index}]: {error}") from error


def _message(digits: str) -> bytes:
    data = bytes.fromhex(digits) if re.fullmatch(r"([0-9a-fA-F]{2})+", digits) else b""
    if len(data) < 2 or data[1] != len(data):
        raise ValueError("hex: it is not one whole message")
    return data


def _button(table: object) -> Object:
    bits, caption = _get(table, "attribute", str), _get(table, "caption", str)
    if not re.fullmatch("[01]{2}(00|01|10)[01]{6}", bits):
        raise ValueError(f"attribute: {quoted(bits)} is not an attribute of ten bits")
    if len(caption) > 12:
        raise ValueError(f"caption: {quoted(caption)} has more than 12 characters")
    id, position, icon = (_get(table, key, int) for key in ("id", "position", "icon"))
    return Object("button", id, position, caption, Attribute.of(int(bits, 2)), icon, bits[0] == "1")


def _check_fit(vector: Vector, technology: Technology, name: str) -> None:
    config = CONFIGURATIONS[name]
    known = {
        "button": config.styles["button"],
        "position": config.positions(technology, "button"),
        "icon": {0, *config.icons},
    }
    if vector.is_procedure and not known["position"]:
        raise ValueError(f"{name} has no button")
    for step in vector.steps:
        for button in step.buttons:
            used = {"button": button.id, "position": button.position, "icon": button.icon}
            for what, id in used.items():
                if button.shown and id not in known[what]:
                    lack = f"{name} ({technology}) has no {what} {id}"
                    raise ValueError(f"step {step.number}: {lack}")


def _names(table: object, key: str, allowed: tuple[str, ...]) -> tuple[Any, ...]:
    names = _get(table, key, list)
    for name in names:
        if name not in allowed:
            raise ValueError(f"{key}: {quoted(str(name))} is not one of {', '.join(allowed)}")
    return tuple(dict.fromkeys(names))


def _get(table: object, key: str, kind: type) -> Any:
    value = table.get(key) if isinstance(table, dict) else None
    if type(value) is not kind:
        raise ValueError(f"{key}: {_KINDS[kind]} is expected")
    return value
