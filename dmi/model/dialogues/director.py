"""Starts the dialogue sequences, and stops them when the rules of 11.7.1 say so."""

from collections.abc import Iterator
from functools import partial

from attrs import evolve

from dmi.etcs import Mode, WindowButton, items
from dmi.etcs.specific_data import SpecificData
from dmi.model.buttons import Button
from dmi.model.dialogues.data_view import open_data_view
from dmi.model.dialogues.dialogue import Dialogue, Step
from dmi.model.dialogues.evc_windows import EvcWindows
from dmi.model.dialogues.main import MainDialogue
from dmi.model.dialogues.settings import language_option, open_settings
from dmi.model.dialogues.special import open_override, open_special
from dmi.model.windows.entry import EntryWindow


class Director:
    def __init__(self, dialogue: Dialogue) -> None:
        self.stack, self.mission = dialogue.stack, dialogue.mission
        self.of_evc = EvcWindows(dialogue)
        self._dialogue = dialogue
        self._main = MainDialogue(dialogue)
        self._mode: Mode | None = None
        self._openers: dict[WindowButton, Step] = {
            WindowButton.MAIN: self._main.open,
            WindowButton.OVERRIDE: partial(open_override, dialogue),
            WindowButton.DATA_VIEW: partial(open_data_view, dialogue),
            WindowButton.SPECIAL: partial(open_special, dialogue),
            WindowButton.SETTINGS: partial(open_settings, dialogue),
        }

    def open(self, window: WindowButton) -> None:
        if self.of_evc.is_in_charge:
            self._dialogue.outbox.send(window)
        else:
            self._openers[window]()

    def language_key(self) -> Iterator[Button]:
        """5.5.1.2: it opens the window over whichever is open."""
        dialogue = self._dialogue
        is_open = dialogue.language_window in self.stack.windows
        if not (is_open or self.stack.is_waiting or self.of_evc.is_in_charge):
            yield evolve(dialogue.button(language_option(dialogue)), name="language")

    def follow_specific(self, said: SpecificData) -> None:
        if self._dialogue.specific is None:
            from dmi.model.dialogues.specific_entry import SpecificDialogue

            self._dialogue.specific = SpecificDialogue(self._dialogue)
        self._dialogue.specific.follow(said)

    def link_lost(self) -> None:
        """What the driver is entering would reach nobody, and the EVC may come back without it."""
        self._end_all()
        self._mode = None
        self._dialogue.specific = None
        self.mission.link_lost()
        self.of_evc.link_lost()

    def review(self) -> None:
        dialogue, requests = self._dialogue, self._dialogue.requests
        if self.of_evc.is_in_charge:
            dialogue.starting_up = False
            requests.hold(False)
            self.of_evc.review()
            self.stack.review()
            return
        self._follow_cab()
        self._follow_data()
        if dialogue.specific:
            dialogue.specific.review()
        self.stack.review()
        if isinstance(self.stack.top, EntryWindow):
            self.stack.top.follow_desk()
        if not dialogue.starting_up:
            self._stop_entries()
        elif (top := self.stack.top) and not (top.is_entry or top.allowed()):
            self._main.open()  # Our choice: this menu has no [Close], and no other way on.
        requests.hold(dialogue.starting_up)  # 11.7.1.8

    def _follow_cab(self) -> None:
        """Opening the cab in SB is a new start of mission (SUBSET-026 5.4.3.2 S0)."""
        if self._dialogue.state[items.CAB_ACTIVE]:
            self._follow_mode(self._dialogue.state.mode)
        elif self._mode:
            self._mode = None
            self._end_all()

    def _follow_data(self) -> None:
        """Someone else may have entered it all: another display, or an automatic driver."""
        if self._dialogue.state[items.DATA_VALID]:
            self._dialogue.mission.confirm()
            if self._dialogue.starting_up:
                self._end_all()

    def _follow_mode(self, mode: Mode | None) -> None:
        if mode and mode != self._mode:
            self._mode = mode
            self._main.follow_mode(mode)
            if mode is Mode.SB:
                self._main.start_up()
            elif self._dialogue.starting_up:
                self._end_all()

    def _end_all(self) -> None:
        self._dialogue.starting_up = False
        self.stack.show_only()

    def _stop_entries(self) -> None:
        """11.7.1.7, 11.7.1.9"""
        requests, windows = self._dialogue.requests, self.stack.windows
        for depth, window in enumerate(windows):
            if window.is_entry and (requests.waiting or not window.allowed()):
                del windows[depth:]
                if requests.waiting:
                    requests.hold_back()
                return
