"""Keeps the speed and distance information current, with its sounds and an STM's changes."""

from attrs import define

from dmi.etcs import items
from dmi.model.dial import Dial
from dmi.model.sounds import Cues
from dmi.model.state import DriverState, EvcState
from dmi.model.stm.function import StmFunction
from dmi.model.stm.window import with_national_supervision
from dmi.model.supervision import supervise


@define(slots=False)
class Supervisor:
    _state: EvcState
    _driver: DriverState
    cues: Cues
    _stms: StmFunction
    etcs_dial: Dial  # As it is configured.

    def __attrs_post_init__(self) -> None:
        self.now = supervise(self._state, self._driver, self.etcs_dial.units)

    @property
    def dial(self) -> Dial:
        top = self._stms.active.service.config.supervision if self._stms.active else None
        if isinstance(top, int):
            return Dial(top, self.now.units)
        dial = self.etcs_dial
        return dial if dial.units is self.now.units else Dial(dial.top, self.now.units)

    def follow(self) -> None:
        units = self._state.said.get(items.UNITS) or self.etcs_dial.units
        self.now = supervise(self._state, self._driver, units)
        self.cues.follow(self._state, self.now)
        if self._stms.active:
            self.now = with_national_supervision(self._stms.active, self.now)
