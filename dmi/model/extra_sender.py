"""Paces a layout's own values, so that a runaway script cannot crowd out the driver's inputs."""

import logging

from dmi.clock import Clock
from dmi.etcs.extras import MAX_EXTRAS, Extra
from dmi.model.outbox import Outbox

log = logging.getLogger(__name__)

MAX_A_SECOND = 50  # A burst of them fits into the queue of a CAN link.
_CATCH_UP_SECONDS = 0.1


class ExtraSender:
    """Past the rate, the latest value of each name waits its turn, so the EVC ends up with it."""

    def __init__(self, clock: Clock, outbox: Outbox) -> None:
        self._clock, self._outbox = clock, outbox
        self._waiting: dict[str, Extra] = {}
        self._allowance, self._counted_at = float(MAX_A_SECOND), clock.now()
        self._timer = clock.timer(self._send_waiting)

    def send(self, extra: Extra) -> None:
        if self._outbox.listener is None:
            return
        if not self._waiting and self._take_turn():
            self._outbox.send(extra)
            return
        if not self._timer.running:
            log.warning(
                "Extras.send: more than %d values a second; only the latest of each name is sent",
                MAX_A_SECOND,
            )
            self._timer.start(_CATCH_UP_SECONDS)
        if extra.name in self._waiting or len(self._waiting) < MAX_EXTRAS:
            self._waiting[extra.name] = extra
        else:
            log.warning("Extras.send: names past the limit of %d are left out", MAX_EXTRAS)

    def send_at_once(self, extra: Extra) -> None:
        """For a button, which is no faster than a hand. An older value must not follow it."""
        self._waiting.pop(extra.name, None)
        self._outbox.send(extra)

    def forget(self) -> None:
        self._waiting.clear()
        self._timer.stop()

    def _take_turn(self) -> bool:
        now = self._clock.now()
        earned = (now - self._counted_at) * MAX_A_SECOND
        self._allowance, self._counted_at = min(self._allowance + earned, MAX_A_SECOND), now
        if self._allowance < 1:
            return False
        self._allowance -= 1
        return True

    def _send_waiting(self) -> None:
        while self._waiting and self._take_turn():
            self._outbox.send(self._waiting.pop(next(iter(self._waiting))))
        if self._waiting:
            self._timer.start(_CATCH_UP_SECONDS)
