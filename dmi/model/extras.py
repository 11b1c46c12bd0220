"""A designer's own values: those that the EVC has sent, and what the layouts do with them."""

import logging
from collections.abc import Callable, Container, Iterator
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
        self.state, self._clock, self._outbox = state, review.clock, outbox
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

    def send(self, extra: Extra, *, may_wait: bool = True) -> None:
        """Without a link it is dropped, like any request."""
        if self._sender is None:
            from dmi.model.extra_sender import ExtraSender

            self._sender = ExtraSender(self._clock, self._outbox)
        (self._sender.send if may_wait else self._sender.send_at_once)(extra)

    def buttons(self, taken_keys: Container[str], *, soft_keys: bool) -> Iterator[Button]:
        for name, declared in self.use.buttons().items():
            if declared.is_shown:
                has_key = declared.key not in taken_keys
                yield declared.as_button(name, self, has_key=has_key, soft_keys=soft_keys)

    def review_soon(self) -> None:
        """After a change of `use`, which may come while the layout is being drawn."""
        self._review_timer.start(0)
