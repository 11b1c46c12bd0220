"""A QML engine that knows the module Dmi, and says what is wrong in one line."""

import itertools
import logging
import re
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

from PySide6.QtCore import Q_RETURN_ARG, QCoreApplication, QDir, QEvent, QMetaObject, QObject, QUrl
from PySide6.QtQml import QQmlComponent, QQmlEngine, QQmlError

from dmi import resources
from dmi.errors import InputError
from dmi.files.text import MEBIBYTE, read_bytes, read_text
from dmi.view.qml_types import register_for_layouts, register_private
from dmi.viewmodels.base import ViewModel

if TYPE_CHECKING:
    from dmi.view.mistakes.blame import Blame

log = logging.getLogger(__name__)

V = TypeVar("V", bound=ViewModel)
_reloads = itertools.count(1)
_MAX_WORDINGS = 200


class Engine:
    """Qt caches images by their URL for as long as any engine uses them.

    An engine that must read every file `afresh` therefore puts a user name of its own into each
    URL. Relative URLs inherit that name, and Qt ignores it when it opens a file. Qt's cache on
    disk ignores it too, so Qt must have been started with `reloads`.
    """

    def __init__(self, *, afresh: bool = False) -> None:
        self._user = f"reload-{next(_reloads)}" if afresh else ""
        self._components: list[QQmlComponent] = []
        self._type_ids = register_for_layouts()
        self._singletons: list[ViewModel] = []
        self._on_warning: Callable[[str], None] | None = None  # Or Qt prints them.
        self._layout: Path | None = None
        self._blame: Blame | None = None
        self._wordings: dict[str, str] = {}  # A binding may fail in every frame.
        self.endless_script = ""  # Where it is, if it was interrupted and Qt has said so.
        self.originals: dict[Path, Path] = {}  # Of folders that are copies. Messages name these.
        self.qt = QQmlEngine()
        self.qt.warnings.connect(self._take_warnings)
        self.qt.addImportPath(str(resources.QML))
        self.qt.rootContext().setContextProperty("inDisplay", True)  # So no sample data shows.
        if afresh:  # Qt drops the name from a module's URL, so Theme.qml cannot inherit it.
            icons = f"{self._url(resources.QML.parent / 'icons').toString()}/"
            self.qt.rootContext().setContextProperty("reloadedIcons", QUrl(icons))

    def singleton(self, kind: type[V]) -> V:
        model = cast(V, self.qt.singletonInstance(self._type_ids[kind]))
        self._singletons.append(model)
        return model

    def prepare_for(self, layout: Path, file: Path) -> None:
        """A designer's layout gets messages in its own terms, and never the sample data.

        `file` is what is loaded for it.
        """
        if layout.is_relative_to(resources.LAYOUTS) or layout.is_relative_to(resources.QML):
            return
        from dmi.view.mistakes.copies import sample_stoppers

        self._layout = layout
        if self._on_warning is None:
            self.divert_warnings(lambda text: log.warning("%s", text))
        for path, source in sample_stoppers(layout, file, self.qt.importPathList()):
            self._components.append(component := QQmlComponent(self.qt))
            component.setData(source.encode(), self._url(path.with_name("sample-stopper.qml")))
            if component.isReady():
                component.create()

    def create(self, path: Path, **properties: object) -> Any:
        """The caller deletes what it gets, before closing the engine."""
        for given in properties.values():
            if isinstance(given, ViewModel):
                register_private(type(given))
        source, component = read_text(path).encode(), QQmlComponent(self.qt)
        if source == read_bytes(path, MEBIBYTE):
            component.loadUrl(self._url(path))  # Only this way is cached on disk.
        else:
            component.setData(source, self._url(path))  # Qt itself reads only UTF-8.
        self._components.append(component)  # In PySide what a component creates dies with it.
        created = _instantiate(component, properties) if component.isReady() else None
        if created is None and not component.errors():
            raise InputError(f"{path}, line {root_line(path)}: its root cannot be created")
        if created is None:
            # The last file named is at fault, and its later errors follow from its first.
            errors = component.errors()
            cause = next(error for error in errors if error.url() == errors[-1].url())
            # One of our files that does not compile is itself at fault.
            is_passed = cause.description().startswith("Required property")
            is_plain = self._is_shipped(cause) and not is_passed
            raise InputError(self._wording(cause) if is_plain else self._explained(cause))
        QQmlEngine.setObjectOwnership(created, QQmlEngine.ObjectOwnership.CppOwnership)
        return created

    def divert_warnings(self, handler: Callable[[str], None]) -> None:
        self.qt.setOutputWarningsToStandardError(False)
        self._on_warning = handler

    def warn(self, text: str) -> None:
        """A fault of the layout that Qt does not know of goes where Qt's own go."""
        if self._on_warning is None or self.qt.outputWarningsToStandardError():
            logging.getLogger(__name__).warning("%s", text)
        else:
            self._on_warning(text)

    def interrupt(self) -> None:
        """Ends the script that is running, and every later one. Any thread may call it."""
        self.qt.setOutputWarningsToStandardError(False)  # Each binding would fail with one.
        self.qt.setInterrupted(True)

    def close(self) -> None:
        for owned in (*self._components, self.qt):
            destroy(owned)
        for model in self._singletons:
            vars(model).clear()  # PySide never frees a singleton's wrapper, so it is emptied.

    def _take_warnings(self, errors: list[QQmlError]) -> None:
        """An interrupted binding warns that it has no value. A signal's handler ends silently."""
        if self.qt.isInterrupted():
            if not (self.endless_script or self._is_shipped(errors[0])):
                self.endless_script = self._place(errors[0])
        elif self._on_warning:
            # The cause goes first, as a banner shows only one.
            for error in sorted(errors, key=lambda one: "create delegate" in one.description()):
                self._on_warning(self._explained(error))

    def _is_shipped(self, error: QQmlError) -> bool:
        return Path(error.url().toLocalFile()).is_relative_to(resources.QML)

    def _explained(self, error: QQmlError) -> str:
        plain = self._wording(error)
        if self._layout is None or not error.url().isLocalFile():
            return plain
        if plain not in self._wordings:
            from dmi.view.mistakes.blame import Blame

            if len(self._wordings) > _MAX_WORDINGS:
                self._wordings.clear()
            self._blame = self._blame or Blame(self._layout)
            place = Path(self._file(error)), error.line()
            description = plain.removeprefix(f"{self._place(error)}: ")
            self._wordings[plain] = self._blame.word(place, description)
        return self._wordings[plain]

    def _url(self, path: Path) -> QUrl:
        url = QUrl.fromLocalFile(path.resolve())
        if self._user:
            url.setUserName(self._user)
        return url

    def _wording(self, error: QQmlError) -> str:
        description = error.description().replace(f"//{self._user}@", "//")
        return f"{self._place(error)}: {description}"

    def _file(self, error: QQmlError) -> str:
        file = QDir.toNativeSeparators(error.url().toLocalFile())
        for copy, original in self.originals.items():
            file = file.replace(str(copy), str(original), 1)
        return file

    def _place(self, error: QQmlError) -> str:
        line = f", line {error.line()}" if error.line() > 0 else ""
        return f"{self._file(error)}{line}"


def root_line(path: Path) -> int:
    """Where the root object of a QML file starts: at the first brace outside a comment."""
    before = re.match(r"(?s)(?://[^\n]*|/\*.*?\*/|[^{])*+", read_text(path))
    return before[0].count("\n") + 1 if before else 1


def _instantiate(component: QQmlComponent, properties: dict[str, object]) -> Any:
    if properties:
        return component.createWithInitialProperties(properties)
    # This is a layout. Only this way runs its scripts without the GIL, which the watchdog needs.
    return QMetaObject.invokeMethod(component, "createObject", Q_RETURN_ARG("QObject*"))


def destroy(target: QObject) -> None:
    """Deletes it now. With PySide 6.8, shiboken6.delete leaves a wrapper that crashes its owner."""
    target.deleteLater()
    QCoreApplication.sendPostedEvents(target, QEvent.Type.DeferredDelete)
