"""The display's end of the EVC link on CAN."""

import logging

from dmi.clock import Clock
from dmi.codec.evc import FramingError, General, Signal, encode
from dmi.etcs import items
from dmi.links.can.bus import CanBus
from dmi.links.can.framing import each_message, is_input_for_evc, only_message
from dmi.links.can.receipts import Sender
from dmi.links.can.transfers import Damaged, Event, Overdue, Receipt, Received, Sent
from dmi.links.evc_session import EvcSession, LinkTiming
from dmi.model.evc_port import EvcPort

log = logging.getLogger(__name__)

_START_EVERY = 0.5
_REPEAT_WITHIN = 2.5  # As long as an EVC goes on repeating.
_START, _OK = encode(Signal.START), encode(Signal.OK)


class CanEvcClient:
    def __init__(self, clock: Clock, port: EvcPort, bus: CanBus, timing: LinkTiming) -> None:
        self._port = port
        self._timing = timing
        self._name = f"EVC on {bus.name}"
        self._pair = bus.pair(bus.ids.from_evc, bus.ids.to_evc, self._on_event, timing.timeout)
        self._sender = Sender(clock, self._pair, self._name, self._fail, port.input_lost)
        self._reported = False
        self._doubted_start = False
        self._clock = clock
        self._start_timer = clock.timer(self._call_again)
        self._repeat_timer = clock.timer(lambda: self._fail("a lost message was not repeated"))
        self._mode_timer = clock.timer(self._doubt_start)
        self._age_timer = clock.timer(lambda: self._fail("its last message is too old"))
        self._begin()

    def close(self) -> None:
        for timer in (self._start_timer, self._repeat_timer, self._mode_timer, self._age_timer):
            timer.stop()
        self._session.close()
        self._sender.reset()

    def _begin(self) -> None:
        self._last = b""
        self._owed_oks = 0
        self._lost: Damaged | None = None
        self._start_timer.start(_START_EVERY)
        self._session = EvcSession(self._clock, self._port, self._timing, self._write, self._fail)

    def _call_again(self) -> None:
        self._start_timer.start(_START_EVERY)
        if not self._pair.is_receiving:
            self._report("no answer")
            self._pair.send(_START)

    def _write(self, data: bytes) -> None:
        for message in each_message(data):
            self._owed_oks -= message == _OK
            if message in (_START, _OK):  # If one is lost, it or the EVC's message is repeated.
                self._pair.send(message)
            elif self._last:  # Until then nobody is there to hear it.
                self._sender.send(message, is_input=is_input_for_evc(message))

    def _on_event(self, event: Event) -> None:
        match event:
            case Received(data, late=late):
                self._take(data, late)
            case Overdue(reason):
                log.warning("%s: %s, and are dropped", self._name, reason)
                self._fail("the display has fallen behind")
            case Damaged(reason):
                log.warning("%s: a message from it is lost: %s", self._name, reason)
                if self._lost is None:
                    self._lost = event
                    self._repeat_timer.start(_REPEAT_WITHIN)
            case Receipt() | Sent():
                self._sender.follow(event)

    def _take(self, data: bytes, late: float) -> None:
        try:
            message = only_message(data)
        except FramingError as error:
            self._fail(str(error))
            return
        if self._lost and not (self._lost.beginning and data.startswith(self._lost.beginning)):
            self._fail("a lost message was not repeated")  # Its changes are unknown.
        self._lost = None
        self._repeat_timer.stop()
        if self._owed_oks and data == self._last:
            return  # Repeated because --ack-interval holds its OK back.
        if not self._last:
            self._welcome()
        fields = message.fields if isinstance(message, General) else ()
        if any(field.name == items.MODE.name for field in fields):
            self._doubted_start = False
            self._mode_timer.stop()
        self._last = data
        self._owed_oks += 1
        self._age_timer.stop()
        if late:  # The session counts the time-out only from now.
            self._age_timer.start(self._timing.timeout + self._timing.ack_interval - late)
        self._session.receive(data)
        self._port.publisher.publish_now()

    def _welcome(self) -> None:
        self._start_timer.stop()
        if not self._doubted_start:
            self._mode_timer.start(self._timing.timeout)
        if self._reported:
            self._reported = False
            log.info("%s: connected", self._name)

    def _doubt_start(self) -> None:
        """An EVC that missed START goes on with the changes of an earlier session."""
        self._doubted_start = True
        self._fail("it has sent no Mode, and may have missed START")

    def _fail(self, reason: str) -> None:
        self.close()
        try:
            self._report(reason)
        finally:
            self._begin()

    def _report(self, reason: str) -> None:
        if not self._reported:
            self._reported = True
            log.warning("%s: %s; trying again", self._name, reason)
            self._port.link_lost()
