"""The display inside another PySide6 program, which feeds it typed values and hears the driver."""

from contextlib import ExitStack

from PySide6.QtCore import QObject, Signal
from PySide6.QtQuick import QQuickWindow

from dmi.app import assembly
from dmi.app.assembly import DisplayConfig
from dmi.etcs.updates import Update
from dmi.links.qt_clock import QtClock
from dmi.view.application import start_qt

__all__ = ["DisplayConfig", "EmbeddedDisplay"]


class EmbeddedDisplay(QObject):
    """Use it in Qt's main thread, and close it before the application ends.

    `requested` carries each DriverRequest. If nothing is fed for `timeout` seconds, the display
    drops every value and says that the EVC is lost, until it is fed again.
    """

    requested = Signal(object)

    def __init__(
        self, config: DisplayConfig | None = None, *, timeout: float = 3, mute: bool = False
    ) -> None:
        super().__init__()
        config = config or DisplayConfig()
        start_qt()
        with ExitStack() as stack:
            clock, preferences = QtClock(), assembly.default_preferences(config)
            stack.callback(clock.close)
            speaker = None if mute else assembly.open_loudspeaker(stack, preferences)
            display = assembly.build_display(clock, config, speaker, preferences)
            view = assembly.open_window(stack, display, config)
            self._stack = stack.pop_all()
        self.window: QQuickWindow = view.window
        self._pane, self._port, self._timeout = view.pane, display.evc, timeout
        self._port.outbox.listener = self.requested.emit
        self._silence_timer = clock.timer(self._port.link_lost)
        self._silence_timer.start(timeout)

    def feed(self, *updates: Update) -> None:
        """They are shown in one frame. Without any, it only says that the EVC is alive."""
        self._silence_timer.start(self._timeout)
        self._pane.blank_if_interrupted()  # The watchdog does not run this program's event loop.
        self._port.receive(updates)

    def close(self) -> None:
        self._stack.close()
