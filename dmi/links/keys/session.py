"""The conversation with the AP9's keyboard, without the port: bytes in, key events out."""

import logging
from collections.abc import Callable
from typing import Protocol

from attrs import define

from dmi.clock import Clock
from dmi.codec.ap9 import Frame, Reader, encode
from dmi.files.keys_profile import KeysProfile
from dmi.links.keys.lights import Lights

log = logging.getLogger(__name__)

_REPEATS_OF_A_POLLED_DEVICE = 3


class KeyboardPort(Protocol):
    def write(self, data: bytes) -> None: ...

    def fail(self, reason: str) -> None:
        """Gives the port up, which leads to `closed` and later to `opened`."""


@define(eq=False, slots=False)
class Ap9Session:
    """`on_key` gets "press", "release" or "cancel", and the key's name."""

    _clock: Clock
    _profile: KeysProfile
    _port: KeyboardPort
    _on_key: Callable[[str, str], None]
    _on_dimming: Callable[[bool], None]

    def __attrs_post_init__(self) -> None:
        self.lights = Lights(self._clock, self._profile, self._send, self._on_dimming)
        self._poll = encode(Frame(self._profile.commands.keys))
        self._poll_timer = self._clock.timer(self._ask_for_keys)
        self._reader = Reader()
        self._report: tuple[str, ...] | None = None  # The last one since the port was opened.
        self._repeats = self._refusals = self._unanswered = 0
        self._held: set[str] = set()
        self._cancelled: set[str] = set()  # They count again once they have been seen up.

    def opened(self) -> None:
        self._reader = Reader(self._profile.commands.known)
        self._report, self._unanswered = None, 0
        self.lights.start()
        if self._profile.timing.poll:
            self._ask_for_keys()

    def closed(self) -> None:
        self._poll_timer.stop()
        self.lights.stop()
        for name in sorted(self._held):
            self._on_key("cancel", name)
        if self._answers_polls:
            self._cancelled |= self._held
        self._held = set()

    def receive(self, data: bytes) -> None:
        for frame in self._reader.feed(data):
            if not isinstance(frame, Frame):
                continue
            if frame.command != self._profile.commands.keys:
                self.lights.receive(frame)
            elif frame.values == self._report:
                self._repeats += self._unanswered == 1  # In step with the polls.
                self._refusals = self._unanswered = 0
            elif frame.values == (self._profile.commands.refused,):
                self._note_refusal()
            elif (numbers := self._profile.numbers_down(frame.values)) is not None:
                self._take_report(frame.values, numbers)

    @property
    def _answers_polls(self) -> bool:
        """A device that speaks only when a key moves is rightly silent while one is held."""
        return self._repeats >= _REPEATS_OF_A_POLLED_DEVICE

    def _send(self, frame: Frame) -> None:
        self._port.write(encode(frame))

    def _ask_for_keys(self) -> None:
        timing = self._profile.timing
        # Polls are counted, not seconds, so that a stall of our own is not blamed on the device.
        if self._report and self._answers_polls and self._unanswered * timing.poll > timing.silence:
            self._port.fail("it no longer reports its keys")
            return
        self._unanswered += 1
        self._poll_timer.start(timing.poll)
        self._port.write(self._poll)

    def _note_refusal(self) -> None:
        """The next poll is the retry."""
        self._refusals += 1
        if self._refusals == self._profile.timing.retries + 1:
            command = self._profile.commands.keys
            log.warning("keys: %s was refused (tries: %d)", command, self._refusals)

    def _take_report(self, report: tuple[str, ...], numbers: frozenset[int]) -> None:
        if self._report is None and self._unanswered > 1:
            self.lights.start()  # It may have been starting up when they were sent.
        self._report = report
        self._refusals = self._unanswered = 0
        keys = self._profile.keys
        down = {keys[number] for number in numbers if number in keys}
        self._cancelled &= down
        before, self._held = self._held, down - self._cancelled
        for name in sorted(before - self._held):
            self._on_key("release", name)
        for name in sorted(self._held - before):
            self._on_key("press", name)
