"""The display's end of the STM links on CAN."""

import logging
from collections.abc import Callable

from dmi.codec.stm import encode, packet
from dmi.codec.stm_packets import VERSION, Nid
from dmi.links.can.bus import CanBus
from dmi.links.can.framing import begins_with_version, is_input_for_stm, stm_framing_problem
from dmi.links.can.receipts import Sender
from dmi.links.can.settings import STM_NUMBERS
from dmi.links.can.transfers import Damaged, Event, Overdue, Receipt, Received, Sent
from dmi.links.stm_session import StmSession
from dmi.model.stm.function import StmFunction

log = logging.getLogger(__name__)

_ASK_EVERY, _ASKS = 0.5, 4
_VERSION = packet(Nid.VERSION, N_VERMAJOR=VERSION[0], N_VERMINOR=VERSION[1])


class _Link:
    def __init__(
        self,
        stms: StmFunction,
        bus: CanBus,
        nid: int,
        timeout: float,
        tell_driver: Callable[[], None],
    ) -> None:
        self._stms = stms
        self._nid = nid
        self._timeout = timeout
        self._pair = bus.pair(bus.ids.from_stm + nid, bus.ids.to_stm + nid, self._on_event, timeout)
        self._sender = Sender(stms.clock, self._pair, f"STM {nid}", self._doubt, tell_driver)
        # One that has closed itself stays, and ignores its STM until that starts anew.
        self._session: StmSession | None = None
        self._asks_left = 0
        self._may_be_stale = False
        self._ask_timer = stms.clock.timer(self._ask)
        self._silence_timer = stms.clock.timer(lambda: self._end(f"silent for {timeout:g} s"))

    def _on_event(self, event: Event) -> None:
        match event:
            case Received(data) if problem := stm_framing_problem(data, self._nid):
                log.warning("STM %d: a message is dropped: %s", self._nid, problem)
            case Received(data, late=late):
                self._take(data, late)
            case Overdue(reason):
                log.warning("STM %d: %s, and are dropped", self._nid, reason)
                self._sender.reset()  # Its receipts are dropped too.
                self._end("the display has fallen behind")
            case Damaged(reason):
                log.warning("STM %d: a message from it is lost: %s", self._nid, reason)
                if self._session and not self._may_be_stale:
                    self._may_be_stale = True
                    self._start_asking()
            case Receipt() | Sent():
                self._sender.follow(event)

    def _take(self, message: bytes, late: float) -> None:
        if is_start := begins_with_version(message):
            self._end("it has connected anew")
        if self._session is None:
            self._session = StmSession(self._stms, self._write, self._sender.reset)
            if not is_start:
                self._start_asking()
        self._silence_timer.start(self._timeout - late)
        self._session.receive(message)

    def _write(self, message: bytes) -> None:
        if begins_with_version(message):  # If it is lost, the STM starts again.
            self._pair.send(message)
        else:
            self._sender.send(message, is_input=is_input_for_stm(message))

    def _doubt(self, reason: str) -> None:
        """An STM that starts again also asks again for what it still waits for."""
        log.warning("STM %d: %s", self._nid, reason)
        self._start_asking()

    def _start_asking(self) -> None:
        self._asks_left = _ASKS
        self._ask()

    def _ask(self) -> None:
        """Our version, unasked, has the STM connect again and say everything anew."""
        if self._asks_left:
            self._asks_left -= 1
            self._ask_timer.start(_ASK_EVERY)
            self._pair.send(encode(self._nid, _VERSION))
        elif self._may_be_stale:
            self._end("it did not connect again after a lost message")

    def _end(self, reason: str) -> None:
        self._ask_timer.stop()
        self._silence_timer.stop()
        self._may_be_stale = False
        session, self._session = self._session, None
        if session:
            session.close(reason)


def accept_stms(
    stms: StmFunction, bus: CanBus, timeout: float, tell_driver: Callable[[], None]
) -> None:
    for nid in STM_NUMBERS:
        _Link(stms, bus, nid, timeout, tell_driver)
