"""The ATO & NTC data dialogue sequence (12.7.2). The EVC runs the procedure with each system."""

import logging
from collections.abc import Iterator
from functools import partial

from attrs import evolve

from dmi.etcs import Keys, items
from dmi.etcs.specific_data import ATO, LONGEST_VALUE, Datum, SpecificData, SpecificRequest
from dmi.model.buttons import Button
from dmi.model.dialogues.conditions import may_enter_specific_data
from dmi.model.dialogues.dialogue import Dialogue, Step
from dmi.model.dialogues.specific_systems import (
    ENTRY_TITLE,
    QUESTION,
    VALIDATION_TITLE,
    Data,
    SpecificSystems,
)
from dmi.model.phrases import phrase
from dmi.model.windows.data_view import Extension
from dmi.model.windows.entry import EntryWindow
from dmi.model.windows.form import Form, Input, names
from dmi.model.windows.menu import MenuWindow

log = logging.getLogger(__name__)

_TITLE, _END = phrase("Specific data entry selection"), phrase("End of data entry")
_END_PLACE = 9  # 12.2.1.6: button 10.
# Our choice: the EVC gives a system 10 s, and an EVC that says nothing must not lock the window.
_PATIENCE_SECONDS = 15


class SpecificDialogue:
    """It exists from the EVC's first word about a system, until the link is lost."""

    def __init__(self, dialogue: Dialogue) -> None:
        self.systems = SpecificSystems(dialogue.host, dialogue.onboard)
        self._dialogue, self._stack = dialogue, dialogue.stack
        self._selection: MenuWindow | None = None
        self._listed: list[str] = []  # A system that has gone keeps its place, disabled.
        self._checking: str | None = None  # The system whose answer S4 waits for.
        self._then: Step = lambda: None
        self._patience = dialogue.host.review.timer(self._give_up)

    def follow(self, said: SpecificData) -> None:
        self.systems.follow(said)

    def forget_views(self) -> None:
        self.systems.views.clear()

    def data_views(self) -> Iterator[Extension]:
        return self.systems.data_views()

    def begin(self, then: Step) -> None:
        """D1 and S1. `then` is D6 of the Main window's sequence."""
        systems = self.systems
        if not systems.requests:
            then()
            return
        self._then, self._checking, systems.is_aborted = then, None, False
        self._listed = sorted(systems.requests)
        for name in self._listed:
            systems.await_answer(name)
        self._patience.start(_PATIENCE_SECONDS)
        host = evolve(self._dialogue.host, translate=self._translate)
        self._selection = MenuWindow(host, _TITLE, self._buttons)
        self._selection.on_close = partial(self._leave, SpecificRequest.ABORT)  # 12.7.2.3
        self._stack.push(self._selection)  # The Main window is its parent (12.6.1.1).

    def review(self) -> None:
        selection, systems = self._selection, self.systems
        if selection is None:
            return
        if systems.is_aborted:
            self._leave(None)
        elif selection not in self._stack.windows:  # The cab was closed, for one.
            self._leave(SpecificRequest.ABORT)
        else:
            self._listed += [name for name in systems.requests if name not in self._listed]
            selection.awaits_answer = bool(systems.awaited)
            selection.closable = not systems.awaited  # 12.7.2.2
            if not systems.awaited:
                self._patience.stop()
                name, self._checking = self._checking, None
                if name and self._may_enter(name) and self._stack.top is selection:
                    self._enter(name)  # From S4 back to S3-1 or S5-1.

    def _translate(self, english: str) -> str:
        return english if english in self._listed else self._dialogue.host.translate(english)

    def _buttons(self) -> list[Button | None]:
        """Table 55"""

        def button(name: str) -> Button:
            enabled = self._may_enter(name) and not self.systems.awaited
            enter = partial(self._enter, name)
            return Button("", enter, enabled=enabled, label=name, subject=(self, name))

        buttons = [button(ATO) if ATO in self._listed else None, None]
        buttons += [button(name) for name in self._listed if name != ATO]
        buttons += [None] * (_END_PLACE - len(buttons))
        enabled = self._is_ready() and not self._checking
        buttons.insert(_END_PLACE, Button("", self._end, enabled=enabled, label=_END, subject=self))
        return buttons

    def _is_ready(self) -> bool:
        return may_enter_specific_data(self._dialogue.facts) and not self._dialogue.requests.waiting

    def _may_enter(self, name: str) -> bool:
        return self._is_ready() and bool(self.systems.requests.get(name))

    def _enter(self, name: str) -> None:
        """S3-1 and S3-2, or S5-1 and S5-2"""
        request = self.systems.requests[name]

        def done(values: dict[str, str]) -> None:
            self._dialogue.validate(VALIDATION_TITLE, partial(self._send, name, request, values))

        inputs = [self._input(name, datum) for datum in request]
        proposed = {str(datum.id): datum.value for datum in request}
        form = Form(ENTRY_TITLE, inputs, done, proposed, QUESTION)
        window = EntryWindow(self.systems.host_for(name), form)
        # 12.7.1.3. A request that is only repeated leaves the driver's entries alone.
        window.allowed = lambda: self._is_ready() and self.systems.requests.get(name) == request
        self._stack.push(window)

    def _input(self, name: str, datum: Datum) -> Input:
        key = str(datum.id)
        if datum.choices:
            return Input(key, Keys.DEDICATED, datum.label, names(datum.choices), is_name=True)
        configured = self.systems.input_of(name, datum)
        return Input(
            key,
            Keys[configured.keyboard.upper()],
            datum.label,
            longest=LONGEST_VALUE,
            keeps_leading_zeros=configured.leading_zeros,
            fault=lambda text: None if configured.allows(text) else "technical",
            is_name=True,
        )

    def _send(self, name: str, request: Data, values: dict[str, str]) -> None:
        """S4"""
        self._checking = name
        self.systems.await_answer(name)
        self._patience.start(_PATIENCE_SECONDS)
        data = tuple(Datum(datum.id, value=values[str(datum.id)]) for datum in request)
        self._dialogue.outbox.send(SpecificData(name, data))

    def _give_up(self) -> None:
        if self.systems.awaited:
            log.warning("EVC: it has not answered for %s", ", ".join(sorted(self.systems.awaited)))
        self.systems.awaited.clear()

    def _end(self) -> None:
        self._leave(SpecificRequest.END)
        self._then()

    def _leave(self, request: SpecificRequest | None) -> None:
        windows = self._stack.windows
        if self._selection in windows:
            del windows[windows.index(self._selection) :]
        self._selection = None
        self._patience.stop()
        self.systems.awaited.clear()
        if request:
            self._dialogue.outbox.send_values(items.SPECIFIC_REQUEST.of(request))
