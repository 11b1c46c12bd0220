"""Runs the example STM as a process of its own, on a track whose code keeps changing."""

import itertools
from collections.abc import Callable
from contextlib import ExitStack
from typing import TYPE_CHECKING

from dmi.clock import Clock
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address
from dmi.links.tcp.stm_client import StmClient
from dmi.ls06.stm import NID_STM, Aspect, Ls06

if TYPE_CHECKING:
    from dmi.links.can.stm_client import CanStmClient

# With their seconds. Those under the vigilance check add up to enough for the brake.
_TRACK = ((Aspect.GREEN, 5), (Aspect.YELLOW, 5), (Aspect.ANNULUS, 10), (Aspect.RED, 15), (None, 5))


def run_ls06(link: Address | CanSettings, speed: float, echo: Callable[[str], None]) -> None:
    clock, track = Clock(), itertools.cycle(_TRACK)

    def next_section() -> None:
        aspect, seconds = next(track)
        echo(f"Track code: {aspect.name.lower() if aspect else 'none'}")
        stm.set_aspect(aspect)
        timer.start(seconds / speed)

    with ExitStack() as stack:
        client = _connect(stack, clock, link)
        stm = Ls06(clock, client.send, standalone=True)
        timer = clock.timer(next_section)
        next_section()
        stm.moving = True
        client.serve(stm)


def _connect(
    stack: ExitStack, clock: Clock, link: Address | CanSettings
) -> "StmClient | CanStmClient":
    if isinstance(link, Address):
        return StmClient(clock, link)
    from dmi.app.can_bus import open_bus
    from dmi.links.can.stm_client import CanStmClient

    return CanStmClient(clock, open_bus(stack, link), NID_STM)
