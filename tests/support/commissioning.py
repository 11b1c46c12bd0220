"""The commissioning screen on a manual clock. It gets real input events, and its items are read."""

from PySide6.QtCore import QCoreApplication, QPoint, QPointF, Qt
from PySide6.QtTest import QTest

from dmi.check.config import Problems
from dmi.check.run import open_check
from dmi.cli.check_config import check_config
from dmi.clock import ManualClock
from support.waiting import wait_until


def visible_items(item):
    for child in item.childItems():
        if child.isVisible():
            yield child
            yield from visible_items(child)


def texts_in(item):
    texts = (child for child in visible_items(item) if child.inherits("QQuickText"))
    return [text.property("text") for text in texts if text.property("text")]


def centre(item):
    return item.mapToScene(QPointF(item.width() / 2, item.height() / 2))


class Sensor:
    """A touch screen on a window. `fault` takes a true point, in shares, to the reported one."""

    device = None

    def __init__(self, window):
        Sensor.device = Sensor.device or QTest.createTouchDevice()
        self.window = window
        self.fault = lambda x, y: (x, y)
        self.is_mouse = False
        self._down = {}

    def press(self, place, finger=0):
        self._send("press", QTest.mousePress, place, finger)

    def release(self, place, finger=0):
        self._send("release", QTest.mouseRelease, place, finger)

    def tap(self, place):
        self.press(place)
        self.release(place)

    def _send(self, step, by_mouse, place, finger):
        width, height = self.window.width(), self.window.height()
        x, y = self.fault(place.x() / width, place.y() / height)
        point = QPoint(max(round(x * width), 1), round(y * height))  # QTest centres a null point.
        if self.is_mouse:
            by_mouse(self.window, Qt.MouseButton.LeftButton, pos=point)
        else:
            events = QTest.touchEvent(self.window, self.device, False)
            self._down.pop(finger, None)
            for other, rest in self._down.items():
                events.move(other, rest, self.window)
            self._down |= {finger: point} if step == "press" else {}
            getattr(events, step)(finger, point, self.window).commit()
        QCoreApplication.processEvents()


class Commissioning:
    def __init__(self, stack, folder, config=None, problems=(), clock=None, **flags):
        self.clock, self.folder, self.has_left = clock or ManualClock(), folder, False
        file = None if config is None else folder / "dmi.toml"
        if file:
            file.write_text(config, encoding="utf-8")
        config = check_config(file, flags, flags.pop("output", folder), Problems(problems))
        self.window = open_check(stack, self.clock, config, lambda: setattr(self, "has_left", True))
        self.sensor = Sensor(self.window)
        self.window.requestActivate()
        wait_until(self.window.isActive)

    def items(self, name):
        self.window.grabWindow()  # Rows and grids place their items only for a frame.
        found = visible_items(self.window.contentItem())
        return [item for item in found if item.objectName() == name]

    @property
    def text(self):
        return "\n".join(texts_in(self.window.contentItem()))

    @property
    def title(self):
        return self.text.partition("\n")[0]

    @property
    def focused(self):
        (choice,) = (item for item in self.items("choice") if item.property("focused"))
        return choice.property("label")

    def place_of(self, label):
        (choice,) = (item for item in self.items("choice") if item.property("label") == label)
        return centre(choice)

    def tap(self, *labels):
        for label in labels:
            self.sensor.tap(self.place_of(label))

    def tap_cross(self):
        self.sensor.tap(centre(*self.items("cross")))

    def type(self, *keys):
        for key in keys:
            QTest.keyClick(self.window, getattr(Qt.Key, f"Key_{key}"))

    def advance(self, seconds):
        self.clock.advance(seconds)
        QCoreApplication.processEvents()

    def wait_for(self, text):
        wait_until(lambda: text in self.text, lambda: self.advance(0.03))

    def colour_at(self, x, y):
        return self.window.grabWindow().pixelColor(x, y).name()

    def report(self):
        while self.title != "Commissioning":
            self.type("Escape")
        self.tap("Save the report")
        return (self.folder / "dmi-report.txt").read_text(encoding="utf-8")
