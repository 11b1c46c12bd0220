"""A designer's own values: those that the EVC has sent, and what the layouts do with them."""

import logging
from collections.abc import Callable, Container, Iterator
from functools import partial
from typing import TYPE_CHECKING

from dmi.etcs.extras import MAX_EXTRAS, Extra
from dmi.model.buttons import Button
from dmi.model.outbox import Outbox
from dmi.model.publisher import Change
from dmi.model.review import Review
from dmi.model.state import EvcState

if TYPE_CHECKING:
    from dmi.model.extra_buttons import ExtraButton
    from dmi.model.extra_sender import ExtraSender

log = logging.getLogger(__name__)


class LayoutUse:
    """It belongs to the layouts, so a replay's seek leaves it as it is."""

    def __init__(self) -> None:
        self.reads_values = False
        # By button name, for each layout. While one is reloaded there are two, and the last wins.
        self.declared: list[dict[str, ExtraButton]] = []
        self.on_activated: list[Callable[[str], None]] = []

    def buttons(self) -> dict[str, "ExtraButton"]:
        return {name: button for layout in self.declared for name, button in layout.items()}


class Extras:
    def __init__(self, review: Review, state: EvcState, outbox: Outbox) -> None:
        self.values: dict[str, str] = {}
        self.use = LayoutUse()
        self._state, self._clock, self._outbox = state, review.clock, outbox
        self._review_timer = review.timer()
        self._sender: ExtraSender | None = None

    def store(self, extra: Extra) -> Change:
        name, value = extra
        if not name:
            had_any, self.values = bool(self.values), {}
            return Change.EXTRAS | Change.EXTRA_NAMES if had_any else Change.NOTHING
        before = self.values.get(name, "")
        if value == before:
            return Change.NOTHING
        if not value:
            del self.values[name]
        elif before or len(self.values) < MAX_EXTRAS:
            self.values[name] = value
        else:
            log.warning("EVC: Extra: names past the limit of %d are left out", MAX_EXTRAS)
            return Change.NOTHING
        return Change.EXTRAS if before and value else Change.EXTRAS | Change.EXTRA_NAMES

    def link_lost(self) -> None:
        self.values = {}
        if self._sender:
            self._sender.forget()

    def send(self, extra: Extra) -> None:
        """Without a link it is dropped, like any request."""
        self._paced().send(extra)

    def buttons(self, taken_keys: Container[str], *, soft_keys: bool) -> Iterator[Button]:
        for name, declared in self.use.buttons().items():
            if declared.is_shown:
                yield Button(
                    name,
                    partial(self._activate, name),
                    declared.kind,
                    declared.is_enabled and (self._state.is_linked or declared.sends is None),
                    declared.label,
                    declared.symbol,
                    declared.slot(taken_keys, soft_keys=soft_keys),
                    on_release=partial(self._send_for_button, declared.sends_on_release),
                )

    def review_soon(self) -> None:
        """After a change of `use`, which may come while the layout is being drawn."""
        self._review_timer.start(0)

    def _activate(self, name: str) -> None:
        if declared := self.use.buttons().get(name):  # Its value may have changed during the press.
            self._send_for_button(declared.sends)
        for listener in tuple(self.use.on_activated):
            listener(name)

    def _send_for_button(self, extra: Extra | None) -> None:
        if extra:
            self._paced().send_at_once(extra)

    def _paced(self) -> "ExtraSender":
        if self._sender is None:
            from dmi.model.extra_sender import ExtraSender

            self._sender = ExtraSender(self._clock, self._outbox)
        return self._sender
