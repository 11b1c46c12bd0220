"""The buttons' looks going out, and touches coming back."""

from collections.abc import Callable, Sequence
from operator import attrgetter

from attrs import evolve

from dmi.model.buttons import Button
from dmi.viewmodels.base import ViewModel, part, signal, value

_ABSENT = Button("", lambda: None, enabled=False)
_look_of = attrgetter("enabled", "label", "symbol", "character", "letters", "number")


class ButtonModel(ViewModel):
    """One button's look. Touches are reported under its objectName."""

    shown: bool = value(False, "Whether the button exists now")
    enabled: bool = value(False, "Whether it answers a press")
    pressed: bool = value(False, "Whether it looks pressed")
    label: str = value("", "Its text")
    symbol: str = value("", "Its symbol, which takes the label's place")
    character: str = value("", "The character on a keyboard's key, such as 2")
    letters: str = value("", "The letters beside that character, such as abc")
    number: int = value(0, "Its place in a list of selections, or 0")

    _look: object = None

    def show(self, button: Button, *, pressed: bool) -> None:
        look = button is _ABSENT, pressed, _look_of(button)
        if look == self._look:  # This is the usual case, and a warning waits for it.
            return
        self._look = look
        self.shown = button is not _ABSENT
        self.enabled = button.enabled
        self.pressed = pressed
        self.label = button.label
        self.symbol = button.symbol or ""
        self.character = button.character
        self.letters = button.letters
        self.number = button.number


def _numbered(prefix: str, first: int, last: int, doc: str) -> list[ButtonModel]:
    def make(number: int) -> ButtonModel:
        model = ButtonModel()
        model.setObjectName(f"{prefix}{number}")
        return model

    return part(lambda: [make(number) for number in range(first, last + 1)], doc)


class ButtonsViewModel(ViewModel):
    """Every button and soft key. The model decides what a press does."""

    main: ButtonModel = part(ButtonModel, "Opens the Main window")
    override: ButtonModel = part(ButtonModel, "Opens the Override window")
    dataView: ButtonModel = part(ButtonModel, "Opens the Data view window")
    special: ButtonModel = part(ButtonModel, "Opens the Special window")
    settings: ButtonModel = part(ButtonModel, "Opens the Settings window")
    ack: ButtonModel = part(ButtonModel, "Acknowledges the request, or shows more of a long text")
    trackAheadFree: ButtonModel = part(ButtonModel, "Confirms that the track ahead is free")
    speedInfo: ButtonModel = part(ButtonModel, "Toggles the speed and distance information")
    tunnel: ButtonModel = part(ButtonModel, "Toggles the tunnel stopping area")
    position: ButtonModel = part(ButtonModel, "Toggles the geographical position")
    textUp: ButtonModel = part(ButtonModel, "Scrolls the text messages up")
    textDown: ButtonModel = part(ButtonModel, "Scrolls the text messages down")
    zoomIn: ButtonModel = part(ButtonModel, "Shortens the planning range")
    zoomOut: ButtonModel = part(ButtonModel, "Lengthens the planning range")
    ato: ButtonModel = part(ButtonModel, "Engages or disengages automatic driving")
    skipStop: ButtonModel = part(ButtonModel, "Asks to skip the stopping point, or revokes that")
    close: ButtonModel = part(ButtonModel, "Closes the window on top")
    previous: ButtonModel = part(ButtonModel, "Goes to the window's previous page")
    next: ButtonModel = part(ButtonModel, "Goes to the window's next page")
    yes: ButtonModel = part(ButtonModel, "Confirms that the entry is complete")
    switchEntry: ButtonModel = part(ButtonModel, "Switches the kind of train data entry")
    runningNumber: ButtonModel = part(ButtonModel, "Leads from the driver ID to the train's number")
    startUpSettings: ButtonModel = part(ButtonModel, "Leads from the driver ID to the settings")
    keys: list[ButtonModel] = _numbered("key", 1, 12, "The 12 keys of a keyboard or of a menu")
    fieldLabels: list[ButtonModel] = _numbered("label", 1, 4, "The 4 input fields' label parts")
    fieldData: list[ButtonModel] = _numbered("data", 1, 4, "The 4 input fields' data parts")
    fKeys: list[ButtonModel] = _numbered("F", 1, 10, "The soft keys F1 to F10")
    hKeys: list[ButtonModel] = _numbered("H", 2, 7, "The soft keys H2 to H7")

    touched = signal("A finger came down on the button with this objectName", name=str)
    slid = signal("The finger moved, and is inside or outside the button", name=str, inside=bool)
    released = signal("The finger was lifted", name=str)
    cancelled = signal("The touch ended without a release", name=str)

    def __init__(self) -> None:
        super().__init__()
        self._by_name = {model.objectName(): model for model in self.findChildren(ButtonModel)}

    def show(
        self,
        shown: Sequence[Button],
        on_soft_keys: Sequence[Button],
        looks_pressed: Callable[[Button], bool],
    ) -> None:
        """Of several buttons on one soft key, the first gets it."""
        buttons = {button.name: button for button in shown}
        buttons |= {button.shields: button for button in shown if button.shields}
        buttons |= {button.key: _as_soft_key(button) for button in reversed(on_soft_keys)}
        for name, model in self._by_name.items():
            if name in buttons or model.shown:
                button = buttons.get(name, _ABSENT)
                model.show(button, pressed=looks_pressed(button))


def _as_soft_key(button: Button) -> Button:
    if button.is_placed:
        return _ABSENT
    if button.number:
        return evolve(button, label="", character=str(button.number))
    return evolve(button, symbol=button.key_symbol) if button.key_symbol else button
