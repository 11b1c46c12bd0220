"""The options with which `dmi run` listens for an instructor's station."""

from typing import TYPE_CHECKING, Any

import click
from click.decorators import FC

from dmi.cli.options import ADDRESS, FILE, Parsed

if TYPE_CHECKING:
    from dmi.links.station.server import Listening

_LONGEST_NAME = 40


def _name(text: str) -> str:
    if not (0 < len(name := text.strip()) <= _LONGEST_NAME and name.isprintable()):
        raise ValueError(f"a name has 1 to {_LONGEST_NAME} printable characters")
    return name


def station_options(command: FC) -> FC:
    name_help = "What the station calls this cab.  [default: the computer's name]"
    key_help = "Admit only a station that has this key, from `dmi class-key`."
    for option in (
        click.option("--cab-name", type=Parsed("name", _name), help=name_help),
        click.option("--station-key", type=FILE, metavar="FILE", help=key_help),
        click.option("--station-listen", type=ADDRESS, help="Accept an instructor's station here."),
    ):
        command = option(command)
    return command


def take_station(given: dict[str, Any], source: object) -> "Listening | None":
    """Takes these options out of `given`. It reads the key, to refuse a wrong one early."""
    address, key, name = (given.pop(key) for key in ("station_listen", "station_key", "cab_name"))
    if address is None:
        return None
    from dmi.app.sources import SimulatedEvc

    if not isinstance(source, SimulatedEvc):
        raise click.UsageError("--station-listen needs the built-in simulator, and no other EVC")
    import socket

    from dmi.links.station.key import read_key
    from dmi.links.station.server import Listening

    name = name or socket.gethostname()[:_LONGEST_NAME]
    return Listening(address, read_key(key) if key else None, name)
