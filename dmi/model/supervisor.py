"""Keeps the speed and distance information current, with its sounds and an STM's changes."""

from attrs import define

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
    etcs_dial: Dial

    def __attrs_post_init__(self) -> None:
        self.now = supervise(self._state, self._driver)

    @property
    def dial(self) -> Dial:
        top = self._stms.active.service.config.supervision if self._stms.active else None
        return Dial(top) if isinstance(top, int) else self.etcs_dial

    def follow(self) -> None:
        self.now = supervise(self._state, self._driver)
        self.cues.follow(self._state, self.now)
        if self._stms.active:
            self.now = with_national_supervision(self._stms.active, self.now)
