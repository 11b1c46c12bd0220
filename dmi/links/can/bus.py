"""Messages on a CAN bus. Two threads handle the frames, and wake the owner once per message."""

import logging
import math
import queue
import select
import socket
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress

import can
from attrs import define, evolve, field

from dmi.clock import Clock, steady_seconds
from dmi.errors import carrying_on
from dmi.links.can.device import CanDevice
from dmi.links.can.settings import LAST_SHORT_ID, CanSettings
from dmi.links.can.transfers import Damaged, Event, Overdue, Received, Sent, Transfers

log = logging.getLogger(__name__)

_MAX_JOBS = 4096
_MAX_FRAMES = 256  # Of those jobs for each pair, so that one flood leaves room for the others.
_MAX_UNREAD = 128  # Events on each pair of identifiers.
_EVENTS_PER_TURN = 4  # So that a flood cannot stop the drawing.
_TOO_FAST = Damaged("they come too fast")


@define(eq=False)
class Pair:
    """Two identifiers. No method waits, and `on_event` is called by `CanBus.deliver`."""

    _bus: "CanBus"
    _rx_id: int
    _tx_id: int
    _on_event: Callable[[Event], None]
    _max_age: float
    _transfers: Transfers | None = field(default=None, init=False)
    _unread: deque[Event] = field(factory=deque, init=False)
    _cancels: int = field(default=0, init=False)
    _frames_queued: int = field(default=0, init=False)  # Each thread counts for itself.
    _frames_taken: int = field(default=0, init=False)
    _is_losing_frames: bool = field(default=False, init=False)

    @property
    def is_receiving(self) -> bool:
        return bool(self._transfers and self._transfers.is_receiving)

    def send(self, data: bytes) -> None:
        cancels = self._cancels

        def send_unless_cancelled() -> None:
            if cancels == self._cancels:
                self._active().send(data)

        if not self._bus.work(send_unless_cancelled):
            self._tell(Sent(data, "the bus takes no more", may_have_arrived=False))

    def send_receipt(self, number: int) -> None:
        self._bus.work(lambda: self._active().send_receipt(number))

    def cancel(self) -> None:
        """Drops what is still to be sent."""
        self._cancels += 1
        self._bus.work(lambda: self._active().cancel())

    def take(self, frame: can.Message, arrived: float) -> None:
        def take_frame() -> None:
            self._frames_taken += 1
            self._active().take(frame, arrived)

        if self._frames_queued - self._frames_taken < _MAX_FRAMES and self._bus.work(take_frame):
            self._frames_queued += 1
            self._is_losing_frames = False
        elif not self._is_losing_frames:
            self._is_losing_frames = True
            self._bus.work(lambda: self._tell(_TOO_FAST), always=True)  # Where the gap is.

    def deliver_one(self) -> None:
        if not self._unread:
            return
        event = self._unread.popleft()
        if isinstance(event, Received):
            age = self._bus.now() - event.arrived
            if age > self._max_age:
                self._unread.clear()
                event = Overdue(f"its messages have waited for more than {self._max_age:g} s")
            else:
                event = evolve(event, late=max(age - self._bus.device.look_every, 0))
        if self._unread:
            self._bus.post(self)
        self._on_event(event)

    def _active(self) -> Transfers:
        """Of the 256 pairs for STMs, few are ever used."""
        if self._transfers is None:
            self._transfers = Transfers(self._rx_id, self._tx_id, self._bus.device.send, self._tell)
        self._bus.active.add(self._transfers)
        return self._transfers

    def _tell(self, event: Event) -> None:
        if len(self._unread) >= _MAX_UNREAD and not isinstance(event, Sent):
            if len(self._unread) > _MAX_UNREAD:
                return
            event = _TOO_FAST
        self._unread.append(event)
        self._bus.post(self)


class CanBus:
    """Its owner calls `deliver` whenever `fileno` is readable, or else `turn` in a loop."""

    def __init__(self, settings: CanSettings, now: Callable[[], float] = steady_seconds) -> None:
        self.now = now
        self.name, self.ids = settings.bus, settings.ids
        self.active: set[Transfers] = set()  # Only the worker thread touches it.
        self._pairs: dict[tuple[int, bool], Pair] = {}
        self.device = CanDevice(settings, self._route, now)
        self._jobs: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._posted: dict[Pair, None] = {}  # Those with unread events, which take turns.
        self._wake, self._woken = socket.socketpair()
        self._wake.setblocking(False)
        self._woken.setblocking(False)
        self._worker = threading.Thread(target=self._run, name="can worker", daemon=True)
        self._worker.start()

    def pair(
        self, rx_id: int, tx_id: int, on_event: Callable[[Event], None], max_age: float = math.inf
    ) -> Pair:
        """A message that is older than `max_age` when its turn comes is `Overdue`."""
        self.device.look_every = min(self.device.look_every, max_age / 10)
        pair = Pair(self, rx_id, tx_id, on_event, max_age)
        self._pairs[rx_id, rx_id > LAST_SHORT_ID] = pair
        return pair

    def close(self) -> None:
        self._jobs.put(None)
        self._worker.join(timeout=1)
        self.device.close()
        self._wake.close()
        self._woken.close()

    def fileno(self) -> int:
        return self._woken.fileno()

    def deliver(self) -> None:
        with suppress(BlockingIOError):
            self._woken.recv(4096)
        try:
            for _ in range(_EVENTS_PER_TURN):
                for pair in list(self._posted)[:1]:  # A copy, as the worker may add to it.
                    del self._posted[pair]
                    pair.deliver_one()
        finally:
            if self._posted:
                self._wake_owner()

    def turn(self, clock: Clock) -> None:
        """Waits for a message or a timer, in a program without Qt."""
        due = clock.next_due()
        if select.select([self], [], [], None if due is None else max(due - clock.now(), 0))[0]:
            self.deliver()
        clock.run_due()

    def work(self, job: Callable[[], None], *, always: bool = False) -> bool:
        """Has the worker thread do it. False if that is hopelessly behind."""
        if self._jobs.qsize() >= _MAX_JOBS and not always:
            log.warning("CAN %s: the bus is stalled or flooded; frames are lost", self.name)
            return False
        self._jobs.put(job)
        return True

    def post(self, pair: Pair) -> None:
        """Has the owner's thread deliver its next event."""
        self._posted[pair] = None
        self._wake_owner()

    def _wake_owner(self) -> None:
        with suppress(OSError):  # If the socket is full, the owner is about to wake anyway.
            self._wake.send(b"\0")

    def _route(self, frame: can.Message, arrived: float) -> None:
        if pair := self._pairs.get((frame.arbitration_id, frame.is_extended_id)):
            pair.take(frame, arrived)

    def _run(self) -> None:
        while True:
            due = {transfers: transfers.seconds_until_due() for transfers in self.active}
            waits = {transfers: wait for transfers, wait in due.items() if wait is not None}
            self.active = set(waits)
            with carrying_on(), suppress(queue.Empty):
                if (job := self._jobs.get(timeout=min(waits.values(), default=None))) is None:
                    return
                job()
            for transfers in waits:
                with carrying_on():
                    transfers.process()
