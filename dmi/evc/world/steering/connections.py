"""The outer ends of the displays' links. They stay when the state is replaced."""

from collections.abc import Callable

from dmi.evc.ports import Send


class Connection:
    """When the run jumps, `on_break` has to make the display forget all, and greet again."""

    def __init__(
        self,
        send: Send,
        receive: Callable[[int, bytes], None],
        leave: Callable[["Connection"], None],
    ) -> None:
        self.send = send
        self.on_break: Callable[[], None] = lambda: None
        self.number: int | None = None  # Of its link in the state. It has none during a jump.
        self._receive, self._leave = receive, leave

    def receive(self, data: bytes) -> None:
        """Raises FramingError if the display's bytes cannot be delimited."""
        if self.number is not None:
            self._receive(self.number, data)

    def stop(self) -> None:
        self._leave(self)
