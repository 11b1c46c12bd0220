"""Loading a layout takes longer than most runs, so one window serves many displays in turn."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtGui import QImage

from dmi import resources
from dmi.conformance.spec.areas import GRID, Technology
from dmi.model.display import Display
from dmi.view.window import DisplayWindow

_LAYOUTS = {"touch": "Touchscreen.qml", "softkey": "SoftKey.qml"}


@contextmanager
def new_window(display: Display, technology: Technology) -> Iterator[DisplayWindow]:
    window = _open(display, technology)
    try:
        yield window
    finally:
        window.close()


class KeptWindows:
    """A window is used again only if, with the new display, it looks exactly as it did when new."""

    def __init__(self) -> None:
        self._kept: dict[tuple[Technology, object], tuple[DisplayWindow, QImage]] = {}

    @contextmanager
    def lend(self, display: Display, technology: Technology) -> Iterator[DisplayWindow]:
        key = technology, display.supervisor.dial
        if key in self._kept:
            window, when_new = self._kept[key]
            window.pane.switch_to(display)
            window.window.requestActivate()
            if window.picture() != when_new:
                self._kept.pop(key)[0].close()
        if key not in self._kept:
            window = _open(display, technology)
            self._kept[key] = window, window.picture()
        yield window

    def close(self) -> None:
        while self._kept:
            self._kept.popitem()[1][0].close()


def _open(display: Display, technology: Technology) -> DisplayWindow:
    layout = resources.LAYOUTS / _LAYOUTS[technology]
    window = DisplayWindow(display, layout, GRID.size, glide=False)
    window.show()
    return window
