"""Where an EVC meets the display: typed updates come in, and the driver's requests go out."""

from collections.abc import Sequence
from typing import Any

from attrs import define

from dmi.etcs import Item, Mode, SupervisionStatus, Topic, Value, items
from dmi.etcs.extras import Extra
from dmi.etcs.specific_data import SpecificData
from dmi.etcs.updates import Event, Profile, Relayed, ToStm, Update
from dmi.model.dialogues.director import Director
from dmi.model.evc_events import EvcEvents
from dmi.model.extras import Extras
from dmi.model.journal import Journal
from dmi.model.pace import Pace
from dmi.model.planning import Planning
from dmi.model.publisher import Change, Publisher
from dmi.model.relay import Relay
from dmi.model.reports import Reports
from dmi.model.review import Review, reviewed
from dmi.model.state import Toggle
from dmi.model.stm.function import StmFunction
from dmi.model.supervisor import Supervisor

# Python 3.11 is slow to look up an enum's member, and these are needed for every value.
_NOTHING, _MOTION, _EVERYTHING = Change.NOTHING, Change.MOTION, Change.EVERYTHING
_STATUS = Change.MOTION | Change.STATUS
_UNHURRIED = Change.MOTION | Change.EXTRAS
# These statuses change only colours and sounds, so a warning need not wait for a review.
_UNBRAKED = frozenset(SupervisionStatus) - {SupervisionStatus.INTERVENTION}
# While these change only in value, nothing else on the display does.
MOTION_ITEMS: frozenset[Item[Any]] = frozenset(
    {
        *(items.TRAIN_SPEED, items.PERMITTED_SPEED, items.TARGET_SPEED, items.WARNING_SPEED),
        *(items.INTERVENTION_SPEED, items.RELEASE_SPEED, items.TARGET_DISTANCE),
        *(items.TRAIN_POSITION, items.TIME_TO_INDICATION, items.INDICATION_MARKER),
        *(items.INDICATION_TARGET, items.TUNNEL_DISTANCE, items.GEOGRAPHICAL_POSITION),
        *(items.EXACT_TIME_TO_INDICATION, items.ADVICE_SPEED, items.ADVICE_CHANGE),
        *(items.DWELL_TIME, items.ARRIVAL_TIME),
    }
)
_INPUT_LOST_SECONDS = 30  # Our choice: as long as the timed messages of chapter 15.


