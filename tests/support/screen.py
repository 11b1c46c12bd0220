"""A rig with a real window: input events in, pixels out. Places are those of picture.py."""

from PySide6.QtCore import QCoreApplication, QEvent, QPoint, Qt, qInstallMessageHandler
from PySide6.QtTest import QTest

from dmi import resources
from dmi.view.application import start_qt
from dmi.view.window import DisplayWindow
from support.areas import AREAS
from support.picture import Grid, Picture
from support.rig import Rig

LAYOUT_FILES = {"touch": "Touchscreen.qml", "softkey": "SoftKey.qml"}
_LEFT, _PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Screen(Rig):
    """At the default size a cell is one pixel. `options` are those of Rig."""

    def __init__(
        self, layout="touch", size=(640, 480), *, glide=False, bezel=False, file=None, **options
    ):
        super().__init__(**options)
        start_qt(off_screen=True)
        self.layout = layout
        self.areas = AREAS[layout]
        self.grid = Grid(size, self.areas)
        file = file or resources.LAYOUTS / LAYOUT_FILES[layout]
        self.view = DisplayWindow(self.display, file, size, glide=glide, bezel=bezel)
        self.window = self.view.window
        self.view.show()
        self._touch_device = QTest.createTouchDevice()
        self._fingers = {}
        self._settle()

    def close(self):
        """pytest-qt does not watch a test's teardown for warnings, so this does."""
        warnings = []
        before = qInstallMessageHandler(lambda kind, context, text: warnings.append(text))
        try:
            for finger in list(self._fingers):
                self.lift(finger)
            self.view.close()
        finally:
            qInstallMessageHandler(before)
        assert warnings == []

    def picture(self):
        self.advance(0)
        return Picture(self.view.picture(), self.grid)

    def colour(self, place):
        return self.picture().colour(place)

    def operate(self, place, key, hold=0):
        """The same button in either layout: a touch there, or that hard key."""
        if self.layout == "touch":
            self.tap(place, hold)
        else:
            self.key(key, hold)

    def tap(self, place, hold=0):
        self.put(place)
        self.advance(hold)
        self.lift()

    def put(self, place, finger=0):
        self._touch("press", finger, self._point(place))

    def slide(self, place, finger=0):
        self._touch("move", finger, self._point(place))
        # Qt Quick holds a finger's movement back until the next frame.
        QCoreApplication.sendEvent(self.window, QEvent(QEvent.Type.UpdateRequest))
        self._settle()

    def lift(self, finger=0):
        self._touch("release", finger, self._fingers[finger])
        del self._fingers[finger]

    def click(self, place, hold=0):
        self.mouse_down(place)
        self.advance(hold)
        self.mouse_up(place)

    def mouse_down(self, place):
        QTest.mousePress(self.window, _LEFT, _PLAIN, self._point(place))
        self._settle()

    def mouse_move(self, place):
        QTest.mouseMove(self.window, self._point(place))
        self._settle()

    def mouse_up(self, place):
        QTest.mouseRelease(self.window, _LEFT, _PLAIN, self._point(place))
        self._settle()

    def key(self, name, hold=0):
        """A hard key ("F1" to "F10", "H2" to "H7"), or Qt's name of a key ("Space", "7")."""
        self.key_down(name)
        self.advance(hold)
        self.key_up(name)

    def key_down(self, name):
        self.window.requestActivate()  # Another test's window may have taken the focus.
        self._settle()
        QTest.keyPress(self.window, *_key_and_modifier(name))
        self._settle()

    def key_up(self, name):
        QTest.keyRelease(self.window, *_key_and_modifier(name))
        self._settle()

    def _point(self, place):
        return QPoint(*map(int, self.grid.pixel(place)))

    def _touch(self, action, finger, point):
        self._fingers[finger] = point
        event = QTest.touchEvent(self.window, self._touch_device, False)
        for other in self._fingers.keys() - {finger}:
            event.move(other, self._fingers[other], self.window)  # `stationary` has no place.
        getattr(event, action)(finger, point, self.window)
        event.commit()
        self._settle()

    def _settle(self):
        QCoreApplication.processEvents()
        self.advance(0)


def _key_and_modifier(name):
    if name[0] == "H" and name[1:].isdigit():
        return Qt.Key[f"Key_F{name[1:]}"], Qt.KeyboardModifier.ShiftModifier
    return Qt.Key[f"Key_{name}"], _PLAIN
