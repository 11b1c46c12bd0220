"""`dmi ls06`: the example STM, on a track whose code keeps changing."""

import itertools

import click

from dmi.cli.can_link import can_options, require_one_link, stm_client
from dmi.cli.options import ADDRESS, number
from dmi.clock import Clock
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address
from dmi.ls06.stm import NID_STM, Aspect, Ls06

# With their seconds. Those under the vigilance check add up to enough for the brake.
_TRACK = ((Aspect.GREEN, 5), (Aspect.YELLOW, 5), (Aspect.ANNULUS, 10), (Aspect.RED, 15), (None, 5))


@click.command("ls06")
@click.option("--connect", type=ADDRESS, help="The display's --stm-listen.")
@click.option("--speed", type=number("factor", 0.01, 100), default="1", help="Of the aspects.")
@can_options
def command(connect: Address | None, speed: float, can: CanSettings | None) -> None:
    """Run the example STM, a Czech cab signal. It shows in level NTC, mode SN."""
    clock = Clock()
    client = stm_client(clock, require_one_link("--connect", connect, can), NID_STM)
    stm = Ls06(clock, client.send, standalone=True)
    track = itertools.cycle(_TRACK)

    def next_section() -> None:
        aspect, seconds = next(track)
        click.echo(f"Track code: {aspect.name.lower() if aspect else 'none'}")
        stm.set_aspect(aspect)
        timer.start(seconds / speed)

    timer = clock.timer(next_section)
    next_section()
    stm.moving = True
    client.serve(stm)
