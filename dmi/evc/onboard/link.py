"""One display's connection: it gets what has changed since it was last told, at its own pace."""

import logging
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from math import inf
from typing import Any, cast

from attrs import evolve

from dmi.codec.evc import Field, General, Message, Profile, Reader, Signal, encode, general
from dmi.codec.evc_extras import extra_messages
from dmi.codec.evc_items import Wire
from dmi.codec.evc_specific import read_specific, specific_messages
from dmi.codec.evc_typed import ACK_TOPICS, typed_value, wire_field
from dmi.etcs import Command, Level, Mode, Symbol, items
from dmi.etcs.item import Item, T, Value
from dmi.etcs.specific_data import SpecificData, SpecificState
from dmi.evc.onboard.entry import Answer, Entry, Items
from dmi.evc.onboard.mission_data import TRAIN_ITEMS
from dmi.evc.onboard.statuses import TO_ACKNOWLEDGE, StatusKey
from dmi.evc.onboard.texts import FIXED_TEXTS, ShownText
from dmi.evc.onboard.view import NO_PLANNING, Told, View
from dmi.evc.ports import Send

log = logging.getLogger(__name__)

_KEEP_ALIVE_SECONDS = 1
_MOST_A_CYCLE = 1000  # Messages from the display, which wait in memory for the next cycle.
_MOST_STM_FRAMES = 256  # For a display that has stopped answering.
_UNKNOWN = object()  # Stands for what the display has changed by itself. It equals no value.
_PROFILES = (Wire.SPEED_PROFILE, Wire.GRADIENT_PROFILE, Wire.ORDER_PROFILE)  # As in Planning.


