"""The updates that are events and not state: requests, texts and track conditions."""

import logging
from collections.abc import Sequence
from functools import partial

from attrs import frozen

from dmi.etcs import Level, SystemStatus, Topic, items, updates
from dmi.etcs.requests import Acknowledged
from dmi.etcs.terms import FixedText
from dmi.model import symbols
from dmi.model.acknowledgements import TEXT_TOPICS, Acknowledgements, Request
from dmi.model.outbox import Outbox
from dmi.model.phrases import phrase
from dmi.model.state import DriverState, EvcState
from dmi.model.system_status import STATUS_BY_TEXT, STATUSES, End, StatusMessages
from dmi.model.texts import TextMessage, Texts
from dmi.model.track_conditions import TrackConditions

log = logging.getLogger(__name__)

_NO_LINK = phrase("No connection to the EVC")
_INPUT_LOST = phrase("Last input may be lost")
_FIXED_TEXTS = {
    FixedText.LEVEL_CROSSING_NOT_PROTECTED: phrase("Level crossing not protected"),
    FixedText.ACKNOWLEDGEMENT: phrase("Acknowledgement"),
}


@frozen
class _TextKey:
    """An EVC's text is known by its id, or else by its wording."""

    id_or_wording: int | str
    is_fixed: bool = False  # Without an id, it does not replace a plain text that reads alike.


@frozen
class EvcEvents:
    state: EvcState
    driver: DriverState
    requests: Acknowledgements
    texts: Texts
    system_status: StatusMessages
    track_conditions: TrackConditions
    outbox: Outbox

    def apply(self, events: Sequence[updates.Event]) -> None:
        new = [request for event in events if (request := self._apply(event))]
        self.requests.add(filter(self._can_be_shown, new))

    def link_up(self) -> None:
        self.texts.remove(lambda key: key == _NO_LINK)

    def link_lost(self) -> None:
        self.track_conditions.clear()
        self.requests.withdraw(lambda request: True)
        self.texts.remove(lambda key: key not in (_NO_LINK, _INPUT_LOST))
        self.texts.add(TextMessage(_NO_LINK, _NO_LINK, self._time(), is_phrase=True))

    def show_input_lost(self, is_shown: bool) -> None:
        self.texts.remove(lambda key: key == _INPUT_LOST)  # So that each loss sounds.
        if is_shown:
            self.texts.add(TextMessage(_INPUT_LOST, _INPUT_LOST, self._time(), is_phrase=True))

    def _apply(self, event: updates.Event) -> Request | None:
        match event:
            case updates.Asked():
                return self._ask(event)
            case updates.TextShown():
                return self._show_text(event)
            case updates.StatusStarted(status=status, national_name=name, asks=asks):
                return self._start_status(status, name, Topic.SYSTEM_STATUS, asks=asks)
            case updates.StatusEnded(status=status, national_name=name):
                self.system_status.end(
                    lambda key: status in (None, key.code) and name in ("", key.name)
                )
            case updates.Withdrawn(topic=Topic.TEXT):
                self._withdraw({Topic.FIXED_TEXT, Topic.TEXT})
            case updates.Withdrawn(topic=topic):
                self._withdraw({topic} if topic else set(Topic) - {Topic.NTC_TEXT})
            case updates.TextRemoved():
                self.texts.remove(partial(_is_removed, event))
            case updates.TrackConditionShown(symbol=symbol):
                self.track_conditions.add(symbol)
            case updates.TrackConditionsRemoved(symbols=gone):
                self.track_conditions.remove(gone)
        return None

    def _can_be_shown(self, request: Request) -> bool:
        """A later event of the same message may have removed the request's text."""
        return request.topic not in TEXT_TOPICS or self.texts.get(request.subject) is not None

    def _withdraw(self, topics: set[Topic]) -> None:
        """A text that was only there to be acknowledged goes with its request."""
        asked = {request.subject for request in self.requests.waiting if request.topic in topics}
        self.requests.withdraw(lambda request: request.topic in topics)
        self.texts.remove(asked.__contains__)

    def _show_text(self, shown: updates.TextShown) -> Request | None:
        is_fixed = shown.fixed is not None
        text = _FIXED_TEXTS[shown.fixed] if shown.fixed else shown.text
        if shown.id is None and (status := STATUS_BY_TEXT.get(text.lower())):
            return self._start_status(status, "", Topic.TEXT, asks=shown.asks)
        key = _TextKey(text, is_fixed) if shown.id is None else _TextKey(shown.id)
        time = shown.time or self._time()
        self.texts.add(TextMessage(key, text, time, shown.is_important, is_phrase=is_fixed))
        answer = partial(self.outbox.send, Acknowledged(Topic.TEXT, shown.id))
        topic = Topic.FIXED_TEXT if is_fixed else Topic.TEXT
        return Request(topic, key, answer) if shown.asks else None

    def _start_status(
        self, status: SystemStatus, name: str, sent_as: Topic, *, asks: bool
    ) -> Request | None:
        key = self.system_status.start(status, name or self.state[items.NTC_NAME])
        ends_on_answer = STATUSES[status].end is End.ACKNOWLEDGED  # 15.1.1.4.1

        def answer() -> None:
            if asks or sent_as is Topic.SYSTEM_STATUS:
                self.outbox.send(Acknowledged(sent_as))
            if ends_on_answer:
                self.system_status.end(key.__eq__)

        return Request(Topic.SYSTEM_STATUS, key, answer) if asks or ends_on_answer else None

    def _ask(self, asked: updates.Asked) -> Request | None:
        topic, subject = asked.topic, asked.subject
        has_symbol = subject in symbols.REQUESTS.get(topic, ())
        if not has_symbol and topic is not Topic.BRAKE:
            log.warning("EVC: %s %s cannot be acknowledged", topic.name.title(), subject)
            return None

        def answer() -> None:
            self.outbox.send(Acknowledged(topic))
            if isinstance(subject, Level) and subject != self.state.level:
                self.driver.announced_level = subject  # 8.2.3.2.8

        return Request(topic, subject or topic, answer)

    def _time(self) -> str:
        return self.texts.time_of_day.stamp()


def _is_removed(removal: updates.TextRemoved, key: object) -> bool:
    if not isinstance(key, _TextKey):
        return False
    if removal.id is not None:
        return key.id_or_wording == removal.id
    return isinstance(key.id_or_wording, str) or not removal.keeps_numbered
