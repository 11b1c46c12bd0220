"""The files that a picture depends on, and which of them have been saved."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from dmi.errors import InputError
from dmi.files.beside_layout import TRANSLATION_FOLDERS, translation_files
from dmi.files.text import MEBIBYTE, read_bytes

_SOURCES = (".qml", ".js", ".mjs", ".toml")
_MEDIA = (".svg", ".png", ".bmp", ".jpg", ".jpeg", ".gif", ".webp", ".wav", ".ttf", ".otf")
_QUOTED = re.compile(r"""["'`]([^"'`$\n\0]{1,200})(?=["'`$])""")
_MAX_FOLDERS, _MAX_FILES_OF_FOLDER = 100, 1000

Stamps = dict[str, tuple[int, ...]]


class WatchedFiles:
    """The folders of some paths, and every folder that a file in one of them names in quotes.

    It polls, because that also works on a shared folder and however an editor saves.
    """

    def __init__(self, paths: Iterable[Path]) -> None:
        self._paths = list(paths)
        self._folders = _folders(self._paths)
        self._stamps = self._look()

    def changes(self) -> set[Path]:
        """Since the last call."""
        if self._look() == self._stamps:
            return set()
        self._folders = _folders(self._paths)
        old, self._stamps = self._stamps, self._look()
        return {Path(name) for name, _ in old.items() ^ self._stamps.items()}

    def _look(self) -> Stamps:
        stamps: Stamps = {}
        for folder in self._folders:
            for entry in _files_in(folder):
                with suppress(OSError):
                    status = entry.stat()
                    # On Windows the first of these is when it was made, and the inode is 0.
                    times = status.st_ctime_ns, status.st_mtime_ns
                    stamps[entry.path] = *times, status.st_ino, status.st_size
        return stamps


def sources_near(path: Path) -> list[Path]:
    """The QML files in the folders that would be watched for it."""
    entries = (entry for folder in _folders([path]) for entry in _files_in(folder))
    return [Path(entry.path) for entry in entries if entry.name.endswith(".qml")]


def _files_in(folder: Path) -> list[os.DirEntry[str]]:
    try:
        with os.scandir(folder) as entries:
            return list(islice(filter(_is_watched, entries), _MAX_FILES_OF_FOLDER))
    except OSError:
        return []


def _is_watched(entry: os.DirEntry[str]) -> bool:
    name = entry.name.lower()
    return not name.startswith(".") and name.endswith((*_SOURCES, *_MEDIA, ".ts", "qmldir"))


def _folders(paths: list[Path]) -> list[Path]:
    found = [folder.resolve() for path in paths for folder in _own_folders(path)]
    for folder in found:
        for entry in _files_in(folder):
            if entry.name.lower().endswith(_SOURCES) and len(found) < _MAX_FOLDERS:
                found.extend(set(_named_folders(Path(entry.path))).difference(found))
    return list(dict.fromkeys(found))


def _own_folders(path: Path) -> list[Path]:
    if not path.is_dir():
        folder = path.resolve().parent
        if path.suffix != ".qml":
            return [folder]
        translated = {file.parent for file in translation_files(path)}
        return [folder, *translated, *(folder / name for name in TRANSLATION_FOLDERS)]
    return [path, *islice((sub for sub in path.glob("*/") if sub.is_dir()), _MAX_FOLDERS)]


def _named_folders(source: Path) -> Iterator[Path]:
    with suppress(InputError):
        text = read_bytes(source, MEBIBYTE).decode(errors="replace").replace("\\", "/")
        for name in set(_QUOTED.findall(text)):
            with suppress(OSError, RuntimeError):
                path = source.parent / name
                if path.is_dir():
                    yield path.resolve()
                elif "/" in name and path.parent.is_dir():
                    yield path.parent.resolve()
