"""ISO-TP on one pair of identifiers: frames in, frames and events out. It has no thread."""

from collections import deque
from collections.abc import Callable
from contextlib import suppress

import can
import isotp
from attrs import define, frozen

from dmi.links.can.device import SendError
from dmi.links.can.settings import LAST_SHORT_ID

_PARAMETERS = {
    "max_frame_size": 4 + 8191,  # The longest planning message.
    "blocksize": 8,  # Sequence numbers wrap at 16, so a longer burst could vanish unseen.
    "stmin": 0,
    "rx_flowcontrol_timeout": 1000,
    "rx_consecutive_frame_timeout": 1000,
    "tx_padding": 0xCC,
    "wftmax": 8,
}
_MAX_UNSENT = 64
_FIRST_FRAME, _CONSECUTIVE_FRAME, _FLOW_CONTROL = 1, 2, 3  # The upper half of the first byte.
# Our usual flow control with other padding, so that ISO-TP without receipts ignores it.
_RECEIPT = b"\x30\x08\0RCPT"
_POLL = 0.02  # For the time-outs, and only during a transfer.
_SEND_ERRORS: dict[type, str] = {
    isotp.FlowControlTimeoutError: "no answer",
    isotp.MaximumWaitFrameReachedError: "the receiver is busy",
    isotp.OverflowError: "it is too long for the receiver",
}
_RECEIVE_ERRORS: dict[type, str] = {
    isotp.FrameTooLongError: "it is too long",
    isotp.InvalidCanDataError: "no ISO-TP",
}


@frozen
class Received:
    """Its first frame came at `arrived` or later. It has surely waited for `late` seconds."""

    data: bytes
    arrived: float
    late: float = 0


@frozen
class Overdue:
    """Messages for us have waited too long to be shown, and are dropped."""

    reason: str


@frozen
class Receipt:
    number: int


@frozen
class Damaged:
    """A message for us is lost. `beginning` is as much of it as came."""

    reason: str
    beginning: bytes = b""


@frozen
class Sent:
    """The message's last frame has left; or, with a `failure`, its sending was broken off."""

    message: bytes
    failure: str = ""
    may_have_arrived: bool = True


Event = Received | Overdue | Receipt | Damaged | Sent


@define(eq=False, slots=False)
class Transfers:
    _rx_id: int
    _tx_id: int
    _send_frame: Callable[[can.Message], None]
    _tell: Callable[[Event], None]

    def __attrs_post_init__(self) -> None:
        self._frames: list[isotp.CanMessage] = []
        self._unsent: deque[bytes] = deque()  # The layer is given one message at a time.
        self._unfinished = b""  # The layer does not say what it had of a message that it lost.
        self._is_discarding = False
        self._is_frame_ignored = False
        self._outcome: Sent | None = None  # Of the message that the layer is sending, so far.
        self._arrived = 0.0
        self._last_receipt = b""
        address = isotp.AsymmetricAddress(
            tx_addr=isotp.Address(_mode(self._tx_id), txid=self._tx_id, tx_only=True),
            rx_addr=isotp.Address(_mode(self._rx_id), rxid=self._rx_id, rx_only=True),
        )
        self._layer = isotp.TransportLayerLogic(
            lambda timeout: self._frames.pop() if self._frames else None,
            self._put_frame,
            address,  # type: ignore[arg-type]
            self._on_error,
            _PARAMETERS,
        )

    @property
    def is_receiving(self) -> bool:
        return self._layer.is_rx_active()

    def seconds_until_due(self) -> float | None:
        """When `process` has to be called next. It is None while nothing is in transfer."""
        if (delay := self._layer.next_cf_delay()) is not None:
            return delay
        return _POLL if self.is_receiving or self._layer.transmitting() else None

    def take(self, frame: can.Message, arrived: float) -> None:
        data, is_long = bytes(frame.data), frame.is_extended_id
        if data[:-1] == _RECEIPT:
            if data != self._last_receipt:  # One comes with every message, and few are news.
                self._last_receipt = data
                self._tell(Receipt(data[-1]))
            return
        if not self.is_receiving or (data and data[0] >> 4 <= _FIRST_FRAME):
            self._arrived = arrived
        self._frames = [isotp.CanMessage(frame.arbitration_id, len(data), data, is_long)]
        self._is_frame_ignored = False
        self.process()
        if self.is_receiving and not self._is_frame_ignored:
            self._note_payload(data)

    def send(self, data: bytes) -> None:
        if len(self._unsent) >= _MAX_UNSENT:
            self._tell(Sent(data, f"{_MAX_UNSENT} others are waiting", may_have_arrived=False))
            return
        self._unsent.append(data)
        self.process()

    def send_receipt(self, number: int) -> None:
        with suppress(SendError):
            self._send_data(_RECEIPT + bytes([number]))

    def cancel(self) -> None:
        self._outcome, self._last_receipt = None, b""
        self._unsent.clear()
        self._layer.stop_sending()

    def process(self) -> None:
        if not self.is_receiving:
            self._unfinished = b""
        self._run_layer()
        while self._unsent and not self._outcome:
            self._outcome = Sent(self._unsent.popleft())
            self._layer.send(self._outcome.message)
            self._run_layer()
        while (data := self._layer.recv()) is not None:
            self._is_discarding = False
            self._tell(Received(bytes(data), self._arrived))

    def _run_layer(self) -> None:
        self._layer.process()
        if self._outcome and (self._outcome.failure or not self._layer.transmitting()):
            outcome, self._outcome = self._outcome, None
            self._layer.stop_sending()
            self._tell(outcome)

    def _note_payload(self, frame: bytes) -> None:
        if frame[0] >> 4 == _FIRST_FRAME:
            has_long_length = frame[:2] == b"\x10\0"  # Four more bytes, for 4096 and above.
            self._unfinished = frame[6 if has_long_length else 2 :]
        elif frame[0] >> 4 == _CONSECUTIVE_FRAME:
            self._unfinished += frame[1:]

    def _put_frame(self, frame: isotp.CanMessage) -> None:
        if frame.data[0] >> 4 == _FLOW_CONTROL:
            with suppress(SendError):  # The peer gets no answer, and so knows of the loss.
                self._send_data(frame.data)
        elif self._outcome and not self._outcome.failure:
            try:
                self._send_data(frame.data)
            except SendError as error:
                self._outcome = Sent(self._outcome.message, str(error), error.may_be_sent)

    def _send_data(self, data: bytes) -> None:
        is_long = self._tx_id > LAST_SHORT_ID
        self._send_frame(can.Message(arbitration_id=self._tx_id, is_extended_id=is_long, data=data))

    def _on_error(self, error: Exception) -> None:
        if failure := _SEND_ERRORS.get(type(error)):
            if self._outcome:
                self._outcome = Sent(self._outcome.message, failure, may_have_arrived=False)
            return
        is_rest = self._is_discarding and isinstance(error, isotp.UnexpectedConsecutiveFrameError)
        if is_rest or isinstance(error, isotp.UnexpectedFlowControlError):
            return
        if isinstance(error, isotp.ReceptionInterruptedWithSingleFrameError):
            self._layer.stop_receiving()  # It would report the same loss again, as a time-out.
        self._is_discarding = True
        self._is_frame_ignored = isinstance(error, isotp.ChangingInvalidRXDLError)
        reason = _RECEIVE_ERRORS.get(type(error), "a frame is missing")
        self._tell(Damaged(reason, self._unfinished))


def _mode(identifier: int) -> isotp.AddressingMode:
    modes = isotp.AddressingMode
    return modes.Normal_29bits if identifier > LAST_SHORT_ID else modes.Normal_11bits
