"""Works out which themes a display has on offer."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from dmi.errors import InputError
from dmi.files.theme_folders import shipped_themes, theme_folder, theme_name
from dmi.model.preferences import Preferences
from dmi.model.themes import STANDARD, ThemeChoice

if TYPE_CHECKING:
    from dmi.model.theme import Theme

NameOrFolder = str | Path
MAX_THEMES = 16


def theme_choice(
    first: NameOrFolder | None = None,
    others: Sequence[NameOrFolder] = (),
    in_sunlight: NameOrFolder | None = None,
) -> ThemeChoice:
    """Without `others` the shipped themes follow. A named theme is read at once, for its faults."""
    named: dict[str, Path | None] = {}
    for folder in map(_folder, filter(None, (first or STANDARD, *others, in_sunlight))):
        earlier = named.setdefault(name := theme_name(folder), folder)
        if (earlier and earlier.resolve()) != (folder and folder.resolve()):
            raise InputError(f"{folder or earlier}: two themes are called {name}; rename a folder")
    if len(named) > MAX_THEMES:
        raise InputError(f"--themes takes at most {MAX_THEMES} themes")
    offer = named if others else named | shipped_themes() | named
    choice = ThemeChoice((name, partial(_read, folder)) for name, folder in offer.items())
    choice.is_configured = bool(others or named != {STANDARD: None})
    for name in named:
        choice.load(name)
    return choice


def share_themes(choice: ThemeChoice, preferences: Preferences) -> None:
    """Whoever follows the themes of `preferences`, such as a loudspeaker, follows `choice`."""
    choice.observers += preferences.themes.observers
    preferences.themes = choice
    if choice.theme:
        choice.tell()


def name_of(given: NameOrFolder) -> str:
    return theme_name(_folder(given))


def _folder(given: NameOrFolder) -> Path | None:
    try:
        return theme_folder(given)
    except ValueError as error:
        raise InputError(f"theme: {error}") from error


def _read(folder: Path | None) -> "Theme | None":
    if folder is None:
        return None
    from dmi.files.theme import read_theme

    return read_theme(folder)
