"""Opens the display's window as touch.toml says. It is loaded only if there is such a file."""

from contextlib import ExitStack

from attrs import evolve

from dmi.app.assembly import DisplayConfig, open_window
from dmi.files.settings import touch_path
from dmi.files.touch import mounting_or_warning
from dmi.model.display import Display
from dmi.view.mounting import TouchCorrector
from dmi.view.window import DisplayWindow


def open_mounted_window(
    stack: ExitStack, display: Display, config: DisplayConfig, **pane_options: bool
) -> DisplayWindow:
    mounting = mounting_or_warning(touch_path())
    window = open_window(stack, display, evolve(config, rotation=mounting.rotation), **pane_options)
    if mounting.is_calibrated:
        TouchCorrector(window.window, mounting.calibration)  # The window owns it.
    return window
