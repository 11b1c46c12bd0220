"""The parts that a layout may replace, and the inputs of each, as their slots declare them."""

import re
from collections.abc import Iterator

from dmi import resources
from dmi.files.qml_text import types_in
from dmi.view.mistakes.sources import Source

_SLOT = re.compile(r'^( +)name: "(\w+)"\n(?:\1.*\n)*?\1inputs: QtObject \{\n((?:\1 .*\n)+)', re.M)
_UNSET = re.compile(r"(?:^|;)[ \t]*property \S+ (\w+)[ \t]*(?=;|$)", re.M)


def part_inputs() -> dict[str, list[str]]:
    return {
        name: re.findall(r"property \S+ (\w+)", inputs)
        for path in sorted((resources.QML / "Dmi").rglob("*.qml"))
        for _, name, inputs in _SLOT.findall(Source(path).written)
    }


def refusal(source: Source, line: int, description: str) -> str | None:
    """Qt speaks of a delegate, where the designer wrote a part."""
    inputs, written = part_inputs(), "".join(source.code.split("\n")[line - 1 : line])
    name = next((name for name in re.findall(r"(\w+) *:", written) if name in inputs), None)
    if name is None:
        return None
    if "Item type" in description:
        return f"the part {name} must be an Item, so the standard one is drawn"
    known = ", ".join(inputs[name])
    return f"the part {name} cannot be created, so the standard one is drawn; its inputs: {known}"


def inputs_not_required(sources: list[Source]) -> Iterator[str]:
    """Such a property would silently stay empty."""
    if not any(re.search(r"\b(Touch|SoftKey)Display\b|\bDisplayArea\b", s.code) for s in sources):
        return
    inputs = part_inputs()
    for source in sources:
        for part in re.finditer(rf"(?<![\w.])({'|'.join(inputs)}) *: *(\w+) *\{{", source.code):
            bodies = [(source, part.end())]
            if path := types_in(source.path.parent).get(part[2]):
                bodies.append((own := Source(path), own.code.find("{") + 1))
            for holder, start in bodies:
                for unset in _UNSET.finditer(_own_level(holder.code[start:])):
                    if unset[1] in inputs[part[1]]:
                        place = f"{holder.path}, line {holder.line_at(start + unset.start(1))}"
                        yield f"{place}: write `required` before the input {unset[1]} of {part[1]}"


def _own_level(body: str) -> str:
    """An object's body up to its closing brace, with semicolons for all that is nested in it."""
    kept, depth = [], 0
    for character in body:
        depth += (character == "{") - (character == "}")
        if depth < 0:
            break
        kept.append(";" if depth or character == "}" else character)
    return "".join(kept)
