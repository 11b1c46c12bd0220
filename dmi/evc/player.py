"""Plays a scenario to one display: bytes in, bytes out."""

from collections import deque
from collections.abc import Callable, Sequence

from dmi.clock import Clock
from dmi.codec.evc import General, Message, Reader, Signal, encode
from dmi.codec.evc_items import Wire
from dmi.evc.ports import Send
from dmi.evc.scenario import Second

_KEEP_ALIVE = Second((General(()),))


class ScenarioPlayer:
    """Starts on the display's START and waits for its OK after each message."""

    def __init__(
        self,
        seconds: Sequence[Second],
        clock: Clock,
        send: Send,
        *,
        speed: float = 1,
        loop: bool = False,
    ) -> None:
        self.on_answer: Callable[[General], None] = lambda message: None
        self.on_press: Callable[[str], None] = lambda button: None
        self.on_end: Callable[[], None] = lambda: None
        self._seconds = seconds
        self._clock = clock
        self._send = send
        self._period = 1 / speed
        self._loop = loop
        self._reader = Reader(signals=True)
        self._timer = clock.timer(self._next_second)
        self._unsent: deque[Message] = deque()
        self._presses: tuple[str, ...] = ()
        self._awaited = ""
        self._index = 0
        self._due: float | None = None
        self._awaiting_ok = False

    def receive(self, data: bytes) -> None:
        """Raises FramingError if the display's bytes cannot be delimited."""
        for message in self._reader.feed(data):
            if message is Signal.START and self._due is None:
                self._due = self._clock.now()
                self._timer.start(0)
            elif message is Signal.OK and self._awaiting_ok:
                self._awaiting_ok = False
                self._continue()
            elif isinstance(message, General):
                self._skip_wait(message)
                self.on_answer(message)

    def stop(self) -> None:
        self._timer.stop()

    def _skip_wait(self, message: General) -> None:
        made = [one.value for one in message.fields if one.name in (Wire.COMMAND, Wire.REQUEST)]
        if self._awaited and self._awaited in made:
            seconds = self._seconds
            while self._index < len(seconds) and seconds[self._index].awaits == self._awaited:
                self._index += 1

    def _next_second(self) -> None:
        if self._index == len(self._seconds):
            if self._loop:
                self._index = 0
            else:
                self.on_end()
        second = self._seconds[self._index] if self._index < len(self._seconds) else _KEEP_ALIVE
        self._index += 1
        self._unsent.extend(second.messages)
        self._presses, self._awaited = second.presses, second.awaits
        self._continue()

    def _continue(self) -> None:
        if self._unsent:
            self._awaiting_ok = True
            self._send(encode(self._unsent.popleft()))
            return
        for button in self._presses:
            self.on_press(button)
        # A display that held back its OK is not rushed afterwards.
        self._due = max((self._due or 0) + self._period, self._clock.now())
        self._timer.start_at(self._due)
