"""Shows the windows of an EVC that runs the dialogues itself, and tells it what the driver does."""

from functools import partial

from attrs import evolve

from dmi.etcs import windows
from dmi.etcs.windows import EntryField, EvcWindow, ExtraButton, Keys, OwnWindow, Severity
from dmi.model.buttons import Button, Kind
from dmi.model.data import NO_YES
from dmi.model.dialogues import identity, settings, train_data
from dmi.model.dialogues.dialogue import Dialogue
from dmi.model.phrases import phrase
from dmi.model.review import reviewed
from dmi.model.windows.base import Line, Window, grouped
from dmi.model.windows.data_view import DataViewWindow
from dmi.model.windows.entry import EntryWindow
from dmi.model.windows.form import Choice, Form, Input, choices
from dmi.model.windows.menu import MenuWindow

# A title, label or question is translated if it is one of our phrases. Only EVCs use these.
_PHRASES = phrase("Entry complete?"), phrase("National systems")
_OWN_WINDOWS = {
    OwnWindow.VOLUME: settings.enter_volume,
    OwnWindow.BRIGHTNESS: settings.enter_brightness,
}
_BESIDE_KEYBOARD = {
    ExtraButton.RUNNING_NUMBER: identity.running_number_button,
    ExtraButton.SETTINGS: identity.settings_button,
}
_SWITCHES_FROM_FLEXIBLE = {ExtraButton.SELECT_TYPE: True, ExtraButton.ENTER_DATA: False}


class EvcWindows:
    def __init__(self, dialogue: Dialogue) -> None:
        self.is_in_charge = False
        self._dialogue, self._host, self._review = dialogue, dialogue.host, dialogue.host.review
        self._stack, self._send = dialogue.stack, dialogue.outbox.send
        self._shown: EvcWindow | OwnWindow | None = None
        self._faults: dict[tuple[str, str], Severity | None] = {}

    @reviewed
    def follow(self, update: windows.WindowUpdate) -> None:
        top = self._stack.top
        if isinstance(update, windows.WindowShown):
            # A window that is only repeated stays, with what the driver has typed into it.
            if not self.is_in_charge or _identity(self._shown) != _identity(update.window):
                self._stack.show_only()
            self.is_in_charge, self._shown = True, update.window
            self.review()
        elif self.is_in_charge and isinstance(top, EntryWindow):
            self._faults = {(update.label, update.value): update.fault}
            top.accept(update.label, update.value)

    def review(self) -> None:
        """Only the EVC closes a window, so one of our own that has closed itself comes back."""
        shown = self._shown
        if isinstance(shown, OwnWindow) and not self._stack.top:
            _OWN_WINDOWS[shown](self._dialogue)
        elif isinstance(shown, EvcWindow) and not self._stack.top:
            self._stack.push(self._build(shown))
        if shown and (window := self._stack.top):
            window.closable = isinstance(shown, OwnWindow) or shown.closable
            window.has_hour_glass = True
            window.on_close = partial(self._send, windows.WindowButton.CLOSE)

    def link_lost(self) -> None:
        self.is_in_charge, self._shown = False, None

    def _build(self, shown: EvcWindow) -> Window:
        if shown.entries:
            return MenuWindow(self._host, shown.title, self._menu_buttons)
        pairs = [(k, grouped(value) if k in shown.grouped else value) for k, value in shown.lines]
        if not shown.fields:
            return DataViewWindow(self._host, shown.title, lambda: [[pairs]])
        lines = [Line(label, value, "white", "white") for label, value in pairs]
        actions = {extra: partial(self._send, extra) for extra in shown.extra_buttons}
        switches = (
            train_data.switch_button(actions[extra], is_flexible=is_flexible)
            for extra, is_flexible in _SWITCHES_FROM_FLEXIBLE.items()
            if extra in actions
        )
        self._faults = {}
        form = Form(
            shown.title,
            [self._input(field) for field in shown.fields],
            lambda values: self._send(windows.EntryCompleted(dict(values))),
            {field.label: field.value for field in shown.fields},
            shown.question,
            shown.has_echoes,
            validates=(lambda: lines) if lines else None,
            extra_buttons=[
                make(actions[k]) for k, make in _BESIDE_KEYBOARD.items() if k in actions
            ],
            switch=next(switches, None),
            ask_for_check=self._ask_for_check if shown.question else None,
        )
        return EntryWindow(self._host, form)

    def _menu_buttons(self) -> list[Button | None]:
        def button(entry: windows.MenuEntry) -> Button:
            action, label = partial(self._send, windows.MenuChosen(entry.label)), entry.label
            kind = Kind.DELAY if entry.is_delayed else Kind.UP
            return Button("", action, kind, entry.enabled, label, entry.symbol, subject=label)

        entries = self._shown.entries if isinstance(self._shown, EvcWindow) else ()
        return [button(entry) if entry else None for entry in entries]

    def _input(self, field: EntryField) -> Input:
        def fault(text: str) -> Severity | None:
            return self._faults.get((field.label, text))

        keys = [Choice(name, name, is_name=True) if name else None for name in field.choices]
        offered = choices(NO_YES) if field.keys is Keys.NO_YES else keys
        return Input(field.label, field.keys, field.label, offered, field.longest, True, fault)

    def _ask_for_check(self, label: str, text: str) -> None:
        self._send(windows.FieldEntered(label, text))


def _identity(window: EvcWindow | OwnWindow | None) -> object:
    """All but what may change while it stays open."""
    if not isinstance(window, EvcWindow):
        return window
    return evolve(window, entries=(), closable=True), bool(window.entries)
