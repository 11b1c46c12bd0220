"""The protocol of the 2017 thesis, with this project's additions.

Most fields are items of the vocabulary. The others are events, which may take several fields of
one message: a text with its id and group, or a mode with the Ack that makes it a request.
"""

import logging
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from dmi.codec.evc import Field, General, Profile, Reader, Signal, encode
from dmi.codec.evc_items import SPECIFIC_FIELDS, THESIS_COMMANDS, Wire
from dmi.codec.evc_typed import ACK_TOPICS, typed_value, wire_field
from dmi.codec.evc_values import Whole
from dmi.etcs import Symbol, SystemStatus, Topic, Value, items, requests, updates
from dmi.etcs.extras import Extra
from dmi.etcs.specific_data import SpecificData
from dmi.etcs.terms import FixedText
from dmi.protocols.adapter import Received

log = logging.getLogger(__name__)

# Track ahead free is answered with an Ack, but asked by its item alone.
_TOPICS = {name: topic for name, topic in ACK_TOPICS.items() if topic is not Topic.TRACK_AHEAD_FREE}
_FIELD_OF_TOPIC = {topic: name for name, topic in ACK_TOPICS.items()}
# Of the next text or system status.
_DETAILS = (Wire.TEXT_ID, Wire.TEXT_GROUP, Wire.FIXED_TEXT, Wire.STATUS_NTC)
_SECOND_GROUP = 2
_typed = lru_cache(maxsize=64)(typed_value)  # Most fields repeat in every message.


class NativeAdapter:
    greeting, receipt = encode(Signal.START), encode(Signal.OK)
    expects_silence = False

    def __init__(self) -> None:
        self._reader = Reader()

    @property
    def failed_frame(self) -> bytes:
        return self._reader.frame

    def read(self, data: bytes) -> Iterator[Received]:
        for message in self._reader.feed(data):
            if isinstance(message, General):
                said = list(_updates(message.fields))
                yield Received(self._reader.frame, said, is_heartbeat=True)
            elif isinstance(message, Profile):
                yield Received(self._reader.frame, [_profile(message)])

    def write(self, request: requests.DriverRequest) -> bytes:
        fields = tuple(_fields(request))
        return encode(General(fields)) if fields else b""


def _profile(profile: Profile) -> updates.Profile:
    points: Any = profile.points
    if profile.problem:
        log.warning("EVC: %s: %s", profile.name, profile.problem)
    if profile.name == Wire.ORDER_PROFILE:
        return updates.OrderProfile(tuple((at, Symbol[name]) for at, name in points))
    is_speed = profile.name == Wire.SPEED_PROFILE
    return updates.SpeedProfile(points) if is_speed else updates.GradientProfile(points)


def _updates(fields: Sequence[Field]) -> Iterator[updates.Update]:
    asked = _asked_fields(fields) if any(field.name == Wire.ACK for field in fields) else ()
    details: dict[str, Any] = {}
    has_specific_data = False
    for index, field in enumerate(fields):
        if field.problem:
            log.warning("EVC: %s: %s", field.name, field.problem)
        if field.name in items.BY_NAME and index not in asked:
            yield _typed(field)
        elif field.name == Wire.EXTRA:
            if field.value or not field.problem:
                name, _, value = str(field.value or "").partition("=")
                yield Extra(name, value)
        elif field.name in SPECIFIC_FIELDS:
            has_specific_data = True
        elif field.problem:
            continue
        elif field.name in _DETAILS:
            details[field.name] = field.value
        elif field.name in (Wire.TEXT, Wire.STATUS, Wire.STATUS_END):
            yield from _text_events(field, details, asks=index in asked)
            details = {}
        elif index in asked and not field.value:
            log.warning("EVC: %s %s cannot be acknowledged", field.name, field.value)
        elif index in asked:
            topic = _TOPICS[field.name]
            yield updates.Asked(topic, None if topic is Topic.BRAKE else _typed(field).value)
        else:
            yield from _other_events(field)
    if has_specific_data:
        from dmi.codec.evc_specific import read_specific

        yield from read_specific(fields)
    if details.get(Wire.FIXED_TEXT):
        log.warning("EVC: FixedText needs a TextMsg after it")


