"""A run as CSV files. No cell begins with outside text, so a spreadsheet runs none as a formula."""

import csv
from collections.abc import Iterable, Sequence
from operator import attrgetter
from pathlib import Path

from dmi.report.run import OverSpeed, Run

FORMAT_VERSION = 1


def write_tables(run: Run, folder: Path) -> None:
    _write(
        folder / "speeds.csv",
        "time_s distance_m speed_kmh permitted_kmh warning_kmh intervention_kmh mode status",
        run.samples,
    )
    _write(
        folder / "over-speeds.csv",
        "start_s duration_s distance_m mode worst_status top_speed_kmh excess_kmh braked tripped",
        map(_over_speed_row, run.over_speeds),
    )
    _write(
        folder / "acknowledgements.csv",
        "shown_s distance_m subject outcome reaction_s",
        map(attrgetter("shown", "distance", "subject", "outcome", "seconds"), run.reactions),
    )


def _over_speed_row(event: OverSpeed) -> tuple[object, ...]:
    place = event.start, event.end - event.start, event.distance, event.mode
    worst = event.worst_status, event.top_speed, event.greatest_excess
    return *place, *worst, "yes" if event.braked else "no", "yes" if event.tripped else "no"


def _write(path: Path, columns: str, rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow([*columns.split(), "format"])
        for row in rows:
            cells = (f"{cell:.2f}" if isinstance(cell, int | float) else cell for cell in row)
            writer.writerow([*cells, FORMAT_VERSION])
