"""How a message of the display arrives exactly once, or is known to be in doubt.

ISO-TP confirms neither a single frame nor the last frame of a transfer. A peer may therefore give
receipts. The display then numbers its messages and repeats each until its receipt comes, and the
peer leaves out the repeats. Any other peer gets the plain messages.
"""

import logging
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from attrs import define

from dmi.clock import Clock
from dmi.links.can.bus import Pair
from dmi.links.can.transfers import Receipt, Sent

log = logging.getLogger(__name__)

_NUMBERED = b"\xfd\0"  # No message of the EVC's protocol or of an STM's begins like this.
_LAST_NUMBER = 255
_REPEAT_AFTER = 0.25
_GIVE_UP_AFTER = 2.5  # Time for three tries that each wait in vain for flow control.
_MAX_WAITING = 64


class _Waiting(NamedTuple):
    message: bytes
    is_input: bool
    deadline: float


@define(eq=False, slots=False)
class Sender:
    """The display's end. It sends one message at a time, and drops them all when one fails."""

    _clock: Clock
    _pair: Pair
    _name: str
    _on_failure: Callable[[str], None]
    _tell_driver: Callable[[], None]

    def __attrs_post_init__(self) -> None:
        self._waiting: deque[_Waiting] = deque()
        self._transfer = b""  # The first waiting message, as it is sent.
        self._number = 0
        self._last_receipt: int | None = None
        self._has_warned = False
        self._repeat_timer = self._clock.timer(lambda: self._pair.send(self._transfer))
        self._deadline_timer = self._clock.timer(lambda: self._give_up("it was not confirmed"))

    def send(self, message: bytes, *, is_input: bool) -> None:
        """`is_input` says that the driver has to be told if it may be lost."""
        if len(self._waiting) >= _MAX_WAITING and not is_input:
            log.warning("%s: a message to it is lost: %d are waiting", self._name, _MAX_WAITING)
            return
        if is_input and self._last_receipt is None and not self._has_warned:
            self._has_warned = True
            log.info("%s: it gives no receipts, so it could miss an input unseen", self._name)
        self._waiting.append(_Waiting(message, is_input, self._clock.now() + _GIVE_UP_AFTER))
        if len(self._waiting) == 1:
            self._send_first()

    def follow(self, event: Receipt | Sent) -> None:
        if isinstance(event, Receipt):
            self._last_receipt = event.number
            if is_numbered(self._transfer) and event.number == self._number:
                self._go_on()
        elif event.message != self._transfer:
            if event.failure:
                log.warning("%s: a message to it is lost: %s", self._name, event.failure)
        elif is_numbered(self._transfer) or not event.may_have_arrived:
            self._repeat_timer.start(_REPEAT_AFTER)
        elif event.failure:
            self._give_up(event.failure)  # Without a number, a repeat could act twice.
        else:
            self._go_on()

    def reset(self) -> None:
        """For a new session, whose peer may be another."""
        has_input = any(waiting.is_input for waiting in self._waiting)
        self._waiting.clear()
        self._stop()
        self._last_receipt = None
        self._pair.cancel()
        if has_input:
            log.warning("%s: an input of the driver may not have arrived", self._name)
            self._tell_driver()

    def _send_first(self) -> None:
        self._transfer, _, deadline = self._waiting[0]
        if self._last_receipt is not None:
            self._number = self._number % _LAST_NUMBER + 1
            if self._number == self._last_receipt:  # An earlier display has used it.
                self._number = self._number % _LAST_NUMBER + 1
            self._transfer = _NUMBERED + bytes([self._number]) + self._transfer
        self._deadline_timer.start_at(deadline)
        self._pair.send(self._transfer)

    def _go_on(self) -> None:
        self._stop()
        self._waiting.popleft()
        if self._waiting:
            self._send_first()

    def _give_up(self, reason: str) -> None:
        self.reset()
        self._on_failure(f"a message to it may be lost: {reason}")

    def _stop(self) -> None:
        self._transfer = b""
        self._repeat_timer.stop()
        self._deadline_timer.stop()


class Receiver:
    """The EVC's or STM's end. It outlives each session, as a repeat may cross a new start."""

    def __init__(self, pair: Pair) -> None:
        self._pair = pair
        self._last_number = 0

    def give_receipt(self) -> None:
        """Unasked, it tells the display that this peer gives them."""
        self._pair.send_receipt(self._last_number)

    def unwrap(self, transfer: bytes) -> bytes:
        """The message in it, or nothing if that has come before."""
        if not is_numbered(transfer):
            return transfer
        number, message = transfer[len(_NUMBERED)], transfer[len(_NUMBERED) + 1 :]
        is_new, self._last_number = number != self._last_number, number
        self.give_receipt()
        return message if is_new else b""


def is_numbered(transfer: bytes) -> bool:
    return transfer.startswith(_NUMBERED) and len(transfer) > len(_NUMBERED)
