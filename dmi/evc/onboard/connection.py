"""One mobile terminal's safe radio connection: calling, and what the driver sees (3.5.4, 3.5.7)."""

from math import inf

from dmi.etcs import RadioConnection
from dmi.evc.onboard.state import State
from dmi.evc.ports import Radio

_STATUS_SECONDS = 45  # A.3.1
_CALL_PAUSE = 2  # Seconds. Our choice, as a simulated radio may refuse at once.


class Connection:
    def __init__(self, state: State, port: Radio) -> None:
        self.port = port
        self.is_up = False
        self.indication = RadioConnection.NONE
        self._state = state
        self._calls_left = 0.0
        self._call_at = self._shows_loss_at = inf

    def call(self, calls: float) -> None:
        """Until it is up, or has been refused so often."""
        now = self._state.now
        self.is_up, self._calls_left, self._call_at = False, calls, now
        self._shows_loss_at = min(self._shows_loss_at, now + _STATUS_SECONDS)

    def call_again(self) -> bool:
        """After a refusal. False if that was the last attempt."""
        self._call_at = self._state.now + _CALL_PAUSE if self._calls_left > 0 else inf
        return self._calls_left > 0

    def come_up(self) -> None:
        self.is_up, self.indication = True, RadioConnection.UP
        self._call_at = self._shows_loss_at = inf

    def release(self) -> None:
        self.is_up, self.indication = False, RadioConnection.NONE
        self._call_at = self._shows_loss_at = inf
        self.port.disconnect()

    def review(self, *, is_in_radio_hole: bool) -> None:
        now = self._state.now
        if self._shows_loss_at == inf:
            return
        if is_in_radio_hole:  # 3.5.4.4, 3.5.7.5 [7]
            self.indication, self._shows_loss_at = RadioConnection.NONE, now + _STATUS_SECONDS
            return
        if now >= self._shows_loss_at:
            self.indication = RadioConnection.LOST
        if now >= self._call_at:
            self._call_at, self._calls_left = inf, self._calls_left - 1
            self.port.connect()
