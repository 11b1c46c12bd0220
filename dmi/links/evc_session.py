"""The display's side of one EVC connection: handshake, pacing and supervision, without I/O."""

from collections.abc import Callable, Iterator
from functools import partial
from math import inf

from attrs import define, frozen

from dmi.clock import Clock
from dmi.codec.evc import FramingError
from dmi.etcs.requests import DriverRequest
from dmi.etcs.updates import Profile
from dmi.links.backlog import Backlog, too_fast
from dmi.model.evc_port import EvcPort
from dmi.model.publisher import Change
from dmi.protocols import NATIVE, PROTOCOLS
from dmi.protocols.adapter import Later, Received

_LASTING = Change.REST | Change.STATUS | Change.EXTRA_NAMES  # What no mark of a recording sums up.


@frozen
class LinkTiming:
    ack_interval: float = 0
    timeout: float = 3


NEVER_SILENT = LinkTiming(timeout=1e9)  # An EVC in this process cannot fall silent alone.


@define(eq=False, slots=False)
class EvcSession:
    """It greets the EVC at once. `on_failure` gets the reason when the connection has to go."""

    _clock: Clock
    _port: EvcPort
    _timing: LinkTiming
    _write: Callable[[bytes], None]
    _on_failure: Callable[[str], None]
    _protocol: str = NATIVE

    def __attrs_post_init__(self) -> None:
        self._adapter = PROTOCOLS[self._protocol].new_adapter()
        self._backlog, self._is_behind = Backlog(self._clock), False
        self._owed_oks = 0
        self._next_ok = self._clock.now()
        self._postponed: list[tuple[float, bytes]] = []
        self._postponed_timer = self._clock.timer(self._send_postponed)
        self._ok_timer = self._clock.timer(self._send_oks)
        self._silence_timer = self._clock.timer(self._check_silence)
        self._deadline = inf
        self._count_silence_from(self._clock.now())
        self._port.outbox.listener = self._send
        self._port.journal.note("evc-open", self._adapter.greeting)
        self._write(self._adapter.greeting)

    @property
    def expects_silence(self) -> bool:
        return self._adapter.expects_silence

    def receive(self, data: bytes, *, is_more_waiting: bool = False) -> None:
        if self._clock.now() > self._deadline:
            self._check_silence()  # This process was stopped, so the waiting bytes are old.
            return
        arrival, count = self._backlog.arrival(is_more_waiting=is_more_waiting), 0
        self._is_behind, is_alive = is_more_waiting, False
        try:
            for message in self._read(data):
                self._port.journal.note_cause(partial(self._deliver, message), message.frame)
                self._send_now(message.reply)
                count += 1
                is_alive = is_alive or message.is_sign_of_life
        except FramingError as error:
            self._on_failure(str(error))
            return
        self._owed_oks += count if self._adapter.receipt else 0
        if is_alive or self.expects_silence or self._deadline == inf:
            # The time that an EVC spends waiting for its one OK does not count as silence.
            held_until = self._next_ok if self._owed_oks == 1 else 0
            self._count_silence_from(max(arrival, held_until))
        if count and self._owed_oks:
            self._send_oks()

    def close(self) -> None:
        self._ok_timer.stop()
        self._postponed_timer.stop()
        self._silence_timer.stop()
        self._port.outbox.listener = None

    def _read(self, data: bytes) -> Iterator[Received]:
        try:
            yield from self._adapter.read(data)
        except Exception:
            self._port.journal.note_unread("evc", self._adapter.failed_frame)
            raise

    def _deliver(self, message: Received) -> str:
        """Returns the kind of its entry in a recording."""
        is_alive = message.is_sign_of_life
        change = self._port.receive(message.updates) if is_alive else Change.NOTHING
        if change & _LASTING or message.is_needed_later:
            return "evc"
        if message.is_snapshot:
            return "motion"
        return "evc" if not is_alive or (change and _has_profile(message)) else "motion"

    def _send(self, request: DriverRequest) -> None:
        said = self._adapter.write(request)
        for seconds, data in [Later(0, said)] if isinstance(said, bytes) else said:
            if seconds > 0:
                self._postponed.append((self._clock.now() + seconds, data))
                self._postponed.sort(key=lambda postponed: postponed[0])
                self._postponed_timer.start_at(self._postponed[0][0])
            else:
                self._send_now(data)

    def _send_postponed(self) -> None:
        _, data = self._postponed.pop(0)
        if self._postponed:
            self._postponed_timer.start_at(self._postponed[0][0])
        self._send_now(data)

    def _send_now(self, data: bytes) -> None:
        if data:
            self._port.journal.note("to-evc", data)
            self._write(data)

    def _send_oks(self) -> None:
        now = self._clock.now()
        count = 0
        if now >= self._next_ok:
            count = min(self._owed_oks, 1) if self._timing.ack_interval else self._owed_oks
            self._owed_oks -= count
            self._next_ok = now + self._timing.ack_interval
        if self._owed_oks:
            self._ok_timer.start_at(self._next_ok)
        if count:
            self._write(self._adapter.receipt * count)

    def _count_silence_from(self, moment: float) -> None:
        if self.expects_silence and not self._is_behind:
            self._deadline = inf
            self._silence_timer.stop()
            return
        self._deadline = moment + self._timing.timeout
        if not self._silence_timer.running or self._deadline < self._silence_timer.due:
            self._silence_timer.start_at(self._deadline)

    def _check_silence(self) -> None:
        if self._clock.now() < self._deadline:
            self._silence_timer.start_at(self._deadline)
        elif self._is_behind:
            self._on_failure(too_fast(self._timing.timeout))
        else:
            self._on_failure(f"silent for {self._timing.timeout:g} s")


def _has_profile(message: Received) -> bool:
    return any(isinstance(update, Profile) for update in message.updates)
