"""The buttons' looks going out, and touches coming back."""

from attrs import evolve
from PySide6.QtCore import QObject
from PySide6.QtQml import QQmlEngine

from dmi.model.buttons import Button
from dmi.model.display import Display
from dmi.viewmodels.bridge import Properties

_ABSENT = Button("", lambda: None, enabled=False)


class ButtonsViewModel:
    def __init__(self, engine: QQmlEngine, display: Display) -> None:
        self._display = display
        self._buttons = Properties.of_singleton(engine, "Buttons")
        slots = self._buttons.target.findChildren(QObject)
        self._slots = {it.objectName(): Properties(it) for it in slots if it.objectName()}
        self._buttons.on("touched", lambda slot: display.input.press(slot, f"touch {slot}"))
        self._buttons.on(
            "slid", lambda slot, inside: display.input.slide(f"touch {slot}", inside=inside)
        )
        self._buttons.on("released", lambda slot: display.input.release(f"touch {slot}"))
        self._buttons.on("cancelled", lambda slot: display.input.cancel(f"touch {slot}"))

    def close(self) -> None:
        self._buttons.disconnect()

    def refresh(self) -> None:
        buttons = {button.name: button for button in self._display.buttons.shown()}
        if self._display.technology.soft_keys:
            buttons |= {it.key: _on_soft_key(it) for it in reversed(self._display.buttons.live())}
        for name, slot in self._slots.items():
            button = buttons.get(name, _ABSENT)
            slot.set(
                shown=button is not _ABSENT,
                enabled=button.enabled,
                pressed=self._display.input.looks_pressed(button),
                label=button.label,
                symbol=str(button.symbol or ""),
                character=button.character,
                letters=button.letters,
                number=button.number,
            )


def _on_soft_key(button: Button) -> Button:
    if button.is_placed:
        return _ABSENT
    if button.number:
        return evolve(button, label="", character=str(button.number))
    return evolve(button, symbol=button.key_symbol) if button.key_symbol else button
