"""The files that a layout needs, as far as its text tells: components, scripts and media."""

import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from dmi import resources
from dmi.errors import InputError
from dmi.files.qml_text import (
    IMPORT,
    SOURCES,
    declared_types,
    joined,
    listed,
    only_code,
    raw_text,
    strings_in,
    without_comments,
)
from dmi.files.text import read_text

MAX_PARTS = 2000


class Source:
    """A QML file or a script, with what it names."""

    def __init__(self, path: Path, text: str) -> None:
        self.path, self.text = path, text
        self.code, self.strings = only_code(text), strings_in(text)
        self.imports = list(IMPORT.finditer(without_comments(text)))

    def folder_of(self, statement: re.Match[str]) -> Path:
        return joined(self.path.parent, statement["path"])

    def folders(self) -> list[Path]:
        """Those whose components it can name."""
        imported = (self.folder_of(statement) for statement in self.imports if statement["path"])
        return [self.path.parent, *filter(os.path.isdir, imported)]


class Parts:
    """`files` lie in the layout's folder or below, and have the layout first.

    A name that is put together while running brings every file that it could stand for.
    """

    def __init__(self, layout: Path) -> None:
        self.layout = layout.resolve()
        self.folder = self.layout.parent
        self.files = {self.layout: None}
        self.sources = [Source(self.layout, read_text(layout))]
        # Among our own files, a word that happens to be a folder's name does not mean that folder.
        self._is_ours = any(map(self.layout.is_relative_to, (resources.LAYOUTS, resources.QML)))
        for source in self.sources:
            for file in self._needed_by(source):
                self._add(file)

    def _add(self, file: Path) -> None:
        if file in self.files or not file.is_relative_to(self.folder) or not os.path.isfile(file):  # noqa: PTH113
            return
        if len(self.files) >= MAX_PARTS:
            raise InputError(f"{self.layout}: it names more than {MAX_PARTS} files")
        self.files[file] = None
        if file.suffix in SOURCES:
            self.sources.append(Source(file, raw_text(file)))
        elif file.name == "qmldir":
            for declared in declared_types(file).values():
                self._add(declared)

    def _needed_by(self, source: Source) -> Iterator[Path]:
        folders, names = source.folders(), set(re.findall(r"\b[A-Z]\w*", source.code))
        for folder in folders:
            if not folder.is_relative_to(resources.QML):
                yield folder / "qmldir"
            yield from (folder / f"{name}.qml" for name in sorted(names))
        # Qt looks for an image from the file that shows it, and another may name it.
        for folder in dict.fromkeys([*folders, self.folder]):
            for string in dict.fromkeys(source.strings):
                yield from self._named(folder, string)

    def _named(self, folder: Path, string: str) -> Iterator[Path]:
        start, is_template, end = string.partition("${")
        path = joined(folder, start)
        if ":" in start or os.path.isabs(start) or not path.is_relative_to(self.folder):  # noqa: PTH117
            return
        if os.path.isfile(path):  # noqa: PTH113
            yield path
        elif ending := re.fullmatch(r"[\w-]*\.[A-Za-z]\w{1,3}", end.rpartition("}")[2] or string):
            below = path if start.endswith("/") else path.parent if "/" in start else folder
            is_partial = is_template or string[0] in "._-"
            if is_partial and not self._is_ours:
                yield from (file for file in listed(below) if file.name.endswith(ending[0]))
        if path == folder or (self._is_ours and "/" not in start):
            return
        if os.path.isdir(path):  # noqa: PTH112
            yield from islice(_walked(path), MAX_PARTS) if path != self.folder else ()
        elif "/" in start:
            yield from (file for file in listed(path.parent) if file.name.startswith(path.name))


def _walked(top: Path) -> Iterator[Path]:
    for folder, below, names in os.walk(top):
        below[:] = sorted(name for name in below if not name.startswith("."))
        yield from (Path(folder, name) for name in sorted(names) if not name.startswith("."))
