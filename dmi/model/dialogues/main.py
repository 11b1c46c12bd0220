"""The start-up, Main window and shunting sequences (11.7.2, 11.7.3, 11.7.4)."""

from collections.abc import Callable
from functools import partial

from attrs import evolve

from dmi.etcs import Command, DisplayAction, Level, MenuButton, Mode, items
from dmi.model.buttons import Kind
from dmi.model.data import DATA
from dmi.model.dialogues import identity, manoeuvre, radio, train_data
from dmi.model.dialogues.dialogue import Dialogue, Option, Step
from dmi.model.dialogues.settings import open_settings
from dmi.model.phrases import phrase
from dmi.model.windows.base import Window


class MainDialogue:
    def __init__(self, dialogue: Dialogue) -> None:
        self._dialogue = dialogue
        self._radio = radio.RadioDialogue(dialogue, self._window, self.open)
        self._after_level: Window | None = None  # Where the choice of level 2 has led.
        self._is_tripped_by_level = False

    def open(self) -> None:
        """This is also step S10, which ends the start-up."""
        self._dialogue.starting_up = False
        self._dialogue.stack.show_only(self._window())

    def start_up(self) -> None:
        """S0: only a busy EVC delays the Driver ID window."""
        dialogue = self._dialogue
        dialogue.starting_up = True
        dialogue.mission.restart()
        dialogue.stack.show_only(self._window())
        dialogue.stack.wait(lambda: True, self._ask_for_driver)

    def follow_mode(self, mode: Mode) -> None:
        """D5's exception: a trip caused by the choice of level 2 is acknowledged first."""
        stack = self._dialogue.stack
        if mode is Mode.PT and self._is_tripped_by_level:
            self._radio.open()
        self._is_tripped_by_level = mode is Mode.TR and self._after_level in stack.windows
        self._after_level = None
        if self._is_tripped_by_level:
            stack.show_only()

    def _ask_for_driver(self) -> None:
        dialogue = self._dialogue
        enter_number = partial(identity.enter_running_number, dialogue)
        settings = partial(open_settings, dialogue)
        buttons = identity.running_number_button(enter_number), identity.settings_button(settings)
        identity.enter_driver_id(dialogue, self._check_level, buttons).closable = False

    def _check_level(self) -> None:
        """D2, D3, S2"""
        dialogue = self._dialogue
        if dialogue.state[items.POSITION_VALID] and dialogue.state.level:
            dialogue.mission.store({"level": dialogue.state.level})
            self._in_level_2(self._radio.await_registration)
        else:
            identity.enter_level(
                dialogue, partial(self._in_level_2, self._radio.open)
            ).closable = False

    def _in_level_2(self, step: Step) -> None:
        """Takes the step if the driver has just entered level 2. The EVC may not know yet."""
        if self._dialogue.mission.values["level"] in (Level.L2, Level.L3):
            step()
        else:
            self.open()

    def _window(self) -> Window:
        return self._dialogue.menu(phrase("Main"), self._options, waits=True)

    def _options(self) -> list[Option | None]:
        """Table 33"""
        dialogue = self._dialogue

        def held(button: MenuButton, label: str, send: Callable[[Command], None]) -> Option:
            return Option(button, label, partial(send, Command(button)), Kind.DELAY)

        enter_running_number = partial(identity.enter_running_number, dialogue)
        options = [
            Option(MenuButton.START, phrase("Start"), partial(self._ask_rbc, Command.START)),
            Option(MenuButton.DRIVER_ID, DATA["driver_id"].label, self._change_driver),
            Option(MenuButton.TRAIN_DATA, train_data.TITLE, self._change_train_data),
            None,
            Option(MenuButton.LEVEL, identity.LEVEL, self._change_level),
            Option(MenuButton.TRAIN_NO, DATA["running_number"].label, enter_running_number),
            held(MenuButton.EXIT_SHUNTING, phrase("Exit Shunting"), dialogue.command)
            if dialogue.state.mode is Mode.SH
            else held(MenuButton.SHUNTING, phrase("Shunting"), self._ask_rbc),
            held(MenuButton.NON_LEADING, phrase("Non-Leading"), dialogue.command),
            held(MenuButton.MAINTAIN_SHUNTING, phrase("Maintain Shunting"), dialogue.command),
            Option(MenuButton.RADIO_DATA, radio.TITLE, self._radio.open),
            *manoeuvre.options(dialogue),
        ]
        return [one and evolve(one, action=partial(self._select, one.action)) for one in options]

    def _select(self, action: Step) -> None:
        self._dialogue.system_status.on_main_button()
        action()

    def _change_driver(self) -> None:
        identity.enter_driver_id(self._dialogue, lambda: None)

    def _change_train_data(self) -> None:
        self._dialogue.reports.action(DisplayAction.ENTER_TRAIN_DATA)
        train_data.enter_train_data(self._dialogue)

    def _change_level(self) -> None:
        """S4, D5"""
        facts = self._dialogue.facts

        def reach_rbc() -> None:
            if facts.valid("rbc_id") and facts.registered == facts.radios:
                self._radio.call_rbc()
            else:
                self._radio.open()
            self._after_level = self._dialogue.stack.top

        identity.enter_level(self._dialogue, partial(self._in_level_2, reach_rbc))

    def _ask_rbc(self, command: Command) -> None:
        """Main D7 and S7, shunting D1 and S1. A refusal leaves the Main window open."""
        dialogue = self._dialogue
        if not dialogue.facts.talks_to_rbc:
            dialogue.command(command)
            return

        def go_on() -> None:
            if command is Command.START or dialogue.state.mode is Mode.SH:
                dialogue.stack.show_only()

        dialogue.outbox.send(command)
        dialogue.stack.wait(dialogue.next_answer(items.RADIO_CONNECTION), go_on)
