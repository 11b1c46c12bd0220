"""Shows what passes on a keyboard's port. It sends nothing but the poll, and that only if told."""

import math
import threading
import time
from collections import deque
from contextlib import closing

from attrs import frozen

from dmi.codec.ap9 import Frame, Noise, Reader, encode
from dmi.errors import carrying_on
from dmi.files.keys_profile import KeysProfile
from dmi.links.keys.serial_port import PortError, SerialPort
from dmi.links.keys.wording import meaning

_RETRY, _LONGEST_WAIT = 0.25, 0.05
_MAX_UNREAD = 256
_BYTES_A_LINE = 10
_REPEATS_OF_A_POLLED_DEVICE = 3


@frozen
class Traffic:
    """A frame, or bytes that are none. `keys` are those down, if it reports the keys."""

    time: float
    is_sent: bool
    data: bytes
    text: str
    note: str
    keys: frozenset[int] | None = None


class KeyTap:
    """Its thread fills `unread`. A poll or a key report that only repeats the last is left out."""

    def __init__(self, url: str, profile: KeysProfile, *, polls: bool) -> None:
        self.url, self.profile = url, profile
        self.polls = polls and profile.timing.poll > 0
        self.unread: deque[Traffic] = deque(maxlen=_MAX_UNREAD)
        self.failure: str | None = None  # Empty while the port is open.
        self.bytes_received = self.reports = 0
        self._repeats = self._unanswered = 0
        self._last_report: Frame | None = None
        self._ending = threading.Event()
        self._thread = threading.Thread(target=self._run, name="key tap", daemon=True)
        self._thread.start()

    @property
    def has_fallen_silent(self) -> bool:
        """A device that speaks only when a key moves is rightly silent."""
        timing, answered_polls = self.profile.timing, self._repeats >= _REPEATS_OF_A_POLLED_DEVICE
        return answered_polls and self._unanswered * timing.poll > timing.silence

    def close(self) -> None:
        self._ending.set()
        self._thread.join(timeout=1)

    def _run(self) -> None:
        while not self._ending.is_set():
            with carrying_on():
                try:
                    with closing(SerialPort(self.url, self.profile.port)) as port:
                        self._converse(port)
                except PortError as error:
                    self.failure = str(error)
            self._ending.wait(_RETRY)

    def _converse(self, port: SerialPort) -> None:
        self._last_report, self.failure = None, ""
        self.bytes_received = self.reports = self._repeats = self._unanswered = 0
        reader, poll = Reader(self.profile.commands.known), Frame(self.profile.commands.keys)
        interval, next_poll = self.profile.timing.poll, 0 if self.polls else math.inf
        if self.polls:
            note = f"and again every {interval * 1000:g} ms"
            self.unread.append(Traffic(time.monotonic(), True, encode(poll), str(poll), note))
        while not self._ending.is_set():
            if (now := time.monotonic()) >= next_poll:
                next_poll = now + interval
                self._unanswered += 1
                port.write(encode(poll))
            if data := port.read(min(next_poll - now, _LONGEST_WAIT)):
                self.bytes_received += len(data)
                for found in reader.feed(data):
                    for piece in _in_lines(found):
                        self._take(piece)

    def _take(self, found: Frame | Noise) -> None:
        keys = None
        if isinstance(found, Frame) and found.command == self.profile.commands.keys:
            keys, is_repeat = self.profile.numbers_down(found.values), found == self._last_report
            self._last_report = found
            if keys is not None:
                self.reports += 1
                self._repeats += is_repeat
                self._unanswered = 0
            if is_repeat:
                return
        data, text = (found.data, "") if isinstance(found, Noise) else (encode(found), str(found))
        note = meaning(found, self.profile)
        self.unread.append(Traffic(time.monotonic(), False, data, text, note, keys))


def _in_lines(found: Frame | Noise) -> list[Frame | Noise]:
    """A keyboard that speaks another language sends only noise, so all of it must be seen."""
    if isinstance(found, Frame):
        return [found]
    starts = range(0, len(found.data), _BYTES_A_LINE)
    return [Noise(found.data[start : start + _BYTES_A_LINE]) for start in starts]
