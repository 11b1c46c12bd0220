"""Notices, from a thread of its own, when the drawing thread stops, as in a script's endless loop.

The drawing thread is watched inside `guarding`, and all the time while the event loop runs. When it
stalls, the layouts' scripts are interrupted. If that does not help, the process ends.
"""

import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QTimer

from dmi import stopping
from dmi.links.systemd import SystemdWatchdog

DEFAULT_TIMEOUT = 10.0  # Where no live value is at stake, and for loading at the start.
_SHORTEST_TIMEOUT, _SHORTEST_LIFE = 1.0, 3.0  # A slow machine may honestly need this long.
_LOOKS = 6  # In each time-out. The scripts are interrupted at the fourth that finds no progress.
_LOOKS_TO_INTERRUPT = 4
_LONGEST_LOOK = 0.5
_LAST_WORDS_SECONDS = 0.5


class Watchdog:
    def __init__(self) -> None:
        self._interrupts: dict[object, Callable[[], None]] = {}  # For each engine with a layout.
        self.on_beat: list[Callable[[], None]] = []
        self._timeout = DEFAULT_TIMEOUT
        # Counted in the watching thread's own sleeps, so a suspended process is no stall.
        self._stalled_for = 0.0
        self._is_looping = False
        self._suspect: object = None
        self._lock = threading.Lock()
        self._thread = threading.Thread(target=self._watch, name="watchdog", daemon=True)

    def add(self, engine: object, interrupt: Callable[[], None]) -> None:
        with self._lock:
            self._interrupts[engine] = interrupt
        self._start()

    def remove(self, engine: object) -> None:
        with self._lock:
            self._interrupts.pop(engine, None)

    @contextmanager
    def guarding(self, engine: object) -> Iterator[None]:
        """For a call that runs that engine's scripts."""
        outer, self._suspect, self._stalled_for = self._suspect, engine, 0
        try:
            yield
        finally:
            self._suspect, self._stalled_for = outer, 0

    @contextmanager
    def excusing(self) -> Iterator[None]:
        """For long work of our own in the event loop, where no live value is on show."""
        was_looping, self._is_looping = self._is_looping, False
        try:
            yield
        finally:
            self._stalled_for, self._is_looping = 0, was_looping

    @contextmanager
    def watching_loop(self, timeout: float) -> Iterator[None]:
        self._timeout = min(max(timeout, _SHORTEST_TIMEOUT), DEFAULT_TIMEOUT)
        systemd = SystemdWatchdog(max(self._timeout, _SHORTEST_LIFE))
        timer = QTimer(interval=round(1000 * min(self._look, systemd.interval)))
        timer.timeout.connect(lambda: self._beat(systemd))
        timer.start()
        self._start()
        self._stalled_for, self._is_looping = 0, True
        try:
            yield
        finally:
            self._is_looping, self._timeout = False, DEFAULT_TIMEOUT
            timer.stop()
            systemd.close()

    @property
    def _look(self) -> float:
        return min(self._timeout / _LOOKS, _LONGEST_LOOK)

    def _start(self) -> None:
        if self._thread.ident is None:
            self._thread.start()

    def _beat(self, systemd: SystemdWatchdog) -> None:
        self._stalled_for = 0
        systemd.report_alive()
        for action in list(self.on_beat):
            action()

    def _watch(self) -> None:
        while True:
            time.sleep(look := self._look)
            if self._suspect is None and not self._is_looping:
                continue
            self._stalled_for += look
            if self._is_looping and self._stalled_for >= max(self._timeout, _SHORTEST_LIFE):
                self._end_process()
            if self._stalled_for >= self._timeout * _LOOKS_TO_INTERRUPT / _LOOKS - 0.01:
                with self._lock:
                    for engine, interrupt in self._interrupts.items():
                        if self._suspect in (None, engine):
                            interrupt()

    def _end_process(self) -> None:
        """It ends in good order if it can, but the disk or the terminal may be what hangs."""
        complaint = f"the picture has stood still for {self._stalled_for:.0f} s; ending"
        threading.Thread(target=stopping.exit_now, args=(1, complaint), daemon=True).start()
        time.sleep(_LAST_WORDS_SECONDS)
        os._exit(1)


watchdog = Watchdog()  # There is one drawing thread.
