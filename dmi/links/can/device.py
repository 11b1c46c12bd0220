"""A python-can bus that is read on a thread of its own, and opened again when it keeps failing.

python-can's Notifier will not do, because its thread ends at the first error.
"""

import errno
import logging
import re
import select
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from logging.handlers import BufferingHandler

import can

from dmi.errors import InputError, JobError, quoted, suggest
from dmi.links.can.settings import CanSettings

log = logging.getLogger(__name__)

_RETRY = 0.25
_LONGEST_WAIT = 0.5
_ERRORS_BEFORE_REOPENING = 3
_FULL_BUFFER_PAUSE = 0.002
# python-can has no error class for a full buffer, and each interface has its own words for it.
_FULL_BUFFER = re.compile("full|overflow|no buffer space", re.IGNORECASE)
_NO_LONGER_AT_ONCE = 0.05  # A read that takes this long has found the buffer empty.


class SendError(Exception):
    def __init__(self, cause: str, *, may_be_sent: bool) -> None:
        super().__init__(cause)
        self.may_be_sent = may_be_sent


class CanDevice:
    """`on_frame` is called on the device's own thread, and `send` on one other.

    With each frame comes the time when the interface's buffer was last seen empty, which is the
    earliest that it can have arrived. Its own time stamp means something else on each interface.
    """

    def __init__(
        self,
        settings: CanSettings,
        on_frame: Callable[[can.Message, float], None],
        now: Callable[[], float],
    ) -> None:
        if (interface := settings.bus.interface) not in can.VALID_INTERFACES:
            hint = suggest(interface, sorted(can.VALID_INTERFACES))
            raise InputError(
                f"unknown CAN interface {quoted(interface)}; {hint}", about=settings.bus
            )
        self._settings = settings
        self._on_frame = on_frame
        self._now = now
        self.look_every = _LONGEST_WAIT  # A frame may seem older by this much than it is.
        self._bus: can.BusABC | None = _open(settings)
        self._ending = threading.Event()
        # At once, so that nothing old waits for the first listener.
        threading.Thread(target=self._run, name="can reader", daemon=True).start()

    @property
    def is_open(self) -> bool:
        return self._bus is not None

    def close(self) -> None:
        self._ending.set()
        closer = threading.Thread(target=self._shut_down, name="can closer", daemon=True)
        closer.start()
        closer.join(_LONGEST_WAIT)  # A driver that hangs must not hold up the exit.

    def send(self, frame: can.Message) -> None:
        """Waits a while for room in a full buffer. Raises SendError."""
        deadline = time.monotonic() + _LONGEST_WAIT
        while bus := self._bus:
            try:
                bus.send(frame, _LONGEST_WAIT)
                return
            except Exception as error:  # Each interface has errors of its own.
                # After any other error the frame may have left, so another try could double it.
                is_full = _is_full_buffer(error)
                if not is_full or time.monotonic() > deadline:
                    self._warn(f"a frame is not sent: {_cause(error)}")
                    raise SendError(_cause(error), may_be_sent=not is_full) from error
            time.sleep(_FULL_BUFFER_PAUSE)
        raise SendError("the bus is not open", may_be_sent=False)

    def _run(self) -> None:
        while bus := self._bus:
            self._read(bus)
            self._warn("it keeps failing; opening it again")
            self._shut_down()
            while not (self._bus or self._ending.wait(_RETRY)):
                with suppress(JobError):
                    self._bus = _open(self._settings)
                    log.info("CAN %s: open again", self._settings.bus)

    def _read(self, bus: can.BusABC) -> None:
        errors, self._empty_at = 0, self._now()
        descriptor = _descriptor_of(bus)
        while errors < _ERRORS_BEFORE_REOPENING and not self._ending.is_set():
            try:
                frame = self._next_frame(bus, descriptor)
            except Exception as error:
                errors += 1
                self._warn(f"bus error: {_cause(error)}")
                continue
            errors = 0
            if frame is not None and frame.is_error_frame:
                self._warn("bus error: an error frame")
            elif frame is not None and not frame.is_remote_frame:
                self._on_frame(frame, self._empty_at)

    def _next_frame(self, bus: can.BusABC, descriptor: int | None) -> can.Message | None:
        asked, frame = self._now(), None
        if descriptor is None or select.select([descriptor], [], [], 0)[0]:
            frame = bus.recv(0)
        # Some interfaces wait although they are told not to.
        has_waited = descriptor is None and self._now() - asked > _NO_LONGER_AT_ONCE
        if frame is None or has_waited:
            self._empty_at = asked
        return bus.recv(self.look_every) if frame is None else frame

    def _shut_down(self) -> None:
        bus, self._bus = self._bus, None
        if bus:
            with suppress(Exception):
                bus.shutdown()

    def _warn(self, text: str) -> None:
        if not self._ending.is_set():
            log.warning("CAN %s: %s", self._settings.bus, text)


def _open(settings: CanSettings) -> can.BusABC:
    """Some interfaces name a missing library only in their log, and then fail obscurely."""
    library_log, heard = logging.getLogger("can"), BufferingHandler(100)
    heard.setLevel(logging.WARNING)
    library_log.addHandler(heard)
    name = settings.bus
    try:
        return can.Bus(name.channel, name.interface, **settings.arguments)  # type: ignore[arg-type]
    except Exception as error:
        causes = [*(record.getMessage().rstrip(".") for record in heard.buffer[:1]), _cause(error)]
        raise JobError(
            f"cannot open CAN {name}: {'; '.join(causes)}", about=settings.bus
        ) from error
    finally:
        library_log.removeHandler(heard)


def _descriptor_of(bus: can.BusABC) -> int | None:
    """One that `select` can watch. Few interfaces have one."""
    with suppress(Exception):
        select.select([bus], [], [], 0)
        return bus.fileno()
    return None


def _is_full_buffer(error: Exception) -> bool:
    number = getattr(error.__cause__ or error, "errno", None)
    return number in (errno.ENOBUFS, errno.EAGAIN) or bool(_FULL_BUFFER.search(str(error)))


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error) or type(error).__name__


# Without a handler, what the libraries log would reach standard error beside our own lines.
for _library in ("can", "isotp"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
