"""Keeps the logbook of the present run, and marks it. It is a part of the simulator's state."""

from dmi.codec.evc import General
from dmi.etcs import Monitoring, items
from dmi.evc.ports import CYCLE
from dmi.evc.world.cab_view import CabView
from dmi.marks.criteria import Criteria
from dmi.marks.judge import Mark, Outcome, judge, of, verdict
from dmi.marks.logbook import Happening, Kind
from dmi.marks.witness import Sight, Witness

_NEAR_A_TARGET = (Monitoring.TSM, Monitoring.RSM)


class Marker:
    def __init__(self, view: CabView, criteria: Criteria) -> None:
        self.criteria = criteria
        self.run = 0  # Counts the runs from 1.
        self._view = view
        self._answers = self._own_answers = 0
        self.begin(0)

    @property
    def logbook(self) -> list[Happening]:
        return self._witness.logbook

    @property
    def now(self) -> Happening:
        return self._witness.happening(Kind.NOW)

    def begin(self, place: float) -> None:
        """A new run starts at the place, and nothing before it counts."""
        self.run += 1
        self.is_over = False
        self._witness = Witness()
        self._witness.place = place
        self._is_automatic: bool | None = None
        self._asked: tuple[General, float] | None = None
        self._witness.note(Kind.START)

    def begin_on_the_way(self, place: float) -> None:
        """Likewise, within a mission. Its train data still hold."""
        entered = of(self.logbook, Kind.TRAIN_DATA)[-1:]
        self.begin(place)
        for entry in entered:
            self._witness.note(entry.kind, entry.detail, entry.value)

    def marks(self) -> list[Mark]:
        """Pass, fail or open for each criterion, so far."""
        return judge(self.criteria, [*self.logbook, self.now], is_over=self.is_over)

    def verdict(self) -> Outcome | None:
        return verdict(self.marks())

    def note_event(self, wording: str) -> None:
        self._witness.note(Kind.EVENT, wording)

    def note_condition(self, wording: str, *, is_obeyed: bool) -> None:
        self._witness.note(Kind.CONDITION, wording, int(is_obeyed))

    def note_train_data(self, wording: str, *, is_correct: bool) -> None:
        self._witness.note(Kind.TRAIN_DATA, wording, int(is_correct))

    def end(self, *, has_arrived: bool) -> None:
        """What is still open has failed."""
        if has_arrived and not self.is_over:
            self._witness.note(Kind.END)
        self.is_over = True

    def follow(self, place: float, speed: float, answers: int, *, is_automatic: bool) -> None:
        """Once a cycle. `answers` counts the acknowledgements that the on-board has had."""
        witness = self._witness
        witness.place = place
        if is_automatic != self._is_automatic:
            self._is_automatic = is_automatic
            witness.note(Kind.DRIVING, value=int(is_automatic))
        witness.time += CYCLE
        self._follow_request(answers)
        witness.see(self._sight(speed))

    def _sight(self, speed: float) -> Sight:
        view = self._view
        shown = view.items.get
        allowed = view[items.PERMITTED_SPEED]
        if allowed is not None and shown(items.MONITORING.name) in _NEAR_A_TARGET:
            allowed = max(allowed, view[items.RELEASE_SPEED] or 0)
        return Sight(
            str(shown(items.MODE.name) or ""),
            str(shown(items.LEVEL.name) or ""),
            str(shown(items.SUPERVISION_STATUS.name) or ""),
            str(shown(items.DRIVER_ID.name) or ""),
            bool(shown(items.BRAKE.name)),
            bool(shown(items.OVERRIDE_ACTIVE.name)),
            bool(speed),
            0 if allowed is None else max((view[items.TRAIN_SPEED] or 0) - allowed, 0),
            view.statuses,
            self._asked is not None,
        )

    def _follow_request(self, answers: int) -> None:
        """Requests show one at a time, so each is timed from when the one before it has gone."""
        view, witness = self._view, self._witness
        is_answered, is_own = answers != self._answers, view.answers != self._own_answers
        self._answers, self._own_answers = answers, view.answers
        if self._asked and self._asked[0] not in view.requests:
            (request, since), self._asked = self._asked, None
            kind = Kind.ACKNOWLEDGED if is_answered else Kind.WITHDRAWN
            if is_own and self._is_automatic:
                kind = Kind.AUTO_ACKNOWLEDGED
            witness.note(kind, _subject(request), round(witness.time - since, 1))
        if self._asked is None:
            # Track ahead free waits until the driver can see that it is, so it is not timed.
            for request in view.requests:
                if _subject(request) != items.TRACK_AHEAD_FREE.name:
                    self._asked = request, witness.time
                    witness.note(Kind.REQUEST, _subject(request))
                    break


def _subject(request: General) -> str:
    return str(request.fields[-1].value)
