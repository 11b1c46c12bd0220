"""Messages on a CAN bus. Two threads handle the frames, and wake the owner once per message."""

import logging
import queue
import select
import socket
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress

import can
from attrs import define, field

from dmi.clock import Clock
from dmi.errors import carrying_on
from dmi.links.can.device import CanDevice
from dmi.links.can.settings import LAST_SHORT_ID, CanSettings
from dmi.links.can.transfers import Damaged, Event, Received, Sent, Transfers

log = logging.getLogger(__name__)

_MAX_JOBS = 4096
_MAX_UNREAD = 128  # Events on each pair of identifiers.
_EVENTS_PER_TURN = 4  # So that a flood cannot stop the drawing.


@define(eq=False)
class Pair:
    """Two identifiers. No method waits, and `on_event` is called by `CanBus.deliver`."""

    _bus: "CanBus"
    _rx_id: int
    _tx_id: int
    _on_event: Callable[[Event], None]
    _transfers: Transfers | None = field(default=None, init=False)
    _unread: deque[Event] = field(factory=deque, init=False)

    @property
    def is_receiving(self) -> bool:
        return bool(self._transfers and self._transfers.is_receiving)

    def send(self, data: bytes) -> None:
        if not self._bus.work(lambda: self._active().send(data)):
            self._tell(Sent("the bus takes no more"))

    def cancel(self) -> None:
        """Drops what is still to be sent."""
        self._bus.work(lambda: self._active().cancel())

    def take(self, frame: can.Message) -> None:
        self._bus.work(lambda: self._active().take(frame))

    def _active(self) -> Transfers:
        """Of the 256 pairs for STMs, few are ever used."""
        if self._transfers is None:
            self._transfers = Transfers(self._rx_id, self._tx_id, self._bus.device.send, self._tell)
        self._bus.active.add(self._transfers)
        return self._transfers

    def _tell(self, event: Event) -> None:
        if len(self._unread) >= _MAX_UNREAD and isinstance(event, Received | Damaged):
            if len(self._unread) > _MAX_UNREAD:
                return
            event = Damaged("they come too fast")
        self._unread.append(event)
        self._bus.post(lambda: self._on_event(self._unread.popleft()))


class CanBus:
    """Its owner calls `deliver` whenever `fileno` is readable, or else `turn` in a loop."""

    def __init__(self, settings: CanSettings) -> None:
        self.name, self.ids = settings.bus, settings.ids
        self.active: set[Transfers] = set()  # Only the worker thread touches it.
        self._pairs: dict[tuple[int, bool], Pair] = {}
        self.device = CanDevice(settings, self._route)
        self._jobs: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._posted: deque[Callable[[], None]] = deque()
        self._wake, self._woken = socket.socketpair()
        self._wake.setblocking(False)
        self._woken.setblocking(False)
        self._worker = threading.Thread(target=self._run, name="can worker", daemon=True)
        self._worker.start()

    def pair(self, rx_id: int, tx_id: int, on_event: Callable[[Event], None]) -> Pair:
        pair = self._pairs[rx_id, rx_id > LAST_SHORT_ID] = Pair(self, rx_id, tx_id, on_event)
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
            for _ in range(min(len(self._posted), _EVENTS_PER_TURN)):
                self._posted.popleft()()
        finally:
            if self._posted:
                self._wake_owner()

    def turn(self, clock: Clock) -> None:
        """Waits for a message or a timer, in a program without Qt."""
        due = clock.next_due()
        if select.select([self], [], [], None if due is None else max(due - clock.now(), 0))[0]:
            self.deliver()
        clock.run_due()

    def work(self, job: Callable[[], None]) -> bool:
        """Has the worker thread do it. False if that is hopelessly behind."""
        if self._jobs.qsize() >= _MAX_JOBS:
            log.warning("CAN %s: the bus is stalled or flooded; frames are lost", self.name)
            return False
        self._jobs.put(job)
        return True

    def post(self, action: Callable[[], None]) -> None:
        """Has the owner's thread do it."""
        self._posted.append(action)
        self._wake_owner()

    def _wake_owner(self) -> None:
        with suppress(OSError):  # If the socket is full, the owner is about to wake anyway.
            self._wake.send(b"\0")

    def _route(self, frame: can.Message) -> None:
        if pair := self._pairs.get((frame.arbitration_id, frame.is_extended_id)):
            pair.take(frame)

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
