"""`dmi evc`: serves a scenario or the simulated train to displays over TCP or CAN."""

from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

import click

from dmi.cli.can_link import Link, can_options, evc_server, require_one_link
from dmi.cli.evc_text import describe
from dmi.cli.options import ADDRESS, number, planning_option, simulator_options
from dmi.cli.scenarios import scenario_named
from dmi.clock import Clock
from dmi.evc.player import ScenarioPlayer
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address


@click.command("evc")
@click.argument("scenario", required=False)
@planning_option
@simulator_options
@click.option("--listen", type=ADDRESS, help="Where displays connect.")
@click.option("--speed", type=number("factor", 0.01, 10000), default="1", help="Times real time.")
@click.option("--loop", is_flag=True, help="Start again at the end, as a line does anyway.")
@click.option("--once", is_flag=True, help="Exit at the end.")
@can_options
def command(
    scenario: str | None,
    planning: Path | None,
    line: str | None,
    manual: bool,
    desk_listen: Address | None,
    jru: Path | None,
    listen: Address | None,
    speed: float,
    loop: bool,
    once: bool,
    can: CanSettings | None,
) -> None:
    """Be the EVC of each display that connects: play SCENARIO, or simulate a train on --line.

    SCENARIO is a file or a shipped one: tour, ceiling, target, national. Each display gets it from
    its start, and after its last line its state holds. On a line, all displays are in one train.
    """
    link = require_one_link("--listen", listen, can)
    if loop and once:
        raise click.UsageError("--loop and --once exclude each other")
    if scenario and not line:
        if manual or desk_listen or jru:
            raise click.UsageError("--manual, --desk-listen and --jru need --line")
        _serve_scenario(scenario, planning, link, speed, loop, once)
    elif line and not scenario:
        if planning:
            raise click.UsageError("--planning needs a SCENARIO")
        _serve_line(line, manual, desk_listen, jru, link, speed, once)
    else:
        raise click.UsageError("give either a SCENARIO or --line")


def _serve_scenario(
    scenario: str, planning: Path | None, link: Link, speed: float, loop: bool, once: bool
) -> None:
    seconds = scenario_named(scenario, planning)
    clock = Clock()

    def end() -> None:
        click.echo("The scenario has ended.")
        server.running = not once

    def make_player(send: Callable[[bytes], None]) -> ScenarioPlayer:
        player = ScenarioPlayer(seconds, clock, send, speed=speed, loop=loop)
        player.on_answer = lambda message: click.echo(f"From the display: {describe(message)}")
        player.on_end = end
        return player

    server = evc_server(clock, link, make_player)
    server.serve()


def _serve_line(
    line: str,
    manual: bool,
    desk_listen: Address | None,
    jru: Path | None,
    link: Link,
    speed: float,
    once: bool,
) -> None:
    from dmi.cli.simulator import start_simulation
    from dmi.evc.world.line_file import load_line

    def end() -> None:
        click.echo("The train has reached the end of the line.")
        if once:
            simulation.stop()
            server.running = False

    layout, clock = load_line(line), Clock()
    with ExitStack() as stack:
        simulation = start_simulation(
            stack, clock, layout, manual, desk_listen, jru, has_window=False, speed=speed
        )
        simulation.on_arrival = end
        server = evc_server(clock, link, simulation.attach_display)
        server.serve()
