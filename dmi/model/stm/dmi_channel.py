"""Which of the redundant DMI channels this display is, and which one is active (13.3)."""

from dmi.etcs import items
from dmi.model.state import EvcState


class DmiChannel:
    """A display without a number takes no part, and always serves its STMs."""

    def __init__(self, state: EvcState) -> None:
        self.configured: int | None = None
        self._state = state
        self._active_before: int | None = None

    @property
    def number(self) -> int | None:
        return self._state[items.DMI_CHANNEL] or self.configured

    @property
    def active(self) -> int | None:
        """NID_DMICHANNEL, in which 0 says that none is active. None if it is not known."""
        return self._state[items.ACTIVE_CHANNEL] if self.number else None

    @property
    def is_idle(self) -> bool:
        return self.active not in (None, self.number)

    def take_change(self) -> bool:
        """Whether the STMs' objects must go. To learn that this channel is active is no change."""
        before, self._active_before = self._active_before, self.active
        return self.is_idle or (None not in (before, self.active) and before != self.active)
