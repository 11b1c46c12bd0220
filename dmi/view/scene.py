"""A layout as it was when it was loaded, in an engine of its own."""

from pathlib import Path

from PySide6.QtQuick import QQuickItem

from dmi import resources
from dmi.errors import InputError
from dmi.model.display import Display
from dmi.model.publisher import Change
from dmi.view.engine import Engine, destroy
from dmi.viewmodels.bridge import Properties
from dmi.viewmodels.presenter import Presenter


class Scene:
    """It fills `parent`. Whoever makes one closes it, even if `load` fails."""

    root: QQuickItem
    host: Properties
    layout: QQuickItem

    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self.presenter: Presenter | None = None
        self._display: Display | None = None

    @property
    def soft_keys(self) -> bool:
        return bool(self.layout.property("softKeys"))

    def load(self, layout: Path, parent: QQuickItem, display: Display, *, bezel: bool) -> None:
        self.root = self.engine.create(resources.QML / "Host.qml", parent=parent, bezel=bezel)
        self.host = Properties(self.root)
        self.present(display)
        self.layout = self.add(layout)
        self.host.set(layout=self.layout, softKeys=self.soft_keys)

    def add(self, path: Path) -> QQuickItem:
        """An Item whose lengths are cells."""
        item = self.engine.create(path)
        if not isinstance(item, QQuickItem):
            destroy(item)
            raise InputError(f"{path}: the root of a layout must be an Item")
        stage = self.root.findChild(QQuickItem, "stage")
        assert stage
        item.setParent(stage)
        item.setParentItem(stage)
        return item

    def present(self, display: Display) -> None:
        before = self._let_go()
        self._display, self.presenter = display, Presenter(self.engine.qt, display)
        display.observers.append(self.presenter.refresh)
        del before  # Only now has QML let go of its lists.

    def refresh(self, *, glide: bool) -> None:
        """Everything, and at once. `glide` is for what follows."""
        assert self.presenter and self._display
        self._display.use_soft_keys(self.soft_keys)
        self.presenter.glide = False
        self.presenter.refresh(Change.EVERYTHING)
        self.presenter.glide = glide

    def close(self) -> None:
        """QML goes before the view-models that it reads."""
        if hasattr(self, "root"):
            destroy(self.root)
        self._let_go()
        self.engine.close()

    def _let_go(self) -> Presenter | None:
        if self.presenter and self._display:
            self._display.observers.remove(self.presenter.refresh)
            self.presenter.close()
        self._display = None
        return self.presenter
