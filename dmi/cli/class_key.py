"""`dmi class-key`."""

from pathlib import Path

import click

from dmi.cli.options import FILE


@click.command("class-key")
@click.argument("file", type=FILE)
def command(file: Path) -> None:
    """Write a new key to FILE. A cab that has it admits only a station that has it too."""
    from dmi.links.station.key import make_key

    make_key(file)
    click.echo(f"Wrote {file}. Copy it to the station and to each cab, and to nobody else.")
