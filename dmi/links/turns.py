"""Gives a socket one read in each turn of Qt's event loop, so that a flood cannot stop the drawing.

Only Windows needs this. There a turn goes on for as long as a watched socket has more to read.
"""

import sys

from PySide6.QtCore import QSocketNotifier, QTimer

MUST_YIELD = sys.platform == "win32"


class YieldingNotifier(QSocketNotifier):
    def __init__(self, descriptor: int) -> None:
        super().__init__(descriptor, QSocketNotifier.Type.Read)
        self._rest = QTimer(singleShot=True)
        self._rest.timeout.connect(self._resume)
        if MUST_YIELD:
            self.activated.connect(self._yield)

    def rest(self, seconds: float) -> None:
        self.setEnabled(False)
        self._rest.start(round(seconds * 1000))

    def close(self) -> None:
        self._rest.stop()
        self.setEnabled(False)

    def _yield(self) -> None:
        self.rest(0)

    def _resume(self) -> None:
        self.setEnabled(True)
