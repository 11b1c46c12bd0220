"""Refreshes the view-models that a change concerns."""

from PySide6.QtQml import QQmlEngine

from dmi.model.display import Display
from dmi.model.publisher import Change
from dmi.viewmodels.buttons import ButtonsViewModel
from dmi.viewmodels.dialogue import DialogueViewModel
from dmi.viewmodels.messages import MessagesViewModel
from dmi.viewmodels.planning import PlanningViewModel
from dmi.viewmodels.speed import SpeedViewModel
from dmi.viewmodels.status import StatusViewModel
from dmi.viewmodels.stm import StmViewModel

_SHORTEST_GLIDE_MS = 25  # Updates at about the frame rate need no help to look smooth.


class Presenter:
    def __init__(self, engine: QQmlEngine, display: Display) -> None:
        self._display = display
        self.glide = False
        self._speed = SpeedViewModel(engine, display)
        self._planning = PlanningViewModel(engine, display)
        self._status = StatusViewModel(engine, display)
        self._messages = MessagesViewModel(engine, display)
        self._dialogue = DialogueViewModel(engine, display)
        self._stm = StmViewModel(engine, display)
        self._buttons = ButtonsViewModel(engine, display)

    def close(self) -> None:
        """The engine may go on to show another display."""
        self._messages.close()
        self._buttons.close()

    def refresh(self, change: Change) -> None:
        if Change.MOTION in change:
            glide_ms = int(round(self._display.pace.glide_seconds * 1000, -1))
            if not self.glide or glide_ms < _SHORTEST_GLIDE_MS:
                glide_ms = 0
            self._speed.refresh(glide_ms)
            self._planning.refresh(glide_ms)
            self._status.refresh_distances()
        if Change.REST in change:
            self._status.refresh()
            self._messages.refresh()
            self._dialogue.refresh()
            self._stm.refresh()
            self._buttons.refresh()
        if Change.TIME in change:
            self._status.refresh_time()
        if Change.FLASH in change:
            self._status.refresh_flash()
            self._stm.refresh_flash()
