"""Finds the .ts files that may translate a layout's own texts."""

import os
from pathlib import Path

from dmi import resources

TRANSLATION_FOLDERS = ("i18n", "translations")


def translation_files(layout: Path) -> list[Path]:
    """Those that are named after the layout come last, so that their texts win."""
    name, folder = layout.stem.lower(), layout.resolve().parent
    found = _files_in(folder, (*TRANSLATION_FOLDERS, name))
    own = [file for file in found if file.relative_to(folder).parts[0].lower() == name]
    own += [file for file in found if file not in own and is_named_after(file, layout)]
    if folder == resources.LAYOUTS.resolve():  # The shipped layouts share one folder.
        return own
    return [file for file in found if file not in own] + own


def is_named_after(file: Path, layout: Path) -> bool:
    return file.name.lower().startswith(tuple(layout.stem.lower() + mark for mark in "_-."))


def _files_in(folder: Path, subfolders: tuple[str, ...]) -> list[Path]:
    try:
        names = sorted(os.listdir(folder))  # noqa: PTH208
    except OSError:
        return []
    found = []
    for name in names:
        if name.lower() in subfolders:
            found += _files_in(folder / name, tuple(set(subfolders) - {name.lower()}))
        elif name.lower().endswith(".ts") and not name.startswith("."):
            found.append(folder / name)
    return found