class Link:
    def __init__(self, send: Send, deliver: Callable[["Link", Entry | Answer], None]) -> None:
        self.is_open = True
        self.unanswered_cycles = 0  # Since the display was last heard, while it owes an OK.
        self.on_message: Callable[[General], None] = lambda message: None
        self.extras: Mapping[str, str] = {}  # The own values that this display is to have.
        self.send = send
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
            self.unanswered_cycles = 0
            if isinstance(message, General):
                self.on_message(message)
            if message is Signal.OK:
                self._owed_oks = max(self._owed_oks - 1, 0)
            elif message is Signal.START:
                self._has_started = True
                self._forget()
            elif self._taken >= _MOST_A_CYCLE:
                log.warning("a display sends more than %d messages a cycle", _MOST_A_CYCLE)
            elif isinstance(message, General) and self.is_open:
                self._taken += 1
                self._take([field for field in message.fields if not field.problem])

    def stop(self) -> None:
        self.is_open = False

    def restart(self) -> None:
        """It waits for a new greeting, as a new connection does."""
        self._reader = Reader(signals=True)
        self._has_started, self.unanswered_cycles = False, 0
        self._forget()

    def hold(self, view: View, now: float) -> None:
        """An update while time stands still. It always sends, as a sign of life."""
        self._sent_at = -inf
        self.update(view, now)

    def pass_to_stm(self, frame: bytes) -> None:
        self._stm_frames.append(frame)

    def update(self, view: View, now: float) -> None:
        self._taken = 0
        self.unanswered_cycles += bool(self._owed_oks)
        if self._owed_oks or not (self._has_started and self.is_open):
            return
        messages = list(self._messages(view))
        if not messages and now >= self._sent_at + _KEEP_ALIVE_SECONDS:
            messages = [general()]
        if messages:  # In one write, so that the display draws them in one frame.
            self._owed_oks, self._sent_at = len(messages), now
            self.send(b"".join(map(encode, messages)))

    def _forget(self) -> None:
        self._owed_oks = self._cab_openings = 0
        self._items: Items = {}
        self._entered: Items = {}  # The train data that the display has sent since it was told.
        self._planning = NO_PLANNING
        self._symbols: list[Symbol] = []
        self._texts: dict[int, ShownText] = {}
        self._statuses: dict[StatusKey, int] = {}
        self._answered: list[StatusKey] = []
        self._requests: Items = {}
        self._specific: Told = {}
        self._extras: Mapping[str, str] = {}
        self.wants_extras = False

    def _take(self, in_order: list[Field]) -> None:
        fields = {field.name: field for field in in_order}
        said: dict[str, Any] = {name: field.value for name, field in fields.items()}
        if name := said.get(Wire.ACK):
            if (subject := self._asked(name, said.get(Wire.TEXT_ID))) is not None:
                self._deliver(self, Answer(ACK_TOPICS[name], subject))
            return
        values = dict(typed_value(fields[name]) for name in fields if name in items.BY_NAME)
        text, number = values.get(items.DRIVER_ID), said.get(Wire.DRIVER_NUMBER)
        if number is not None and not (text or "").strip():
            values[items.DRIVER_ID] = str(number)
        self.wants_extras = bool(values.get(items.EXTRAS_WANTED, self.wants_extras))
        if train := {item: values[item] for item in TRAIN_ITEMS if item in values}:
            self._entered |= train
            self._items[items.TRAIN_DATA_ACKNOWLEDGED] = _UNKNOWN
        commands = map(Command, filter(None, (said.get(Wire.COMMAND), said.get(Wire.REQUEST))))
        frame = bytes.fromhex(said.get(Wire.STM_MESSAGE) or "")
        specific = tuple(read_specific(in_order))
        self._deliver(self, Entry(values, frozenset(commands), frame, specific))

    def _asked(self, name: str, text_id: int | None) -> Mode | Level | int | StatusKey | None:
        """What this display had been asked under that name. The request counts as answered."""
        if name == Wire.TEXT:
            asking = (number for number, text in self._texts.items() if text.asks)
            number = next((number for number in asking if text_id in (None, number)), None)
            if number is not None:
                self._texts[number] = evolve(self._texts[number], asks=False)
            return number
        if name == Wire.STATUS:
            keys = [key for key in self._statuses if key[0] in TO_ACKNOWLEDGE]
            self._answered = [key for key in self._answered if key in keys]
            key = next((key for key in keys if key not in self._answered), None)
            self._answered += [key] if key else []
            return key
        item = items.BY_NAME[name]
        sent = self._items if item is items.TRACK_AHEAD_FREE else self._requests
        subject = sent.get(item)
        if not subject or subject is _UNKNOWN:
            return None
        sent[item] = _UNKNOWN
        return cast(Mode | Level | bool, subject)

    def _messages(self, view: View) -> Iterator[Message]:
        if view.cab_openings != self._cab_openings and self._items.get(items.CAB_ACTIVE):
            self._items[items.CAB_ACTIVE] = False  # It was closed between two messages.
            yield General((_field(items.CAB_ACTIVE, False),))
        self._cab_openings = view.cab_openings
        sent, self._planning = self._planning, view.planning
        if view.planning is not sent:
            for name, points, before in zip(_PROFILES, view.planning, sent, strict=True):
                if points != before:
                    yield Profile(name, points)
        fields = self._changed_items(view.items)
        for changes in (self._changed_symbols, self._changed_statuses, self._changed_requests):
            fields += changes(view)
        while self._stm_frames:
            fields.append(Field(Wire.STM_MESSAGE, self._stm_frames.popleft().hex()))
        if fields:
            yield General(tuple(fields))
        if view.texts != self._texts:
            yield from self._changed_texts(view)
        if view.specific != self._specific:
            yield from self._changed_specific(view.specific)
        if self.extras != self._extras:
            yield from self._changed_extras()

    def _changed_extras(self) -> Iterator[General]:
        """Removals go first, as they make room."""
        sent, self._extras = self._extras, dict(self.extras)
        gone = {name: "" for name in sent if name not in self.extras}
        new = {name: value for name, value in self.extras.items() if value != sent.get(name)}
        return extra_messages(gone | new)

    def _changed_specific(self, told: Told) -> Iterator[General]:
        sent, self._specific = self._specific, told
        for name in sorted({name for name, _ in sent.keys() - told.keys()}):
            yield from specific_messages(SpecificData(name, state=SpecificState.GONE))
            sent = {key: said for key, said in sent.items() if key[0] != name}
        for key, said in told.items():
            if said != sent.get(key):
                yield from specific_messages(said[1])

    def _changed_items(self, values: Items) -> list[Field]:
        sent, self._items = self._items, dict(values)
        fields = self._taken_back(sent)
        fields += [_field(item, value) for item, value in values.items() if value != sent.get(item)]
        if not sent.keys() <= values.keys():
            gone = (item for item in sent if item not in values and sent[item] is not None)
            fields += [_field(item, None) for item in gone]
        return fields

    def _taken_back(self, sent: Items) -> list[Field]:
        """Repeats stored train data after a refusal. Null goes first, so that it is a change."""
        entered, self._entered = self._entered, {}
        return [
            _field(item, value)
            for item, refused in entered.items()
            if item in sent and refused != sent[item] == self._items.get(item)
            for value in (None, sent[item])
        ]

    def _changed_symbols(self, view: View) -> list[Field]:
        if view.symbols == self._symbols:
            return []
        sent, self._symbols = self._symbols, list(view.symbols)
        gone = tuple(symbol for symbol in sent if symbol not in view.symbols)
        new = [Field(Wire.TRACK_CONDITION, symbol) for symbol in view.symbols if symbol not in sent]
        return [Field(Wire.TRACK_CONDITION_END, gone), *new] if gone else new

    def _changed_statuses(self, view: View) -> list[Field]:
        if view.statuses == self._statuses:
            return []
        sent, self._statuses = self._statuses, dict(view.statuses)
        self._answered = [key for key in self._answered if sent[key] == view.statuses.get(key)]
        fields: list[Field] = []
        for item, present, other in (
            (Wire.STATUS_END, sent, view.statuses),
            (Wire.STATUS, view.statuses, sent),
        ):
            for (code, name), number in present.items():
                if number != other.get((code, name)):
                    fields += [Field(Wire.STATUS_NTC, name)] if name else []
                    fields.append(Field(item, code))
                    if item == Wire.STATUS and code in TO_ACKNOWLEDGE:
                        fields.append(Field(Wire.ACK, item))
        return fields

    def _changed_requests(self, view: View) -> list[Field]:
        if view.requests == self._requests:
            return []
        sent, self._requests = self._requests, dict(view.requests)
        gone = (item for item in sent if sent[item] != view.requests.get(item))
        fields = [Field(Wire.ACK_WITHDRAW, item.name) for item in gone]
        for item, value in view.requests.items():
            if value != sent.get(item):
                fields += [_field(item, value), Field(Wire.ACK, item.name)]
        return fields

    def _changed_texts(self, view: View) -> Iterator[General]:
        """A text that another display has acknowledged is replaced, to end its request."""
        sent, self._texts = self._texts, dict(view.texts)
        for number, text in sent.items():
            if text != view.texts.get(number):
                yield General((Field(Wire.TEXT_REMOVE, number),))
        new = [(number, text) for number, text in view.texts.items() if text != sent.get(number)]
        new.sort(key=lambda pair: pair[1].fixed is None or not pair[1].asks)  # DMI 5.4.1.9.1
        for number, text in new:
            yield General((Field(Wire.TEXT_ID, number), *_text_fields(text)))


def _text_fields(text: ShownText) -> Iterator[Field]:
    """A fixed text has its English wording too, for a display that knows no FixedText."""
    yield Field(Wire.TEXT_GROUP, 1 if text.is_important else 2)
    if text.fixed is not None:
        yield Field(Wire.FIXED_TEXT, FIXED_TEXTS[text.fixed])
    yield Field(Wire.TEXT, text.wording)
    if text.asks:
        yield Field(Wire.ACK, Wire.TEXT)


def _field(item: Item[T], value: T | None) -> Field:
    return wire_field(Value(item, value))
