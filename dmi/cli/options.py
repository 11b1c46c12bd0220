"""Option types, and the options that several commands share."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from dmi import resources
from dmi.codec.evc_values import parse_number
from dmi.errors import InputError, quoted
from dmi.links.tcp.address import Address
from dmi.model.dial import RANGES
from dmi.model.preferences import LANGUAGES

_Command = TypeVar("_Command", bound=Callable[..., Any])
_SMALLEST, _LARGEST = 64, 8192

FILE = click.Path(path_type=Path)


class Parsed(click.ParamType):  # type: ignore[type-arg]
    """A type whose parser raises ValueError. `may_be_file` ones are relative to a config file."""

    def __init__(
        self, name: str, parse: Callable[[str], object], *, may_be_file: bool = False
    ) -> None:
        self.name = name
        self.may_be_file = may_be_file
        self._parse = parse

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self._parse(str(value))
        except ValueError as error:
            self.fail(str(error), param, ctx)
        except OSError as error:
            self.fail(f"{value}: {error.strerror}", param, ctx)


def number(name: str, low: float, high: float) -> Parsed:
    def parse(text: str) -> float:
        value = parse_number(text.strip())
        if not low <= value <= high:
            raise ValueError(f"{text} is outside {low:g} to {high:g}")
        return value

    return Parsed(name, parse)


def _layout(text: str) -> Path:
    found = {it.stem.lower(): it for it in sorted(resources.LAYOUTS.glob("*.qml"))}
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


def _port(text: str) -> str:
    from dmi.links.keys.serial_port import checked_url

    return checked_url(text)


def _moment(text: str) -> float:
    seconds = 0.0
    for part in text.strip().split(":", 2):
        seconds = 60 * seconds + parse_number(part)
    if not 0 <= seconds < 1e7:
        raise ValueError(f"{quoted(text)} is not a moment of a recording")
    return seconds


def check_png(output: Path) -> None:
    if output.suffix.lower() != ".png":
        raise InputError(f"{output}: the picture's name must end in .png")


LAYOUT = Parsed("touch|softkey|file.qml", _layout, may_be_file=True)
SIZE = Parsed("WxH", _size)
MOMENT = Parsed("[[h:]m:]s", _moment)
ADDRESS = Parsed("[host:]port", Address.parse)
PORT = Parsed("port", _port)
NAME_OR_FILE = Parsed("name|file", str, may_be_file=True)

keys_profile_option = click.option(
    "--keys-profile",
    type=FILE,
    metavar="FILE",
    help="The keyboard's port settings, commands and keys.  [default: the shipped one]",
)


def picture_options(command: _Command) -> _Command:
    options = (
        click.option(
            "--layout",
            type=LAYOUT,
            default="touch",
            help="The layout.  [default: touch]",
        ),
        click.option(
            "--dial",
            type=Parsed("|".join(map(str, RANGES)), _dial),
            default="180",
            help="The speed dial's range in km/h.  [default: 180]",
        ),
        click.option(
            "--size",
            type=SIZE,
            default="800x600",
            help="In pixels.  [default: 800x600]",
        ),
        click.option(
            "--language",
            type=Parsed("code", _language),
            help=f"For this run: {', '.join(LANGUAGES)}.",
        ),
    )
    for option in reversed(options):
        command = option(command)
    return command


planning_option = click.option("--planning", type=FILE, help="A file of planning profiles.")


def scenario_arguments(command: _Command) -> _Command:
    return click.argument("scenario")(planning_option(command))


def simulator_options(command: _Command) -> _Command:
    options = (
        click.option("--line", type=NAME_OR_FILE, help="Drive on this line: a file, or demo."),
        click.option("--manual/--no-manual", help="Start without the automatic driver."),
        click.option("--desk-listen", type=ADDRESS, help="Accept a real desk or a simulator here."),
        click.option("--jru", type=FILE, metavar="FILE", help="Write a new juridical recording."),
    )
    for option in reversed(options):
        command = option(command)
    return command
