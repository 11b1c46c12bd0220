"""Draws the course over the display, and lends it the keys while a sheet is open."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QWindow
from PySide6.QtQuick import QQuickItem

from dmi import resources
from dmi.app.lessons.course import Course
from dmi.evc.world.simulation import Simulation
from dmi.model.button_names import SOFT_KEYS
from dmi.view.engine import destroy
from dmi.view.window import DisplayWindow
from dmi.viewmodels.lesson import LessonModel

_HOLD_SECONDS = 2
_STEPS = {"H5": -1, "H6": 1}


class LessonOverlay:
    """Its QML is loaded only when there is something to show."""

    def __init__(
        self, window: DisplayWindow, simulation: Simulation, desk: QWindow | None = None
    ) -> None:
        self._window, self._simulation, self._desk = window, simulation, desk
        self._display = display = window.pane.display
        self.course = Course(display, simulation)
        self.model = LessonModel()
        self.model.chosen.connect(self.act)
        self.model.picked.connect(self._pick)
        self._item: QQuickItem | None = None
        self._holding = display.clock.timer(lambda: self.act("open"))
        display.keys.borrower = self._take_key
        keyboard = window.pane.keyboard
        self._on_other_key, keyboard.on_other_key = keyboard.on_other_key, self._take_other_key
        self._on_reload, window.pane.on_reload = window.pane.on_reload, self._reload
        simulation.observers.append(self._follow)
        simulation.on_running_ahead = self._show
        self._show()

    def close(self) -> None:
        self._holding.stop()
        self._display.keys.borrower = None
        self._simulation.observers.remove(self._follow)
        self._simulation.on_running_ahead = None
        if self._item:
            destroy(self._item)
        destroy(self.model)

    def act(self, action: str) -> None:
        self.course.act(action)
        self._show()

    def _pick(self, row: int) -> None:
        self.course.pick(row)
        self._show()

    def _follow(self) -> None:
        self.course.has_desk_window = self._desk is not None and self._desk.isVisible()
        self.course.follow()
        self._show()

    def _show(self) -> None:
        course, model, top = self.course, self.model, self._display.dialogues.stack.top
        is_without_desk = self._window.window.visibility() == QWindow.Visibility.FullScreen
        is_idle = not (top or course.page or course.is_moving)
        # A timetable's figures need the place where the button would be.
        has_room = is_idle and not self._simulation.layout.line.has_timetable
        model.hasOpener = has_room and course.has_person and (course.is_lesson or is_without_desk)
        model.explanation, model.symbol = course.explanation
        model.isRunningAhead = self._simulation.is_running_ahead
        has_news = course.page or model.explanation or model.hasOpener or model.isRunningAhead
        if not (self._item or has_news):
            return
        model.show(course.sheet())
        model.window = "default" if top is None else "total" if top.view().total_grid else "half"
        model.softKeys, model.isMoving = self._display.technology.soft_keys, course.is_moving
        if self._item is None:
            path = resources.QML / "Dmi" / "lessons" / "Lessons.qml"
            self._item = self._window.pane.scene.add(path, lesson=model)

    def _reload(self) -> None:
        self._item = None  # It went with the scene.
        self._on_reload()
        self._show()

    def _take_other_key(self, key: int) -> None:
        if key == Qt.Key.Key_Tab:
            self.act("open")
        else:
            self._on_other_key(key)

    def _take_key(self, key: str, is_down: bool) -> bool:
        """The Ack key always reaches the display. Held with nothing to answer, it opens a sheet."""
        if key == "ack":
            self._holding.stop()
            if is_down and not self._display.requests.shown:
                self._holding.start(_HOLD_SECONDS)
        if not (is_down and self.course.page and key in SOFT_KEYS):
            return False
        offered = {"H3": "close"} | {one.key: one.action for one in self.course.sheet().offers}
        if key in offered:
            self.act(offered[key])
        elif key in _STEPS:
            self.course.select(_STEPS[key])
            self._show()
            self.model.scrolled.emit(_STEPS[key])
        elif key.startswith("F"):
            self._pick(int(key[1:]) - 1)
        return True
