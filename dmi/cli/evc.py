"""`dmi evc`: serves a scenario or the simulated train to displays over TCP or CAN."""

from datetime import time
from pathlib import Path
from typing import Literal

import click
from attrs import evolve
from click.core import ParameterSource

from dmi import stopping
from dmi.cli.can_options import can_options, require_one_link
from dmi.cli.config import blaming_config, configured_onboard
from dmi.cli.options import ADDRESS, number, planning_option, simulator_options
from dmi.cli.shared_config import shared_config_option
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address

_SOURCES = ("scenario", "line", "track")


@click.command("evc")
@click.argument("scenario", required=False)
@shared_config_option
@planning_option
@simulator_options
@click.option("--listen", type=ADDRESS, help="Where displays connect.")
@click.option("--speed", type=number("factor", 0.01, 10000), default="1", help="Times real time.")
@click.option("--loop", is_flag=True, help="Start again at the end, as a line does anyway.")
@click.option("--once", is_flag=True, help="Exit at the end.")
@blaming_config()
@can_options
def command(
    scenario: str | None,
    planning: Path | None,
    line: str | None,
    track: str | None,
    train: Path | None,
    manual: bool,
    desk_listen: Address | None,
    jru: Path | None,
    time_of_day: time | None,
    odometer: int | Literal["exact"] | None,
    listen: Address | None,
    speed: float,
    loop: bool,
    once: bool,
    can: CanSettings | None,
) -> None:
    """Be the EVC of each display that connects: play SCENARIO, or simulate a train.

    SCENARIO is a file or a shipped one, such as tour or ato. Each display gets it from
    its start, and after its last line its state holds. On a --line or a --track, all displays
    are in one train.
    """
    stopping.begin(is_job=once)
    from dmi.app.serving import ServedEvc

    served = ServedEvc(require_one_link("--listen", listen, can), speed, click.echo, once=once)
    if loop and once:
        raise click.UsageError("--loop and --once exclude each other")
    origin = click.get_current_context().get_parameter_source
    if ParameterSource.COMMANDLINE in map(origin, _SOURCES):  # It wins over the file's choice.
        scenario, line, track = (
            value if origin(name) is ParameterSource.COMMANDLINE else None
            for name, value in zip(_SOURCES, (scenario, line, track), strict=True)
        )
    if line and track:
        raise click.UsageError("--line and --track exclude each other")
    if scenario and not (line or track):
        if manual or desk_listen or jru or time_of_day:
            raise click.UsageError(
                "--manual, --desk-listen, --jru and --time-of-day need --line or --track"
            )
        if odometer is not None:
            raise click.UsageError("--odometer needs a simulated train, not a SCENARIO")
        if train:
            raise click.UsageError("--train needs --line or --track")
        from dmi.app.scenarios import scenario_named
        from dmi.cli.evc_text import describe

        served.play(
            scenario_named(scenario, planning),
            lambda message: click.echo(f"From the display: {describe(message)}"),
            loop=loop,
        )
    elif (line or track) and not scenario:
        if planning:
            raise click.UsageError("--planning needs a SCENARIO")
        from dmi.app.simulator import SimulatorConfig, load_course, load_train

        course = load_course(line, track)
        options = manual, desk_listen, jru, time_of_day, odometer
        config = SimulatorConfig(course, *options, train=load_train(train))
        served.simulate(evolve(config, train_types=configured_onboard().configured_trains))
    else:
        raise click.UsageError("give either a SCENARIO or --line or --track")
