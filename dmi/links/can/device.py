"""A python-can bus that is read on a thread of its own, and opened again when it keeps failing.

python-can's Notifier will not do, because its thread ends at the first error.
"""

import logging
import threading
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


class CanDevice:
    """`on_frame` is called on the device's own thread, and `send` on one other."""

    def __init__(self, settings: CanSettings, on_frame: Callable[[can.Message], None]) -> None:
        if (interface := settings.bus.interface) not in can.VALID_INTERFACES:
            hint = suggest(interface, sorted(can.VALID_INTERFACES))
            raise InputError(f"unknown CAN interface {quoted(interface)}; {hint}")
        self._settings = settings
        self._on_frame = on_frame
        self._bus: can.BusABC | None = _open(settings)
        self._ending = threading.Event()
        # At once, so that nothing old waits for the first listener.
        threading.Thread(target=self._run, name="can reader", daemon=True).start()

    def close(self) -> None:
        self._ending.set()
        self._shut_down()

    def send(self, frame: can.Message) -> None:
        """A frame that cannot be sent is lost like any other."""
        try:
            if bus := self._bus:
                bus.send(frame, _LONGEST_WAIT)
        except Exception as error:  # Each interface has errors of its own.
            self._warn(f"a frame is not sent: {_cause(error)}")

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
        errors = 0
        while errors < _ERRORS_BEFORE_REOPENING and not self._ending.is_set():
            try:
                frame = bus.recv(_LONGEST_WAIT)
            except Exception as error:
                errors += 1
                self._warn(f"bus error: {_cause(error)}")
                continue
            errors = 0
            if frame is not None and frame.is_error_frame:
                self._warn("bus error: an error frame")
            elif frame is not None and not frame.is_remote_frame:
                self._on_frame(frame)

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
        raise JobError(f"cannot open CAN {name}: {'; '.join(causes)}") from error
    finally:
        library_log.removeHandler(heard)


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error) or type(error).__name__


# Without a handler, what the libraries log would reach standard error beside our own lines.
for _library in ("can", "isotp"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
