"""The --can options, and their wiring. The CAN libraries load only when --can is given."""

import functools
from collections.abc import Callable
from contextlib import ExitStack, closing
from typing import TYPE_CHECKING, Any

import attrs
import click

from dmi.cli.options import Parsed, number
from dmi.clock import Clock
from dmi.links.can.settings import (
    BusName,
    CanSettings,
    Identifiers,
    parse_argument,
    parse_identifier,
)
from dmi.links.tcp.address import Address
from dmi.links.tcp.evc_server import EvcServer, Peer

if TYPE_CHECKING:
    from dmi.links.can.bus import CanBus
    from dmi.links.can.evc_server import CanEvcServer
    from dmi.links.can.stm_client import CanStmClient
    from dmi.links.evc_session import LinkTiming
    from dmi.links.tcp.stm_client import StmClient
    from dmi.model.display import Display

Link = Address | CanSettings

_IDENTIFIERS = {
    "from_evc": "Identifier of the EVC's frames.",
    "to_evc": "Identifier of the display's frames to the EVC.",
    "from_stm": "Plus NID_STM, the identifier of an STM's frames.",
    "to_stm": "Plus NID_STM, that of the display's frames to it.",
}
_OPTIONS = (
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
    def gather(
        can: BusName | None,
        can_bitrate: float | None,
        can_option: tuple[tuple[str, str], ...],
        **others: Any,
    ) -> None:
        ids = Identifiers(**{name: others.pop(f"can_{name}") for name in _IDENTIFIERS})
        arguments = dict(can_option) | ({"bitrate": f"{can_bitrate:.0f}"} if can_bitrate else {})
        command(can=can and CanSettings(can, ids, arguments), **others)

    decorated: Callable[..., None] = gather
    for option in reversed(_OPTIONS):
        decorated = option(decorated)
    return decorated


def require_one_link(option: str, address: Address | None, can: CanSettings | None) -> Link:
    if (link := address or can) is None or (address and can):
        raise click.UsageError(f"give either {option} or --can")
    return link


def open_bus(settings: CanSettings) -> "CanBus":
    """It closes when the command ends."""
    from dmi.links.can.bus import CanBus

    return click.get_current_context().with_resource(closing(CanBus(settings)))


def join_bus(
    stack: ExitStack, display: "Display", bus: "CanBus", timing: "LinkTiming", *, with_evc: bool
) -> None:
    from PySide6.QtCore import QSocketNotifier

    from dmi.links.can.evc_client import CanEvcClient
    from dmi.links.can.stm_server import accept_stms

    notifier = QSocketNotifier(bus.fileno(), QSocketNotifier.Type.Read)
    notifier.activated.connect(lambda: bus.deliver())
    stack.callback(lambda: notifier.setEnabled(False))
    accept_stms(display, bus, timing.timeout)
    if with_evc:
        stack.callback(CanEvcClient(display, bus, timing).close)


def evc_server(
    clock: Clock, link: Link, make_peer: Callable[[Callable[[bytes], None]], Peer]
) -> "EvcServer | CanEvcServer":
    """It says where displays find it."""
    if isinstance(link, Address):
        server = EvcServer(clock, link, make_peer)
        click.echo(f"Listening on {server.address}; connect with: dmi --evc {server.address}")
        return server
    from dmi.links.can.evc_server import CanEvcServer

    on_can = CanEvcServer(clock, open_bus(link), make_peer)
    click.echo(f"Listening on CAN {link.bus}")
    return on_can


def stm_client(clock: Clock, link: Link, nid: int) -> "StmClient | CanStmClient":
    if isinstance(link, Address):
        from dmi.links.tcp.stm_client import StmClient

        return StmClient(clock, link)
    from dmi.links.can.stm_client import CanStmClient

    return CanStmClient(clock, open_bus(link), nid)
