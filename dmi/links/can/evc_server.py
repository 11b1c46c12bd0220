"""Serves an EVC to one display on CAN, and repeats what gets no OK. It needs no Qt."""

import logging
from collections import deque

from dmi.clock import Clock
from dmi.codec.evc import FramingError, Signal, encode
from dmi.links.can.bus import CanBus
from dmi.links.can.framing import each_message, only_message
from dmi.links.can.receipts import Receiver, is_numbered
from dmi.links.can.transfers import Damaged, Event, Received, Sent
from dmi.links.tcp.evc_server import MakePeer, Peer

log = logging.getLogger(__name__)

_OK_WITHIN = 0.5
_AFTER_A_FAILURE = 0.1
# From the last OK. Later the display may have given up, and take a repeat for a new session.
_REPEAT_FOR = 2.5
_MAX_UNSENT = 256
_CROSSING = 0.25  # How long after its START a display may still answer an old message.
_START = encode(Signal.START)


class CanEvcServer:
    def __init__(self, clock: Clock, bus: CanBus, make_peer: MakePeer) -> None:
        self.running = True
        self._clock = clock
        self._bus = bus
        self._make_peer = make_peer
        self._pair = bus.pair(bus.ids.to_evc, bus.ids.from_evc, self._on_event)
        self._receiver = Receiver(self._pair)
        self._peer: Peer | None = None
        self._unconfirmed: deque[bytes] = deque()  # Only the first is on its way.
        self._is_open = False
        self._has_had_ok = False
        self._has_repeated = False
        self._repeat_until = 0.0
        self._repeat_timer = clock.timer(self._repeat)
        self._begin_timer = clock.timer(self._begin)

    def serve(self) -> None:
        while self.running:
            self._bus.turn(self._clock)

    def _write(self, data: bytes) -> None:
        for message in each_message(data):
            if len(self._unconfirmed) >= _MAX_UNSENT:
                self._drop(f"{_MAX_UNSENT} messages wait for its OK")
            if not self._is_open:
                return
            self._unconfirmed.append(message)
            if len(self._unconfirmed) == 1:
                self._send_first()

    def _send_first(self) -> None:
        self._receiver.give_receipt()
        self._pair.send(self._unconfirmed[0])

    def _repeat(self) -> None:
        if self._has_repeated and self._clock.now() > self._repeat_until:
            log.warning("display on %s: still no OK; waiting for it, or for START", self._bus.name)
            return
        if not self._has_repeated:
            self._has_repeated = True
            log.warning("display on %s: no OK; the message is repeated", self._bus.name)
        self._send_first()

    def _on_event(self, event: Event) -> None:
        try:
            match event:
                case Received(data) if is_numbered(data) and not self._peer:
                    pass  # It gets no receipt, as nobody would act on it.
                case Received(data) if message := self._receiver.unwrap(data):
                    self._take(message)
                case Damaged(reason):
                    self._note_loss(reason)
                case Sent(failure=failure) if self._unconfirmed:
                    self._repeat_timer.start(_AFTER_A_FAILURE if failure else _OK_WITHIN)
        except FramingError as error:
            self._note_loss(str(error))

    def _take(self, data: bytes) -> None:
        message = only_message(data, signals=True)
        # The display repeats START until a message comes, so one may cross our first.
        is_starting = not self._has_had_ok and self._clock.now() < self._repeat_until
        if message is Signal.START:
            if not (self._begin_timer.running or (self._is_open and is_starting)):
                self._start_anew()
            return
        if message is Signal.OK:
            if self._begin_timer.running:
                # It took an old message for the new session's. This makes it forget, and say START.
                self._begin_timer.stop()
                self._pair.send(_START)
            if not self._unconfirmed:
                return
            self._confirm()
        if self._peer:
            self._peer.receive(data)

    def _start_anew(self) -> None:
        may_have_crossed = bool(self._unconfirmed)
        self._drop("it starts anew")
        if may_have_crossed:
            self._begin_timer.start(_CROSSING)
        else:
            self._begin()

    def _begin(self) -> None:
        self._is_open, self._has_had_ok = True, False
        self._note_life()
        self._peer = self._make_peer(self._write)
        log.info("a display connected")
        self._peer.receive(_START)

    def _confirm(self) -> None:
        self._has_had_ok = True
        self._note_life()
        self._repeat_timer.stop()
        self._unconfirmed.popleft()
        if self._unconfirmed:
            self._send_first()

    def _note_life(self) -> None:
        self._has_repeated = False
        self._repeat_until = self._clock.now() + _REPEAT_FOR

    def _note_loss(self, reason: str) -> None:
        log.warning("display on %s: a message from it is lost: %s", self._bus.name, reason)

    def _drop(self, reason: str) -> None:
        peer, self._peer, self._is_open = self._peer, None, False
        if peer:
            peer.stop()
            self._unconfirmed.clear()
            self._repeat_timer.stop()
            self._pair.cancel()
            log.info("a display left: %s", reason)
