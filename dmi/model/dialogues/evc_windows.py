"""Shows the windows of an EVC that runs the dialogues itself, and tells it what the driver does."""

from functools import partial

from attrs import evolve

from dmi.etcs import windows
from dmi.etcs.windows import EntryField, EvcWindow, Keys, Severity, WindowButton
from dmi.model.buttons import Button, Kind
from dmi.model.data import NO_YES
from dmi.model.outbox import Outbox
from dmi.model.review import reviewed
from dmi.model.windows.base import Host, Line, Window
from dmi.model.windows.data_view import DataViewWindow
from dmi.model.windows.entry import EntryWindow
from dmi.model.windows.form import Choice, Form, Input, choices
from dmi.model.windows.menu import MenuWindow
from dmi.model.windows.stack import WindowStack

_LONGEST_ENTRY = 16  # What an input field can show (5.1.5).


class EvcWindows:
    def __init__(self, host: Host, stack: WindowStack, outbox: Outbox) -> None:
        self.is_in_charge = False
        self._host, self._review, self._stack, self._outbox = host, host.review, stack, outbox
        self._shown: EvcWindow | None = None
        self._faults: dict[tuple[str, str], Severity | None] = {}

    @reviewed
    def follow(self, update: windows.WindowUpdate) -> None:
        top = self._stack.top
        if isinstance(update, windows.WindowShown):
            self._show(update.window)
        elif self.is_in_charge and isinstance(top, EntryWindow):
            self._faults = {(update.label, update.value): update.fault}
            top.accept(update.label, update.value)

    def link_lost(self) -> None:
        self.is_in_charge, self._shown = False, None

    def _show(self, shown: EvcWindow | None) -> None:
        """A window that is only repeated stays, with what the driver has typed into it."""
        before, self._shown = self._shown, shown
        if not self.is_in_charge or _identity(before) != _identity(shown):
            self._stack.show_only(*([self._build(shown)] if shown else []))
        self.is_in_charge = True
        if shown and (window := self._stack.top):
            window.closable, window.has_hour_glass = shown.closable, True
            window.on_close = partial(self._outbox.send, WindowButton.CLOSE)

    def _build(self, shown: EvcWindow) -> Window:
        if shown.entries:
            return MenuWindow(self._host, shown.title, self._menu_buttons)
        if not shown.fields:
            return DataViewWindow(self._host, shown.title, lambda: [[shown.lines]])
        lines = [Line(label, value, "white", "white") for label, value in shown.lines]
        self._faults = {}
        form = Form(
            shown.title,
            [self._input(field) for field in shown.fields],
            lambda values: self._outbox.send(windows.EntryCompleted(dict(values))),
            {field.label: field.value for field in shown.fields},
            shown.question,
            validates=(lambda: lines) if lines else None,
            ask_for_check=self._ask_for_check if shown.question else None,
        )
        return EntryWindow(self._host, form)

    def _menu_buttons(self) -> list[Button | None]:
        def button(entry: windows.MenuEntry) -> Button:
            action = partial(self._outbox.send, windows.MenuChosen(entry.label))
            kind = Kind.DELAY if entry.is_delayed else Kind.UP
            return Button("", action, kind, entry.enabled, entry.label, subject=entry.label)

        entries = self._shown.entries if self._shown else ()
        return [button(entry) if entry else None for entry in entries]

    def _input(self, field: EntryField) -> Input:
        def fault(text: str) -> Severity | None:
            return self._faults.get((field.label, text))

        keys = [Choice(name, name, is_name=True) if name else None for name in field.choices]
        offered = choices(NO_YES) if field.keys is Keys.NO_YES else keys
        return Input(field.label, field.keys, field.label, offered, _LONGEST_ENTRY, True, fault)

    def _ask_for_check(self, label: str, text: str) -> None:
        self._outbox.send(windows.FieldEntered(label, text))


def _identity(window: EvcWindow | None) -> object:
    """All but what may change while it stays open."""
    return window and (evolve(window, entries=(), closable=True), bool(window.entries))
