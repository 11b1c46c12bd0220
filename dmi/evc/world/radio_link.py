"""The radio between the on-board and the RBC. It delays messages and keeps their order."""

from collections.abc import Callable
from functools import partial

from dmi.clock import Clock
from dmi.codec.radio import Nid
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
        self._is_covered = True
        self._cut_off: Rbc | None = None  # It keeps the session while the radio is lost (3.5.4).
        self._for_new_session: Rbc | None = None

    def cover(self, is_covered: bool) -> None:
        """Without cover the connection is lost, with whatever is on its way, and calls fail."""
        self._is_covered = is_covered
        if self.rbc and not is_covered:
            self._cut_off, self.rbc = self.rbc, None
            self.onboard.radio_connected(False, self._terminal)

    def connect(self) -> None:
        self.rbc = None
        self._ringing.start(_CALL_SECONDS)

    def disconnect(self) -> None:
        self.rbc = None
        self._ringing.stop()

    def send(self, message: bytes) -> None:
        if self.rbc and self._for_new_session and message[0] == Nid.SESSION_START:
            self.rbc, self._for_new_session = self._for_new_session, None
        if self.rbc:
            self._carry(self.rbc.receive, message)

    def break_off(self) -> None:
        self._cut_off = None
        if self.rbc:
            self.rbc = None
            self.onboard.radio_connected(False, self._terminal)

    def _pick_up(self) -> None:
        onboard, terminal = self.onboard, self._terminal
        send = partial(self._carry, partial(onboard.receive_radio, terminal=terminal))
        self.rbc = self._call(send, onboard.called_rbc(terminal)) if self._is_covered else None
        self._for_new_session = None
        if self.rbc and self._cut_off:
            self._for_new_session, self.rbc, self._cut_off = self.rbc, self._cut_off, None
            self.rbc.resume()
        onboard.radio_connected(self.rbc is not None, terminal)

    def _carry(self, deliver: Send, message: bytes) -> None:
        self._clock.timer(partial(self._arrive, self.rbc, deliver, message)).start(_MESSAGE_SECONDS)

    def _arrive(self, session: Rbc | None, deliver: Send, message: bytes) -> None:
        if self.rbc is session:
            deliver(message)
