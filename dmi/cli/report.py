"""`dmi report`: a recording as a page for an instructor."""

from pathlib import Path

import click

from dmi.cli.options import FILE
from dmi.cli.picture_options import recorded_units_option
from dmi.cli.progress import progress
from dmi.errors import JobError
from dmi.etcs import Units


@click.command("report")
@click.argument("recording", type=FILE)
@click.option("-o", "--output", type=FILE, required=True, help="The folder to write into.")
@recorded_units_option
def command(recording: Path, output: Path, units: Units | None) -> None:
    """Write speeds, over-speeds and reaction times as an HTML page and as CSV."""
    from dmi.recording.file import Recording

    opened = Recording(recording)
    from dmi.files.whole import write_output
    from dmi.report.analysis import analyse
    from dmi.report.page import page
    from dmi.report.tables import tables

    try:
        output.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise JobError(f"{error.filename or output}: {error.strerror}") from error
    with progress("Analysing") as advance:
        run = analyse(opened, advance)
    files = {**tables(run), "index.html": [page(run, recording.name, units or run.units)]}
    write_output({output / name: content for name, content in files.items()})
    click.echo(output / "index.html")
