"""Times the frames of a moving picture, so that a slow machine can do without gliding."""

from collections.abc import Callable

from PySide6.QtQuick import QQuickWindow

from dmi.clock import Clock

_PAUSE = 0.25  # Seconds between two samples. Timing every frame would slow them down.


class FrameMeter:
    """`on_frame` gets the seconds that a sampled frame took to draw."""

    def __init__(
        self, window: QQuickWindow, clock: Clock, on_frame: Callable[[float], None]
    ) -> None:
        self._window, self._clock, self._on_frame = window, clock, on_frame
        self._began = 0.0
        self._is_waiting = False

    def note_motion(self) -> None:
        """Times the next frame, if a sample is due."""
        if not self._is_waiting and self._clock.now() >= self._began + _PAUSE:
            self._is_waiting = True
            self._window.beforeFrameBegin.connect(self._begin)

    def _begin(self) -> None:
        self._window.beforeFrameBegin.disconnect(self._begin)
        self._window.afterFrameEnd.connect(self._end)
        self._began = self._clock.now()

    def _end(self) -> None:
        self._window.afterFrameEnd.disconnect(self._end)
        self._is_waiting = False
        self._on_frame(self._clock.now() - self._began)
