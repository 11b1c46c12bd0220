"""The --can options. They do not load the CAN libraries."""

import functools
from collections.abc import Callable
from typing import Any

import attrs
import click

from dmi.cli.options import Parsed, number, with_options
from dmi.links.can.settings import (
    BusName,
    CanSettings,
    Identifiers,
    parse_argument,
    parse_identifier,
)
from dmi.links.tcp.address import Address

Link = Address | CanSettings

_IDENTIFIERS = {
    "from_evc": "Identifier of the EVC's frames.",
    "to_evc": "Identifier of the display's frames to the EVC.",
    "from_stm": "Plus NID_STM, the identifier of an STM's frames.",
    "to_stm": "Plus NID_STM, that of the display's frames to it.",
}
_options = with_options(
    click.option(
        "--can",
        type=Parsed("interface:channel", BusName.parse),
        help="Use this python-can bus instead of TCP.",
    ),
    click.option(
        "--can-bitrate",
        type=number("bit/s", 1000, 1_000_000),
        help="For an interface that sets it.  [default: the interface's]",
    ),
    click.option(
        "--can-option",
        type=Parsed("name=value", parse_argument),
        multiple=True,
        help="A further argument of the bus. Repeatable.",
    ),
    *(
        click.option(
            f"--can-{name.replace('_', '-')}",
            type=Parsed("id", parse_identifier),
            default=str(default),
            help=f"{_IDENTIFIERS[name]}  [default: 0x{default:X}]",
        )
        for name, default in attrs.asdict(Identifiers()).items()
    ),
)


def can_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets them all as one argument, `can`: its settings, or None."""

    @functools.wraps(command)
    def gather(**given: Any) -> None:
        can = take_can_settings(given)
        command(can=can, **given)

    return _options(gather)


def take_can_settings(given: dict[str, Any]) -> CanSettings | None:
    """Removes the --can options from those given."""
    bus, bitrate, extra = (given.pop(name) for name in ("can", "can_bitrate", "can_option"))
    ids = Identifiers(**{name: given.pop(f"can_{name}") for name in _IDENTIFIERS})
    arguments = dict(extra) | ({"bitrate": f"{bitrate:.0f}"} if bitrate else {})
    return CanSettings(bus, ids, arguments) if bus else None


def require_one_link(option: str, address: Address | None, can: CanSettings | None) -> Link:
    if (link := address or can) is None or (address and can):
        raise click.UsageError(f"give either {option} or --can")
    return link
