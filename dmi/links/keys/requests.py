"""One of the AP9's commands, sent again until it is answered or the retries are used up."""

import logging
from collections.abc import Callable

from attrs import define

from dmi.clock import Clock
from dmi.codec.ap9 import Frame
from dmi.files.keys_profile import Timing

log = logging.getLogger(__name__)


@define(eq=False, slots=False)
class Request:
    """A newer frame takes the place of one that still waits, so nothing queues up."""

    _clock: Clock
    _timing: Timing
    _send: Callable[[Frame], None]
    _on_failure: Callable[[], None] = lambda: None

    def __attrs_post_init__(self) -> None:
        self.waiting: Frame | None = None
        self._tries = 0
        self._reported = False
        self._timer = self._clock.timer(lambda: self._retry("not answered"))

    def start(self, frame: Frame) -> None:
        self.waiting, self._tries = frame, 0
        self._try(frame)

    def stop(self) -> None:
        self.waiting = None
        self._timer.stop()

    def answered(self) -> None:
        self._reported = False
        self.stop()

    def refused(self) -> None:
        self._retry("refused")

    def _try(self, frame: Frame) -> None:
        self._tries += 1
        self._timer.start(self._timing.reply)
        self._send(frame)

    def _retry(self, outcome: str) -> None:
        if self.waiting is None:
            return
        if self._tries <= self._timing.retries:
            self._try(self.waiting)
            return
        if not self._reported:
            self._reported = True
            log.warning("keys: %s was %s (tries: %d)", self.waiting, outcome, self._tries)
        self.stop()
        self._on_failure()
