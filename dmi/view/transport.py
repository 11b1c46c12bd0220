"""Plays a recording in real time, under the bar with pause, seek and speed."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QCoreApplication, Qt, QTimer

from dmi import resources
from dmi.errors import JobError
from dmi.recording.replayer import Replayer
from dmi.view.replay_notes import ReplayNotes
from dmi.view.window import DisplayWindow
from dmi.viewmodels.window import PlaybackModel

SPEEDS = (0.25, 0.5, 1, 2, 4, 8, 16, 32)
_TICK_MS = 16
_LONGEST_STEP = 0.25  # Seconds. A machine that cannot keep up plays slower and stays responsive.
_JUMPS: dict[int, int] = {
    Qt.Key.Key_Left: -10,
    Qt.Key.Key_Right: 10,
    Qt.Key.Key_PageUp: -60,
    Qt.Key.Key_PageDown: 60,
}


class Transport:
    def __init__(self, replayer: Replayer, window: DisplayWindow, speed: float) -> None:
        self.failure: JobError | None = None
        self._replayer = replayer
        self._pane = window.pane
        self._wanted: float | None = None
        self._last_tick = 0.0
        self._timer = QTimer(interval=_TICK_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        # A drag asks for many moments, and only the last is worth going to.
        self._seek_timer = QTimer(singleShot=True)
        self._seek_timer.timeout.connect(self._go_to_wanted)
        self._bar = PlaybackModel()
        self._notes = ReplayNotes(replayer.recording, self._bar)
        window.add_footer(resources.QML / "Dmi" / "replay" / "TransportBar.qml", playback=self._bar)
        self._bar.setParent(window.window)  # The bar reads it for as long as the window lives.
        self._bar.toggled.connect(lambda: self.set_playing(not self._timer.isActive()))
        self._bar.sought.connect(self._seek)
        self._bar.speedStepped.connect(self._step_speed)
        self._bar.speed, self._bar.length = speed, replayer.recording.seconds
        self._pane.scene.host.keyPressed.connect(lambda key, scan_code, shift: self._on_key(key))

    def set_playing(self, playing: bool) -> None:
        if playing and self._is_at_end():
            with self._ending_on_failure():
                self._replayer.seek(0)
        self._last_tick = time.monotonic()
        if playing:
            self._timer.start()
        else:
            self._timer.stop()
        self._show()

    def close(self) -> None:
        self._timer.stop()
        self._seek_timer.stop()

    @contextmanager
    def _ending_on_failure(self) -> Iterator[None]:
        """The recording's file may be overwritten while it plays."""
        try:
            yield
        except JobError as error:
            self.failure = error
            QCoreApplication.exit(1)

    def _is_at_end(self) -> bool:
        return self._replayer.time >= self._replayer.recording.seconds

    def _tick(self) -> None:
        before, self._last_tick = self._last_tick, time.monotonic()
        step = min(self._last_tick - before, _LONGEST_STEP) * self._bar.speed
        with self._ending_on_failure():
            self._replayer.play_to(self._replayer.time + step)
        if self._is_at_end():
            self._timer.stop()
        self._show()

    def _seek(self, seconds: float) -> None:
        self._wanted = max(seconds, 0)
        self._seek_timer.start(0)

    def _go_to_wanted(self) -> None:
        wanted, self._wanted = self._wanted, None
        self._pane.set_glide(False)
        with self._ending_on_failure():
            self._replayer.seek(wanted or 0)
        self._last_tick = time.monotonic()
        self._show()

    def _step_speed(self, step: int) -> None:
        further = [speed for speed in SPEEDS[::step] if (speed - self._bar.speed) * step > 0]
        self._bar.speed = further[0] if further else self._bar.speed
        self._show()

    def _on_key(self, key: int) -> None:
        if key == Qt.Key.Key_Space:
            self.set_playing(not self._timer.isActive())
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._step_speed(1 if key == Qt.Key.Key_Up else -1)
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_End):
            self._seek(0 if key == Qt.Key.Key_Home else self._replayer.recording.seconds)
        elif key in (Qt.Key.Key_N, Qt.Key.Key_P):
            moment = self._notes.neighbour(self._replayer.time, 1 if key == Qt.Key.Key_N else -1)
            if moment is not None:
                self._seek(moment)
        elif jump := _JUMPS.get(key):
            self._seek((self._replayer.time if self._wanted is None else self._wanted) + jump)

    def _show(self) -> None:
        playing = self._timer.isActive()
        self._pane.set_glide(playing and self._bar.speed == 1)
        self._replayer.speaker.set_open(playing and self._bar.speed <= 2)
        self._bar.playing = playing
        self._bar.position = round(self._replayer.time, 1)
        self._notes.show(self._replayer.time)
