"""A QML engine that knows the module Dmi, and says what is wrong in one line."""

import itertools
import logging
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

from PySide6.QtCore import Q_RETURN_ARG, QCoreApplication, QDir, QEvent, QMetaObject, QObject, QUrl
from PySide6.QtQml import QQmlComponent, QQmlEngine, QQmlError

from dmi import resources
from dmi.errors import InputError
from dmi.files.text import MEBIBYTE, read_bytes, read_text
from dmi.view.qml_types import register_for_layouts, register_private
from dmi.viewmodels.base import ViewModel

V = TypeVar("V", bound=ViewModel)
_reloads = itertools.count(1)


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
        self._on_warning: Callable[[str], None] = lambda text: None
        self.endless_script = ""  # Where it is, if it was interrupted and Qt has said so.
        self.qt = QQmlEngine()
        self.qt.warnings.connect(self._take_warnings)
        self.qt.addImportPath(str(resources.QML))
        if afresh:  # Qt drops the name from a module's URL, so Theme.qml cannot inherit it.
            icons = f"{self._url(resources.QML.parent / 'icons').toString()}/"
            self.qt.rootContext().setContextProperty("reloadedIcons", QUrl(icons))

    def singleton(self, kind: type[V]) -> V:
        model = cast(V, self.qt.singletonInstance(self._type_ids[kind]))
        self._singletons.append(model)
        return model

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
            raise InputError(self._wording(cause))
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
        is_shipped = Path(errors[0].url().toLocalFile()).is_relative_to(resources.QML)
        if not self.qt.isInterrupted():
            self._on_warning(self._wording(errors[0]))
        elif not (self.endless_script or is_shipped):
            self.endless_script = self._place(errors[0])

    def _url(self, path: Path) -> QUrl:
        url = QUrl.fromLocalFile(path.resolve())
        if self._user:
            url.setUserName(self._user)
        return url

    def _wording(self, error: QQmlError) -> str:
        description = error.description().replace(f"//{self._user}@", "//")
        return f"{self._place(error)}: {description}"

    def _place(self, error: QQmlError) -> str:
        line = f", line {error.line()}" if error.line() > 0 else ""
        return f"{QDir.toNativeSeparators(error.url().toLocalFile())}{line}"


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
