"""`dmi instructor`: the station from which a class is taught."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import click

from dmi import stopping
from dmi.cli.options import FILE, Parsed
from dmi.errors import InputError, JobError
from dmi.instructor.class_file import Seat, check_room, read_class
from dmi.view.screen import why_no_screen


@click.command("instructor")
@click.argument("cabs", nargs=-1, type=Parsed("cab", Seat.parse), metavar="[[NAME=]HOST:PORT]...")
@click.option("--class", "class_file", type=FILE, metavar="FILE", help="A list of the cabs.")
@click.option("--key", type=FILE, metavar="FILE", help="The class's key, from `dmi class-key`.")
@click.option("--lesson", metavar="FILE", help="Offer this lesson first: a file or a shipped name.")
def command(
    cabs: Sequence[Seat], class_file: Path | None, key: Path | None, lesson: str | None
) -> None:
    """Watch and teach a class of up to twelve cabs. More can be added in the window."""
    stopping.begin(is_job=False)
    from dmi.links.station.key import read_key

    seats, key_of_class = read_class(class_file) if class_file else ([], None)
    for seat in cabs:
        try:
            check_room(seats, seat)
        except ValueError as error:
            raise InputError(str(error)) from error
        seats.append(seat)
    key_file = key or key_of_class
    secret = read_key(key_file) if key_file else None
    if no_screen := why_no_screen():
        raise JobError(f"the instructor's station needs a screen ({no_screen})")
    from dmi.instructor.station import Station
    from dmi.links.qt_clock import QtClock
    from dmi.view.application import run_qt, start_qt

    start_qt()
    with ExitStack() as stack:
        clock = QtClock()
        station = Station(stack, clock, secret)
        stack.callback(clock.close)
        if lesson:
            station.shelf.open(lesson)
        for seat in seats:
            station.add(seat)
        station.window.show()
        run_qt()
