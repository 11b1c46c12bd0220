"""Which buttons exist right now, out of those of every window and of the desk."""

from collections.abc import Iterable, Iterator

from attrs import evolve, frozen

from dmi.etcs import Mode, Symbol, Topic, items
from dmi.model.button_names import SOFT_KEYS
from dmi.model.buttons import Button, Kind
from dmi.model.default_window import DefaultWindow
from dmi.model.dialogues.director import Director
from dmi.model.extras import Extras
from dmi.model.hard_keys import desk_buttons, isolation_key
from dmi.model.preferences import Preferences
from dmi.model.state import Toggle
from dmi.model.stm import window as national
from dmi.model.stm.function import StmFunction


@frozen
class ButtonSet:
    default: DefaultWindow
    dialogues: Director
    stms: StmFunction
    preferences: Preferences
    extras: Extras

    def live(self) -> list[Button]:
        """5.3.1.1.5: only the latest window answers. A request always does (5.4.1.1)."""
        if self.default.state[items.SCREEN_OFF]:
            return []
        ato = self.default.supervisor.now.ato
        buttons = [
            *self._acknowledgement(),
            *(self.dialogues.stack.buttons() or self._of_default_window()),
            *desk_buttons(self.preferences),
            *(ato.desk_buttons(self.default.outbox.send) if ato else ()),
            *([isolation_key(self.default.outbox)] if self.default.state.is_linked else []),
            *self.dialogues.language_key(),
        ]
        return [*buttons, *self._of_layout(buttons)] if self.extras.use.declared else buttons

    def shown(self) -> list[Button]:
        """The default window's buttons stay in sight beside a sub-level window."""
        return [*self.live(), *(self._of_default_window() if self.dialogues.stack.top else ())]

    def driver_request_symbols(self) -> list[Symbol]:
        if self.default.host.technology.soft_keys:
            symbols = [button.key_symbol or button.symbol for button in self.live()]
        else:  # On a touch screen these give way to what they toggle.
            idle = {Toggle.TUNNEL, Toggle.POSITION} - self.default.driver.toggled_on
            symbols = [button.symbol for button in self.shown() if button.name in idle]
        return [symbol for symbol in symbols if symbol and symbol.startswith("DR")]

    def _acknowledgement(self) -> Iterator[Button]:
        request, acknowledge = self.default.requests.shown, self.default.requests.acknowledge
        if request and self.default.texts.has_unread_request():
            # Every layout and key profile has an Ack, so that one button can show the rest.
            read_on = Button("readOn", self.default.read_on, subject=request, shields="ack")
            yield evolve(read_on, key="H7", key_symbol=Symbol.NA23)
            yield Button("ack", acknowledge, subject=request)
        elif request:
            is_delayed = (request.topic, request.subject) == (Topic.MODE, Mode.SR)  # 8.2.3.1.4
            kind = Kind.DELAY if is_delayed else Kind.UP
            yield Button(
                "ack", acknowledge, kind, key="H7", key_symbol=Symbol.DR04, subject=request
            )

    def _of_layout(self, others: list[Button]) -> Iterator[Button]:
        """A layout's own get only the soft keys that are left, and none while a window is open."""
        soft_keys = self.default.host.technology.soft_keys
        taken = SOFT_KEYS if self.dialogues.stack.top else [button.key for button in others]
        return self.extras.buttons(taken if soft_keys else (), soft_keys=soft_keys)

    def _of_default_window(self) -> Iterable[Button]:
        stm, buttons = self.stms.active, self.default.buttons(self.dialogues.open)
        if stm is None:
            return buttons
        return [
            *national.national_buttons(stm, self.stms.clock, self.stms.started),
            *national.with_moved_keys(stm, buttons),
        ]
