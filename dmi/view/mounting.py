"""Fits a window to the way its screen is mounted: it turns the picture, and corrects touches."""

from collections.abc import Callable
from typing import cast

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QEventPoint, QMouseEvent, QTouchEvent
from PySide6.QtQuick import QQuickItem, QQuickWindow

from dmi.files.touch import Calibration, Point

_Type = QEvent.Type
PRESS, MOVE, RELEASE = _Type.MouseButtonPress, _Type.MouseMove, _Type.MouseButtonRelease
_MOUSE = frozenset((PRESS, MOVE, RELEASE, _Type.MouseButtonDblClick))
_TOUCH = frozenset((_Type.TouchBegin, _Type.TouchUpdate, _Type.TouchEnd, _Type.TouchCancel))
_LEFT, _NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
NOWHERE = (-1e3, -1e3)  # A cancelled touch ends here, so that it works no button.


class TurnedItem(QQuickItem):
    """Fills a window, turned clockwise by a multiple of 90 degrees."""

    def __init__(self, window: QQuickWindow, degrees: int) -> None:
        super().__init__(content := window.contentItem())
        self._content = content
        content.widthChanged.connect(self._fit)
        content.heightChanged.connect(self._fit)
        self.turn(degrees)

    def turn(self, degrees: int) -> None:
        self.setRotation(degrees)
        self._fit()

    def _fit(self) -> None:
        outer = self._content.size()
        self.setSize(outer.transposed() if self.rotation() % 180 else outer)
        self.setX((outer.width() - self.width()) / 2)
        self.setY((outer.height() - self.height()) / 2)


class TouchCorrector(QObject):
    """Takes a window's touches and mouse events, and delivers them where they belong.

    Python cannot move a point of a touch event, so the first finger is delivered as the mouse.
    `on_pointer` hears each PRESS, MOVE and RELEASE before the window, at the uncorrected point.
    """

    def __init__(self, window: QQuickWindow, calibration: Calibration) -> None:
        super().__init__(window)
        self.calibration = calibration
        self.on_pointer: Callable[[QEvent.Type, Point], None] = lambda kind, sensed: None
        self._window = window
        self._finger: int | None = None
        self._is_delivering = False
        window.installEventFilter(self)

    def in_pixels(self, sensed: Point) -> QPointF:
        x, y = NOWHERE if sensed == NOWHERE else self.calibration.apply(sensed)
        return QPointF(x * self._window.width(), y * self._window.height())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind in _TOUCH:
            self._take_touch(cast(QTouchEvent, event))
        elif kind in _MOUSE and not self._is_delivering:
            mouse = cast(QMouseEvent, event)
            is_left = _LEFT in mouse.buttons() if kind == MOVE else mouse.button() == _LEFT
            if is_left and kind != _Type.MouseButtonDblClick:  # That follows a press of its own.
                self._deliver(kind, self._share(mouse.position()))
        else:
            return False
        event.accept()  # Or else Qt makes a mouse event of the touch.
        return True

    def _take_touch(self, event: QTouchEvent) -> None:
        for point in event.points():
            if self._finger is None and point.state() == QEventPoint.State.Pressed:
                self._finger = point.id()
                self._deliver(PRESS, self._share(point.position()))
            elif point.id() == self._finger and event.type() != _Type.TouchCancel:
                is_up = point.state() == QEventPoint.State.Released
                self._finger = None if is_up else self._finger
                self._deliver(RELEASE if is_up else MOVE, self._share(point.position()))
        if self._finger is not None and event.type() in (_Type.TouchCancel, _Type.TouchEnd):
            self._finger = None
            self._deliver(MOVE, NOWHERE)
            self._deliver(RELEASE, NOWHERE)

    def _share(self, position: QPointF) -> Point:
        return position.x() / self._window.width(), position.y() / self._window.height()

    def _deliver(self, kind: QEvent.Type, sensed: Point) -> None:
        place = self.in_pixels(sensed)
        self.on_pointer(kind, sensed)
        changed = _NO_BUTTON if kind == MOVE else _LEFT
        held = _NO_BUTTON if kind == RELEASE else _LEFT
        on_screen, modifiers = self._window.mapToGlobal(place), Qt.KeyboardModifier.NoModifier
        event = QMouseEvent(kind, place, place, on_screen, changed, held, modifiers)
        self._is_delivering = True
        try:
            QCoreApplication.sendEvent(self._window, event)
        finally:
            self._is_delivering = False
