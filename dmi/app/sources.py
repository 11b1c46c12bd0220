"""Where a display's EVC can be. `connect` returns the simulated train, if there is one."""

from collections.abc import Sequence
from contextlib import ExitStack
from typing import TYPE_CHECKING

from attrs import frozen

from dmi.links.evc_session import LinkTiming
from dmi.links.tcp.address import Address
from dmi.model.display import Display

if TYPE_CHECKING:
    from dmi.app.simulator import SimulatorConfig
    from dmi.evc.scenario import Second
    from dmi.evc.world.simulation import Simulation


@frozen
class TcpEvc:
    address: Address
    timing: LinkTiming

    def connect(self, stack: ExitStack, display: Display) -> None:
        from dmi.links.tcp.evc_client import EvcClient

        stack.callback(EvcClient(display.clock, display.evc, self.address, self.timing).close)


@frozen
class ScenarioEvc:
    seconds: Sequence["Second"]
    loop: bool = False

    def connect(self, stack: ExitStack, display: Display) -> None:
        from dmi.links.local.evc import play_locally

        play_locally(display.clock, display, self.seconds, loop=self.loop)


@frozen
class SimulatedEvc:
    config: "SimulatorConfig"
    shows_start: bool = False  # Whether a screen shows the start of mission at a human pace.
    has_trainee: bool = False  # Whether a person is meant to drive, and is marked for it.

    def connect(self, stack: ExitStack, display: Display) -> "Simulation":
        from dmi.app.simulator import start_simulation
        from dmi.links.local.evc import connect_locally
        from dmi.links.local.stm import fit_ls06

        systems = {system.nid_ntc: system.name for system in display.onboard.national_systems}
        simulation = start_simulation(
            stack,
            display.clock,
            self.config,
            has_trainee=self.has_trainee,
            national_systems=systems,
        )
        connect_locally(display.clock, display.evc, simulation.attach_display)
        fit_ls06(display.stms, simulation)
        if display.journal.listener:  # It is being recorded.
            from dmi.app.simulator_log import SimulatorLog

            stack.callback(SimulatorLog(simulation, display.journal).close)
        return simulation


EvcSource = TcpEvc | ScenarioEvc | SimulatedEvc
