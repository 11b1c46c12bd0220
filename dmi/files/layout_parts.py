"""The files that a layout needs, as far as its text tells: components, scripts and media."""

import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from dmi import resources
from dmi.errors import InputError
from dmi.files.text import MEBIBYTE, read_bytes, read_text

MAX_PARTS = 2000
SOURCES = (".qml", ".js", ".mjs")
# A comment, or a string with its quote and its content.
TOKEN = re.compile(r"""//[^\n]*|/\*(?s:.*?)(?:\*/|\Z)|(["'`])((?:\\.|(?!\1)[^\\\n])*+)\1""")
_IMPORT = re.compile(
    r"""(?:^|;)[ \t]*import[ \t]+(?:["']([^"'\n]+)["']|(Dmi)(?![.\w]))([^;\n]*)""", re.MULTILINE
)
_TYPE = re.compile(
    r"^[ \t]*(?:\w+[ \t]+)??([A-Z]\w*)[ \t]+(?:[\d.]+[ \t]+)?(\S+\.\w+)", re.MULTILINE
)


class Source:
    """A QML file or a script. `code` is its text with the comments blanked out."""

    def __init__(self, path: Path, text: str) -> None:
        self.path, self.text = path, text
        self.code = TOKEN.sub(lambda found: found[0] if found[1] else _blank(found[0]), text)
        self.strings = [found[2] for found in TOKEN.finditer(self.code)]
        self.bare = TOKEN.sub(lambda found: found[0] * (found[1] == "`"), self.code)
        self.imports = list(_IMPORT.finditer(self.code))

    def folder_of(self, statement: re.Match[str]) -> Path:
        return joined(self.path.parent, statement[1])

    def folders(self) -> list[Path]:
        """Those whose components it can name."""
        imported = (self.folder_of(statement) for statement in self.imports if statement[1])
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
        folders, names = source.folders(), set(re.findall(r"\b[A-Z]\w*", source.bare))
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
                yield from (file for file in _listed(below) if file.name.endswith(ending[0]))
        if path == folder or (self._is_ours and "/" not in start):
            return
        if os.path.isdir(path):  # noqa: PTH112
            yield from islice(_walked(path), MAX_PARTS) if path != self.folder else ()
        elif "/" in start:
            yield from (file for file in _listed(path.parent) if file.name.startswith(path.name))


def joined(folder: Path, relative: str) -> Path:
    """As a URL is resolved: without a look at links."""
    return Path(os.path.normpath(folder / relative.replace("\0", "")))


def raw_text(path: Path) -> str:
    """As Qt reads it. `as_bytes` gives back the very same bytes, but for a byte order mark."""
    return read_bytes(path, 16 * MEBIBYTE).decode("utf-8-sig", "surrogateescape")


def as_bytes(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def declared_types(qmldir: Path) -> dict[str, Path]:
    text = raw_text(qmldir) if os.path.isfile(qmldir) else ""  # noqa: PTH113
    return {name: joined(qmldir.parent, file) for name, file in _TYPE.findall(text)}


def types_in(folder: Path) -> dict[str, Path]:
    files = {file.stem: file for file in _listed(folder) if file.suffix == ".qml"}
    return files | declared_types(folder / "qmldir")


def _blank(comment: str) -> str:
    return re.sub(r"[^\r\n]", " ", comment)


def _listed(folder: Path) -> list[Path]:
    try:
        return sorted(file for file in folder.iterdir() if not file.name.startswith("."))
    except OSError:
        return []


def _walked(top: Path) -> Iterator[Path]:
    for folder, below, names in os.walk(top):
        below[:] = sorted(name for name in below if not name.startswith("."))
        yield from (Path(folder, name) for name in sorted(names) if not name.startswith("."))
