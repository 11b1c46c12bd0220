"""The demo on a machine without a screen: at speed, in words and pictures."""

import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve

from dmi import stopping
from dmi.app.assembly import DisplayConfig, build_display, open_window, start_recording
from dmi.app.narrator import Narrator
from dmi.app.sources import EvcSource, ScenarioEvc
from dmi.clock import ManualClock
from dmi.errors import JobError
from dmi.files.scratch import scratch_folder
from dmi.model.display import Display
from dmi.view.application import start_qt

if TYPE_CHECKING:
    from dmi.evc.world.simulation import Simulation

_LONGEST_STANDSTILL = 120  # Seconds beyond a stop's own wait. Then the demo is stuck.
_LAMP_DELAY = 0.5  # Seconds by which the display surely shows what the LS06 has read.


def run_off_screen(
    config: DisplayConfig, source: EvcSource, record: Path | None, echo: Callable[[str], None]
) -> list[Path]:
    """Returns the pictures of the key moments."""
    start_qt(off_screen=True)
    clock = ManualClock()
    display = build_display(clock, config)
    pictures: dict[str, Path] = {}

    def take_picture(moment: str) -> None:
        if moment not in pictures:
            pictures[moment] = folder / f"{len(pictures) + 1:02}-{moment}.png"
            window.save_picture(pictures[moment])

    with ExitStack() as stack:
        window = open_window(stack, display, config, glide=False)
        start_recording(stack, display, record)
        source = evolve(source, loop=False) if isinstance(source, ScenarioEvc) else source
        simulation = source.connect(stack, display)
        folder = stack.enter_context(scratch_folder())
        Narrator(display, echo, take_picture, lambda: _sight(display, simulation))
        if simulation:
            _drive_to_the_end(clock, simulation)
        elif isinstance(source, ScenarioEvc):
            clock.advance(len(source.seconds))
        with stopping.postponed():  # Only a demo that reached its end leaves pictures.
            kept = Path(tempfile.mkdtemp(prefix="dmi-demo-"))
            return [picture.rename(kept / picture.name) for picture in pictures.values()]


def _sight(display: Display, simulation: "Simulation | None") -> str:
    if simulation is None:
        return ""
    route, front = simulation.layout.route, simulation.front
    if (stop := simulation.platform()) and not simulation.train.speed:
        return f"standing at {stop.name}"
    aspect = display.stms.active and route.aspect(front - _LAMP_DELAY * simulation.train.speed)
    return f"cab signal {aspect}" if aspect else ""


def _drive_to_the_end(clock: ManualClock, simulation: "Simulation") -> None:
    longest_wait = _LONGEST_STANDSTILL + max(stop.wait for stop in simulation.layout.line.stops)
    simulation.on_arrival = simulation.stop
    moved_at = clock.now()
    while simulation.is_running:
        clock.advance(1)
        if simulation.train.speed > 0:
            moved_at = clock.now()
        elif clock.now() - moved_at > longest_wait:
            break
    if simulation.is_running or simulation.trackside.is_stuck:
        raise JobError(f"the automatic driver cannot go on from {simulation.front:.0f} m")
