"""The command behind tools/windows_zip."""

import subprocess
from pathlib import Path

import click

from dmi.errors import JobError
from windows_packing.archive import build_zip


@click.command(context_settings={"help_option_names": ["-h", "--help"]})
@click.option("-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path))
def main(output: Path) -> None:
    """Build a ZIP that runs the display on 64-bit Windows, with no Python installed."""
    if not output.absolute().parent.is_dir():
        raise click.BadParameter(f"there is no folder {output.parent}", param_hint="--output")
    try:
        build_zip(output)
    except subprocess.CalledProcessError as error:
        raise click.ClickException("a step failed; its reason is above") from error
    except (JobError, OSError) as error:
        raise click.ClickException(str(error)) from error
    click.echo(f"Wrote {output} ({output.stat().st_size / 1e6:.0f} MB)")


main(prog_name="tools/windows_zip")
