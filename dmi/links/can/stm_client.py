"""Connects an STM to a display on CAN, and keeps reconnecting. It needs no Qt."""

import logging
from typing import NoReturn

from dmi.clock import Clock
from dmi.codec.bits import MalformedError
from dmi.links.can.bus import CanBus
from dmi.links.can.framing import begins_with_version, stm_framing_problem
from dmi.links.can.receipts import Receiver
from dmi.links.can.settings import Identifiers
from dmi.links.can.transfers import Damaged, Event, Received, Sent
from dmi.ls06.states import StmEnd

log = logging.getLogger(__name__)

_REPORT_EVERY = 1
_RESTART_AFTER = 0.1
_ANSWER_WITHIN = 1.5  # Longer than ISO-TP waits for a receiver.


class CanStmClient:
    def __init__(self, clock: Clock, bus: CanBus, nid: int, ids: Identifiers | None = None) -> None:
        self._clock = clock
        self._bus = bus
        self._nid = nid
        self._name = f"display on {bus.name}"
        if ids and ids != bus.ids:
            self._name += f" at 0x{ids.from_stm:X}"
        ids = ids or bus.ids
        self._pair = bus.pair(ids.to_stm + nid, ids.from_stm + nid, self._on_event)
        self._receiver = Receiver(self._pair)
        self._reported = False
        self._answer_timer = clock.timer(lambda: self._fail("no answer"))
        self._restart_timer = clock.timer(lambda: self._fail("no answer"))
        self._report_timer = clock.timer(lambda: self._stm.post())

    def send(self, data: bytes) -> None:
        self._report_timer.start(_REPORT_EVERY)
        self._receiver.give_receipt()
        self._pair.send(data)

    def attach(self, stm: StmEnd) -> None:
        self._stm = stm
        self._connect()

    def serve(self, stm: StmEnd) -> NoReturn:
        self.attach(stm)
        while True:
            self._bus.turn(self._clock)

    def _connect(self) -> None:
        self._pair.cancel()
        self._restart_timer.stop()
        self._answer_timer.start(_ANSWER_WITHIN)
        self._stm.connect()

    def _fail(self, reason: str) -> None:
        if not self._reported:
            self._reported = True
            log.warning("%s: %s; trying again", self._name, reason)
        self._connect()

    def _on_event(self, event: Event) -> None:
        match event:
            case Received(data) if message := self._receiver.unwrap(data):
                self._take(message)
            case Damaged(reason):
                self._note_loss(reason)
            case Sent(failure=failure) if failure and self._answer_timer.running:
                self._pair.cancel()
                self._restart_timer.start(_RESTART_AFTER)  # A broken bus fails at once.
            case Sent(failure=failure) if failure:
                self._fail(failure)

    def _take(self, message: bytes) -> None:
        if problem := stm_framing_problem(message, self._nid):
            self._note_loss(problem)
            return
        if begins_with_version(message):
            if not self._answer_timer.running:
                self._fail("it asks for everything anew")
                return
            self._answer_timer.stop()
            self._reported = False
            self._receiver.give_receipt()
            log.info("%s: connected", self._name)
        try:
            self._stm.receive(message)
        except MalformedError as error:
            self._note_loss(str(error))

    def _note_loss(self, reason: str) -> None:
        log.warning("%s: a message from it is lost: %s", self._name, reason)
