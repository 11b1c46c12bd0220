"""Option types, and the options that several commands share."""

import re
from collections.abc import Callable
from datetime import time
from pathlib import Path
from typing import Any, TypeVar

import click

from dmi.errors import quoted
from dmi.files.paths import at_home
from dmi.links.tcp.address import Address
from dmi.written_numbers import as_thousands, parse_number

Decorated = TypeVar("Decorated", bound=Callable[..., Any])


class _File(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        """A shell leaves the tilde in `--record=~/run.rec` as it is."""
        return super().convert(at_home(str(value)), param, ctx)


FILE = _File(path_type=Path)


class Parsed(click.ParamType):  # type: ignore[type-arg]
    """A type whose parser raises ValueError. `may_be_file` ones are relative to a config file.

    A config file may give a list for one that `may_be_list`, which is then joined by commas.
    """

    def __init__(
        self,
        name: str,
        parse: Callable[[str], object],
        *,
        may_be_file: bool = False,
        may_be_folder: bool = False,
        may_be_list: bool = False,
    ) -> None:
        self.name = name
        self.may_be_file = may_be_file
        self.may_be_folder = may_be_folder
        self.may_be_list = may_be_list
        self._parse = parse

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self._parse(at_home(str(value)) if self.may_be_file else str(value))
        except ValueError as error:
            self.fail(str(error), param, ctx)
        except OSError as error:
            self.fail(f"{value}: {error.strerror}", param, ctx)


def with_options(*options: Callable[[Any], Any]) -> Callable[[Decorated], Decorated]:
    """One decorator for several options, which the help lists in this order."""

    def decorate(command: Decorated) -> Decorated:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def defaulted(name: str, kind: Parsed, default: str, help: str) -> Callable[[Decorated], Decorated]:
    """An option whose help ends with its default."""
    return click.option(name, type=kind, default=default, help=help, show_default=True)


def number(name: str, low: float, high: float) -> Parsed:
    def parse(text: str) -> float:
        value = parse_number(text.strip())
        if not low <= value <= high:
            if (thousands := as_thousands(text.strip())) and low <= thousands <= high:
                raise ValueError(f"{text} is read as {value:g}; write {thousands}")
            raise ValueError(f"{text} is outside {low:g} to {high:g}")
        return value

    return Parsed(name, parse)


def _port(text: str) -> str:
    from dmi.links.keys.serial_port import checked_url

    return checked_url(at_home(text))


def _moment(text: str) -> float:
    seconds = 0.0
    for part in text.strip().split(":", 2):
        seconds = 60 * seconds + parse_number(part)
    if not 0 <= seconds < 1e7:
        raise ValueError(f"{quoted(text)} is not a moment of a recording")
    return seconds


def _dmi_channel(text: str) -> int:
    if text.strip() not in ("1", "2", "3", "4"):  # SUBSET-035 13.3.1.1
        raise ValueError(f"{quoted(text)} is not 1, 2, 3 or 4")
    return int(text)


def _time_of_day(text: str) -> time:
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?", text.strip())
    if not match:
        raise ValueError(f"{quoted(text)} is not a time from 00:00 to 23:59:59")
    return time(int(match[1]), int(match[2]), int(match[3] or 0))


def _odometer(text: str) -> int | str:
    word = text.strip().lower()
    if word != "exact" and not (re.fullmatch(r"[0-9]{1,10}", word) and int(word) < 2**32):
        raise ValueError(f"{quoted(text)} is neither exact nor a seed from 0 to {2**32 - 1}")
    return word if word == "exact" else int(word)


DMI_CHANNEL = Parsed("1|2|3|4", _dmi_channel)
MOMENT = Parsed("[[h:]m:]s", _moment)
ADDRESS = Parsed("[host:]port", Address.parse)
EVC_ADDRESS = Parsed("address", Address.parse_evc)
PORT = Parsed("port", _port)
NAME_OR_FILE = Parsed("name|file", str, may_be_file=True)

keys_profile_option = click.option(
    "--keys-profile",
    type=FILE,
    metavar="FILE",
    help="The keyboard's port settings, commands and keys.  [default: the shipped one]",
)
planning_option = click.option("--planning", type=FILE, help="A file of planning profiles.")
stm_config_option = click.option(
    "--stm-config",
    type=FILE,
    multiple=True,
    help="An STM's customisable-DMI file, or a folder of them.  [default: the shipped ones]",
)
ride_options = with_options(
    click.option("--track", type=NAME_OR_FILE, help="Ride these telegrams: a file, or example."),
    click.option("--train", type=FILE, metavar="FILE", help="Drive the train of this train file."),
    click.option("--jru", type=FILE, metavar="FILE", help="Write a new juridical recording."),
    click.option(
        "--time-of-day",
        type=Parsed("hh:mm[:ss]", _time_of_day),
        help="Start the simulated train's clock there.  [default: the computer's time]",
    ),
    click.option(
        "--odometer",
        type=Parsed("seed|exact", _odometer),
        help="Let the odometer err, by this seed, or keep it exact.  [default: as the line says]",
    ),
)
simulator_options = with_options(
    click.option(
        "--line", type=NAME_OR_FILE, help="Drive on this line: a file, demo, ato or a lesson."
    ),
    ride_options,
    click.option("--manual/--no-manual", help="Start without the automatic driver."),
    click.option("--desk-listen", type=ADDRESS, help="Accept a real desk or a simulator here."),
)
