"""The commissioning screen on a manual clock. It gets real input events, and its items are read."""

import json

from PySide6.QtCore import QCoreApplication, QPoint, QRectF, Qt
from PySide6.QtQml import QQmlEngine, QQmlExpression
from PySide6.QtTest import QTest

from dmi.check.config import Problems
from dmi.check.run import open_check
from dmi.cli.check_config import check_config
from dmi.clock import ManualClock
from support.waiting import wait_until

# PySide 6.8 keeps the wrapper of an item that QML has deleted, so the items are read in QML.
_DESCRIBE_ITEMS = """(() => {
    const found = [];
    const visit = (item, clipper) => {
        if (!item.visible)
            return;
        const box = item.mapToItem(null, 0, 0, item.width, item.height);
        const isText = item.contentWidth !== undefined && item.textFormat !== undefined;
        found.push({
            name: item.objectName, label: item.label, focused: item.focused,
            text: isText ? item.text : "", spills: isText && item.contentWidth > item.width,
            box: [box.x, box.y, box.width, box.height], clip: clipper
        });
        for (const child of item.children)
            visit(child, item.clip ? [box.y, box.y + box.height] : clipper);
    };
    visit(contentItem, null);
    return JSON.stringify(found);
})()"""


def visible_items(window):
    engine = QQmlEngine()
    described, _ = QQmlExpression(engine.rootContext(), window, _DESCRIBE_ITEMS).evaluate()
    return json.loads(described)


def texts_in(window):
    return [item["text"] for item in visible_items(window) if item["text"]]


def centre(item):
    return QRectF(*item["box"]).center()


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
        return [item for item in visible_items(self.window) if item["name"] == name]

    @property
    def text(self):
        return "\n".join(texts_in(self.window))

    @property
    def title(self):
        return self.text.partition("\n")[0]

    @property
    def focused(self):
        (choice,) = (item for item in self.items("choice") if item["focused"])
        return choice["label"]

    def place_of(self, label):
        (choice,) = (item for item in self.items("choice") if item["label"] == label)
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
