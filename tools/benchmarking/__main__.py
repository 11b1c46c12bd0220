"""The command behind tools/benchmark."""

import os
from collections import defaultdict
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarking import report
from benchmarking.measure import measure_baseline, measure_display, measure_national
from benchmarking.protocols import measure_protocols
from benchmarking.sampling import Samples
from benchmarking.screen import BenchmarkError, virtual_screen
from benchmarking.tenfold import measure_tenfold
from benchmarking.throttled import measure_throttled
from benchmarking.touch import measure_touch

# A default run: how each part measures one round, and its rows of the table.
_PARTS = {
    "display": (measure_display, report.display_rows),
    "touch": (measure_touch, report.touch_rows),
    "tenfold": (measure_tenfold, report.tenfold_rows),
    "throttled": (measure_throttled, report.throttled_rows),
    "stm": (measure_national, report.national_rows),
    "protocols": (measure_protocols, report.protocol_rows),
}
_NEED_BASELINE = {"display", "stm"}
# Modules with a main() that prints its own figures.
_EXTRAS = ("keys", "seek", "simulator", "going_back", "station", "reload")


@click.command(context_settings={"show_default": True})
@click.option("--rounds", type=click.IntRange(1), default=3, help="Each figure is their median.")
@click.option("--seconds", type=click.FloatRange(1, 10), default=5, help="Of each measurement.")
@click.option(
    "--only",
    type=click.Choice([*_PARTS, *_EXTRAS]),
    multiple=True,
    default=list(_PARTS),
    help="Run this part. Repeatable.",
)
def main(rounds: int, seconds: float, only: tuple[str, ...]) -> None:
    """Measure the display beside a bare Qt Quick window."""
    try:
        if parts := [name for name in _PARTS if name in only]:
            _run_on_screen(parts, rounds, seconds)
        for name in _EXTRAS:
            if name in only:
                import_module(f"benchmarking.{name}").main()
    except (BenchmarkError, OSError) as error:
        raise click.ClickException(str(error)) from error
    click.echo(f"\nLoad average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores.")


def _run_on_screen(parts: list[str], rounds: int, seconds: float) -> None:
    display: Samples = defaultdict(list)
    baseline: Samples = defaultdict(list)
    with TemporaryDirectory() as name, virtual_screen(folder := Path(name)) as screen:
        # Unrecorded: the first start fills the caches of compiled Python, QML and fonts.
        measure_baseline(defaultdict(list), screen, folder, 0.1)
        measure_display(defaultdict(list), screen, folder, 0.1)
        for number in range(1, rounds + 1):
            click.echo(f"Round {number} of {rounds}", err=True)
            if _NEED_BASELINE.intersection(parts):
                measure_baseline(baseline, screen, folder, seconds)
            for measure, _ in map(_PARTS.__getitem__, parts):
                measure(display, screen, folder, seconds)
    click.echo(report.HEADER)
    for _, rows in map(_PARTS.__getitem__, parts):
        click.echo("\n".join(rows(display, baseline)))


main(prog_name="tools/benchmark")
