"""A track's trackside, which says what is listed, whatever the train does."""

from bisect import bisect_left
from collections import deque
from collections.abc import Iterable, Sequence
from operator import attrgetter

from dmi.clock import Clock
from dmi.etcs import Level, items
from dmi.evc.ports import CYCLE, Send
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk
from dmi.evc.world.line_entries import PLATFORM, RUN_OUT, Area
from dmi.evc.world.radio_link import RadioLink
from dmi.evc.world.track.driving import room_in_authority
from dmi.evc.world.track.entries import Entry, Track
from dmi.evc.world.track.stand_in import ANSWERS, StandInRbc

_WAITS_FOR_SESSION = 500  # Metres past its place, after which a message is dropped.
_ARRIVAL_SECONDS, _STUCK_SECONDS = 5, 90
_PLACE = attrgetter("at")


class TrackSide:
    def __init__(
        self, track: Track, clock: Clock, radios: Sequence[RadioLink], view: CabView, desk: Desk
    ) -> None:
        self._track = track
        self._balises = [entry for entry in track.entries if entry.kind == "balise"]
        self._clock = clock
        self._radios = radios
        self._view = view
        self._desk = desk
        self.reset()

    def reset(self) -> None:
        self.has_arrived = self.is_stuck = False
        self.unsent: list[Entry] = []  # The train has passed them without a session.
        messages = [entry for entry in self._track.entries if entry.kind == "radio"]
        self._coming = deque(entry for entry in messages if entry.data[0] not in ANSWERS)
        self._answers = {
            int(nid): deque(entry for entry in messages if entry.data[0] == nid) for nid in ANSWERS
        }
        self._stood = self._stood_automatically = self._front = 0.0

    def overdue(self) -> list[Entry]:
        """The messages that the train has passed, and that still wait for a session."""
        return [entry for entry in self._coming if entry.at < self._front]

    def is_off_the_end(self, front: float) -> bool:
        return front >= self._track.length + RUN_OUT and room_in_authority(self._view) is None

    def level_at(self, front: float) -> Area:
        """Away from the start, the driver keeps the level that the display shows."""
        level, system = self._view[items.LEVEL], self._view[items.NTC_ID]
        if front < 1 or level is None:
            return self._track.start
        return Area(at=0, level=Level.L2 if level == Level.L3 else level, nid_ntc=system or 0)

    def telegrams(self, before: float, now: float) -> Iterable[tuple[bytes, float]]:
        balises = self._balises
        first, last = (bisect_left(balises, at, key=_PLACE) for at in sorted((before, now)))
        passed = balises[first:last]
        return [(entry.data, entry.at) for entry in (passed if now > before else passed[::-1])]

    def call(self, front: float, send: Send, rbc: int | None = None) -> StandInRbc:
        return StandInRbc(self._clock, self._track.version, self._listed_answer, send)

    def follow(self, front: float, is_standing: bool) -> None:
        self._front = front
        self._send_what_is_due(front)
        self._stood = self._stood + CYCLE if is_standing else 0
        is_waiting = is_standing and self._desk.automatic
        self._stood_automatically = self._stood_automatically + CYCLE if is_waiting else 0
        is_at_end = self._stood > _ARRIVAL_SECONDS and front > self._track.length
        self.is_stuck = self._stood_automatically > _STUCK_SECONDS and front <= self._track.length
        self.has_arrived = self._stood_automatically > _STUCK_SECONDS or (
            is_at_end and (room_in_authority(self._view) or 0) <= PLATFORM
        )

    def _send_what_is_due(self, front: float) -> None:
        """A file does not say which RBC speaks, so in a handover the supervising one does."""
        coming = self._coming
        for terminal, radio in enumerate(self._radios):
            if isinstance(rbc := radio.rbc, StandInRbc):
                is_speaker = rbc.is_ready and terminal == radio.onboard.supervising_terminal
                while is_speaker and coming and coming[0].at <= front:
                    rbc.pass_on(coming.popleft().data)
                rbc.review()
        while coming and coming[0].at + _WAITS_FOR_SESSION < front:
            self.unsent.append(coming.popleft())

    def _listed_answer(self, nid: int) -> bytes | None:
        """Each is used once, in the order of the list."""
        answers = self._answers.get(nid)
        return answers.popleft().data if answers else None
