"""`dmi ls06`: the example STM, on a track whose code keeps changing."""

import click

from dmi import stopping
from dmi.app.example_stm import run_ls06
from dmi.cli.can_options import can_options, require_one_link
from dmi.cli.options import ADDRESS, DMI_CHANNEL, number
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address

_MOST_CHANNELS = 4  # SUBSET-035 13.3.1.1


@click.command("ls06")
@click.option(
    "--connect",
    type=ADDRESS,
    multiple=True,
    help="The display's --stm-listen. Repeat it for DMI channels 2 to 4, in their order.",
)
@click.option(
    "--speed",
    type=number("factor", 0.01, 100),
    default="1",
    help="How many times faster the track's code changes.",
)
@can_options
@click.option(
    "--can-channels",
    type=DMI_CHANNEL,
    help="How many DMI channels are on the bus. Each adds 0x200 to the STM's identifiers.",
)
def command(
    connect: tuple[Address, ...], speed: float, can: CanSettings | None, can_channels: int | None
) -> None:
    """Run the example STM, a Czech cab signal. It shows in level NTC, mode SN."""
    stopping.begin(is_job=False)
    require_one_link("--connect", connect[0] if connect else None, can)
    if len(connect) > _MOST_CHANNELS or len(set(connect)) < len(connect):
        raise click.UsageError(f"--connect takes up to {_MOST_CHANNELS} different displays")
    if can_channels and not can:
        raise click.UsageError("--can-channels needs --can")
    run_ls06(can or connect, speed, click.echo, can_channels or 1)
