"""The driver's inhibition of the reaction to big metal masses (5.22).

The simulated antenna raises no alarm, so only the indication and the recording follow from it.
"""

from dmi.etcs import Level
from dmi.evc.onboard.mode_names import SB, SH, SR
from dmi.evc.onboard.state import State

MODES = (SB, SH, SR)
_DISTANCE = 300  # Metres, A.3.1


class MetalInhibition:
    def __init__(self, state: State) -> None:
        self._state = state
        self._from: float | None = None

    @property
    def is_active(self) -> bool:
        return self._from is not None

    def begin(self) -> bool:
        """5.22.2.1. False if the level does not allow it."""
        if self._state.level.kind in (Level.L1, Level.L2):
            self._from = self._state.front
        return self.is_active

    def end(self) -> None:
        self._from = None

    def review(self) -> None:
        """5.22.5"""
        state = self._state
        if self._from is None:
            return
        if state.mode not in MODES or abs(state.front - self._from) > _DISTANCE:
            self.end()
