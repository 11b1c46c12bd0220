"""Follows the EVC's open window, and says what the driver does in it, if that window offers it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from dmi.etcs import items
from dmi.etcs.requests import DriverRequest, Entered
from dmi.etcs.updates import Update
from dmi.etcs.windows import (
    EntryCompleted,
    EntryField,
    EvcWindow,
    ExtraButton,
    FieldChecked,
    FieldEntered,
    Keys,
    MenuChosen,
    OwnWindow,
    Severity,
    WindowButton,
    WindowShown,
)
from dmi.protocols.cesarblg import definitions
from dmi.protocols.cesarblg.fields import Json, text
from dmi.protocols.cesarblg.menus import Menu, menu_of

Action = tuple[str, str] | Json  # A command and its argument, or the content of a `json` command.

_CLOSE = {"DriverSelection": "CloseWindow"}
_NAVIGATION = {
    WindowButton.MAIN: "main",
    WindowButton.OVERRIDE: "override",
    WindowButton.DATA_VIEW: "data_view",
    WindowButton.SPECIAL: "spec",
    WindowButton.SETTINGS: "settings",
}
_EXTRAS = {
    ExtraButton.RUNNING_NUMBER: ("TrainRunningNumber", ""),
    ExtraButton.SETTINGS: ("navButton", "settings"),
    ExtraButton.ENTER_DATA: ("EnterData", ""),
    ExtraButton.SELECT_TYPE: ("SelectType", ""),
}
_OWN_VALUES = {OwnWindow.VOLUME: items.VOLUME, OwnWindow.BRIGHTNESS: items.BRIGHTNESS}
# The old window is repeated for up to 220 ms after an action. If it stays, the EVC has refused.
_SNAPSHOTS_FOR_AN_ANSWER = 4


class Windows:
    def __init__(self) -> None:
        self._language = ""  # Until the EVC has named it, which may be after its first window.
        self._worded_in = ""  # The language of the open window.
        self._described: tuple[Json, bool] | None = None
        self._window: Json = {}
        self._shown: EvcWindow | OwnWindow | None = None
        self._menu: Menu | None = None
        self._entered: Sequence[EntryField] = ()
        self._unusual: tuple[str, str] | None = None  # A value that the driver may overrule.
        self._awaited = 0  # Snapshots.
        self._is_new = False

    def take_language(self, code: str) -> None:
        self._language, self._worded_in = code, self._worded_in or code

    def follow(self, window: Json, *, is_shunting: bool) -> Iterator[Update]:
        self._awaited, self._is_new = max(self._awaited - 1, 0), False
        if (window, is_shunting) == self._described:
            return
        if window["active"] != self._window.get("active"):
            self._awaited, self._is_new, self._unusual = 0, True, None
        if window.get("WindowDefinition") != self._window.get("WindowDefinition"):
            self._worded_in = self._language
        self._described, self._window = (window, is_shunting), window
        self._menu = menu_of(window, is_shunting=is_shunting)
        if self._menu:
            self._shown = definitions.menu_window(self._menu, window)
        else:
            self._shown = definitions.defined_window(window, self._entered)
        if isinstance(self._shown, EvcWindow) and self._shown.question:
            self._entered = self._shown.fields
        yield WindowShown(self._shown)
        yield items.BUSY.of(bool(window.get("hour_glass")))

    def take_check(self, check: Json) -> Iterator[Update]:
        label, value = text(check["Label"]), text(check["Value"])
        is_possible = check["TechnicalRange"] and check["TechnicalResolution"]
        fault: Severity | None = None if check["OperationalRange"] else "operational"
        self._unusual = (label, value) if is_possible and fault else None
        if field := self._fields().get(label):
            ours = {theirs: ours for ours, theirs in self._spellings(field).items()}
            yield FieldChecked(label, ours.get(value, value), fault if is_possible else "technical")

    def action_for(self, request: DriverRequest) -> Action | None:
        if self._awaited or not self._window or self._window.get("hour_glass"):
            return None
        if isinstance(request, FieldEntered):
            return self._check(request)
        if action := self._action(request):
            self._awaited = _SNAPSHOTS_FOR_AN_ANSWER
        return action

    def _action(self, request: DriverRequest) -> Action | None:
        shown = self._shown
        if shown is None:
            opens = isinstance(request, WindowButton) and _NAVIGATION.get(request)
            return ("navButton", opens) if opens else None
        if isinstance(shown, OwnWindow):  # The EVC takes no value here, and waits for Close.
            is_done = isinstance(request, Entered) and request.values[0].item is _OWN_VALUES[shown]
            return _CLOSE if is_done or request is WindowButton.CLOSE else None
        match request:
            case WindowButton.CLOSE:
                is_unsure = self._is_new and "enabled" not in self._window  # It may come later.
                return _CLOSE if shown.closable and not is_unsure else None
            case ExtraButton() if request in shown.extra_buttons:
                return _EXTRAS[request]
            case MenuChosen(label) if self._menu:
                for button, entry in zip(self._menu.buttons, shown.entries, strict=True):
                    if button and entry and entry.enabled and entry.label == label:
                        return button.command, button.argument
            case EntryCompleted(values) if shown.fields and not self._is_outdated(shown):
                return self._validation(values) if shown.lines else self._entry(values)
        return None

    def _is_outdated(self, shown: EvcWindow) -> bool:
        """After a change of language the EVC would look for other labels, and abort."""
        return self._worded_in != self._language and bool(shown.question or shown.lines)

    def _check(self, request: FieldEntered) -> Json | None:
        field = self._fields().get(request.label)
        if not field or not (value := self._spelt(field, request.value)):
            return None
        skips = (field.label, value) == self._unusual
        check = {"Label": field.label, "Value": value, "SkipOperationalCheck": skips}
        return self._selection("ValidateEntryField", ValidateEntryField=check)

    def _entry(self, values: Mapping[str, str]) -> Json | None:
        fields = self._fields().items()
        result = {label: self._spelt(field, values.get(label, "")) for label, field in fields}
        if not all(result.values()):
            return None
        return self._selection(
            "ValidateDataEntry", DataInputResult=result, SkipOperationalCheck=False
        )

    def _validation(self, values: Mapping[str, str]) -> Json:
        given = self._window["WindowDefinition"]["DataInputResult"]
        result = {**given, "Validated": values.get("") == "yes"}
        return self._selection("ValidateDataEntry", DataInputResult=result)

    def _selection(self, name: str, **content: Any) -> Json:
        title = self._window["WindowDefinition"].get("WindowTitle") or ""
        return {"DriverSelection": name, "WindowTitle": title, **content}

    def _fields(self) -> dict[str, EntryField]:
        is_entry = isinstance(self._shown, EvcWindow) and not self._shown.lines
        fields = self._shown.fields if isinstance(self._shown, EvcWindow) and is_entry else ()
        return {field.label: field for field in fields}

    def _spellings(self, field: EntryField) -> dict[str, str]:
        """The EVC's word for each value that can be chosen."""
        if field.keys is Keys.NO_YES:
            words = definitions.no_and_yes(field.label, self._worded_in)
            return dict(zip(("no", "yes"), words, strict=True))
        is_language = self._window["active"] == definitions.LANGUAGE_WINDOW
        codes = {name: code for code, name in definitions.LANGUAGE_NAMES.items() if is_language}
        return {choice: codes.get(choice, choice) for choice in field.choices if choice}

    def _spelt(self, field: EntryField, value: str) -> str:
        """Empty if the field cannot hold the value."""
        if field.keys in (Keys.NO_YES, Keys.DEDICATED):
            return self._spellings(field).get(value, "")
        is_number = re.fullmatch(r"[0-9]+(\.[0-9]+)?" if value == field.value else "[0-9]+", value)
        fits = len(value) <= field.longest and (is_number or field.keys is not Keys.NUMERIC)
        return value if fits else ""
