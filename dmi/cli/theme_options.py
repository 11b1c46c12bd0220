"""The options that choose the display's themes."""

from pathlib import Path

import click

from dmi.cli.options import Parsed, defaulted, number, with_options
from dmi.files.theme_folders import theme_folder
from dmi.model.themes import STANDARD


def _theme(text: str) -> str | Path:
    return theme_folder(text) or STANDARD


THEME = Parsed("standard|day|folder", _theme, may_be_file=True, may_be_folder=True)
_LIGHT = number("percent", 0, 100)
theme_option = defaulted("--theme", THEME, STANDARD, "The colours, font, symbols and sounds.")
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
