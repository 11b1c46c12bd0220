"""The command behind tools/endurance."""

import logging
import sys
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import shiboken6
from PySide6.QtCore import QCoreApplication, qInstallMessageHandler

from dmi.view.application import start_qt
from enduring.cab import LAYOUTS, Cab
from enduring.census import ALLOWANCES, Census, growths, take_census
from enduring.drive import LAP_MINUTES, Drive
from enduring.peers import StuckError


@click.command(context_settings={"show_default": True})
@click.option("--rows", type=click.IntRange(2), default=12, help="How often to count.")
@click.option("--laps", type=click.IntRange(1), default=20, help="Of three minutes, in each row.")
@click.option("--layout", type=click.Choice(list(LAYOUTS)), default="touch")
def main(rows: int, laps: int, layout: str) -> None:
    """Drive for hours of simulated time. Fail if anything grows, or if Qt or QML warns."""
    if sys.platform != "linux":
        raise click.ClickException("it reads /proc, and so needs Linux")
    faults: dict[str, None] = {}  # Each once, in order.
    logging.getLogger("dmi").addHandler(logging.NullHandler())  # It reports every lost link.
    start_qt(off_screen=True)
    qInstallMessageHandler(lambda kind, context, text: faults.setdefault(f"Qt: {text}"))
    sys.excepthook = lambda kind, error, trace: faults.setdefault(f"Python: {error!r}")
    try:
        faults |= dict.fromkeys(growths(_drive(rows, laps, layout)))
    except StuckError as error:
        faults[str(error)] = None
    finally:
        sys.excepthook = sys.__excepthook__
    if application := QCoreApplication.instance():
        shiboken6.delete(application)  # Now, so that warnings at exit count.
    click.echo("\n".join(faults) or "Nothing grew, and there was no warning.")
    sys.exit(1 if faults else 0)


def _drive(rows: int, laps: int, layout: str) -> list[Census]:
    counted = []
    with TemporaryDirectory() as folder, ExitStack() as stack:
        cab = Cab(stack, Path(folder), layout)
        drive = Drive(cab)
        click.echo(f"| Hours | {' | '.join(ALLOWANCES)} |\n{'|---' * (len(ALLOWANCES) + 1)}|")
        for row in range(1, rows + 1):
            for seed in range(laps):
                drive.lap(seed)
            cab.pass_time(0)
            counted.append(take_census(cab.view.layout))
            figures = (row * laps * LAP_MINUTES / 60, *counted[-1].values())
            click.echo(f"| {' | '.join(f'{figure:g}' for figure in figures)} |")
        click.echo("\n" + ", ".join(f"{number} {what}" for what, number in cab.done.items()) + ".")
    return counted


main(prog_name="tools/endurance")
