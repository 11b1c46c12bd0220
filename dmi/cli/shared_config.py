"""The configuration file of `dmi run`, as the commands without a display read it."""

from pathlib import Path

import click

from dmi.cli.config import read_config
from dmi.cli.options import FILE


def read_shared_config(
    context: click.Context, parameter: click.Parameter, path: Path | None
) -> None:
    """The keys that only `dmi run` has are passed over."""
    if path is None:
        return
    from dmi.cli import run
    from dmi.files.toml import read_toml

    own = {option.name for option in context.command.params}
    passed_over = {option.name for option in run.command.params} - own
    if table := {key: value for key, value in read_toml(path).items() if key not in passed_over}:
        read_config(context, parameter, path, table)


shared_config_option = click.option(
    "--config",
    type=FILE,
    is_eager=True,
    expose_value=False,
    callback=read_shared_config,
    help="A TOML file with any of these options as keys, and the train types.",
)
