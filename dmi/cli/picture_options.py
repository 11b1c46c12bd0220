"""The options of the commands that draw."""

import re
from pathlib import Path

import click

from dmi import resources
from dmi.cli.options import Parsed, with_options
from dmi.errors import InputError, quoted
from dmi.model.dial import RANGES
from dmi.model.preferences import LANGUAGES

_SMALLEST, _LARGEST = 64, 8192


def _layout(text: str) -> Path:
    found = {file.stem.lower(): file for file in sorted(resources.LAYOUTS.glob("*.qml"))}
    shipped = {"touch": found.pop("touchscreen"), "softkey": found.pop("softkey"), **found}
    if text.lower() in shipped:
        return shipped[text.lower()]
    if not Path(text).is_file():
        raise ValueError(f"{text!r} is not {', '.join(shipped)} or a QML file")
    return Path(text)


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"\s*([0-9]{1,5})\s*[xX×]\s*([0-9]{1,5})\s*", text)
    if not match or not all(_SMALLEST <= int(side) <= _LARGEST for side in match.groups()):
        raise ValueError(f"{quoted(text)} is not WxH with sides from {_SMALLEST} to {_LARGEST}")
    return int(match[1]), int(match[2])


def _dial(text: str) -> int:
    if text.strip() not in map(str, RANGES):
        raise ValueError(f"{quoted(text)} is not one of {', '.join(map(str, RANGES))}")
    return int(text)


def _language(text: str) -> str:
    if (code := text.strip().lower()) not in LANGUAGES:
        raise ValueError(f"{quoted(text)} is not one of {', '.join(LANGUAGES)}")
    return code


def check_png(output: Path) -> None:
    if output.suffix.lower() != ".png":
        raise InputError(f"{output}: the picture's name must end in .png")


LAYOUT = Parsed("touch|softkey|file.qml", _layout, may_be_file=True)
SIZE = Parsed("WxH", _size)
picture_options = with_options(
    click.option("--layout", type=LAYOUT, default="touch", help="The layout.  [default: touch]"),
    click.option(
        "--dial",
        type=Parsed("|".join(map(str, RANGES)), _dial),
        default="180",
        help="The speed dial's range in km/h.  [default: 180]",
    ),
    click.option(
        "--size", type=SIZE, default="800x600", help="The size in pixels.  [default: 800x600]"
    ),
    click.option(
        "--language", type=Parsed("code", _language), help=f"For this run: {', '.join(LANGUAGES)}."
    ),
)
