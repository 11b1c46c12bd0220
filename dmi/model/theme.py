"""What a theme changes. All that it does not name stays as the standard has it."""

from collections.abc import Mapping
from pathlib import Path

from attrs import Factory, frozen

from dmi.model.sounds import Sound, Wave


@frozen
class ThemeFile:
    """It is held in memory, so that a later, broken save cannot spoil the picture."""

    path: Path
    data: bytes


@frozen(eq=False, kw_only=True)
class Theme:
    name: str
    folder: Path | None = None  # A recorded theme has none.
    description: str = ""
    colours: Mapping[str, str] = Factory(dict)  # As #rrggbb, by the names of QML's Theme.
    fonts: tuple[ThemeFile, ...] = ()  # The regular one, and perhaps a bold one.
    capital_share: float | None = None  # Of the font's size, in place of what the font says.
    icons: Mapping[str, ThemeFile] = Factory(dict)  # By symbol, such as MO01.
    sounds: Mapping[Sound, Wave] = Factory(dict)
