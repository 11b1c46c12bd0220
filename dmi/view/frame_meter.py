"""Times the frames of a moving picture, so that a slow machine can draw fewer of them."""

from PySide6.QtQuick import QQuickWindow

from dmi.model.display import Display
from dmi.model.publisher import Change

_PAUSE = 0.5  # Seconds between two samples. Timing every frame would slow them down.


class FrameMeter:
    """A sample is the mean of the frames from one update to the next, as the first costs most."""

    def __init__(self, window: QQuickWindow, display: Display) -> None:
        self._window, self._display, self._clock = window, display, display.clock
        self._sampled_at = self._frame_began = self._seconds = 0.0
        self._frames = 0
        self._is_sampling = False
        display.observers.append(self._follow)

    def _follow(self, change: Change) -> None:
        if Change.MOTION not in change or Change.STATUS in change:  # That may be a warning.
            return
        if self._frames:
            self._end_sample()
        if not self._is_sampling and self._clock.now() >= self._sampled_at + _PAUSE:
            self._begin_sample()

    def _begin_sample(self) -> None:
        self._is_sampling, self._sampled_at = True, self._clock.now()
        self._window.beforeFrameBegin.connect(self._begin_frame)
        self._window.afterFrameEnd.connect(self._end_frame)

    def _end_sample(self) -> None:
        self._window.beforeFrameBegin.disconnect(self._begin_frame)
        self._window.afterFrameEnd.disconnect(self._end_frame)
        self._display.pace.note_frame(self._seconds / self._frames)
        self._is_sampling, self._seconds, self._frames = False, 0, 0

    def _begin_frame(self) -> None:
        self._frame_began = self._clock.now()

    def _end_frame(self) -> None:
        self._seconds += self._clock.now() - self._frame_began
        self._frames += 1
