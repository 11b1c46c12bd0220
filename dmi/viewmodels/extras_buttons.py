"""The ExtraButtons of one layout: what they declare going in, and their looks coming out."""

import itertools
import logging
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from PySide6.QtCore import QMetaObject, QObject, Qt
from PySide6.QtQml import QJSValue

from dmi.errors import quoted, suggest
from dmi.etcs import Symbol
from dmi.etcs.extras import MAX_NAME_CHARACTERS, checked_extra
from dmi.model.button_names import EXTRA_KEYS, SOFT_KEYS
from dmi.model.buttons import Kind
from dmi.model.display import Display
from dmi.model.extra_buttons import ExtraButton
from dmi.viewmodels.extras_text import from_qml

log = logging.getLogger(__name__)

_KINDS = {"up": Kind.UP, "down": Kind.DOWN, "repeat": Kind.REPEAT, "delay": Kind.DELAY}
_KEYS = (*SOFT_KEYS, *EXTRA_KEYS)
_FAULTY = ExtraButton(None, None, Kind.UP, "", "", None, is_enabled=False, is_shown=True)


class DeclaredButtons:
    def __init__(self) -> None:
        self._display: Display | None = None
        self._declared: dict[str, ExtraButton] = {}
        self._looks: dict[str, QObject] = {}

    def attach(self, display: Display | None) -> None:
        if self._display:
            use = self._display.extras.use
            use.declared = [layout for layout in use.declared if layout is not self._declared]
            use.on_activated.remove(self._tell_layout)
            self._review()
        self._display = display
        if display:
            display.extras.use.declared.append(self._declared)
            display.extras.use.on_activated.append(self._tell_layout)
            if self._declared:
                self._review()

    def declare(self, look: QObject, given: Any, *, is_interactive: bool) -> None:
        wishes = given.toVariant() if isinstance(given, QJSValue) else given
        if not look.objectName():
            look.setObjectName(self._free_name(wishes["name"]))
        try:
            button = _button(wishes, is_interactive=is_interactive)
        except ValueError as error:
            log.warning("ExtraButton %s: %s", quoted(wishes["name"] or wishes["text"]), error)
            button = _FAULTY
        name = look.objectName()
        before = self._declared.get(name)
        self._declared[name], self._looks[name] = button, look
        if before is None or before.reviewed_part != button.reviewed_part:
            self._review()

    def remove(self, look: QObject) -> None:
        if self._declared.pop(look.objectName(), None):
            del self._looks[look.objectName()]
            self._review()

    def show(self) -> None:
        if not (self._display and self._looks):
            return
        live = {button.name: button for button in self._display.buttons.live()}
        for name in tuple(self._looks):  # A binding on one look may remove another button.
            button = live.get(name)
            is_pressed = bool(button and self._display.input.looks_pressed(button))
            for key, state in ("enabled", bool(button and button.enabled)), ("pressed", is_pressed):
                if look := self._looks.get(name):
                    look.setProperty(key, state)

    def _free_name(self, sent: str) -> str:
        """One word, and the same in every run, because a recording names what was pressed."""
        word = quote(sent[:MAX_NAME_CHARACTERS], errors="replace")
        names = (f"extra:{word}:{number}" for number in itertools.count(1))
        return next(name for name in names if name not in self._declared)

    def _review(self) -> None:
        if self._display:
            self._display.extras.review_soon()

    def _tell_layout(self, name: str) -> None:
        """Later, so that the layout's script does not run inside the model. Not in a seek."""
        if (look := self._looks.get(name)) and self._display and self._display.observers:
            QMetaObject.invokeMethod(look, "activate", Qt.ConnectionType.QueuedConnection)


def _button(wishes: Mapping[str, Any], *, is_interactive: bool) -> ExtraButton:
    """A layout that is only watched is disabled as a whole, which its buttons must not show."""
    name, key, kind = wishes["name"], wishes["key"], wishes["kind"]
    if key and key not in _KEYS:
        raise ValueError(f"unknown key {quoted(key)}; {suggest(key, _KEYS)}")
    if kind not in _KINDS:
        raise ValueError(f"unknown kind {quoted(kind)}; {suggest(kind, _KINDS)}")
    is_held = bool(name) and wishes["isHeld"]
    return ExtraButton(
        checked_extra(name, from_qml(wishes.get("value"))) if name else None,
        checked_extra(name, from_qml(wishes.get("releaseValue"))) if is_held else None,
        Kind.HELD if is_held else _KINDS[kind],
        key,
        wishes["text"],
        Symbol.__members__.get(wishes["symbol"]),
        wishes["available"] and (wishes["enabled"] or not is_interactive),
        wishes["visible"],
    )
