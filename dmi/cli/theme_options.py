"""The options that choose the display's themes."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from dmi import resources
from dmi.cli.options import Parsed, defaulted, number, with_options
from dmi.errors import InputError
from dmi.files.theme_folders import theme_folder
from dmi.model.themes import STANDARD

if TYPE_CHECKING:
    from dmi.model.sunlight import Sunlight


def _theme(text: str) -> str | Path:
    return theme_folder(text) or STANDARD


THEME = Parsed("standard|day|folder", _theme, may_be_file=True, may_be_folder=True)
_LIGHT = number("percent", 0, 100)
theme_option = click.option(
    "--theme",
    type=THEME,
    default=STANDARD,
    help="The colours, font, symbols and sounds.  [default: the layout's own, or standard]",
)
recorded_theme_option = click.option(
    "--theme", type=THEME, help="The colours, font, symbols and sounds.  [default: as recorded]"
)
changing_theme_options = with_options(
    click.option(
        "--themes",
        type=THEME,
        multiple=True,
        help="Another theme for the theme key. Repeatable.  [default: the shipped ones]",
    ),
    click.option("--sunlight-theme", type=THEME, help="Change to it when the light sensor says."),
    defaulted("--sunlight-above", _LIGHT, "70", "The light at which that theme comes."),
    defaulted("--sunlight-below", _LIGHT, "50", "The light at which it goes again."),
)


def theme_for(layout: Path, theme: str | Path) -> str | Path:
    """The layout's own, unless the command line or the configuration file names one."""
    origin = click.get_current_context().get_parameter_source("theme")
    if origin is not ParameterSource.DEFAULT or layout == resources.TOUCH_LAYOUT:
        return theme
    from dmi.files.layout_theme import default_theme

    return default_theme(layout)


def take_sunlight(given: dict[str, Any]) -> "Sunlight | None":
    """Takes the two limits out of `given`. The theme stays, as the display must have it."""
    above, below = given.pop("sunlight_above"), given.pop("sunlight_below")
    if below >= above:
        raise InputError(f"--sunlight-below {below:g} must be less than --sunlight-above {above:g}")
    if not given["sunlight_theme"]:
        return None
    if not given["keys"]:
        raise InputError("--sunlight-theme needs the light sensor, whose port --keys gives")
    from dmi.app.themes import name_of
    from dmi.model.sunlight import Sunlight

    return Sunlight(name_of(given["sunlight_theme"]), above, below)
