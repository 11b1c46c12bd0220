"""The one queue of requests for the driver's acknowledgement (5.4.1)."""

import logging
from collections.abc import Callable, Hashable, Iterable

from attrs import field, frozen

from dmi.etcs import Topic
from dmi.model.review import Review

log = logging.getLogger(__name__)

MAX_REQUESTS = 64
_PAUSE = 1.0  # 5.4.1.9
TEXT_TOPICS = (Topic.FIXED_TEXT, Topic.TEXT, Topic.SYSTEM_STATUS, Topic.NTC_TEXT)


@frozen(eq=False)
class Request:
    topic: Topic
    subject: Hashable
    answer: Callable[[], None] = field(repr=False)

    def is_same(self, other: "Request") -> bool:
        return (self.topic, self.subject) == (other.topic, other.subject)


class Acknowledgements:
    def __init__(self, review: Review, announce: Callable[[], None]) -> None:
        self.waiting: list[Request] = []
        self.shown: Request | None = None
        self.count = 0  # Of all requests so far.
        self.last_answered: Request | None = None
        self._held = False
        self._announce = announce
        self._pause = review.timer()

    def add(self, requests: Iterable[Request]) -> None:
        """Requests that came at the same time. One that is open already is not doubled."""
        for request in sorted(requests, key=lambda request: request.topic):
            if any(map(request.is_same, self.waiting)):
                continue
            if len(self.waiting) < MAX_REQUESTS:
                self.waiting.append(request)
                self.count += 1
            else:
                log.warning("more than %d open acknowledgement requests", MAX_REQUESTS)

    def withdraw(self, matches: Callable[[Request], bool]) -> None:
        self.waiting = [request for request in self.waiting if not matches(request)]
        if self.shown and self.shown not in self.waiting:
            self.hold_back()

    def acknowledge(self) -> None:
        if request := self.shown:
            self.withdraw(lambda other: other is request)
            self.last_answered = request
            request.answer()

    def hold_back(self) -> None:
        """Shows nothing for the next second."""
        self.shown = None
        self._pause.start(_PAUSE)

    def hold(self, held: bool) -> None:
        """Shows nothing while held, nor for the second after it."""
        if held != self._held:
            self._held = held
            if self.waiting:
                self.hold_back()

    def show_next(self) -> None:
        if self.waiting and self.shown is None and not (self._pause.running or self._held):
            self.shown = self.waiting[0]
            self._announce()

    def shown_subject(self, *topics: Topic) -> Hashable | None:
        return self.shown.subject if self.shown and self.shown.topic in topics else None
