"""What the workbench says about the themes on show."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from dmi.design.alike import alike_pairs
from dmi.files.theme_colours import all_colours
from dmi.model.themes import STANDARD, ThemeChoice
from dmi.viewmodels.workbench import WorkbenchModel

if TYPE_CHECKING:
    from dmi.model.theme import Theme


class ThemeNotes:
    """`choices` has one for each frame."""

    def __init__(self, controls: WorkbenchModel, choices: Sequence[ThemeChoice]) -> None:
        self._controls, self._choices = controls, choices
        for choice in choices:
            choice.observers.append(self._show)
        self._show()

    def close(self) -> None:
        for choice in self._choices:
            choice.observers.remove(self._show)

    def _show(self) -> None:
        themes = [choice.theme for choice in self._choices]
        self._controls.themeCaptions = [*map(_caption, themes)] if any(themes) else []
        distinct = {theme.folder or theme.name: theme for theme in themes if theme}
        self._controls.colourWarnings = [
            warning for theme in distinct.values() for warning in _warnings(theme)
        ]


def _caption(theme: "Theme | None") -> str:
    return ": ".join(filter(None, (theme.name, theme.description))) if theme else STANDARD


def _warnings(theme: "Theme") -> list[dict[str, object]]:
    colours = all_colours(theme.colours)
    return [
        {"text": f"{theme.name}: {text}", "first": colours[first], "second": colours[second]}
        for (first, second), text in alike_pairs(colours).items()
    ]
