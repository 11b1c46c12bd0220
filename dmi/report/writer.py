"""Writes the report of one recording, and gives its line in a class's summary."""

from collections.abc import Callable
from pathlib import Path

from dmi.etcs import Units
from dmi.recording.file import Recording
from dmi.report.analysis import analyse
from dmi.report.folder import make_folder, write_files
from dmi.report.page import page
from dmi.report.run import Run
from dmi.report.summary import Trainee
from dmi.report.tables import tables


def write_report(
    recording: Recording,
    folder: Path,
    units: Units | None = None,
    on_progress: Callable[[float], None] = lambda done: None,
    name: str = "",
) -> Run:
    """Writes index.html and the tables. The page's title is `name`, or else the file's."""
    make_folder(folder)  # Before the long work, in case it cannot be made.
    run = analyse(recording, on_progress)
    index = page(run, name or recording.path.name, units or run.units)
    write_files(folder, {**tables(run), "index.html": [index]})
    return run


def as_trainee(run: Run, name: str, report: str = "") -> Trainee:
    missions, judged = run.history.missions, run.history.judged
    if judged is None:
        return Trainee(name=name, report=report)
    return Trainee(
        name=name,
        lesson=judged.line,
        marks=judged.marks,
        logbook=judged.logbook,
        runs=sum(mission is judged or mission.distance >= 1 for mission in missions),
        went_back=sum(mission.went_back for mission in missions),
        report=report,
    )
