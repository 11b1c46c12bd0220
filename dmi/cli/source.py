"""What feeds `dmi run`: an outside EVC, a scenario, or the simulated train."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

import click
from attrs import frozen
from click.core import ParameterSource

from dmi.links.evc_session import LinkTiming
from dmi.links.tcp.address import Address
from dmi.model.display import Display

if TYPE_CHECKING:
    from dmi.evc.scenario import Second
    from dmi.evc.world.layout import Layout
    from dmi.evc.world.simulation import Simulation

# Each source with its options.
_OPTIONS = {"evc": "evc", "scenario": "scenario"} | dict.fromkeys(
    ("line", "manual", "desk_listen", "jru"), "line"
)


@frozen
class Source:
    evc: Address | None = None
    seconds: Sequence["Second"] = ()
    layout: "Layout | None" = None
    manual: bool = False
    desk_listen: Address | None = None
    jru: Path | None = None
    is_on_can: bool = False

    def connect(
        self, stack: ExitStack, display: Display, timing: LinkTiming, *, loop: bool = True
    ) -> "Simulation | None":
        if self.is_on_can:
            return None
        if self.evc:
            from dmi.links.tcp.evc_client import EvcClient

            stack.callback(EvcClient(display.clock, display, self.evc, timing).close)
            return None
        from dmi.links.local.evc import connect_locally, play_locally

        if self.layout is None:
            play_locally(display.clock, display, self.seconds, loop=loop)
            return None
        from dmi.cli.simulator import start_simulation
        from dmi.links.local.stm import fit_ls06

        simulation = start_simulation(
            stack,
            display.clock,
            self.layout,
            self.manual,
            self.desk_listen,
            self.jru,
            national_systems={it.nid_ntc: it.name for it in display.onboard.national_systems},
        )
        connect_locally(display.clock, display, simulation.attach_display)
        fit_ls06(display, simulation)
        return simulation


def choose_source(
    evc: Address | None,
    scenario: str | None,
    line: str | None,
    manual: bool,
    desk_listen: Address | None,
    jru: Path | None,
    *,
    has_can: bool,
) -> Source:
    """It reads the source's file, so that a wrong one is refused before anything starts."""
    kind = _kind()
    if has_can and not kind:
        return Source(is_on_can=True)
    if kind == "evc":
        return Source(evc=evc)
    if kind == "scenario":
        from dmi.cli.scenarios import scenario_named

        return Source(seconds=scenario_named(str(scenario)))
    from dmi.evc.world.line_file import DEMO, load_line

    return Source(layout=load_line(line or DEMO), manual=manual, desk_listen=desk_listen, jru=jru)


def _kind() -> str:
    """The command line's choice wins over the configuration file's."""
    context = click.get_current_context()
    for origin in (ParameterSource.COMMANDLINE, ParameterSource.DEFAULT_MAP):
        given = [
            it
            for it in _OPTIONS
            if context.params[it] and context.get_parameter_source(it) is origin
        ]
        for other in given:
            if _OPTIONS[other] != _OPTIONS[given[0]]:
                names = f"--{given[0]} and --{other}".replace("_", "-")
                raise click.UsageError(f"{names} exclude each other")
        if given:
            return _OPTIONS[given[0]]
    return ""
