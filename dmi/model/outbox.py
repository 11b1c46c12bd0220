"""The way out to the EVC."""

from collections.abc import Callable

from dmi.etcs import Value
from dmi.etcs.requests import Acknowledged, DriverRequest, Entered


class Outbox:
    """Without a link nobody listens, and a request is dropped."""

    def __init__(self, on_acknowledgement: Callable[[], None]) -> None:
        self.listener: Callable[[DriverRequest], None] | None = None
        self._on_acknowledgement = on_acknowledgement

    def send(self, request: DriverRequest) -> None:
        if isinstance(request, Acknowledged):
            self._on_acknowledgement()
        if self.listener:
            self.listener(request)

    def send_values(self, *values: Value) -> None:
        self.send(Entered(values))
