"""An instructor at the station, with a mouse and a keyboard, and real cabs on loopback."""

import socket
import time

from PySide6.QtCore import QCoreApplication, QMetaObject, QObject, QPointF, Qt, QUrl
from PySide6.QtTest import QTest

from dmi.instructor.station import Station
from dmi.links.qt_clock import QtClock
from support.designer import descendants
from support.waiting import wait_until


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def start_cab(dmi, name, *options, port=None):
    """Returns the process and its port."""
    port = port or free_port()
    given = "--station-listen", port, "--cab-name", name, "--mute", "--size", "320x240"
    return dmi.start("run", *given, *options), port


class Instructor:
    def __init__(self, stack, key=None):
        clock = QtClock()
        self.station = Station(stack, clock, key)
        stack.callback(clock.close)
        self.window = self.station.window
        self.window.resize(1366, 700)  # What a desktop leaves of a laptop's screen.
        self.window.show()
        self.window.requestActivate()
        self.settle()

    def settle(self):
        QCoreApplication.processEvents()
        self.window.grabWindow()  # Layouts settle with a frame.

    def item(self, name):
        found = descendants(self.window.contentItem())
        return next(item for item in found if item.objectName() == name)

    def click(self, name, along=0.5, down=0.5):
        self.settle()
        item = self.item(name)
        point = item.mapToScene(QPointF(item.width() * along, item.height() * down))
        QTest.mouseClick(self.window, Qt.MouseButton.LeftButton, pos=point.toPoint())
        self.settle()

    def keys(self, *keys):
        for key in keys:
            QTest.keyClick(self.window, key if len(key) == 1 else Qt.Key[f"Key_{key}"])

    def enter(self, name, text):
        self.click(name)
        QTest.keyClick(self.window, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        self.keys("Delete", *text)

    def add(self, address):
        self.enter("address", str(address))
        self.keys("Return")

    def choose(self, name, title):
        box = self.item(name)
        box.forceActiveFocus()
        steps = list(box.property("model")).index(title) - box.property("currentIndex")
        self.keys(*["Down" if steps > 0 else "Up"] * abs(steps))

    def answer_dialog(self, name, path):
        dialog = self.window.findChild(QObject, name)
        url = QUrl.fromLocalFile(path)
        if name == "folders":  # It keeps a choice only while it is open.
            self.click("save")
            dialog.setProperty("currentFolder", url)
            dialog.setProperty("selectedFolder", url)
            QMetaObject.invokeMethod(dialog, "accept")
        else:
            dialog.setProperty("selectedFile", url)
            dialog.accepted.emit()

    def texts(self, name):
        items = self.item(name), *descendants(self.item(name))
        return " | ".join(item.property("text") for item in items if item.inherits("QQuickText"))

    def expect(self, name, text):
        try:
            self.wait_until(lambda: text in self.texts(name))
        except AssertionError:
            raise AssertionError(f"{text!r} is not in {self.texts(name)!r}") from None

    def wait_until(self, condition):
        return wait_until(condition, lambda: (time.sleep(0.02), QCoreApplication.processEvents()))

    def colours(self, name):
        item = self.item(name)
        image = self.window.grabWindow().copy(item.mapRectToScene(item.boundingRect()).toRect())
        across, down = range(0, image.width(), 3), range(0, image.height(), 3)
        return {image.pixelColor(x, y).name() for x in across for y in down}
