"""A run as CSV files, in which a spreadsheet finds no formula wherever it splits them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter

from dmi.report.run import OverSpeed, Run

FORMAT_VERSION = 1
_BREAKS = ";\t\r\n\v\f\x85\u2028\u2029"
_NEEDS_QUOTES = re.compile(f'[,"{_BREAKS}]')
# A spreadsheet that splits at semicolons or tabs heeds no quote in the middle of its cell. So an
# apostrophe goes wherever it would see a cell begin with a formula, in full-width signs too.
_BEFORE_FORMULA = re.compile(rf'(?<![^{_BREAKS}])(?=[\s"]*+[-+=@\uff0d\uff0b\uff1d\uff20])')


def tables(run: Run) -> dict[str, Iterable[bytes]]:
    """The lines of each file, by its name."""
    return {
        "speeds.csv": lines(
            "time_s distance_m speed_kmh permitted_kmh warning_kmh intervention_kmh mode status",
            run.samples,
        ),
        "over-speeds.csv": lines(
            "start_s duration_s distance_m mode worst_status top_speed_kmh excess_kmh braked"
            " tripped",
            map(_over_speed_row, run.over_speeds),
        ),
        "acknowledgements.csv": lines(
            "shown_s distance_m subject outcome reaction_s",
            map(attrgetter("shown", "distance", "subject", "outcome", "seconds"), run.reactions),
        ),
    }


def _over_speed_row(event: OverSpeed) -> tuple[object, ...]:
    place = event.start, event.end - event.start, event.distance, event.mode
    worst = event.worst_status, event.top_speed, event.greatest_excess
    return *place, *worst, "yes" if event.braked else "no", "yes" if event.tripped else "no"


def lines(columns: str, rows: Iterable[Sequence[object]]) -> Iterator[bytes]:
    yield _line([*columns.split(), "format"])
    for row in rows:
        yield _line([*row, str(FORMAT_VERSION)])


def _line(cells: Iterable[object]) -> bytes:
    return f"{','.join(map(_cell, cells))}\r\n".encode(errors="replace")


def _cell(value: object) -> str:
    """The csv module cannot quote for a separator other than its own, so this does."""
    if isinstance(value, int | float):
        return f"{value:.2f}"
    text = "" if value is None else _BEFORE_FORMULA.sub("'", str(value))
    return '"{}"'.format(text.replace('"', '""')) if _NEEDS_QUOTES.search(text) else text
