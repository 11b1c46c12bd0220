"""Loading a layout takes longer than most runs, so one window serves many displays in turn."""

from PySide6.QtGui import QImage

from dmi import resources
from dmi.conformance.spec.areas import GRID, Technology
from dmi.model.display import Display
from dmi.view.window import DisplayWindow

_LAYOUTS = {"touch": resources.TOUCH_LAYOUT, "softkey": resources.SOFT_KEY_LAYOUT}


class KeptWindows:
    """A window is used again only if, with the new display, it looks exactly as it did when new."""

    def __init__(self) -> None:
        self._kept: dict[tuple[Technology, object], tuple[DisplayWindow, QImage]] = {}

    def lend(self, display: Display, technology: Technology) -> DisplayWindow:
        key = technology, display.supervisor.dial
        if key in self._kept:
            window, when_new = self._kept[key]
            window.pane.switch_to(display)
            window.window.requestActivate()
            if window.picture() == when_new:
                return window
            self._kept.pop(key)[0].close()
        window = DisplayWindow(display, _LAYOUTS[technology], GRID.size, glide=False)
        window.show()
        self._kept[key] = window, window.picture()
        return window

    def close(self) -> None:
        while self._kept:
            self._kept.popitem()[1][0].close()
