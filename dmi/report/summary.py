"""A class on one page, and in one CSV file. It needs no matplotlib."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from attrs import frozen

from dmi.files.html import render_html
from dmi.marks.judge import LIMITS, Mark, figures, of, verdict
from dmi.marks.logbook import Happening, Kind
from dmi.report.folder import write_files
from dmi.report.tables import FORMAT_VERSION, lines


@frozen(kw_only=True)
class Trainee:
    name: str  # Of the cab, or of the recording.
    lesson: str = ""
    marks: Sequence[Mark] = ()
    logbook: Sequence[Happening] = ()  # Closed by NOW. Without one, the figures stay empty.
    runs: int = 1  # The marks are those of the last.
    went_back: int = 0  # How often the instructor did.
    report: str = ""  # The folder of the trainee's own report, beside the summary.

    @property
    def driver_id(self) -> str:
        entered = of(self.logbook, Kind.DRIVER_ID)
        return entered[-1].detail if entered else ""

    @property
    def result(self) -> str:
        return verdict(self.marks) or ""

    @property
    def figures(self) -> dict[str, float]:
        found = figures(self.logbook) if self.logbook else {}
        if not of(self.logbook, Kind.DRIVING):  # Only the built-in simulator tells of these.
            found.pop("automatic_seconds", None)
            found.pop("conditions_missed", None)
        return found


def write_summary(trainees: Sequence[Trainee], folder: Path) -> Path:
    """Writes class.html and class.csv, and returns the page. Raises JobError."""
    write_files(folder, summary_files(trainees))
    return folder / "class.html"


def summary_files(trainees: Sequence[Trainee]) -> dict[str, Iterable[bytes]]:
    page = render_html("class.html", trainees=trainees, format_version=FORMAT_VERSION)
    columns = (
        f"name driver_id lesson result criteria passed failed runs went_back {' '.join(LIMITS)}"
    )
    return {"class.csv": lines(columns, map(_row, trainees)), "class.html": [page]}


def _row(trainee: Trainee) -> tuple[object, ...]:
    marks, found = trainee.marks, trainee.figures
    failed = " ".join(mark.key for mark in marks if mark.outcome == "fail")
    counts = len(marks), sum(mark.passed for mark in marks), failed, trainee.runs, trainee.went_back
    numbers = (f"{found[key]:g}" if key in found else "" for key in LIMITS)
    who = trainee.name, trainee.driver_id, trainee.lesson, trainee.result
    return *who, *map(str, counts), *numbers
