"""Makes the view-models known to QML. A registered class hides its stand-in in qml/Dmi."""

from functools import cache
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtQml import qmlRegisterSingletonType, qmlRegisterType

from dmi.viewmodels.base import ViewModel
from dmi.viewmodels.buttons import ButtonModel
from dmi.viewmodels.presenter import SINGLETONS

# PySide's stubs ask for bytes here, but the functions take only strings.
_register_type: Any = qmlRegisterType
_register_singleton: Any = qmlRegisterSingletonType
# The types that layouts do not use stay out of Dmi, where they would hide a designer's own files.
PRIVATE_MODULE = "Dmi.Private"
_private_types: set[type[ViewModel]] = set()


@cache
def register_for_layouts() -> dict[type[ViewModel], int]:
    """Returns the singletons' type ids. Each engine makes and deletes its own instances."""
    _register_type(ButtonModel, "Dmi", 1, 0, ButtonModel.qml_name())
    ids = {kind: _register_singleton(kind, "Dmi", 1, 0, kind.qml_name()) for kind in SINGLETONS}
    # PySide 6.8 makes QML take the last singleton's class for QObject, which breaks all children.
    _register_singleton(QObject, PRIVATE_MODULE, 1, 0, "PlainObject")
    return ids


def register_private(kind: type[ViewModel]) -> None:
    if kind not in _private_types:
        _private_types.add(kind)
        _register_type(kind, PRIVATE_MODULE, 1, 0, kind.qml_name())
