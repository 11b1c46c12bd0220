"""`dmi snapshot`: a picture of the display at one moment of a scenario."""

from pathlib import Path
from typing import Any

import click

from dmi.app.scenarios import scenario_named
from dmi.cli.language_options import take_languages
from dmi.cli.options import number, planning_option
from dmi.cli.picture_options import picture_options, png_option
from dmi.cli.theme_options import theme_for
from dmi.evc.scenario import MAX_SECONDS


@click.command("snapshot")
@click.argument("scenario")
@planning_option
@click.option(
    "--at",
    type=number("seconds", 0, MAX_SECONDS),
    help="The moment; the first line plays at 0.  [default: the last line]",
)
@png_option
@picture_options
def command(
    scenario: str, planning: Path | None, at: float | None, output: Path, **picture: Any
) -> None:
    """Write a picture of the display during SCENARIO. It needs no screen."""
    seconds = scenario_named(scenario, planning)
    languages = take_languages(picture)
    picture["theme"] = theme_for(picture["layout"], picture["theme"])
    from dmi.app.assembly import DisplayConfig
    from dmi.app.snapshot import save_snapshot
    from dmi.app.sources import ScenarioEvc

    moment = len(seconds) - 1 if at is None else at
    save_snapshot(DisplayConfig(**picture, **languages), ScenarioEvc(seconds), moment, output)
