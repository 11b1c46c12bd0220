"""Times the frames of a moving picture, so that a slow machine can do without gliding."""

from PySide6.QtQuick import QQuickWindow

from dmi.model.display import Display
from dmi.model.publisher import Change

_PAUSE = 0.25  # Seconds between two samples. Timing every frame would slow them down.


class FrameMeter:
    """Tells the display how long a sampled frame took to draw, so that it can adapt its pace."""

    def __init__(self, window: QQuickWindow, display: Display) -> None:
        self._window, self._display, self._clock = window, display, display.clock
        self._began = 0.0
        self._is_waiting = False
        display.observers.append(self._time_next_frame_if_due)

    def _time_next_frame_if_due(self, change: Change) -> None:
        may_sample = Change.MOTION in change and not self._is_waiting
        if may_sample and self._clock.now() >= self._began + _PAUSE:
            self._is_waiting = True
            self._window.beforeFrameBegin.connect(self._begin)

    def _begin(self) -> None:
        self._window.beforeFrameBegin.disconnect(self._begin)
        self._window.afterFrameEnd.connect(self._end)
        self._began = self._clock.now()

    def _end(self) -> None:
        self._window.afterFrameEnd.disconnect(self._end)
        self._is_waiting = False
        self._display.pace.note_frame(self._clock.now() - self._began)
