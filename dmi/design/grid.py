"""The areas of the standard, drawn over a pane."""

from PySide6.QtQuick import QQuickItem

from dmi import resources
from dmi.view.pane import Pane


class Grid:
    def __init__(self, pane: Pane) -> None:
        self._pane = pane
        self._item: QQuickItem | None = None
        self._is_shown = False
        pane.on_reload = self._renew

    def show(self, is_shown: bool) -> None:
        self._is_shown = is_shown
        if is_shown and self._item is None:
            scene = self._pane.scene
            path = resources.QML / "Workbench" / "AreaGrid.qml"
            self._item = scene.add(path, layout=scene.layout)
            self._item.setSize(scene.root.property("cells"))
        if self._item:
            self._item.setVisible(is_shown)

    def _renew(self) -> None:
        """A reload deletes the grid together with the old scene."""
        self._item = None
        self.show(self._is_shown)
