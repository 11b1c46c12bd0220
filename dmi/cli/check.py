"""`dmi check`: the commissioning screen."""

from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from dmi import stopping
from dmi.cli import options
from dmi.cli.options import EVC_ADDRESS, FILE, PORT
from dmi.cli.picture_options import dial_option, size_option, units_option
from dmi.cli.theme_options import theme_option
from dmi.errors import JobError
from dmi.view.screen import why_no_screen


@click.command("check")
@click.option("--config", type=FILE, help="The TOML file of `dmi run`. Its mistakes are shown.")
@click.option("--evc", type=EVC_ADDRESS, help="Try the link to this EVC, as `dmi run` takes it.")
@click.option("--keys", type=PORT, help="The AP9's keyboard: a device or a pyserial URL.")
@options.keys_profile_option
@theme_option
@dial_option
@units_option
@size_option
@click.option("--fullscreen/--no-fullscreen", help="Fill the screen.")
@click.option(
    "-o",
    "--output",
    type=FILE,
    default=".",
    metavar="FOLDER",
    help="Where dmi-report.txt and keys.toml go.  [default: the current folder]",
)
@click.option("--problem", multiple=True, help="Open on a page that shows this line. Repeatable.")
def command(config: Path | None, output: Path, problem: tuple[str, ...], **given: Any) -> None:
    """Test a panel's touch, colours, sound, keys and links, and save a report."""
    stopping.begin(is_job=False)
    if no_screen := why_no_screen():
        raise JobError(f"there is no screen ({no_screen})")
    from dmi.check.config import Problems
    from dmi.check.run import run_check
    from dmi.cli.check_config import check_config

    source = click.get_current_context().get_parameter_source
    flags = {name: given[name] for name in given if source(name) is not ParameterSource.DEFAULT}
    run_check(check_config(config, flags, output, Problems(problem)))
