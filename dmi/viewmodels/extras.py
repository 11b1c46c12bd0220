"""A designer's own values. All the work is in `extras_link`, for a layout that uses them."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot

from dmi.model.display import Display
from dmi.viewmodels.base import ViewModel, computed, signal

if TYPE_CHECKING:
    from dmi.viewmodels.extras_link import ExtrasLink


class ExtrasViewModel(ViewModel):
    """Your own values, which the EVC and the layout send each other."""

    values: dict[str, object] = computed(
        {},
        lambda model: model.link().values(),
        "The values by name: a number if it reads as one, else a string, or undefined",
    )
    names: list[str] = computed(
        [], lambda model: model.link().names(), "The names that have a value, in alphabetical order"
    )

    send = signal("Sends a number, string or boolean to the EVC", name=str, value=object)
    buttonDeclared = signal("An ExtraButton has come or changed", button=QObject, wishes=object)
    buttonRemoved = signal("An ExtraButton has gone", button=QObject)

    def __init__(self) -> None:
        super().__init__()
        self._is_interactive = True
        self._display: Display | None = None
        self._link: ExtrasLink | None = None
        self.send.connect(self._send)
        self.buttonDeclared.connect(self._declare)
        self.buttonRemoved.connect(self._remove)

    def accept_presses(self, *, is_interactive: bool) -> None:
        self._is_interactive = is_interactive

    def link(self) -> "ExtrasLink":
        if self._link is None:
            from dmi.viewmodels.extras_link import ExtrasLink

            self._link = ExtrasLink(self)
            self._link.attach(self._display)
        return self._link

    def attach(self, display: Display | None) -> None:
        self._display = display
        if self._link:
            self._link.attach(display)

    def show_values(self) -> None:
        if self._link:
            self._link.show_values()

    def show_buttons(self) -> None:
        if self._link:
            self._link.buttons.show()

    @Slot(str, "QVariant")
    def _send(self, name: str, value: object) -> None:
        self.link().send(name, value)

    @Slot(QObject, "QVariant")
    def _declare(self, button: QObject, wishes: object) -> None:
        self.link().buttons.declare(button, wishes, is_interactive=self._is_interactive)

    @Slot(QObject)
    def _remove(self, button: QObject) -> None:
        self.link().buttons.remove(button)
