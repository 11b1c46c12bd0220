"""Fits the course to a simulated cab that has a screen."""

from contextlib import ExitStack

from PySide6.QtGui import QGuiApplication, QWindow

from dmi.app.lessons.overlay import LessonOverlay
from dmi.evc.world.simulation import Simulation
from dmi.view.window import DisplayWindow


def fit_lessons(
    stack: ExitStack,
    window: DisplayWindow,
    simulation: Simulation,
    desk: QWindow,
    *,
    shows_start: bool,
) -> None:
    """Call it after the desk has taken its keys, and before the first cycle."""
    if simulation.layout.line.briefing:
        simulation.desk.take_over()
    stack.callback(LessonOverlay(window, simulation, desk).close)
    if shows_start and QGuiApplication.platformName() != "offscreen":
        from dmi.app.lessons.showing import Showing

        stack.callback(Showing(window.pane.display, simulation).close)
