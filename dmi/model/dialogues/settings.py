"""The Settings window and its children (11.7.7)."""

from collections.abc import Callable
from functools import partial

from attrs import frozen

from dmi.etcs import AtoSelector, DisplayAction, Keys, MenuButton, Symbol, items
from dmi.model.data import DATA
from dmi.model.dialogues.dialogue import Dialogue, Option
from dmi.model.mission import Mission
from dmi.model.phrases import phrase
from dmi.model.preferences import STEPS
from dmi.model.windows.data_view import DataViewWindow, Topic
from dmi.model.windows.form import Choice, Form, Input, choices

_LANGUAGE, _VOLUME, _BRIGHTNESS = phrase("Language"), phrase("Volume"), phrase("Brightness")
_VERSION = phrase("System version")
_PERCENTAGES = choices({str(step): f"{step} %" for step in STEPS})
_PERCENT = Input("percent", Keys.DEDICATED, choices=_PERCENTAGES)


@frozen
class _VbcEntry:
    button: MenuButton
    key: str
    title: str
    question: str
    validation: str
    apply: Callable[[Mission, int], None]


_VBCS = (
    _VbcEntry(
        MenuButton.SET_VBC,
        "set_vbc",
        phrase("Set VBC"),
        phrase("Set VBC entry complete?"),
        phrase("Validate set VBC"),
        Mission.add_vbc,
    ),
    _VbcEntry(
        MenuButton.REMOVE_VBC,
        "remove_vbc",
        phrase("Remove VBC"),
        phrase("Remove VBC entry complete?"),
        phrase("Validate remove VBC"),
        Mission.remove_vbc,
    ),
)


def open_settings(dialogue: Dialogue) -> None:
    volume, brightness = partial(enter_volume, dialogue), partial(enter_brightness, dialogue)
    options = [  # Table 36
        language_option(dialogue),
        Option(MenuButton.VOLUME, _VOLUME, volume, symbol=Symbol.SE02),
        Option(MenuButton.BRIGHTNESS, _BRIGHTNESS, brightness, symbol=Symbol.SE01),
        Option(MenuButton.SYSTEM_VERSION, _VERSION, partial(_show_version, dialogue)),
        *(Option(vbc.button, vbc.title, partial(_enter_vbc, dialogue, vbc)) for vbc in _VBCS),
        Option(MenuButton.ATO, phrase("ATO"), partial(_enter_ato_selector, dialogue)),
    ]
    dialogue.stack.push(dialogue.menu(phrase("Settings"), lambda: options))


def language_option(dialogue: Dialogue) -> Option:
    def done(language: str) -> None:
        dialogue.preferences.choose_language(language)
        dialogue.outbox.send_values(items.LANGUAGE.of(language))
        dialogue.reports.action(DisplayAction.SELECT_LANGUAGE)

    def enter() -> None:
        names = dialogue.preferences.languages.names()
        offered = [Choice(code, name, is_name=True) for code, name in names.items()]
        field = Input("language", Keys.DEDICATED, choices=offered, opens_at_value=True)
        ask = partial(dialogue.ask, MenuButton.LANGUAGE, _LANGUAGE, field)
        dialogue.language_window = ask(dialogue.preferences.language, done)

    return Option(MenuButton.LANGUAGE, _LANGUAGE, enter, symbol=Symbol.SE03)


def enter_volume(dialogue: Dialogue) -> None:
    def done(percent: str) -> None:
        dialogue.preferences.change(volume=int(percent))
        dialogue.outbox.send_values(items.VOLUME.of(int(percent)))

    ask = partial(dialogue.ask, MenuButton.VOLUME, _VOLUME, _PERCENT)
    ask(lambda: str(dialogue.preferences.settings.volume), done)


def enter_brightness(dialogue: Dialogue) -> None:
    def done(percent: str) -> None:
        dialogue.preferences.set_brightness(int(percent))
        dialogue.outbox.send_values(items.BRIGHTNESS.of(int(percent)))

    ask = partial(dialogue.ask, MenuButton.BRIGHTNESS, _BRIGHTNESS, _PERCENT)
    ask(lambda: str(dialogue.preferences.settings.brightness), done)


def _enter_ato_selector(dialogue: Dialogue) -> None:
    """11.3.14"""

    def done(position: str) -> None:
        dialogue.driver.chosen_ato_selector = chosen = AtoSelector(position)
        dialogue.outbox.send_values(items.ATO_SELECTOR.of(chosen))

    labels = {AtoSelector.STAND_BY.value: phrase("Stand-by"), AtoSelector.ON.value: phrase("On")}
    field = Input("ato_selector", Keys.DEDICATED, choices=choices(labels))
    proposed = dialogue.driver.ato_selector(dialogue.state) or ""
    dialogue.ask(MenuButton.ATO, phrase("ATO selector"), field, proposed, done)


def _show_version(dialogue: Dialogue) -> None:
    def sections() -> list[list[Topic]]:
        label = dialogue.host.translate(phrase("Operated system version"))
        return [[[(label, dialogue.state[items.SYSTEM_VERSION][:10])]]]

    dialogue.stack.push(DataViewWindow(dialogue.host, _VERSION, sections))


def _enter_vbc(dialogue: Dialogue, entry: _VbcEntry) -> None:
    def store(code: str) -> None:
        entry.apply(dialogue.mission, int(code))
        dialogue.outbox.send_values(DATA[entry.key].value_of(code))

    def done(values: dict[str, str]) -> None:
        dialogue.validate(entry.validation, partial(store, values[entry.key]))

    form = Form(entry.title, [dialogue.input_for(entry.key)], done, {}, entry.question)
    dialogue.enter(entry.button, form)
