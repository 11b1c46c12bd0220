"""A snapshot's `ActiveWindow` as a window for the display's engine.

A window is known by its name or else by its type, never by its title, which is translated.
"""

from collections.abc import Sequence

from dmi.etcs.windows import EntryField, EvcWindow, ExtraButton, Keys, MenuEntry, OwnWindow
from dmi.protocols.cesarblg.fields import Json, text
from dmi.protocols.cesarblg.menus import Menu

# The EVC takes its own language's word for yes, and anything else for no.
_NO_AND_YES = {
    **{"en": ("No", "Yes"), "es": ("No", "Si"), "fr": ("Non", "Oui"), "de": ("Nein", "Ja")},
    **{"pt": ("Não", "Sim"), "it": ("NO", "SÌ"), "nl": ("Nee", "Ja"), "sv": ("Nej", "Ja")},
    **{"el": ("Οχι", "ναι"), "hu": ("Nem", "Igen"), "pl": ("NIE", "TAK")},
    # Only a simulator can choose these.
    **{"cs": ("Ne", "Ano"), "ru": ("Нет", "Да"), "zh_hans": ("取消", "确定")},
    "zh_hant": ("取消", "確認"),
}
_YES = {yes for _, yes in _NO_AND_YES.values()}
_ENGLISH_LABEL = "Airtight"
# The Language window's keys are codes. 11.3.6 wants each language's own name.
LANGUAGE_NAMES = {
    **{"en": "English", "es": "Español", "fr": "Français", "de": "Deutsch", "pt": "Português"},
    **{"it": "Italiano", "nl": "Nederlands", "sv": "Svenska", "el": "Ελληνικά", "hu": "Magyar"},
    "pl": "Polski",
}
LANGUAGE_WINDOW = "language_window"
_OWN = {"volume_window": OwnWindow.VOLUME, "brightness_window": OwnWindow.BRIGHTNESS}
_QUESTIONS = {
    "train_data_window": "Train data entry complete?",
    "fixed_train_data_window": "Train data entry complete?",
    "rbc_data_window": "RBC data entry complete?",
    "sr_data_window": "SR speed / distance entry complete?",
    "set_vbc_window": "Set VBC entry complete?",
    "remove_vbc_window": "Remove VBC entry complete?",
}
_SWITCHES = {
    "train_data_window": ExtraButton.SELECT_TYPE,
    "fixed_train_data_window": ExtraButton.ENTER_DATA,
}
_KEYBOARDS = {
    "Numeric": Keys.NUMERIC,
    "Alphanumeric": Keys.ALPHANUMERIC,
    "YesNo": Keys.NO_YES,
    "Dedicated": Keys.DEDICATED,
}
_DIGITS = 8  # A longer number could overflow the EVC's integers.
_PHONE_NUMBER = "rbc_data_window", 1  # That window's second field stays a text.
_MOST_FIELDS, _MOST_KEYS, _MOST_LINES = 32, 100, 200


def no_and_yes(label: str, language: str) -> tuple[str, str]:
    """An EVC that lacks a language's file still names that language, but goes on in English."""
    return _NO_AND_YES["en" if label == _ENGLISH_LABEL or language not in _NO_AND_YES else language]


def menu_window(menu: Menu, window: Json) -> EvcWindow:
    enabled = window.get("enabled") or {}
    entries = (
        button
        and MenuEntry(
            button.label, enabled.get(button.key) is True, button.is_delayed, button.symbol
        )
        for button in menu.buttons
    )
    return EvcWindow(menu.title, tuple(entries), closable=_is_closable(window))


def defined_window(window: Json, entered: Sequence[EntryField]) -> EvcWindow | OwnWindow | None:
    """`entered` are the fields of the last entry window, whose order a validation keeps."""
    name, definition = text(window["active"]), window.get("WindowDefinition") or {}
    if name == "default" or name in _OWN:
        return _OWN.get(name)
    title, closable = text(definition.get("WindowTitle") or name), _is_closable(window)
    kind = definition.get("WindowType")
    if kind == "DataEntry" and definition["Inputs"]:
        return _entry_window(window, title)
    if kind == "DataValidation" and (values := definition.get("DataInputResult")):
        order = {field.label: place for place, field in enumerate(entered)}
        labels = sorted(values, key=lambda label: order.get(label, len(order)))[:_MOST_LINES]
        return EvcWindow(
            title,
            fields=(EntryField("", Keys.NO_YES, "yes"),),
            lines=tuple((text(label), text(values[label])) for label in labels),
            closable=closable,
            grouped=frozenset(field.label for field in entered if _is_typed(field)),
        )
    shown = (definition.get("Fields") or [])[:_MOST_LINES]
    lines = tuple((text(line.get("Label", "")), text(line.get("Value") or "")) for line in shown)
    grouped = frozenset(line.get("Label", "") for line in shown if "Keyboard" in line)
    return EvcWindow(title, lines=lines, closable=closable, grouped=grouped)


def _is_closable(window: Json) -> bool:
    return bool((window.get("enabled") or {}).get("Exit", True))


def _is_typed(field: EntryField) -> bool:
    return field.keys in (Keys.NUMERIC, Keys.ALPHANUMERIC)


def _entry_window(window: Json, title: str) -> EvcWindow:
    name, inputs = window["active"], window["WindowDefinition"]["Inputs"]
    if len(inputs) > _MOST_FIELDS:
        raise ValueError(f"a window has more than {_MOST_FIELDS} fields")
    fields = [_field(name, place, given) for place, given in enumerate(inputs)]
    by_label = {field.label: field for field in fields}  # The EVC too keeps one value for each.
    is_half = list(by_label) == [""]
    extras = [ExtraButton.RUNNING_NUMBER, ExtraButton.SETTINGS] if window.get("show_trn") else []
    if window.get("Switchable") and name in _SWITCHES:
        extras.append(_SWITCHES[name])
    return EvcWindow(
        title,
        fields=tuple(by_label.values()),
        question="" if is_half else _QUESTIONS.get(name, "Entry complete?"),
        closable=_is_closable(window),
        has_echoes=any(given.get("Echo", True) for given in inputs),
        extra_buttons=tuple(extras),
    )


def _field(window: str, place: int, given: Json) -> EntryField:
    keyboard = given["Keyboard"]
    keys = _KEYBOARDS.get(keyboard["Type"], Keys.NUMERIC)  # Digits suit any field.
    label, value = text(given.get("Label", "")), text(given.get("Value") or "")
    if keys is Keys.NO_YES:
        return EntryField(label, keys, value and ("yes" if value in _YES else "no"))
    if keys is Keys.DEDICATED:
        names = LANGUAGE_NAMES if window == LANGUAGE_WINDOW else {}
        captions = map(text, keyboard["Keys"][:_MOST_KEYS])
        choices = tuple(names.get(caption, caption) for caption in captions)
        return EntryField(label, keys, names.get(value, value), choices)
    if keys is Keys.NUMERIC and (window, place) != _PHONE_NUMBER:
        return EntryField(label, keys, value, longest=_DIGITS)
    return EntryField(label, keys, value)
