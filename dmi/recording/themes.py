"""A theme as a recording holds it: its name and its colours, but none of its files."""

import json

from dmi.files.theme import read_theme
from dmi.files.theme_colours import colour_name, colour_value
from dmi.files.theme_folders import shipped_themes
from dmi.model.theme import Theme
from dmi.model.themes import STANDARD, ThemeChoice

_KEPT = 64


def theme_as_json(choice: ThemeChoice) -> str:
    colours = dict(choice.theme.colours) if choice.theme else None
    return json.dumps({"name": choice.name, "colours": colours}, separators=(",", ":"))


class RecordedThemes:
    """A seek meets the same entries again, and gets the same themes."""

    def __init__(self) -> None:
        self._themes: dict[str, Theme | None] = {}

    def show(self, choice: ThemeChoice, words: str) -> None:
        """Raises ValueError for a damaged entry."""
        if words not in self._themes:
            if len(self._themes) >= _KEPT:
                self._themes.clear()
            self._themes[words] = _theme(words)
        theme = self._themes[words]
        choice.show(theme.name if theme else STANDARD, theme)


def _theme(words: str) -> Theme | None:
    try:
        entry = json.loads(words)
        name, given = str(entry["name"]), entry["colours"]
        if given is None:
            return None
        colours = {colour_name(key): colour_value(value) for key, value in given.items()}
    except (TypeError, AttributeError, RecursionError) as error:
        raise ValueError from error
    if (folder := shipped_themes().get(name)) and (theme := read_theme(folder)).colours == colours:
        return theme  # With whatever files it has.
    return Theme(name=name, colours=colours)
