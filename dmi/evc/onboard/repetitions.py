"""Radio messages that are sent again until the RBC answers (A.3.1)."""

from collections.abc import Callable

from attrs import define

from dmi.evc.onboard.state import State

Action = Callable[[], None]
_REPETITIONS, _WAITING_SECONDS = 3, 15


@define
class _Repeated:
    send: Action
    give_up: Action
    due: float
    left: int


class Repetitions:
    def __init__(self, state: State) -> None:
        self._state = state
        self._waiting: dict[int, _Repeated] = {}

    def start(self, nid: int, send: Action, give_up: Action, times: int = _REPETITIONS) -> None:
        self._waiting[nid] = _Repeated(send, give_up, self._state.now + _WAITING_SECONDS, times)
        send()

    def stop(self, nid: int) -> bool:
        """Whether an answer was awaited."""
        return self._waiting.pop(nid, None) is not None

    def clear(self) -> None:
        self._waiting = {}

    def review(self) -> None:
        now = self._state.now
        for nid, repeated in [item for item in self._waiting.items() if now >= item[1].due]:
            repeated.due, repeated.left = now + _WAITING_SECONDS, repeated.left - 1
            if repeated.left >= 0:
                repeated.send()
            elif self.stop(nid):
                repeated.give_up()
