"""Joins one layout and the display's own values.

`Extras.values` is a JavaScript proxy, which reads each name from a QObject of its own. So a binding
depends on just the names that it reads, even those yet to come, and no name is special.
"""

import logging
from typing import Any

from PySide6.QtCore import QObject, Slot
from PySide6.QtQml import qjsEngine

from dmi.etcs.extras import MAX_EXTRAS, checked_extra
from dmi.model.display import Display
from dmi.viewmodels.base import ViewModel, value
from dmi.viewmodels.extras_buttons import DeclaredButtons
from dmi.viewmodels.extras_text import for_qml, from_qml

log = logging.getLogger(__name__)

_MOST_CELLS = 4 * MAX_EXTRAS  # Reached only if the names keep changing.
_PROXY = """(link, extras) => {
    const cells = new Map();
    function read(name) {
        if (typeof name !== "string")
            return undefined;
        if (!cells.has(name))
            cells.set(name, link.cell(name));
        const held = cells.get(name).held;
        return held === "" ? undefined : held;
    }
    return new Proxy(Object.create(null), {
        get: (target, name) => read(name),
        has: (target, name) => read(name) !== undefined,
        set: () => false,
        ownKeys: target => {  // Qt looks each listed name up in the target.
            Object.keys(target).forEach(name => delete target[name]);
            extras.names.slice().forEach(name => target[name] = read(name));
            return Object.keys(target);
        }
    });
}"""


class ExtraCell(ViewModel):
    held: object = value("", "The value, or the empty string")


class ExtrasLink(QObject):
    def __init__(self, model: ViewModel) -> None:
        super().__init__(model)
        self.buttons = DeclaredButtons()
        self._model: Any = model
        self._display: Display | None = None
        self._proxy: object = None
        self._is_read = False
        self._cells: dict[str, ExtraCell] = {}
        self._shown: dict[str, str] = {}

    def attach(self, display: Display | None) -> None:
        self._display = display
        self.buttons.attach(display)
        if self._is_read:
            self._ask_for_values()
        elif display:
            self._shown = dict(display.extras.values)

    def values(self) -> object:
        self._note_reading()
        if self._proxy is None and (engine := qjsEngine(self._model)):
            parts = [engine.newQObject(self), engine.newQObject(self._model)]
            make: Any = engine.evaluate(_PROXY)  # PySide's stubs take it for a tuple.
            self._proxy = make.call(parts)
        return {} if self._proxy is None else self._proxy

    def names(self) -> list[str]:
        self._note_reading()
        return sorted(self._shown)

    @Slot(str, result=QObject)
    def cell(self, name: str) -> QObject:
        if name not in self._cells:
            self._cells[name] = ExtraCell(self)
            self._cells[name].held = for_qml(self._shown.get(name, ""))
        return self._cells[name]

    def show_values(self) -> None:
        if self._display is None or self._display.extras.values == self._shown:
            return
        before, now = self._shown, dict(self._display.extras.values)
        self._shown = now
        for name in {name for name, _ in before.items() ^ now.items()} & self._cells.keys():
            self._cells[name].held = for_qml(now.get(name, ""))
        if before.keys() != now.keys():
            self._model.namesChanged.emit()
            if len(self._cells) > _MOST_CELLS:
                self._start_afresh()

    def send(self, name: str, given: object) -> None:
        try:
            extra = checked_extra(name, from_qml(given))
        except ValueError as error:
            log.warning("Extras.send: %s", error)
        else:
            if self._display:
                self._display.extras.send(extra)

    def _note_reading(self) -> None:
        if not self._is_read:
            self._is_read = True
            self._ask_for_values()

    def _ask_for_values(self) -> None:
        if self._display and not self._display.extras.use.reads_values:
            self._display.extras.use.reads_values = True
            self._display.extras.review_soon()

    def _start_afresh(self) -> None:
        old, self._cells, self._proxy = self._cells, {}, None
        self._model.valuesChanged.emit()
        for cell in old.values():
            cell.deleteLater()
