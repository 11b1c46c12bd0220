"""Wires the simulated train to its recorder's file and its desk socket."""

import logging
from collections.abc import Mapping
from contextlib import ExitStack, closing
from datetime import time
from pathlib import Path
from typing import Literal

from attrs import evolve, frozen

from dmi.clock import Clock
from dmi.evc.world.layout import Layout
from dmi.evc.world.simulation import Simulation
from dmi.files.jru_file import JruFile
from dmi.links.tcp.address import Address
from dmi.links.tcp.desk_server import DeskServer

log = logging.getLogger(__name__)


@frozen
class SimulatorConfig:
    layout: Layout
    manual: bool = False
    desk_listen: Address | None = None
    jru: Path | None = None
    time_of_day: time | None = None
    odometer: int | Literal["exact"] | None = None  # A seed. None leaves it to the line.


def _with_odometer(config: SimulatorConfig) -> Layout:
    if config.odometer is None:
        return config.layout
    seed = None if config.odometer == "exact" else config.odometer
    return Layout(evolve(config.layout.line, odometer_seed=seed))


def start_simulation(
    stack: ExitStack,
    clock: Clock,
    config: SimulatorConfig,
    *,
    has_window: bool = True,
    speed: float = 1,
    national_systems: Mapping[int, str] | None = None,
) -> Simulation:
    desk_listen, jru = config.desk_listen, config.jru
    recorder = JruFile(jru, in_background=clock.is_real) if jru else None
    if recorder:
        stack.callback(recorder.close)
    simulation = Simulation(
        clock,
        _with_odometer(config),
        automatic=not config.manual,
        has_desk=has_window or desk_listen is not None,
        speed=speed,
        record=recorder.write if recorder else lambda message: None,
        national_systems=national_systems,
        time_of_day=config.time_of_day,
    )
    if desk_listen:
        server = stack.enter_context(closing(DeskServer(clock, desk_listen, simulation)))
        log.info("listening for a desk on %s", server.address)
    return simulation
