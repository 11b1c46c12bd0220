"""A serial device or any pyserial URL, with one kind of error and a read that waits as told."""

import errno
import os
import re
import select
import sys
import time
from contextlib import suppress

import serial

from dmi.files.keys_profile import Port

_READ_BYTES = 256
_NAP = 0.004
_WRITE_TIMEOUT = 0.5
_HINTS = {
    errno.EACCES: "permission denied (is this user in the port's group, usually dialout?)",
    errno.EAGAIN: "another program is using it",
}
if sys.platform == "win32":
    _HINTS = {
        errno.EACCES: "another program is using it",
        errno.ENOENT: "no such port (the Device Manager lists them, such as COM3)",
    }
# On Windows pyserial keeps the system's error only as text.
_QUOTED_ERRNO = re.compile(r": \w+Error\((\d+), '")


class PortError(Exception):
    """Its text is the reason, without the port's name."""


def checked_url(url: str) -> str:
    """Raises ValueError for what can never be opened; a device may still be plugged in later."""
    if not url.strip():
        raise ValueError("a device or a pyserial URL is expected")
    try:
        serial.serial_for_url(url, do_not_open=True)
    except serial.SerialException:
        pass
    except Exception as error:  # Each URL handler has errors of its own.
        raise ValueError(str(error)) from error
    return url


class SerialPort:
    def __init__(self, url: str, settings: Port) -> None:
        try:
            self._port = serial.serial_for_url(
                url,
                baudrate=settings.baud,
                bytesize=settings.data_bits,
                parity=settings.parity[0].upper(),
                stopbits=settings.stop_bits,
                exclusive=True,
                timeout=0,  # Changing it later would set the port up anew each time.
                write_timeout=None if url.lower().startswith("rfc2217:") else _WRITE_TIMEOUT,
            )
        except Exception as error:
            raise _port_error(error) from error
        self._descriptor: int | None = None
        with suppress(OSError):
            self._descriptor = self._port.fileno()

    def read(self, seconds: float) -> bytes:
        """Returns as soon as there is something, and may return sooner with nothing."""
        try:
            if self._descriptor is None:
                data = self._port.read(_READ_BYTES)
                time.sleep(0 if data else min(seconds, _NAP))
            elif select.select([self._descriptor], [], [], seconds)[0]:
                data = self._port.read(_READ_BYTES)
            else:
                return b""
        except Exception as error:
            raise PortError("it is gone") from error
        if len(data) == _READ_BYTES:
            time.sleep(_NAP)  # A flood must leave the processor to the drawing.
        return data

    def write(self, data: bytes) -> None:
        try:
            self._port.write(data)
        except serial.SerialTimeoutException as error:
            raise PortError("it takes no more data") from error
        except Exception as error:
            raise PortError("it is gone") from error

    def close(self) -> None:
        with suppress(Exception):
            self._port.close()


def _port_error(error: Exception) -> PortError:
    cause = error.__context__ if isinstance(error.__context__, OSError) else error
    if isinstance(cause, OSError) and getattr(cause, "winerror", None):
        return PortError(str(cause.strerror).lower())
    if (found := _QUOTED_ERRNO.search(str(cause))) and int(found[1]) in _HINTS:
        return PortError(_HINTS[int(found[1])])
    if isinstance(cause, OSError) and cause.errno and cause.errno > 0:
        return PortError(_HINTS.get(cause.errno) or os.strerror(cause.errno).lower())
    return PortError(str(cause))
