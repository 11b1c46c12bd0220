"""A lesson whose goal lies behind the train: its end, and the automatic driver's part."""

from dmi.etcs import Mode, items
from dmi.evc.monitoring import KMH
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk

_PULLING = 0.5


class SettingBack:
    def __init__(self, view: CabView, desk: Desk, metres: int | None) -> None:
        self._view, self._desk, self._metres = view, desk, metres or 0
        self.reset()

    def reset(self) -> None:
        self._furthest = 0.0
        self._has_reversed = False

    def has_ended(self, front: float) -> bool:
        """Once a cycle. Only closing the desk ends Reversing (SUBSET-026 4.6.3 [28])."""
        if not self._metres:
            return False
        self._furthest = max(self._furthest, front)
        self._has_reversed |= self._view.mode is Mode.RV
        return self._has_reversed and self._view.mode in (None, Mode.SB)

    def drive(self, front: float, speed: float) -> bool:
        """5.13. False while there is nothing to do here."""
        view, desk = self._view, self._desk
        if not (self._metres and (self._has_reversed or view[items.REVERSING_PERMITTED])):
            return False
        desk.direction, desk.lever = -1, -1
        if view.requests:
            view.acknowledge()
        elif view.mode is Mode.RV and self._furthest - front < self._metres:
            is_slow = -speed < 0.7 * (view[items.PERMITTED_SPEED] or 0) * KMH
            desk.lever = _PULLING if is_slow else 0
        elif view.mode is Mode.RV and not speed:
            desk.cab_active = False
        return True
