"""The driver's finger and keys, as input events to the window."""

from functools import cache

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QPointingDevice, QWindow
from PySide6.QtTest import QTest

from dmi.conformance.spec.configuration import Place


class Hands:
    """A place is touched at its centre, or with `soft_keys` worked by its key."""

    def __init__(self, window: QWindow, *, soft_keys: bool) -> None:
        self._window = window
        self._soft_keys = soft_keys
        self._held: Place | None = None

    def press(self, place: Place) -> None:
        self._held = place
        if self._soft_keys:
            QTest.keyPress(self._window, *_key(place.key))
        else:
            event = QTest.touchEvent(self._window, _touch_screen(), False)
            event.press(0, QPoint(*place.box.centre), self._window).commit()

    def release(self) -> None:
        place, self._held = self._held, None
        if place and self._soft_keys:
            QTest.keyRelease(self._window, *_key(place.key))
        elif place:
            event = QTest.touchEvent(self._window, _touch_screen(), False)
            event.release(0, QPoint(*place.box.centre), self._window).commit()


@cache
def _touch_screen() -> QPointingDevice:
    return QTest.createTouchDevice()


def _key(name: str) -> tuple[Qt.Key, Qt.KeyboardModifier]:
    """On a computer's keyboard H2 is Shift and F2."""
    shift = Qt.KeyboardModifier.ShiftModifier if name[0] == "H" else Qt.KeyboardModifier.NoModifier
    return Qt.Key[f"Key_F{name[1:]}"], shift
