"""One display's connection: it gets what has changed since it was last told, at its own pace."""

import logging
from collections import deque
from collections.abc import Callable, Iterator
from math import inf

from attrs import evolve, frozen

from dmi.codec.evc import Field, General, Message, Profile, Reader, Signal, encode, general
from dmi.codec.evc_values import Value
from dmi.evc.onboard.mission_data import TRAIN_ITEMS, Entry
from dmi.evc.onboard.statuses import TO_ACKNOWLEDGE, Key
from dmi.evc.onboard.texts import ShownText
from dmi.evc.onboard.view import Items, Points, View

log = logging.getLogger(__name__)

_KEEP_ALIVE_SECONDS = 1
_MOST_A_CYCLE = 1000  # Messages from the display, which wait in memory for the next cycle.
_MOST_STM_FRAMES = 256  # For a display that has stopped answering.
_UNKNOWN = "?"  # What the display has changed by itself, so that it differs from any value.


@frozen
class Answer:
    """An acknowledgement, with what this display had been asked."""

    item: str
    subject: Value | Key


class Link:
    def __init__(
        self, send: Callable[[bytes], None], deliver: Callable[["Link", Entry | Answer], None]
    ) -> None:
        self.is_open = True
        self._send = send
        self._deliver = deliver
        self._reader = Reader(signals=True)
        self._stm_frames: deque[bytes] = deque(maxlen=_MOST_STM_FRAMES)
        self._has_started = False
        self._owed_oks = 0
        self._sent_at = -inf
        self._taken = 0
        self._forget()

    def receive(self, data: bytes) -> None:
        """Raises FramingError if the display's bytes cannot be delimited."""
        for message in self._reader.feed(data):
            if message is Signal.OK:
                self._owed_oks = max(self._owed_oks - 1, 0)
            elif message is Signal.START:
                self._has_started = True
                self._forget()
            elif self._taken >= _MOST_A_CYCLE:
                log.warning("a display sends more than %d messages a cycle", _MOST_A_CYCLE)
            elif isinstance(message, General) and self.is_open:
                self._taken += 1
                self._take(
                    {field.name: field.value for field in message.fields if not field.problem}
                )

    def stop(self) -> None:
        self.is_open = False

    def pass_to_stm(self, frame: bytes) -> None:
        self._stm_frames.append(frame)

    def update(self, view: View, now: float) -> None:
        self._taken = 0
        if self._owed_oks or not (self._has_started and self.is_open):
            return
        messages = list(self._messages(view))
        if not messages and now >= self._sent_at + _KEEP_ALIVE_SECONDS:
            messages = [general()]
        if messages:  # In one write, so that the display draws them in one frame.
            self._owed_oks, self._sent_at = len(messages), now
            self._send(b"".join(map(encode, messages)))

    def _forget(self) -> None:
        self._owed_oks = self._cab_openings = 0
        self._items: Items = {}
        self._profiles: dict[str, Points] = {}
        self._symbols: list[str] = []
        self._texts: dict[int, ShownText] = {}
        self._statuses: dict[Key, int] = {}
        self._answered: list[Key] = []
        self._requests: dict[str, Value] = {}

    def _take(self, entry: Entry) -> None:
        if item := entry.get("Ack"):
            if (subject := self._asked(str(item), entry.get("TextID"))) is not None:
                self._deliver(self, Answer(str(item), subject))
            return
        if any(name in entry for name in TRAIN_ITEMS):
            self._items["TrainDataAcked"] = _UNKNOWN
        self._deliver(self, entry)

    def _asked(self, item: str, text_id: Value | None) -> Value | Key | None:
        if item == "TextMsg":
            texts = (
                key for key, text in self._texts.items() if text.asks and text_id in (None, key)
            )
            if (number := next(texts, None)) is not None:
                self._texts[number] = evolve(self._texts[number], asks=False)
            return number
        if item == "SysStatus":
            keys = [status for status in self._statuses if status[0] in TO_ACKNOWLEDGE]
            self._answered = [status for status in self._answered if status in keys]
            key = next((status for status in keys if status not in self._answered), None)
            self._answered += [key] if key else []
            return key
        sent = self._items if item == "TrackAheadFree" else self._requests
        subject = sent.get(item)
        if not subject or subject == _UNKNOWN:
            return None
        sent[item] = _UNKNOWN
        return subject

    def _messages(self, view: View) -> Iterator[Message]:
        if view.cab_openings != self._cab_openings and self._items.get("CabActive"):
            self._items["CabActive"] = False  # It was closed between two messages.
            yield general(CabActive=False)
        self._cab_openings = view.cab_openings
        if view.profiles != self._profiles:
            for name in self._profiles | dict(view.profiles):
                if (points := view.profiles.get(name, ())) != self._profiles.get(name, ()):
                    yield Profile(name, points)
            self._profiles = dict(view.profiles)
        fields = self._changed_items(view.items)
        for changes in (self._changed_symbols, self._changed_statuses, self._changed_requests):
            fields += changes(view)
        while self._stm_frames:
            fields.append(Field("STMMessage", self._stm_frames.popleft().hex()))
        if fields:
            yield General(tuple(fields))
        if view.texts != self._texts:
            yield from self._changed_texts(view)

    def _changed_items(self, items: Items) -> list[Field]:
        sent, self._items = self._items, dict(items)
        fields = [Field(name, value) for name, value in items.items() if value != sent.get(name)]
        gone = (name for name, value in sent.items() if value is not None and name not in items)
        return fields + [Field(name, None) for name in gone]

    def _changed_symbols(self, view: View) -> list[Field]:
        sent, self._symbols = self._symbols, list(view.symbols)
        gone = tuple(symbol for symbol in sent if symbol not in view.symbols)
        new = [Field("TrackCond", symbol) for symbol in view.symbols if symbol not in sent]
        return [Field("TrackCondDe", gone), *new] if gone else new

    def _changed_statuses(self, view: View) -> list[Field]:
        if view.statuses == self._statuses:
            return []
        sent, self._statuses = self._statuses, dict(view.statuses)
        self._answered = [key for key in self._answered if sent[key] == view.statuses.get(key)]
        fields: list[Field] = []
        for item, these, those in (
            ("SysStatusEnd", sent, view.statuses),
            ("SysStatus", view.statuses, sent),
        ):
            for (code, name), number in these.items():
                if number != those.get((code, name)):
                    fields += [Field("SysStatusNTC", name)] if name else []
                    fields.append(Field(item, code))
                    if item == "SysStatus" and code in TO_ACKNOWLEDGE:
                        fields.append(Field("Ack", item))
        return fields

    def _changed_requests(self, view: View) -> list[Field]:
        sent, self._requests = self._requests, dict(view.requests)
        fields = [
            Field("AckWithdraw", item) for item in sent if sent[item] != view.requests.get(item)
        ]
        for item, value in view.requests.items():
            if value != sent.get(item):
                fields += [Field(item, value), Field("Ack", item)]
        return fields

    def _changed_texts(self, view: View) -> Iterator[General]:
        """A text that another display has acknowledged is replaced, to end its request."""
        sent, self._texts = self._texts, dict(view.texts)
        for number, text in sent.items():
            if text != view.texts.get(number):
                yield general(TextRemove=number)
        for number, text in view.texts.items():
            if text != sent.get(number):
                group, request = (
                    1 if text.is_important else 2,
                    {"Ack": "TextMsg"} if text.asks else {},
                )
                yield general(TextID=number, TextGroup=group, TextMsg=text.wording, **request)
