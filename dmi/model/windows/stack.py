"""The open windows, parent below child, and the wait for the EVC (11.6, 11.7.1)."""

from collections.abc import Callable

from attrs import evolve, frozen

from dmi.etcs import Symbol, items
from dmi.model.buttons import Button
from dmi.model.state import EvcState
from dmi.model.windows.base import Host, Window

# Our choice: an EVC may not know the request, so only one that says Busy is awaited longer.
WAIT_SECONDS = 5


@frozen
class _Wait:
    is_answered: Callable[[], bool]
    then: Callable[[], None]


class WindowStack:
    def __init__(self, host: Host, state: EvcState) -> None:
        self.windows: list[Window] = []
        self.hour_glass_step: int | None = None  # The seconds waited so far.
        self._state = state
        self._wait: _Wait | None = None
        self._was_busy = False
        self._time_out = host.review.timer()
        self._second = host.review.timer(self._move_hour_glass)

    @property
    def top(self) -> Window | None:
        return self.windows[-1] if self.windows else None

    @property
    def is_waiting(self) -> bool:
        is_busy = self._state[items.BUSY] and bool(self.top and self.top.has_hour_glass)
        return self._wait is not None or is_busy

    def push(self, window: Window) -> None:
        self.windows.append(window)

    def pop(self) -> None:
        self.windows.pop()

    def replace(self, window: Window) -> None:
        """By a window of the same process, which the same button opened."""
        window.allowed = self.windows.pop().allowed
        self.push(window)

    def show_only(self, *windows: Window) -> None:
        self.windows = list(windows)
        self._wait = None

    def wait(
        self, is_answered: Callable[[], bool], then: Callable[[], None] = lambda: None
    ) -> None:
        self._wait = _Wait(is_answered, then)
        self._was_busy = False
        self._time_out.start(WAIT_SECONDS)

    def buttons(self) -> list[Button]:
        if self.top is None:
            return []
        buttons = [*self.top.navigation(self.top.on_close or self.pop), *self.top.buttons()]
        if not self.is_waiting:
            return buttons
        return [_disabled(button) for button in buttons]

    def review(self) -> None:
        while (wait := self._wait) and self._is_over(wait):
            self._wait = None
            self._time_out.stop()
            wait.then()
        if not (self.is_waiting or (self.top and self.top.awaits_answer)):
            self.hour_glass_step = None
            self._second.stop()
        elif self.hour_glass_step is None:
            self.hour_glass_step = 0
            self._second.start(1)

    def _is_over(self, wait: _Wait) -> bool:
        if self._state[items.BUSY]:
            self._was_busy = True
            return False
        return self._was_busy or wait.is_answered() or not self._time_out.running

    def _move_hour_glass(self) -> None:
        self.hour_glass_step = (self.hour_glass_step or 0) + 1
        self._second.start(1)


def _disabled(button: Button) -> Button:
    symbol = Symbol.NA12 if button.symbol is Symbol.NA11 else button.symbol
    return evolve(button, enabled=False, symbol=symbol)
