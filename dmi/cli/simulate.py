"""`dmi simulate`: the automatic driver's run, at full speed, straight into a report."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from dmi.cli.config import blaming_config, configured_onboard
from dmi.cli.options import FILE, NAME_OR_FILE, ride_options
from dmi.cli.picture_options import recorded_units_option
from dmi.cli.progress import progress
from dmi.cli.shared_config import shared_config_option
from dmi.errors import JobError
from dmi.etcs import Units

if TYPE_CHECKING:
    from dmi.app.simulator import SimulatorConfig


@click.command("simulate")
@click.argument("line", type=NAME_OR_FILE, required=False)
@shared_config_option
@click.option("-o", "--output", type=FILE, required=True, help="The folder to write into.")
@ride_options
@recorded_units_option
@blaming_config()
def command(output: Path, units: Units | None, **given: Any) -> None:
    """Let the automatic driver ride LINE at full speed, and write what `dmi report` writes.

    LINE is a file, or a shipped line such as demo. The run ends at the last stop, or where the
    automatic driver can go no further. The exit status is 1 if a criterion fails.
    """
    config = _config(**given)
    from dmi.report.folder import make_folder
    from dmi.scripting import Simulator

    make_folder(output)  # Before the long work, in case it cannot be made.
    with Simulator(config, onboard=configured_onboard()) as simulator:
        with progress("Driving") as advance:
            while not simulator.is_over:
                advance(min(max(simulator.step().place / (config.layout.line.length or 1), 0), 1))
        end = simulator.state
        outcome = "can go no further than" if simulator.is_stuck else "has ended its run at"
        click.echo(f"The automatic driver {outcome} {end.place:.0f} m, after {end.time:.0f} s.")
        marks = simulator.write_report(output, units)
    for mark in marks:
        click.echo(f"{mark.outcome}  {mark.wording} ({mark.found})")
    click.echo(output / "index.html")
    if failed := [mark.key for mark in marks if not mark.passed]:
        raise JobError(f"the run has failed: {', '.join(failed)}")


def _config(
    line: str | None, track: str | None, train: Path | None, **others: Any
) -> "SimulatorConfig":
    from dmi.app.simulator import SimulatorConfig, load_course, load_train

    origin = click.get_current_context().get_parameter_source
    if origin("line") is not origin("track"):  # The command line wins over the file.
        line = None if origin("track") is ParameterSource.COMMANDLINE else line
        track = None if origin("line") is ParameterSource.COMMANDLINE else track
    if bool(line) == bool(track):
        raise click.UsageError("give either a LINE or --track")
    types = configured_onboard().configured_trains
    course = load_course(line, track)
    return SimulatorConfig(course, train=load_train(train), train_types=types, **others)
