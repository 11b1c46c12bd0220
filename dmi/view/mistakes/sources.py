"""A layout's own files, as text to search."""

import os
import re
import stat
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from dmi import resources
from dmi.errors import InputError
from dmi.files.name_clashes import FIRST_NAMES
from dmi.files.qml_text import IMPORT, SOURCES, only_code, strings_in, types_in, without_comments
from dmi.files.text import file_mode, read_text

_MAX_FILES = 500


class Source:
    """A file that cannot be read counts as empty, and is left for Qt to complain of."""

    def __init__(self, path: Path) -> None:
        self.path, self.written = path, ""
        with suppress(InputError):
            self.written = read_text(path)

    @cached_property
    def text(self) -> str:
        return without_comments(self.written)

    @cached_property
    def code(self) -> str:
        return only_code(self.written)

    @cached_property
    def imports(self) -> dict[str, str]:
        """Each module, or path in its quotes, with its qualifier."""
        return {
            module or f'"{path}"': qualifier
            for path, module, qualifier in IMPORT.findall(self.text)
        }

    def line_at(self, offset: int) -> int:
        return self.written.count("\n", 0, offset) + 1

    def lines_with(self, pattern: str) -> list[int]:
        return [self.line_at(found.start()) for found in re.finditer(pattern, self.text)]

    def folder_of(self, imported: str, import_paths: Sequence[str] = ()) -> Path | None:
        if imported[0] == '"':
            folders = [self.path.parent / re.sub("^file:(//)?", "", imported[1:-1])]
        else:
            folders = [Path(root, *imported.split(".")) for root in import_paths]
        return next((folder.resolve() for folder in folders if stat.S_ISDIR(_mode(folder))), None)

    def imported_types(self) -> dict[str, Path]:
        """Those of the folders that it imports, and of the modules on the user's import path."""
        paths = [*filter(None, os.environ.get("QML_IMPORT_PATH", "").split(os.pathsep))]
        folders = [self.folder_of(name, paths) for name in self.imports if name != "Dmi"]
        return {name: path for one in folders if one for name, path in types_in(one).items()}


def is_ours(path: Path) -> bool:
    return path.is_relative_to(resources.QML)


def sources_of(layout: Path) -> list[Source]:
    """The layout, and the files that it reaches by a type's name or by a path in quotes."""
    found, seen = [Source(layout.resolve())], {layout.resolve()}
    for source in found:
        for path in (named.resolve() for named in _named_by(source) if _is_file(named)):
            if path not in seen and not is_ours(path) and len(found) < _MAX_FILES:
                seen.add(path)
                found.append(Source(path))
    return found


def _named_by(source: Source) -> Iterator[Path]:
    beside = types_in(source.path.parent)
    if source.imports.get("Dmi") == "":  # Its first components hide the files of the same name.
        beside = {name: path for name, path in beside.items() if name not in FIRST_NAMES}
    types = beside | source.imported_types()
    for name in dict.fromkeys(re.findall(r"\b[A-Z]\w*", source.code)):
        if name in types:
            yield types[name]
    for name in strings_in(source.written):
        if name.endswith(SOURCES) and "\0" not in name:
            yield source.path.parent / name


def _is_file(path: Path) -> bool:
    return stat.S_ISREG(_mode(path))


def _mode(path: Path) -> int:
    """A name in quotes may be anything, such as too long for a path."""
    with suppress(OSError):
        return file_mode(path)
    return 0
