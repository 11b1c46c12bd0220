"""The display's end of the STM links on CAN."""

import logging

from dmi.codec.stm import encode, packet
from dmi.codec.stm_packets import VERSION, Nid
from dmi.links.can.bus import CanBus
from dmi.links.can.framing import begins_with_version, stm_framing_problem
from dmi.links.can.settings import STM_NUMBERS
from dmi.links.can.transfers import Damaged, Event, Received, Sent
from dmi.links.stm_session import StmSession
from dmi.model.stm.function import StmFunction

log = logging.getLogger(__name__)

_ASK_EVERY, _ASKS = 0.5, 4
_VERSION = packet(Nid.VERSION, N_VERMAJOR=VERSION[0], N_VERMINOR=VERSION[1])


class _Link:
    def __init__(self, stms: StmFunction, bus: CanBus, nid: int, timeout: float) -> None:
        self._stms = stms
        self._nid = nid
        self._timeout = timeout
        self._pair = bus.pair(bus.ids.from_stm + nid, bus.ids.to_stm + nid, self._on_event)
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
            case Received(data):
                self._take(data)
            case Damaged(reason):
                log.warning("STM %d: a message from it is lost: %s", self._nid, reason)
                if self._session and not self._may_be_stale:
                    self._may_be_stale = True
                    self._start_asking()
            case Sent(failure) if failure:
                log.warning("STM %d: a message to it is lost: %s", self._nid, failure)

    def _take(self, message: bytes) -> None:
        if is_start := begins_with_version(message):
            self._end("it has connected anew")
        if self._session is None:
            self._session = StmSession(self._stms, self._pair.send, self._pair.cancel)
            if not is_start:
                self._start_asking()
        self._silence_timer.start(self._timeout)
        self._session.receive(message)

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


def accept_stms(stms: StmFunction, bus: CanBus, timeout: float) -> None:
    for nid in STM_NUMBERS:
        _Link(stms, bus, nid, timeout)
