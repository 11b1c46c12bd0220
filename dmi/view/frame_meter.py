"""Times the frames of a moving picture, so that a slow machine can do without gliding."""

from PySide6.QtQuick import QQuickWindow

from dmi.model.display import Display
from dmi.model.publisher import Change

_PAUSE = 0.25  # Seconds between two samples. Timing every frame would slow them down.


class FrameMeter:
    def __init__(self, window: QQuickWindow, display: Display) -> None:
        self._window, self._display = window, display
        self._began = 0.0
        self._is_waiting = False
        display.observers.append(self._on_change)

    def _on_change(self, change: Change) -> None:
        is_due = not self._is_waiting and self._display.clock.now() >= self._began + _PAUSE
        if is_due and Change.MOTION in change:
            self._is_waiting = True
            self._window.beforeFrameBegin.connect(self._begin)

    def _begin(self) -> None:
        self._window.beforeFrameBegin.disconnect(self._begin)
        self._window.afterFrameEnd.connect(self._end)
        self._began = self._display.clock.now()

    def _end(self) -> None:
        self._window.afterFrameEnd.disconnect(self._end)
        self._is_waiting = False
        self._display.pace.note_frame(self._display.clock.now() - self._began)
