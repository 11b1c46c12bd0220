"""`dmi snapshot`: a picture of the display at one moment of a scenario."""

from contextlib import closing
from pathlib import Path

import click

from dmi.cli.options import FILE, check_png, number, picture_options, scenario_arguments
from dmi.cli.scenarios import scenario_named
from dmi.cli.settings import unstored_preferences
from dmi.clock import ManualClock
from dmi.evc.scenario import MAX_SECONDS
from dmi.files.translations import catalogue
from dmi.links.local.evc import play_locally
from dmi.model.dial import Dial
from dmi.model.display import Display
from dmi.model.sounds import Silence


@click.command("snapshot")
@scenario_arguments
@click.option(
    "--at",
    type=number("seconds", 0, MAX_SECONDS),
    help="The moment; the first line plays at 0.  [default: the last line]",
)
@click.option("-o", "--output", type=FILE, required=True, help="The PNG file to write.")
@picture_options
def command(
    scenario: str,
    planning: Path | None,
    at: float | None,
    output: Path,
    layout: Path,
    dial: int,
    size: tuple[int, int],
    language: str | None,
) -> None:
    """Write a picture of the display during SCENARIO. It needs no screen."""
    check_png(output)
    seconds = scenario_named(scenario, planning)
    from dmi.view.application import start_qt
    from dmi.view.window import DisplayWindow

    start_qt(off_screen=True)
    clock = ManualClock()
    display = Display(
        clock,
        Dial(dial),
        Silence(),
        preferences=unstored_preferences(language),
        catalogues=catalogue,
    )
    with closing(DisplayWindow(display, layout, size, glide=False)) as window:
        play_locally(clock, display, seconds)
        clock.advance(len(seconds) - 1 if at is None else at)
        window.save_picture(output)
