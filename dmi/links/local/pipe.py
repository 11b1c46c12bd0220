"""One way of a connection within the process."""

from collections.abc import Callable

from dmi.clock import Clock


class Pipe:
    """Delivers on the next turn of the event loop, as a socket would."""

    def __init__(self, clock: Clock, deliver: Callable[[bytes], None]) -> None:
        self._deliver = deliver
        self._data = b""
        self._timer = clock.timer(self._flush)

    def write(self, data: bytes) -> None:
        self._data += data
        if not self._timer.running:
            self._timer.start(0)

    def empty(self) -> None:
        self._data = b""
        self._timer.stop()

    def _flush(self) -> None:
        data, self._data = self._data, b""
        self._deliver(data)
