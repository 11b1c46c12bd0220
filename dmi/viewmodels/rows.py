"""The list model behind every Repeater."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import Q_ARG, QByteArray, QMetaObject, QStringListModel

from dmi.viewmodels.base import part

Row = Mapping[str, object]
_FIRST_ROLE = 0x100  # This is Qt.UserRole, but PySide takes 15 ms to build `Qt`.


class Rows(QStringListModel):
    """A list whose rows change in place, so that QML keeps their delegates."""

    def __init__(self, *roles: str) -> None:
        super().__init__()
        self.roles = roles
        self._role_ids = dict(enumerate(roles, _FIRST_ROLE))
        self._rows: list[Row] = []

    @property
    def rows(self) -> Sequence[Row]:
        return self._rows

    def roleNames(self) -> dict[int, QByteArray]:
        return {role: QByteArray(name.encode()) for role, name in self._role_ids.items()}

    def data(self, index: Any, role: int = 0) -> object:
        name = self._role_ids.get(role)
        return self._rows[index.row()][name] if name and index.isValid() else None

    def show(self, rows: Sequence[Row]) -> None:
        if len(rows) < len(self._rows):
            self._resize("removeRows", len(rows), len(self._rows) - len(rows))
            del self._rows[len(rows) :]
        for number, (old, new) in enumerate(zip(self._rows, rows, strict=False)):
            if old != new:
                self._rows[number] = new
                roles = [role for role, name in self._role_ids.items() if old[name] != new[name]]
                self.dataChanged.emit(self.index(number), self.index(number), roles)
        if len(rows) > len(self._rows):
            first = len(self._rows)
            self._rows.extend(rows[len(self._rows) :])
            self._resize("insertRows", first, len(rows) - first)

    def _resize(self, method: str, first: int, count: int) -> None:
        """The base class keeps the count. Called through Qt, it runs the delegates' scripts without
        the GIL, which the watchdog needs in order to interrupt them.
        """
        QMetaObject.invokeMethod(self, method, Q_ARG(int, first), Q_ARG(int, count))


def rows(doc: str, *roles: str) -> Rows:
    """Declares a view-model's property that holds rows with these roles."""
    return part(lambda: Rows(*roles), doc)
