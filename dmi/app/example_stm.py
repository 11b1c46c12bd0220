"""Runs the example STM as a process of its own, on a track whose code keeps changing."""

import itertools
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import TYPE_CHECKING

from dmi.clock import Clock
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address
from dmi.links.tcp.stm_client import StmClient, turn
from dmi.ls06.channels import Channels
from dmi.ls06.stm import NID_STM, Aspect, Ls06

if TYPE_CHECKING:
    from dmi.links.can.stm_client import CanStmClient

# With their seconds. Those under the vigilance check add up to enough for the brake.
_TRACK = ((Aspect.GREEN, 5), (Aspect.YELLOW, 5), (Aspect.ANNULUS, 10), (Aspect.RED, 15), (None, 5))
_Clients = Sequence["StmClient | CanStmClient"]


def run_ls06(
    link: Sequence[Address] | CanSettings,
    speed: float,
    echo: Callable[[str], None],
    can_channels: int = 1,
) -> None:
    """Several addresses are DMI channels 1, 2 and so on."""
    clock, track = Clock(), itertools.cycle(_TRACK)

    def next_section() -> None:
        aspect, seconds = next(track)
        echo(f"Track code: {aspect.name.lower() if aspect else 'none'}")
        stm.set_aspect(aspect)
        timer.start(seconds / speed)

    with ExitStack() as stack:
        clients, wait = _connect(stack, clock, link, can_channels)
        channels = Channels(clock, lambda active: echo(f"Active DMI channel: {active or 'none'}"))
        is_single = len(clients) == 1  # Then that display may be any channel.
        stm = Ls06(clock, clients[0].send if is_single else channels.send, standalone=True)
        channels.stm = stm
        timer = clock.timer(next_section)
        next_section()
        stm.moving = True
        for client in clients:
            client.attach(stm if is_single else channels.add(client.send))
        while True:
            wait()


def _connect(
    stack: ExitStack, clock: Clock, link: Sequence[Address] | CanSettings, can_channels: int
) -> tuple[_Clients, Callable[[], None]]:
    """The clients, and what waits for their next bytes or timer."""
    if not isinstance(link, CanSettings):
        clients = [StmClient(clock, address) for address in link]
        return clients, lambda: turn(clock, clients)
    from dmi.app.can_bus import open_bus
    from dmi.links.can.stm_client import CanStmClient

    every_ids = [link.ids.of_dmi_channel(number + 1) for number in range(can_channels)]
    bus = open_bus(stack, link)
    return [CanStmClient(clock, bus, NID_STM, ids) for ids in every_ids], lambda: bus.turn(clock)