@define(slots=False)
class EvcPort:
    journal: Journal
    publisher: Publisher
    _review: Review
    _events: EvcEvents
    _supervisor: Supervisor
    _planning: Planning
    _pace: Pace
    _dialogues: Director
    _stms: StmFunction
    _reports: Reports
    _relay: Relay
    _extras: Extras

    def __attrs_post_init__(self) -> None:
        self.outbox, self._requests = self._events.outbox, self._events.requests
        self._state, self._driver = self._events.state, self._events.driver
        self._time_of_day = self._events.texts.time_of_day
        self._input_lost_timer = self._review.timer(lambda: self._events.show_input_lost(False))

    @property
    def is_linked(self) -> bool:
        return self._state.is_linked

    def receive(self, updates: Sequence[Update]) -> Change:
        """They act as a whole: the values first, and then the events."""
        with self._review.held():
            change = Change.NOTHING if self.is_linked else self._link_up()
            stored = [self._store(*update) for update in updates if isinstance(update, Value)]
            others = [update for update in updates if not isinstance(update, Value)]
            if _EVERYTHING in stored:
                change = _EVERYTHING
            elif _STATUS in stored:
                change |= _STATUS
            elif _MOTION in stored:
                change |= _MOTION
            if others:
                change |= self._apply(others)
            if Change.REST in change:
                self._review.request()
            elif change:  # Plain motion needs no review, which is what makes it cheap.
                before = self._supervisor.now
                if _MOTION in change:
                    self._supervisor.follow()
                may_wait = change in _UNHURRIED and before.reading == self._supervisor.now.reading
                self.publisher.mark(change, may_wait=may_wait)
        return change

    @reviewed
    def link_lost(self) -> None:
        """Nothing that the EVC said can be trusted any more."""
        self.journal.note("evc-lost")
        self._state.is_linked = False
        self._state.said.clear()
        self._follow_time(None)
        self._driver.outdated.clear()
        self._driver.announced_level = self._driver.chosen_ato_selector = None
        self._planning.clear()
        self._supervisor.cues.forget()
        self._reports.forget()
        self._dialogues.link_lost()
        self._relay.end()
        self._extras.link_lost()
        self._pace.forget()
        self._events.link_lost()

    @reviewed
    def input_lost(self) -> None:
        """Tells the driver that an input may not have reached the EVC or an STM."""
        self.journal.note("input-lost")
        self._events.show_input_lost(True)
        self._input_lost_timer.start(_INPUT_LOST_SECONDS)

    def _link_up(self) -> Change:
        self._state.is_linked = True
        self._stms.introduce_to_evc()
        self._events.link_up()
        return Change.EVERYTHING

    def _apply(self, updates: Sequence[Update]) -> Change:
        change = Change.NOTHING
        if events := [update for update in updates if isinstance(update, Event)]:
            self._events.apply(events)
            change = Change.EVERYTHING
        for update in updates:  # After the events, as an STM in this process may answer at once.
            if isinstance(update, Profile):
                change |= Change.MOTION if self._planning.replace(update) else Change.NOTHING
            elif isinstance(update, Extra):
                change |= self._extras.store(update)
            elif isinstance(update, ToStm):
                self._stms.pass_on(update.frame)
            elif isinstance(update, SpecificData):
                self._dialogues.follow_specific(update)
                change = Change.EVERYTHING
            elif isinstance(update, Relayed):
                self._relay.follow(update)
                change = Change.EVERYTHING
            elif not isinstance(update, Event | Value):
                self._dialogues.of_evc.follow(update)
                change = Change.EVERYTHING
        return change

    def _store(self, item: Item[Any], value: Any) -> Change:
        said, driver = self._state.said, self._driver
        before: Any = driver.announced_level if item is items.LEVEL_ANNOUNCED else said.get(item)
        if item is items.TRAIN_SPEED:
            self._pace.note(self._review.clock.now())
        elif item is items.TIME_OF_DAY:
            said[item] = value
            # A recording's marks carry only a known time, so its end must not count as motion.
            return _EVERYTHING if self._follow_time(value) and value is None else _NOTHING
        if value == before and item in said and item not in driver.outdated:
            return _NOTHING
        said[item] = value
        driver.outdated.discard(item)
        if item is items.TRAIN_POSITION:
            self._planning.move_to(value)
        if item in MOTION_ITEMS:
            return _MOTION if self._is_plain_motion(item, before, value) else _EVERYTHING
        if item is items.SUPERVISION_STATUS and {before, value} <= _UNBRAKED:
            return _STATUS
        self._dialogues.mission.follow(item, value)
        if item is items.MODE:
            self._follow_mode(before, value)
        elif item is items.LEVEL_ANNOUNCED:
            driver.announced_level = value
        elif item is items.LEVEL and value == driver.announced_level:
            driver.announced_level = None
        elif item is items.BRAKE and not value:
            self._requests.withdraw(lambda request: request.topic is Topic.BRAKE)
        return _EVERYTHING

    def _follow_time(self, seconds: int | None) -> bool:
        if has_changed := self._time_of_day.follow(seconds):
            self.publisher.tick()
        return has_changed

    def _is_plain_motion(self, item: Item[Any], before: float | None, now: float | None) -> bool:
        """Other buttons are enabled at standstill, and up to the speed limit for override."""
        if not (before and now):
            return False
        limit = self._state[items.OVERRIDE_SPEED_LIMIT] or 0
        return item is not items.TRAIN_SPEED or (before <= limit) == (now <= limit)

    def _follow_mode(self, before: Mode | None, mode: Mode | None) -> None:
        self._driver.toggled_on.discard(Toggle.SPEED_INFO)  # 8.2.2.4.5
        if before and mode in (Mode.SB, Mode.TR):  # Not every EVC can withdraw a request.
            self._requests.withdraw(lambda old: old.topic is Topic.MODE and old.subject != mode)
