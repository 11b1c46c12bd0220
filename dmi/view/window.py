"""The window that shows one layout, bound to one display."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QGuiApplication
from PySide6.QtQuick import QQuickItem, QQuickWindow

from dmi.errors import InputError, JobError
from dmi.files.whole import write_output
from dmi.model.display import Display
from dmi.view.engine import destroy
from dmi.view.frame_meter import FrameMeter
from dmi.view.pane import Pane
from dmi.view.shape import PANEL, STANDARD_CELLS, Size, cells_of, default_size

if TYPE_CHECKING:
    from PySide6.QtGui import QImage


class DisplayWindow:
    """`rotation` turns the picture clockwise, in degrees. `options` are those of Pane.

    Without a `size` it takes that of the layout, and follows it through a reload.
    """

    def __init__(
        self,
        display: Display,
        layout: Path,
        size: Size | None,
        rotation: int = 0,
        **options: bool,
    ) -> None:
        self.window = QQuickWindow()
        self.window.setTitle("ETCS DMI")
        self.resize(*(size or PANEL))
        parent = self.window.contentItem()
        if rotation:
            from dmi.view.mounting import TurnedItem

            parent = TurnedItem(self.window, rotation)
        try:
            self.pane = Pane(display, layout, parent, **options)
        except InputError:
            destroy(self.window)
            raise
        self._rotation, self._is_fullscreen = rotation, False
        self._cells: Size | None = None  # Of the layout that the window has its size from.
        if size is None:
            self._follow_layout()
            self.pane.on_reload = self._follow_layout
        self.pane.scene.root.forceActiveFocus()
        self.leave_dimming_to_device = self.pane.leave_dimming_to_device

    @property
    def layout(self) -> QQuickItem:
        return self.pane.scene.layout

    def time_frames(self) -> None:
        FrameMeter(self.window, self.pane.display)

    def add_footer(self, path: Path, **properties: object) -> None:
        """Puts an Item below the display, and makes the window taller by it."""
        scene = self.pane.scene
        footer = scene.add(path, **properties)
        footer.setY(scene.root.property("cells").height())
        growth = footer.height() * scene.root.property("zoom")
        scene.host.footerHeight = footer.height()
        self.resize(self.window.width(), self.window.height() + round(growth))

    def show(self, *, fullscreen: bool = False) -> None:
        self._is_fullscreen = fullscreen
        if fullscreen:
            # A kiosk's X server has no window manager to do this.
            self.window.setGeometry(self.window.screen().geometry())
            self.window.showFullScreen()
        else:
            self._keep_within_screen()
            self.window.show()

    def picture(self) -> "QImage":
        with self.pane.scene.guarded():
            self.window.show()
            QCoreApplication.processEvents()
            picture = self.window.grabWindow()
        self.pane.check_scripts(self.pane.scene)
        return picture

    def save_picture(self, path: Path) -> None:
        save_image(self.picture(), path)

    def close(self) -> None:
        self.pane.close()
        destroy(self.window)

    def resize(self, width: int, height: int) -> None:
        self.window.resize(width, height)
        self.window.contentItem().setSize(self.window.size())  # Qt waits until it is shown.

    def _follow_layout(self) -> None:
        is_stand_in = self.layout.objectName() == "blank"
        if not (self._is_fullscreen or is_stand_in or self._cells == cells_of(self.pane)):
            self._cells = cells_of(self.pane)
            self.resize(*default_size(self.pane, self._rotation))
            if self.window.isVisible():
                self._keep_within_screen()

    def _keep_within_screen(self) -> None:
        """A size that was asked for stays, as does the panel's."""
        if self._cells in (None, STANDARD_CELLS) or QGuiApplication.platformName() == "offscreen":
            return
        size, room = self.window.size(), self.window.screen().availableSize()
        scale = min(1, room.width() / size.width(), room.height() / size.height())
        self.resize(max(round(size.width() * scale), 1), max(round(size.height() * scale), 1))


def save_image(image: "QImage", path: Path) -> None:
    from PySide6.QtCore import QBuffer

    buffer = QBuffer()
    if not image.save(buffer, "PNG"):  # type: ignore[call-overload]
        raise JobError(f"{path}: the picture could not be written")
    write_output({path: [bytes(buffer.data().data())]})
