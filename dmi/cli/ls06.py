"""`dmi ls06`: the example STM, on a track whose code keeps changing."""

import click

from dmi import stopping
from dmi.app.example_stm import run_ls06
from dmi.cli.can_options import can_options, require_one_link
from dmi.cli.options import ADDRESS, number
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address


@click.command("ls06")
@click.option("--connect", type=ADDRESS, help="The display's --stm-listen.")
@click.option(
    "--speed",
    type=number("factor", 0.01, 100),
    default="1",
    help="How many times faster the track's code changes.",
)
@can_options
def command(connect: Address | None, speed: float, can: CanSettings | None) -> None:
    """Run the example STM, a Czech cab signal. It shows in level NTC, mode SN."""
    stopping.begin(is_job=False)
    run_ls06(require_one_link("--connect", connect, can), speed, click.echo)
