"""Sends the instructor's orders to one cab or to all, and says in one line what became of them."""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from dmi.errors import JobError, quoted
from dmi.instructor import event_form
from dmi.instructor.cab import Cab
from dmi.instructor.lesson_shelf import LessonShelf
from dmi.links.station.client import CabClient
from dmi.viewmodels.station import StationModel
from dmi.written_numbers import ambiguity, as_thousands, parse_number

_FARTHEST = 1_000_000


class Orders:
    def __init__(self, controls: StationModel, cabs: Sequence[Cab], shelf: LessonShelf) -> None:
        self._controls, self._cabs, self._shelf = controls, cabs, shelf
        self._last = ""
        self._refused: dict[str, list[str]] = {}  # The cabs' names, by their reason.
        controls.eventKinds = event_form.forms()
        controls.handedOut.connect(self._hand_out)
        controls.paused.connect(self._pause)
        controls.wentBack.connect(self._go_back)
        controls.signalSet.connect(self._set_signal)
        controls.injected.connect(self._inject)

    def tell(self, text: str, *, is_problem: bool = False) -> None:
        self._controls.notice, self._controls.isProblem = " ".join(text.split()), is_problem

    @contextmanager
    def telling_mistakes(self) -> Iterator[None]:
        try:
            yield
        except (JobError, ValueError) as error:
            self.tell(str(error), is_problem=True)

    def take_refusal(self, cab: Cab, reason: str) -> None:
        self._refused.setdefault(reason, []).append(cab.name)
        reasons = (f"{', '.join(names)}: {why}" for why, names in self._refused.items())
        self.tell(f"{self._last}: not done by {'; '.join(reasons)}", is_problem=True)

    def _send(self, wording: str, order: Callable[[CabClient], None]) -> None:
        chosen = self._controls.chosen
        cabs = self._cabs if self._controls.forAll else self._cabs[chosen : chosen + 1]
        self._last, self._refused = wording, {}
        self.tell(f"{wording}: sent to {', '.join(cab.name for cab in cabs)}")
        for cab in cabs:
            order(cab.client)

    def _hand_out(self, typed: str) -> None:
        with self.telling_mistakes():
            place, lesson = _place(typed.strip() or "0"), self._shelf.table()
            wording = f"Lesson {self._shelf.title}" + (f", from {place:.0f} m" if place else "")
            self._send(wording, lambda client: client.hand_out(lesson, place))

    def _pause(self, is_paused: bool) -> None:
        self._send("Pause" if is_paused else "Drive on", lambda client: client.pause(is_paused))

    def _go_back(self, seconds: float) -> None:
        wording = f"Go back to {seconds // 60:.0f}:{seconds % 60:02.0f}"
        self._send(wording, lambda client: client.go_back(seconds))

    def _set_signal(self, at: int, to_stop: bool) -> None:
        wording = f"Signal at {at} m to {'stop' if to_stop else 'clear'}"
        self._send(wording, lambda client: client.set_signal(at, to_stop=to_stop))

    def _inject(self, index: int, typed: str) -> None:
        kind = event_form.KINDS[index]
        with self.telling_mistakes():
            event = event_form.typed_event(kind, json.loads(typed)).as_table()
            self._send(event_form.title(kind), lambda client: client.inject(event))


def _place(text: str) -> float:
    if as_thousands(text):
        raise ValueError(f"Start at: {ambiguity(text)}")
    try:
        if 0 <= (place := parse_number(text)) <= _FARTHEST:
            return place
    except ValueError as error:
        raise ValueError(f"Start at: {error}") from error
    raise ValueError(f"Start at: {quoted(text)} is not a place from 0 to {_FARTHEST} m")