def _asked_fields(fields: Sequence[Field]) -> set[int]:
    """The indexes of the fields that an Ack names: the nearest before it, or else after it."""
    asked: set[int] = set()
    free = {name: [n for n, field in enumerate(fields) if field.name == name] for name in _TOPICS}
    for index, ack in enumerate(fields):
        if ack.name == Wire.ACK and ack.value is not None:
            if named := free.get(str(ack.value)):
                asked.add(named.pop(max(bisect_left(named, index) - 1, 0)))
            else:
                log.warning("EVC: Ack names %s, but its message has no such request", ack.value)
    return asked


def _text_events(field: Field, details: dict[str, Any], *, asks: bool) -> Iterator[updates.Event]:
    text, id, name = field.value, details.get(Wire.TEXT_ID), details.get(Wire.STATUS_NTC) or ""
    if field.name == Wire.STATUS_END:
        yield updates.StatusEnded(SystemStatus(str(text)) if text else None, name)
    elif field.name == Wire.STATUS:
        if text:
            yield updates.StatusStarted(SystemStatus(str(text)), name, asks)
    elif text:
        is_important = details.get(Wire.TEXT_GROUP) != _SECOND_GROUP
        fixed = FixedText(details[Wire.FIXED_TEXT]) if details.get(Wire.FIXED_TEXT) else None
        yield updates.TextShown(str(text), id, is_important, asks, fixed=fixed)
    elif text is None:  # It ends the text of its id, or else every message that has none.
        yield updates.TextRemoved(id, keeps_numbered=True)
        if id is None:
            yield updates.StatusEnded()


def _other_events(field: Field) -> Iterator[updates.Update]:
    match field.name, field.value:
        case Wire.ACK, None:
            yield updates.Withdrawn()
        case Wire.ACK_WITHDRAW, str() as name if name in _TOPICS:
            yield updates.Withdrawn(_TOPICS[name])
        case Wire.TEXT_REMOVE, (int() | None) as id:
            yield updates.TextRemoved(id)
        case Wire.TRACK_CONDITION, str() as name:
            yield updates.TrackConditionShown(Symbol[name])
        case Wire.TRACK_CONDITION, None:
            yield updates.TrackConditionsRemoved()
        case Wire.TRACK_CONDITION_END, tuple() as names:
            yield updates.TrackConditionsRemoved(tuple(Symbol[name] for name in names))
        case Wire.STM_MESSAGE, str() as digits:
            yield updates.ToStm(bytes.fromhex(digits))


def _fields(request: requests.DriverRequest) -> Iterator[Field]:
    match request:
        case requests.Command():
            yield Field(Wire.COMMAND if request in THESIS_COMMANDS else Wire.REQUEST, request)
        case requests.Acknowledged(topic, text_id):
            if text_id is not None:
                yield Field(Wire.TEXT_ID, text_id)
            yield Field(Wire.ACK, _FIELD_OF_TOPIC[topic])
        case requests.Entered(values):
            for value in values:
                yield from _value_fields(value)
        case SpecificData():
            from dmi.codec.evc_specific import specific_fields

            yield from specific_fields(request)
        case Extra():
            yield Field(Wire.EXTRA, str(request))
        case requests.FromStm(frame):
            yield Field(Wire.STM_MESSAGE, frame.hex())


def _value_fields(typed: Value) -> Iterator[Field]:
    """The thesis's driver ID is a number, so the text goes too if a number would change it."""
    text = typed.value
    if typed.item is items.DRIVER_ID and text.isdecimal() and int(text) <= Whole().high:
        yield Field(Wire.DRIVER_NUMBER, int(text))
        if str(int(text)) == text:
            return
    yield wire_field(typed)
