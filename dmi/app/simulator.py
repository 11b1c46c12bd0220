"""Wires the simulated train to its recorder's file and its desk socket."""

import logging
import os
from collections.abc import Mapping
from contextlib import ExitStack, closing, suppress
from datetime import time
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from attrs import evolve, frozen

from dmi import stopping
from dmi.clock import Clock
from dmi.evc.onboard.mission_data import beyond_the_conversion_model
from dmi.evc.world.layout import Layout
from dmi.evc.world.simulation import Simulation
from dmi.files.jru_file import JruFile
from dmi.links.tcp.address import Address
from dmi.links.tcp.desk_server import DeskServer
from dmi.model.onboard import TrainType

if TYPE_CHECKING:
    from dmi.app.train_file import TrainFile
    from dmi.evc.world.track.entries import Track

log = logging.getLogger(__name__)


@frozen
class SimulatorConfig:
    layout: "Layout | Track"
    manual: bool = False
    desk_listen: Address | None = None
    jru: Path | None = None
    time_of_day: time | None = None
    odometer: int | Literal["exact"] | None = None  # A seed. None leaves it to the line.
    train: "TrainFile | None" = None
    train_types: tuple[TrainType, ...] = ()  # The configuration file's.

    @property
    def own_type(self) -> TrainType | None:
        """The train's own data, for the display's list of train types."""
        own = self.layout.line.train
        if self.train or own is None:
            return self.train
        numbers = str(own.length), str(own.brake_percentage), str(own.max_speed)
        others = str(own.axle_load), "yes" if own.airtight else "no", str(own.loading_gauge)
        return TrainType(own.name, own.category, *numbers, *others)


def _with_odometer(config: SimulatorConfig) -> "Layout | Track":
    if config.odometer is None:
        return config.layout
    seed = None if config.odometer == "exact" else config.odometer
    course = config.layout
    if isinstance(course, Layout):
        return Layout(evolve(course.line, odometer_seed=seed))
    return evolve(course, odometer_seed=seed)


def load_train(path: Path | None) -> "TrainFile | None":
    if path is None:
        return None
    from dmi.app.train_file import read_train

    return read_train(path)


def load_course(line: str | None, track: str | None) -> "Layout | Track":
    """The track if one is named, or else the line, which is the demo by default."""
    if track:
        from dmi.evc.world.track.file import load_track

        return load_track(track)
    from dmi.evc.world.line_file import DEMO, load_line

    return load_line(line or DEMO)


def start_simulation(
    stack: ExitStack,
    clock: Clock,
    config: SimulatorConfig,
    *,
    has_window: bool = True,
    has_trainee: bool = False,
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
        has_trainee=has_trainee,
        speed=speed,
        record=recorder.write if recorder else lambda message: None,
        national_systems=national_systems,
        time_of_day=config.time_of_day,
    )
    if config.train:
        simulation.use_train(config.train.entries, config.train.programmed())
    for train in config.train_types:  # The first that the on-board can accept.
        if not any(beyond_the_conversion_model(dict(train.entries))):
            simulation.prefer_train(train.entries)
            break
    if desk_listen:
        server = stack.enter_context(closing(DeskServer(clock, desk_listen, simulation)))
        log.info("listening for a desk on %s", server.address)
    if not simulation.is_on_line:
        from dmi.evc.world.track_summary import Summary

        summary = Summary(simulation, _print)
        stack.callback(summary.finish)
        stack.enter_context(stopping.if_killed(summary.finish))
    return simulation


def _print(text: str) -> None:
    with suppress(OSError):  # A ride goes on without a reader.
        try:
            print(text, flush=True)
        except RuntimeError:  # A signal has come in the middle of other output.
            os.write(1, f"{text}\n".encode())
