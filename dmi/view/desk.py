"""The driver's desk: a second window, which keeps beside the display and leaves it the focus."""

import logging
import math
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QWindow

from dmi import resources
from dmi.evc.world.desk import DIRECTIONS
from dmi.evc.world.simulation import Simulation
from dmi.view.engine import Engine, destroy
from dmi.view.window import DisplayWindow
from dmi.viewmodels.desk import DeskModel

log = logging.getLogger(__name__)

_NOTCHES = 4  # The lever has this many for traction, and as many for the brake.
_SETTLING_MS = 150  # A window manager needs this long to finish placing the display.
# These must differ from the display's own keys in keyboard.py.
KEYS: dict[int, str] = {
    Qt.Key.Key_W: "traction",
    Qt.Key.Key_Q: "coast",
    Qt.Key.Key_X: "brake",
    Qt.Key.Key_F: "forward",
    Qt.Key.Key_N: "neutral",
    Qt.Key.Key_R: "reverse",
    Qt.Key.Key_C: "cab",
    Qt.Key.Key_T: "doors",
    Qt.Key.Key_Z: "emergencyBrake",
    Qt.Key.Key_Y: "mainSwitch",
    Qt.Key.Key_Comma: "pantograph",
    Qt.Key.Key_Period: "horn",
    Qt.Key.Key_End: "changeEnds",
    Qt.Key.Key_Delete: "help",
    Qt.Key.Key_U: "automatic",
    Qt.Key.Key_Home: "newMission",
}


class DeskWindow:
    """Its keys work in the display's window even if the desk is not wanted or has no room."""

    def __init__(self, display: DisplayWindow, simulation: Simulation, *, is_wanted: bool) -> None:
        self._display = display.window
        self._simulation = simulation
        self._translate = display.pane.display.translate
        self._technology = display.pane.display.technology
        self._is_wanted = is_wanted
        self._is_first_placing = True
        desk = simulation.desk
        self._actions: dict[str, Callable[[], None]] = {
            "traction": partial(self._notch, 1),
            "coast": partial(desk.set_lever, 0.0),
            "brake": partial(self._notch, -1),
            **{name: partial(desk.set_direction, way) for name, way in DIRECTIONS.items()},
            "cab": lambda: desk.set_cab(not desk.cab_active),
            "doors": lambda: desk.set_doors(not desk.doors_open),
            "emergencyBrake": lambda: desk.set_emergency_brake(not desk.emergency_brake),
            "mainSwitch": lambda: desk.set_main_switch(not desk.main_switch),
            "pantograph": lambda: desk.set_pantograph(not desk.pantograph),
            "horn": desk.sound_horn,
            "changeEnds": desk.change_ends,
            "help": desk.call_for_help,
            "automatic": lambda: desk.set_automatic(not desk.automatic),
            "newMission": desk.new_mission,
        }
        self._engine = Engine()  # The layout's engine is replaced at each reload.
        self.model = DeskModel()
        self._show()
        path = resources.QML / "Dmi" / "desk" / "Desk.qml"
        self.window: QWindow = self._engine.create(path, desk=self.model)
        self.window.setTransientParent(self._display)  # So it closes with the display.
        self.model.leverMoved.connect(self._drag)
        self.model.chosen.connect(self._act)
        self.model.dismissed.connect(self._dismiss)
        keyboard = display.pane.keyboard
        self.model.keyPressed.connect(keyboard.press)
        self.model.keyReleased.connect(keyboard.release)
        keyboard.on_other_key = lambda key: self._act(KEYS[key]) if key in KEYS else None
        simulation.observers.append(self._refresh)
        self._placing = QTimer(self.window, singleShot=True, interval=_SETTLING_MS)
        self._placing.timeout.connect(self._place)
        main = self._display
        for change in (main.xChanged, main.yChanged, main.widthChanged, main.visibilityChanged):
            change.connect(self._on_display_moved)

    def close(self) -> None:
        self._is_wanted = False
        self._simulation.observers.remove(self._refresh)
        destroy(self.window)
        self._engine.close()
        destroy(self.model)

    def _act(self, name: str) -> None:
        self._actions[name]()
        self._refresh()

    def _notch(self, step: int) -> None:
        """Moves the lever to the next notch. The automatic driver may have left it between two."""
        desk = self._simulation.desk
        self._drag(step * (math.floor(step * desk.lever * _NOTCHES + 0.01) + 1) / _NOTCHES)

    def _drag(self, lever: float) -> None:
        self._simulation.desk.set_lever(round(min(max(lever, -1), 1) * _NOTCHES) / _NOTCHES)
        self._refresh()

    def _refresh(self) -> None:
        if self.window.isVisible():
            self._show()

    def _show(self) -> None:
        self.model.show(self._simulation, self._translate, soft_keys=self._technology.soft_keys)

    def _dismiss(self) -> None:
        self._is_wanted = False

    def _on_display_moved(self, _: object) -> None:
        if self._is_wanted:
            self._placing.start()

    def _place(self) -> None:
        display, is_first = self._display, self._is_first_placing
        self._is_first_placing = False
        if display.visibility() != QWindow.Visibility.Windowed:
            self.window.hide()
            return
        screen = display.screen().availableGeometry()
        if screen.height() < self.window.height():
            self.window.resize(self.window.size() * (screen.height() / self.window.height()))
        # The desk will get a frame like the display's.
        frame, margins = display.frameGeometry(), display.frameMargins()
        size = self.window.size().grownBy(margins)
        spare = screen.width() - frame.width() - size.width()
        if is_first and spare >= 0 and frame.right() + size.width() > screen.right():
            frame.moveLeft(screen.left() + spare // 2)
            display.setFramePosition(frame.topLeft())
        top = max(min(frame.top(), screen.bottom() + 1 - size.height()), screen.top())
        sides = (frame.right() + 1, frame.left() - size.width())
        fitting = [x for x in sides if screen.left() <= x <= screen.right() + 1 - size.width()]
        if fitting:
            self.window.setFramePosition(QPoint(fitting[0], top))
            self._show()
        elif is_first:
            log.info("no room for the desk beside the display; its keys work, such as W and X")
        self.window.setVisible(bool(fitting))
