"""`dmi replay`: shows a recording again."""

from pathlib import Path

import click

from dmi import stopping
from dmi.cli.options import FILE, MOMENT, defaulted, number
from dmi.cli.picture_options import (
    LAYOUT,
    check_png,
    recorded_dial_option,
    recorded_units_option,
    size_option,
)
from dmi.cli.progress import progress
from dmi.cli.theme_options import recorded_theme_option
from dmi.errors import InputError
from dmi.etcs import Units
from dmi.view.screen import why_no_screen


@click.command("replay")
@click.argument("file", type=FILE)
@click.option("--layout", type=LAYOUT, help="The layout.  [default: touch or softkey, as recorded]")
@recorded_theme_option
@recorded_dial_option
@recorded_units_option
@size_option
@click.option("--at", type=MOMENT, help="Start there.  [default: the start; with -o, the end]")
@defaulted("--speed", number("factor", 0.01, 1000), "1", "Times real time.")
@click.option("--paused", is_flag=True, help="Start paused.")
@click.option("--mute", is_flag=True, help="Play no sound.")
@click.option(
    "-o", "--output", type=FILE, callback=check_png, help="Only write that moment as a PNG file."
)
def command(
    file: Path,
    layout: Path | None,
    theme: str | Path | None,
    dial: int | None,
    units: Units | None,
    size: tuple[int, int] | None,
    at: float | None,
    speed: float,
    paused: bool,
    mute: bool,
    output: Path | None,
) -> None:
    """Play a recording made with --record.

    Space pauses, Left and Right jump, Up and Down change the speed, N and P go to a mark.
    """
    no_screen = "" if output else why_no_screen()
    is_live = not (output or no_screen)
    stopping.begin(is_job=not is_live)
    from dmi.recording.file import Recording

    recording = Recording(file)
    if at and at > recording.seconds:
        raise InputError(f"--at: {file} ends at {recording.seconds:.1f} s")
    from dmi.app.replay import ReplayWindow
    from dmi.view.application import start_qt

    start_qt(off_screen=not is_live)
    with ReplayWindow() as replay:
        replay.open(
            recording,
            layout,
            size,
            sounds=is_live and not mute,
            units=units,
            dial=dial,
            theme=theme,
        )
        with progress("Reading") as advance:
            replay.replayer.prepare(advance)
        replay.replayer.seek(recording.seconds if output and at is None else at or 0)
        if output:
            replay.window.save_picture(output)
        elif no_screen:
            click.echo(f"There is no screen ({no_screen}), so the recording is told in words.")
            replay.narrate(click.echo)
        else:
            replay.play(speed, paused=paused)
