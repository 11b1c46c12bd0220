"""`dmi report`: a recording as a page for an instructor, or several as a class."""

from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

import click

from dmi.cli.options import FILE
from dmi.cli.picture_options import recorded_units_option
from dmi.cli.progress import progress
from dmi.etcs import Units


@click.command("report")
@click.argument("recording", type=FILE)
@click.argument("others", type=FILE, nargs=-1)
@click.option("-o", "--output", type=FILE, required=True, help="The folder to write into.")
@recorded_units_option
def command(recording: Path, others: tuple[Path, ...], output: Path, units: Units | None) -> None:
    """Write a run's marks, time line, speeds and reaction times as an HTML page and as CSV.

    Several recordings get a folder each, and one summary of the class.
    """
    from dmi.recording.file import Recording

    opened = [Recording(path) for path in (recording, *others)]
    from dmi.report.summary import write_summary
    from dmi.report.writer import as_trainee, write_report

    if not others:
        with progress("Analysing") as advance:
            write_report(opened[0], output, units, advance)
        click.echo(output / "index.html")
        return
    trainees = []
    for each, name in zip(opened, _folder_names([each.path for each in opened]), strict=True):
        with progress(f"Analysing {name}") as advance:
            run = write_report(each, output / name, units, advance)
        trainees.append(as_trainee(run, name, report=name))
    click.echo(write_summary(trainees, output))


def _folder_names(paths: Sequence[Path]) -> Iterator[str]:
    """Files of one name, as in anna/run.rec and ben/run.rec, are told apart by their folders."""
    stems = [path.stem.casefold() for path in paths]
    taken = {"class.html", "class.csv"}
    for path in paths:
        is_shared = stems.count(path.stem.casefold()) > 1
        name = f"{path.resolve().parent.name}-{path.stem}" if is_shared else path.stem
        name = name.strip(". ") or "run"
        numbered = (f"{name}-{number}" if number > 1 else name for number in count(1))
        free = next(choice for choice in numbered if choice.casefold() not in taken)
        taken.add(free.casefold())
        yield free
