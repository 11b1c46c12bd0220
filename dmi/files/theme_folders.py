"""Finds a theme's folder, by a shipped theme's name or by its path."""

import os
from pathlib import Path

from dmi import resources
from dmi.errors import quoted, suggest
from dmi.files.text import is_folder
from dmi.model.themes import STANDARD

THEME_FILE = "theme.toml"


def shipped_themes() -> dict[str, Path | None]:
    """By name. The standard has no folder."""
    folders = (resources.THEMES / name for name in sorted(os.listdir(resources.THEMES)))  # noqa: PTH208
    return {STANDARD: None} | {folder.name: folder for folder in folders if folder.is_dir()}


def theme_folder(given: str | Path) -> Path | None:
    """A shipped theme's name wins over a folder, which ./ then names. Raises ValueError."""
    shipped, path = shipped_themes(), Path(given)
    if isinstance(given, str) and (name := given.strip().lower()) in shipped:
        return shipped[name]
    if given and is_folder(path):
        return path
    if path.name.lower() == THEME_FILE and path.is_file():
        return path.parent
    hint = suggest(path.name, shipped)
    raise ValueError(f"{quoted(str(given))} is neither a theme nor a folder; {hint}")


def theme_name(folder: Path | None) -> str:
    return Path(os.path.abspath(folder)).name if folder else STANDARD  # noqa: PTH100 - keeps a link's name.
