"""`dmi export`: a line as a track file."""

from pathlib import Path

import click

from dmi.cli.options import FILE, NAME_OR_FILE
from dmi.cli.progress import progress


@click.command("export")
@click.argument("line", type=NAME_OR_FILE)
@click.option("-o", "--output", type=FILE, required=True, help="The track file to write.")
def command(line: str, output: Path) -> None:
    """Write the telegrams and radio messages of LINE as a track file.

    LINE is a file or a shipped one, such as demo. The automatic driver rides it once, at speed.
    """
    from dmi.evc.world.line_file import load_line
    from dmi.evc.world.track_export import exported_text, ride_for_entries
    from dmi.files.whole import write_output

    layout = load_line(line)
    if output.exists() and Path(line).exists() and output.samefile(line):
        raise click.UsageError(f"{output} is the line file itself")
    with progress("Riding") as advance:
        entries = ride_for_entries(layout, advance)
    text = exported_text(layout.line.name or Path(line).stem, entries)
    write_output({output: (row.encode(errors="replace") for row in text)})
    click.echo(output)
