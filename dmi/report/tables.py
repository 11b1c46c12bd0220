"""A run as CSV files, in which a spreadsheet finds no formula wherever it splits them."""

import re
from collections.abc import Iterable, Iterator, Sequence

from dmi.marks.judge import figures, verdict
from dmi.marks.wording import wording
from dmi.report.run import OverSpeed, Run

FORMAT_VERSION = 1
_ENTERED = (
    "driver_id",
    "running_number",
    "train_type",
    "length_m",
    "brake_percentage",
    "max_speed_kmh",
)
_BREAKS = ";\t\r\n\v\f\x85\u2028\u2029"
_NEEDS_QUOTES = re.compile(f'[,"{_BREAKS}]')
# A spreadsheet that splits at semicolons or tabs heeds no quote in the middle of its cell. So an
# apostrophe goes wherever it would see a cell begin with a formula, in full-width signs too.
_BEFORE_FORMULA = re.compile(rf'(?<![^{_BREAKS}])(?=[\s"]*+[-+=@\uff0d\uff0b\uff1d\uff20])')


def tables(run: Run) -> dict[str, Iterable[bytes]]:
    """The lines of each file, by its name."""
    undone = run.history.is_undone
    return {
        "speeds.csv": lines(
            "time_s distance_m speed_kmh permitted_kmh warning_kmh intervention_kmh mode status"
            " mission lever automatic undone",
            (
                (*now[:8], str(now.mission), now.lever, now.is_automatic, undone(now.time))
                for now in run.samples
            ),
        ),
        "over-speeds.csv": lines(
            "start_s duration_s distance_m mode worst_status top_speed_kmh excess_kmh braked"
            " tripped tripped_at_m mission undone",
            ((*_over_speed_row(over), undone(over.start)) for over in run.over_speeds),
        ),
        "acknowledgements.csv": lines(
            "shown_s distance_m subject outcome reaction_s mission undone",
            (
                (
                    *(asked.shown, asked.distance, asked.subject, asked.outcome, asked.seconds),
                    *(str(asked.mission), undone(asked.shown)),
                )
                for asked in run.reactions
            ),
        ),
        "missions.csv": lines(
            f"mission start_s duration_s distance_m line {' '.join(_ENTERED)} automatic_s"
            " went_back result judged undone",
            _mission_rows(run),
        ),
        "criteria.csv": lines(
            "mission criterion wording found result judged",
            (
                (str(mission.number), *mark, mission is run.history.judged)
                for mission in run.history.missions
                if not mission.is_undone
                for mark in mission.marks
            ),
        ),
        "time-line.csv": lines(
            "time_s mission mission_time_s distance_m kind what undone", _time_line_rows(run)
        ),
    }


def _mission_rows(run: Run) -> Iterator[tuple[object, ...]]:
    history, judged = run.history, run.history.judged
    for mission in history.missions:
        entered = map(run.entered.get(mission.number, {}).get, _ENTERED)
        automatic = figures(mission.logbook)["automatic_seconds"] if history.is_simulated else None
        extent = mission.start, mission.now.time, mission.distance
        result = verdict(mission.marks), mission is judged, mission.is_undone
        yield (
            *(str(mission.number), *extent, mission.line, *entered),
            *(automatic, str(mission.went_back), *result),
        )


def _time_line_rows(run: Run) -> Iterator[tuple[object, ...]]:
    for noted in run.history.time_line:
        time, place, kind, *_ = noted.happening
        if words := wording(noted.happening):
            yield noted.at, str(noted.mission), time, place, kind, words, noted.is_undone


def _over_speed_row(event: OverSpeed) -> tuple[object, ...]:
    place = event.start, event.end - event.start, event.distance, event.mode
    worst = event.worst_status, event.top_speed, event.greatest_excess
    return *place, *worst, event.braked, event.tripped, event.tripped_at, str(event.mission)


def lines(columns: str, rows: Iterable[Sequence[object]]) -> Iterator[bytes]:
    yield _line([*columns.split(), "format"])
    for row in rows:
        yield _line([*row, str(FORMAT_VERSION)])


def _line(cells: Iterable[object]) -> bytes:
    return f"{','.join(map(_cell, cells))}\r\n".encode(errors="replace")


def _cell(value: object) -> str:
    """The csv module cannot quote for a separator other than its own, so this does."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{value:.2f}"
    text = "" if value is None else _BEFORE_FORMULA.sub("'", str(value))
    return '"{}"'.format(text.replace('"', '""')) if _NEEDS_QUOTES.search(text) else text
