"""Which layouts `dmi design` puts side by side, and in which themes."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import click

from dmi import resources
from dmi.cli.theme_options import THEME
from dmi.errors import InputError
from dmi.files.layout_theme import default_theme
from dmi.files.theme_folders import theme_folder, theme_name
from dmi.model.themes import STANDARD

_MOST = 4
_STANDARD = (resources.TOUCH_LAYOUT, resources.SOFT_KEY_LAYOUT)
themes_option = click.option(
    "--theme", "themes", type=THEME, multiple=True, help="Draw in this theme. Repeatable."
)


class SideBySide(NamedTuple):
    layouts: Sequence[Path]
    themes: Sequence[str | Path]  # One for each layout, or none.

    @property
    def heading(self) -> str:
        names = [layout.name for layout in self.layouts]
        for number, theme in enumerate(self.themes):
            names[number] += f" in {theme_name(theme_folder(theme))}"
        return " | ".join(names)


def each_in_each(layouts: Sequence[Path], themes: Sequence[str | Path]) -> SideBySide:
    """Without layouts it takes touch and softkey, but only touch to compare themes."""
    layouts = layouts or (_STANDARD[:1] if len(themes) > 1 else _STANDARD)
    if len(layouts) > _MOST:
        raise InputError(f"at most {_MOST} layouts fit side by side")
    if (count := len(layouts) * len(themes)) > _MOST:
        raise InputError(
            f"each layout in each theme makes {count} pictures; at most {_MOST} fit side by side"
        )
    if not themes:
        return _in_their_own(layouts)
    repeated = [layout for layout in layouts for _ in themes]
    return SideBySide(repeated, [*themes] * len(layouts))


def pair(first: Path, second: Path, themes: Sequence[str | Path]) -> SideBySide:
    if len(themes) > 2:
        raise InputError("--theme: give one for both layouts, or one for each")
    if not themes:
        return _in_their_own((first, second))
    return SideBySide((first, second), [*themes, *themes][:2])


def _in_their_own(layouts: Sequence[Path]) -> SideBySide:
    themes = [default_theme(layout) for layout in layouts]
    return SideBySide(layouts, [] if set(themes) == {STANDARD} else themes)
