"""The options of the commands that draw."""

import re
import stat
from pathlib import Path

import click

from dmi import resources
from dmi.cli.language_options import language_options
from dmi.cli.options import FILE, Parsed, defaulted, with_options
from dmi.cli.theme_options import theme_option
from dmi.errors import InputError, quoted
from dmi.etcs import Units
from dmi.files.text import file_mode
from dmi.model.dial import checked_range

_SMALLEST, _LARGEST = 64, 8192


def _layout(text: str) -> Path:
    found = {file.stem.lower(): file for file in sorted(resources.LAYOUTS.glob("*.qml"))}
    shipped = {"touch": found.pop("touchscreen"), "softkey": found.pop("softkey"), **found}
    if text.lower() in shipped:
        return shipped[text.lower()]
    if not stat.S_ISREG(file_mode(Path(text))):
        raise ValueError(f"{text!r} is not {', '.join(shipped)} or a QML file")
    return Path(text)


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"\s*([0-9]{1,5})\s*[xX×]\s*([0-9]{1,5})\s*", text)
    if not match or not all(_SMALLEST <= int(side) <= _LARGEST for side in match.groups()):
        raise ValueError(f"{quoted(text)} is not WxH with sides from {_SMALLEST} to {_LARGEST}")
    return int(match[1]), int(match[2])


def _units(text: str) -> Units:
    if (name := text.strip().lower().replace("/", "")) not in tuple(Units):
        raise ValueError(f"{quoted(text)} is not one of {', '.join(Units)}")
    return Units(name)


def check_png(context: click.Context, option: click.Parameter, output: Path | None) -> Path | None:
    if output and output.suffix.lower() != ".png":
        raise InputError(f"{output}: the picture's name must end in .png")
    return output


LAYOUT = Parsed("touch|softkey|file.qml", _layout, may_be_file=True)
_DIAL = Parsed("km/h", checked_range)
_UNITS = Parsed("|".join(Units), _units)
png_option = click.option(
    "-o", "--output", type=FILE, callback=check_png, required=True, help="The PNG file to write."
)
size_option = click.option(
    "--size",
    type=Parsed("WxH", _size),
    help="The size in pixels. Without it, a layout that is not 640x480 has the size of its root."
    "  [default: 800x600]",
)
dial_option = defaulted(
    "--dial", _DIAL, "180", "The speed dial's range: 140, 180, 250, 400, or other tens, 40 to 600."
)
recorded_dial_option = click.option(
    "--dial", type=_DIAL, help="The speed dial's range.  [default: 180, or as recorded]"
)
units_option = defaulted("--units", _UNITS, "kmh", "Of the speeds shown, unless the EVC chooses.")
recorded_units_option = click.option(
    "--units", type=_UNITS, help="Of the speeds shown.  [default: kmh, or as recorded]"
)
picture_options = with_options(
    defaulted("--layout", LAYOUT, "touch", "The layout."),
    theme_option,
    dial_option,
    units_option,
    size_option,
    language_options,
)
