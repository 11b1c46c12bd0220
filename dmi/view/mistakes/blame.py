"""Words an error of Qt's for a designer: at a line of theirs, and with a way out."""

import re
from functools import cached_property
from pathlib import Path

from PySide6.QtCore import QUrl

from dmi import resources
from dmi.errors import suggest
from dmi.files.qml_text import types_in
from dmi.view.mistakes.module import Module
from dmi.view.mistakes.parts import part_inputs, refusal
from dmi.view.mistakes.sources import Source, is_ours, sources_of

Place = tuple[Path, int]


class Blame:
    def __init__(self, layout: Path) -> None:
        self._layout = layout
        self._module = Module()

    @cached_property
    def _sources(self) -> list[Source]:
        return sources_of(self._layout)

    def word(self, place: Place, description: str) -> str:
        """An error of ours may end with its stack, as that of Theme.colour does."""
        description, _, stack = description.partition("\ncalled from ")
        description = self._with_advice(place[0], description)
        if re.search("Cannot create delegate|Delegate must be of Item type", description):
            description = refusal(Source(place[0]), place[1], description) or description
        path, lines = place[0], [place[1]]
        if is_ours(path) and not description.startswith("ReferenceError"):
            if caller := _first_own_frame(stack):
                path, lines = caller[0], [caller[1]]
            elif found := self._passed_at(path.stem, description):
                description += f" (inside {path.name}, line {place[1]})"
                path, lines = found
        where = f", line {' or '.join(map(str, lines[:5]))}" if lines[0] > 0 else ""
        return f"{path}{where}: {description}"

    def _with_advice(self, path: Path, description: str) -> str:
        if description.endswith('read-only property "filled"'):
            return "this is a copy of the module; its sample data is left out"
        if found := re.search(r'no colour is called "(.*)"$', description):
            theme = self._module.types["Theme"].code
            colours = re.findall(r"property color (\w+)", theme)
            return f"{found[0]}; {suggest(found[1], colours)}"
        if found := re.search(r"QML Icon: (?:Cannot open|Failed).*/([^/]*?)(\.svg)?$", description):
            symbols = sorted(file.stem for file in resources.QML.parent.glob("icons/*.svg"))
            if found[1] not in symbols:
                return f'no symbol is called "{found[1]}"; {suggest(found[1], symbols)}'
        if found := re.search(r"\b([A-Z]\w*) is not (?:a type|defined)$", description):
            qualifier = Source(path).imports.get("Dmi")
            if found[1] in self._module.types and qualifier is None:
                return f"{description}; add `import Dmi` at the top of the file"
            if found[1] in self._module.types and qualifier:
                return f"{description}; did you mean {qualifier}.{found[1]}?"
            return description + _near(found[1], [*self._module.types, *types_in(path.parent)])
        if found := re.search(r"Required property (\w+) was not initialized", description):
            roles = [role for roles in self._module.roles().values() for role in roles]
            roles += [name for inputs in part_inputs().values() for name in inputs]
            if not is_ours(path) and found[1] not in roles:
                return description + _near(found[1], roles)
        return description

    def _passed_at(self, component: str, description: str) -> tuple[Path, list[int]] | None:
        """Where the layout writes the value complained of, or else where it uses the component."""
        name = re.search(r'is called "(.+?)"', description)
        if name and (found := self._written(rf"""["'`]{re.escape(name[1])}["'`]""")):
            return found
        # A name that is written out on a component's own line is not the one that was worked out.
        unless = r"""(?![^\n{}]*\b(?:name|symbol): *"\w+" *[;}])""" if name else ""
        names, tried = {component}, set[str]()
        while names:
            if found := self._written(rf"\b(?:{'|'.join(names)})\s*\{{{unless}"):
                return found
            tried |= names
            names = self._module.users_of(names) - tried
        return None

    def _written(self, pattern: str) -> tuple[Path, list[int]] | None:
        """A line that a shipped layout has too is the least likely to be at fault."""
        shipped = {
            line.strip()
            for path in resources.LAYOUTS.rglob("*.qml")
            for line in Source(path).text.splitlines()
            if line.rstrip().endswith("}")
        }
        for innocent in (shipped, set()):
            for source in self._sources:
                text = source.text.split("\n")
                lines = dict.fromkeys(source.lines_with(pattern))
                if suspects := [line for line in lines if text[line - 1].strip() not in innocent]:
                    return source.path, suspects
        return None


def _near(name: str, known: list[str]) -> str:
    advice = suggest(name, (other for other in known if other != name))
    return f"; {advice}" if advice.startswith("did you mean") else ""


def _first_own_frame(stack: str) -> Place | None:
    for url, line in re.findall(r"@(file:.+):(\d+)$", stack, re.MULTILINE):
        if not is_ours(path := Path(QUrl(url).toLocalFile())):
            return path, int(line)
    return None
