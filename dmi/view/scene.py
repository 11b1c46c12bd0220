"""A layout as it was when it was loaded, in an engine of its own."""

from contextlib import AbstractContextManager, ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtQuick import QQuickItem

from dmi import resources
from dmi.errors import InputError
from dmi.files.beside_layout import translation_files
from dmi.model.display import Display
from dmi.view.engine import Engine, destroy, root_line
from dmi.view.watchdog import watchdog
from dmi.viewmodels.presenter import Presenter
from dmi.viewmodels.window import HostModel

if TYPE_CHECKING:
    from dmi.view.own_texts import Translators
_DEEPEST_REPEATERS = 8


class Scene:
    """Whoever makes a scene must close it, even if `load` fails."""

    root: QQuickItem
    layout: QQuickItem
    _translators: ClassVar["Translators | None"] = None  # Once any layout has had a .ts file.

    def __init__(self, engine: Engine, display: Display) -> None:
        self.engine = engine
        self.host = HostModel()
        self._first_language, self._stack = display.language, ExitStack()
        self.presenter = Presenter(display, engine.singleton, self.guarded)
        watchdog.add(engine, engine.interrupt)

    @property
    def soft_keys(self) -> bool:
        return bool(self.layout.property("softKeys"))

    def guarded(self) -> AbstractContextManager[None]:
        """For a call that runs the layout's scripts."""
        guard = watchdog.guarding(self.engine)
        return self._translators.only_for(self.engine.qt, guard) if self._translators else guard

    def load(self, layout: Path, parent: QQuickItem, *, bezel: bool) -> None:
        """The scene fills `parent`."""
        self.host.bezel = bezel
        file = self._file_to_load(layout)
        self.engine.prepare_for(layout, file)
        self.root = self.engine.create(resources.QML / "Host.qml", parent=parent, host=self.host)
        if files := translation_files(layout):
            self._translate(files)
        self.host.layout = self.layout = self.add(file)
        self.host.softKeys = self.soft_keys

    def add(self, path: Path, **properties: object) -> QQuickItem:
        """Creates an Item on the stage, where lengths are cells."""
        with self.guarded():
            item = self.engine.create(path, **properties)
        if not isinstance(item, QQuickItem):
            destroy(item)
            raise InputError(
                f"{path}, line {root_line(path)}: the root of a layout must be an Item"
            )
        stage = self.root.findChild(QQuickItem, "stage")
        assert stage
        item.setParent(stage)
        item.setParentItem(stage)
        return item

    def close(self) -> None:
        """The items go first, because they read the view-models, which go with the engine."""
        if hasattr(self, "root"):
            with self.guarded():
                destroy(self.root)
                _destroy_released_delegates()
        watchdog.remove(self.engine)
        self.presenter.close()
        self._stack.close()
        self.engine.close()
        destroy(self.host)  # Its connections hold the pane.

    def _file_to_load(self, layout: Path) -> Path:
        if layout.is_relative_to(resources.LAYOUTS) or layout.is_relative_to(resources.QML):
            return layout
        from dmi.view.own_names import file_to_load

        if (file := file_to_load(layout, self._stack)) != layout:
            self.engine.originals[file.parent] = layout.resolve().parent
        return file

    def _translate(self, files: list[Path]) -> None:
        from dmi.view.own_texts import OwnTexts, translators

        Scene._translators = translators
        texts = OwnTexts(self.engine.qt, files, self.engine.warn)
        self._stack.callback(texts.close)
        texts.speak(self._first_language)
        self.presenter.on_language = texts.speak
        self.root.activeFocusChanged.connect(
            lambda has_focus: texts.prefer() if has_focus else None
        )


def _destroy_released_delegates() -> None:
    """A Repeater deletes them later, and in a bound component their bindings run until then."""
    for _ in range(_DEEPEST_REPEATERS):  # Each round releases the delegates within those.
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
