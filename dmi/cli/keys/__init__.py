"""`dmi keys`: tools for the AP9's keyboard, each a subcommand in a module of its own."""

import click

from dmi import stopping
from dmi.cli.keys.monitor import monitor
from dmi.cli.keys.stand_in import stand_in
from dmi.files.keys_profile import SHIPPED


@click.group("keys", commands=[monitor, stand_in], invoke_without_command=True)
@click.pass_context
def command(context: click.Context) -> None:
    """Stand in for the AP9's keyboard, or watch a real one."""
    if context.invoked_subcommand is None:
        click.echo(context.get_help())


@command.command("profile")
def _profile() -> None:
    """Print the shipped profile, as a start for your own."""
    stopping.begin(is_job=True)
    click.echo(SHIPPED.read_text(encoding="utf-8"), nl=False)
