"""A designer at the workbench, with a mouse and a keyboard."""

from PySide6.QtCore import QCoreApplication, QPointF, Qt
from PySide6.QtTest import QTest

from dmi import resources
from dmi.clock import ManualClock
from dmi.design.workbench import Workbench
from support.areas import AREAS
from support.picture import Grid, Picture

LAYOUTS = ("touch", "softkey")


def descendants(item):
    for child in item.childItems():
        if child.isVisible():
            yield child
            yield from descendants(child)


class Designer:
    def __init__(self, stack, layouts, themes=()):
        self.clock = ManualClock()
        self.bench = Workbench(stack, self.clock, layouts, [resources.STM_CONFIGS], themes=themes)
        self.window = self.bench.window
        self.window.resize(1560, 790)
        self.window.show()
        self.window.requestActivate()
        self.wait(0)

    def wait(self, seconds):
        self.clock.advance(seconds)
        QCoreApplication.processEvents()
        self.window.grabWindow()  # Layouts settle with a frame.

    def item(self, name):
        return next(
            item for item in descendants(self.window.contentItem()) if item.objectName() == name
        )

    def click(self, name, along=0.5):
        item = self.item(name)
        self.click_at(item.mapToScene(QPointF(item.width() * along, item.height() / 2)))

    def click_at(self, point):
        QTest.mouseClick(self.window, Qt.MouseButton.LeftButton, pos=point.toPoint())
        self.wait(0.03)

    def keys(self, *keys):
        for key in keys:
            QTest.keyClick(self.window, key if len(key) == 1 else Qt.Key[f"Key_{key}"])
        self.wait(0.03)

    def choose(self, name, steps):
        self.item(name).forceActiveFocus()
        self.keys(*["Down" if steps > 0 else "Up"] * abs(steps))

    def texts(self, index=None):
        root = self.window.contentItem() if index is None else self.scene(index).layout
        return [item.property("text") for item in descendants(root) if item.inherits("QQuickText")]

    def scene(self, index):
        return self.bench.exhibits[index].pane.scene

    def pictures(self):
        image = self.window.grabWindow()
        for index, layout in enumerate(LAYOUTS):
            root = self.scene(index).root
            box = root.mapRectToScene(root.boundingRect()).toRect()
            yield Picture(image.copy(box), Grid(box.size().toTuple(), AREAS[layout]))

    def pointers(self):
        return [picture.colours("B1").most_common(1)[0][0] for picture in self.pictures()]
