"""A finger held anywhere, soon after the start. It needs no calibration, and no driver does it."""

import time
from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QGuiApplication, QWindow

from dmi.view.watchdog import watchdog

HOLD_SECONDS, OFFERED_SECONDS = 10, 60
_PRESSES = (QEvent.Type.TouchBegin, QEvent.Type.MouseButtonPress)
_RELEASES = (QEvent.Type.TouchEnd, QEvent.Type.TouchCancel, QEvent.Type.MouseButtonRelease)


class LongTouch(QObject):
    """Ends the event loop. It looks at the watchdog's beats, and only while it is offered."""

    def __init__(self, now: Callable[[], float] = time.monotonic) -> None:
        super().__init__()
        self.has_happened = False
        self._now = now
        self._windows: list[QWindow] = []
        self._offered_until = 0.0
        self._held_since: float | None = None
        watchdog.on_beat.append(self.look)

    def look(self) -> None:
        now = self._now()
        if not self._windows:
            self._windows, self._offered_until = QGuiApplication.allWindows(), now + OFFERED_SECONDS
            for window in self._windows:
                window.installEventFilter(self)
        if self._held_since is None and now > self._offered_until:
            self._withdraw()
        elif self._held_since is not None and now - self._held_since >= HOLD_SECONDS:
            self._withdraw()
            self.has_happened = True
            QGuiApplication.exit(0)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _PRESSES:
            self._held_since = self._now()
        elif event.type() in _RELEASES:
            self._held_since = None
        return False

    def _withdraw(self) -> None:
        watchdog.on_beat.remove(self.look)
        for window in self._windows:
            window.removeEventFilter(self)
