"""A picture of the display at one moment of a scenario."""

from contextlib import ExitStack
from pathlib import Path

from dmi.app.assembly import DisplayConfig, build_display, open_window
from dmi.app.sources import ScenarioEvc
from dmi.clock import ManualClock
from dmi.view.application import start_qt
from dmi.view.mistakes.faults import Faults


def save_snapshot(config: DisplayConfig, source: ScenarioEvc, seconds: float, path: Path) -> None:
    start_qt(off_screen=True)
    clock = ManualClock()
    display = build_display(clock, config)
    with ExitStack() as stack:
        window = open_window(stack, display, config, glide=False, checked=True)
        source.connect(stack, display)
        clock.advance(seconds)
        window.save_picture(path)
        faults = Faults()
        faults.add(window.pane.take_mistakes())
    faults.fail_if_any()
