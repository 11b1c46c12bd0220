"""Times each request for an acknowledgement on a replayed display, and finds who answered it."""

from bisect import bisect_left

from dmi.etcs import Mode, Topic
from dmi.marks.logbook import Kind
from dmi.model.acknowledgements import TEXT_TOPICS, Request
from dmi.model.display import Display
from dmi.report.run import (
    ACKNOWLEDGED,
    BY_AUTOMATIC_DRIVER,
    ELSEWHERE,
    WITHDRAWN,
    Reaction,
    Run,
    Sample,
)

_ON_THE_WAY = 0.3  # Seconds between the simulator's note of an answer and the display's news of it.
_OUTCOMES = {
    Kind.AUTO_ACKNOWLEDGED: BY_AUTOMATIC_DRIVER,
    Kind.ACKNOWLEDGED: ELSEWHERE,
    Kind.WITHDRAWN: WITHDRAWN,
}


class ReactionWatcher:
    def __init__(self, display: Display, run: Run) -> None:
        self._display, self._run = display, run
        self._asked: Request | None = None
        self._mode = ""
        self._closings = [
            noted for noted in run.history.time_line if noted.happening.kind in _OUTCOMES
        ]

    def follow(self, now: Sample) -> Reaction | None:
        """Returns one that has just ended. Its time counts from when it first showed."""
        requests, closed = self._display.requests, None
        if self._asked and self._asked not in requests.waiting:
            closed = self._run.reactions[-1]
            if self._asked is requests.last_answered:
                closed.outcome, closed.seconds = ACKNOWLEDGED, now.time - closed.shown
            else:
                closed.outcome = self._why_gone(self._asked, now)
            self._asked = None
        if requests.shown and not self._asked:
            self._asked = requests.shown
            subject = self._subject(self._asked)
            self._run.reactions.append(
                Reaction(now.time, now.distance, subject, mission=now.mission)
            )
        self._mode = now.mode
        return closed

    def _why_gone(self, request: Request, now: Sample) -> str:
        """To this display, a request that someone else has answered looks withdrawn."""
        if self._run.history.is_simulated:
            first = bisect_left(self._closings, now.time - _ON_THE_WAY, key=lambda noted: noted.at)
            near = [
                noted for noted in self._closings[first : first + 9] if noted.at <= now.time + 1e-6
            ]
            return _OUTCOMES[near[-1].happening.kind] if near else WITHDRAWN
        # SUBSET-026 4.6.3: only an acknowledgement leads out of a trip, or into a proposed mode.
        has_left_trip = (self._mode, now.mode) == (Mode.TR, Mode.PT)
        has_started = self._mode in (Mode.SB, Mode.PT) and request.subject == now.mode != Mode.TR
        is_answered = request.topic is Topic.MODE and (has_left_trip or has_started)
        return ELSEWHERE if is_answered else WITHDRAWN

    def _subject(self, request: Request) -> str:
        texts = self._display.texts
        if request.topic in TEXT_TOPICS:
            message = texts.get(request.subject)
            kind = "Fixed text" if request.topic is Topic.FIXED_TEXT else "Text"
            return f"{kind}: {texts.wording(message) if message else ''}"
        if request.topic is Topic.BRAKE:
            return "Brake release"
        return f"{request.topic.name.title()} {request.subject}"
