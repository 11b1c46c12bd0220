"""The displays as redundant DMI channels, of which one is active (SUBSET-035 13.3)."""

import logging

from dmi.etcs import items
from dmi.evc.onboard.entry import Entry
from dmi.evc.onboard.link import Link
from dmi.evc.ports import CYCLE

log = logging.getLogger(__name__)

NO_CHANNEL = 0  # SUBSET-058 8.1.66


class DmiChannels:
    """Our choice: the first to connect is active, until it is lost or another is chosen."""

    def __init__(self) -> None:
        self.active: int | None = None  # Until a display has said which channel it is.
        self.patience = 3.0  # Seconds for which a display may owe its answer.
        self._numbers: dict[Link, int] = {}
        self._is_switched_off = False

    def has(self, link: Link) -> bool:
        return link in self._numbers

    def is_alive(self, link: Link) -> bool:
        return link.is_open and link.unanswered_cycles * CYCLE < self.patience

    def is_active(self, link: Link) -> bool:
        return self.has(link) and self._numbers[link] == self.active

    def take(self, entry: Entry, link: Link) -> None:
        if number := entry.get(items.DMI_CHANNEL):
            self._numbers.pop(link, None)
            if number in self._answering():
                log.warning("two displays are DMI channel %d; give each its own number", number)
            self._numbers[link] = number

    def choose(self, number: int) -> None:
        """Raises ValueError. After NO_CHANNEL none becomes active by itself."""
        if number != NO_CHANNEL and number not in self._answering():
            raise ValueError(f"no display with --dmi-channel {number} is connected")
        self._is_switched_off = number == NO_CHANNEL
        self._activate(number)

    def review(self) -> None:
        self._numbers = {link: number for link, number in self._numbers.items() if link.is_open}
        answering = self._answering()
        if self._is_switched_off or self.active in answering:
            return
        if answering:
            self._activate(min(answering))
        elif self.active and self.active not in self._numbers.values():
            self._activate(NO_CHANNEL)  # One that is only slow stays, as there is none better.

    def _answering(self) -> set[int]:
        return {number for link, number in self._numbers.items() if self.is_alive(link)}

    def _activate(self, number: int) -> None:
        if number != self.active:
            log.info("active DMI channel: %s", number or "none")
        self.active = number
