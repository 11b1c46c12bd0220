"""Keeps the speed and distance information current, with its sounds and an STM's changes."""

from dmi.etcs import items
from dmi.model.dial import Dial
from dmi.model.sounds import Cues
from dmi.model.state import DriverState, EvcState, Toggle
from dmi.model.stm.function import StmFunction
from dmi.model.stm.window import with_national_supervision
from dmi.model.supervision import supervise


class Supervisor:
    def __init__(
        self, state: EvcState, driver: DriverState, cues: Cues, stms: StmFunction, dial: Dial
    ) -> None:
        self.now = supervise(state, toggled_on=False, asks_track_ahead_free=False)
        self.etcs_dial = dial
        self._state = state
        self._driver = driver
        self._cues = cues
        self._stms = stms

    @property
    def dial(self) -> Dial:
        top = self._stms.active.service.config.supervision if self._stms.active else None
        return Dial(top) if isinstance(top, int) else self.etcs_dial

    def follow(self) -> None:
        self.now = supervise(
            self._state,
            toggled_on=Toggle.SPEED_INFO in self._driver.toggled_on,
            asks_track_ahead_free=self._driver.still_holds(self._state, items.TRACK_AHEAD_FREE),
        )
        self._cues.follow(self._state, self.now)
        if self._stms.active:
            self.now = with_national_supervision(self._stms.active, self.now)

    def forget(self) -> None:
        self._cues.forget()
