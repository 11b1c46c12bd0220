"""The radio between the on-board and the RBC. It delays messages and keeps their order."""

from collections.abc import Callable
from functools import partial

from dmi.clock import Clock
from dmi.evc.onboard import Evc
from dmi.evc.ports import Send
from dmi.evc.world.trackside import Rbc

_CALL_SECONDS, _MESSAGE_SECONDS = 1.0, 0.2


class RadioLink:
    """`call` gives the called RBC for a new session, or None where there is no radio."""

    onboard: Evc

    def __init__(
        self, clock: Clock, call: Callable[[Send, int | None], Rbc | None], terminal: int = 0
    ) -> None:
        self._terminal = terminal
        self.rbc: Rbc | None = None
        self._clock = clock
        self._call = call
        self._ringing = clock.timer(self._pick_up)

    def connect(self) -> None:
        self.rbc = None
        self._ringing.start(_CALL_SECONDS)

    def disconnect(self) -> None:
        self.rbc = None
        self._ringing.stop()

    def send(self, message: bytes) -> None:
        if self.rbc:
            self._carry(self.rbc.receive, message)

    def break_off(self) -> None:
        if self.rbc:
            self.rbc = None
            self.onboard.radio_connected(False, self._terminal)

    def _pick_up(self) -> None:
        onboard, terminal = self.onboard, self._terminal
        send = partial(self._carry, partial(onboard.receive_radio, terminal=terminal))
        self.rbc = self._call(send, onboard.called_rbc(terminal))
        onboard.radio_connected(self.rbc is not None, terminal)

    def _carry(self, deliver: Send, message: bytes) -> None:
        self._clock.timer(partial(self._arrive, self.rbc, deliver, message)).start(_MESSAGE_SECONDS)

    def _arrive(self, session: Rbc | None, deliver: Send, message: bytes) -> None:
        if self.rbc is session:
            deliver(message)
