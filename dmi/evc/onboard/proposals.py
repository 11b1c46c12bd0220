"""The mode that the driver is asked to acknowledge (5.4, 5.7, 5.9, 5.11, 5.13, 5.19)."""

from math import inf

from dmi.etcs import Mode
from dmi.evc.onboard.mode_names import PT, RV, SB, SN, SR, TR, UN
from dmi.evc.onboard.state import ACKNOWLEDGEMENT_SECONDS, WITH_AUTHORITY, Event, State
from dmi.evc.onboard.stored import Stored


class Proposals:
    def __init__(self, state: State, stored: Stored) -> None:
        self.mode: Mode | None = None
        self._state = state
        self._stored = stored
        self._level = state.level
        self._acknowledge_by = inf

    @property
    def is_late(self) -> bool:
        """5.7.2.4, 5.9.2.4, 5.19.2.4"""
        return self._state.now >= self._acknowledge_by

    def propose(self, mode: Mode) -> None:
        self.mode, self._level = mode, self._state.level

    def is_acknowledged(self, mode: Mode) -> bool:
        return self.mode == mode and Event.MODE_ACKNOWLEDGED in self._state.events

    def on_mode(self, *, by_profile: bool) -> None:
        """A mode that the profile has imposed is acknowledged afterwards."""
        state = self._state
        is_owed = by_profile and not self.is_acknowledged(state.mode)
        self.mode = state.mode if is_owed else None
        self._acknowledge_by = state.now + ACKNOWLEDGEMENT_SECONDS if is_owed else inf
        if Event.MODE_ACKNOWLEDGED in state.events:
            state.events.remove(Event.MODE_ACKNOWLEDGED)

    def review(self) -> None:
        if Event.MODE_ACKNOWLEDGED in self._state.events:
            self.mode, self._acknowledge_by = None, inf
        if self._acknowledge_by == inf:
            self.mode = self._due()

    def _due(self) -> Mode | None:
        state, profile = self._state, self._stored.mode_profile
        if state.mode == TR:
            return TR if state.is_standing else None  # 4.4.13.1.4
        if state.mode in (SB, PT):
            if area := profile.here():  # 5.7.4, 5.9.5
                return area.mode
            is_open = self.mode in (SR, UN, SN) and state.level == self._level
            return self.mode if is_open else None
        if state.mode not in WITH_AUTHORITY:
            return None
        if self._stored.reversing.is_permitted and state.inputs.direction < 0:  # 5.13.1.4
            return RV
        area = profile.approached()
        if area is None or area.mode == state.mode:
            return None
        is_slow = state.speed <= profile.speed(area.mode, area)
        return area.mode if is_slow or self.mode == area.mode else None  # 5.9.3.2, 5.9.3.4
