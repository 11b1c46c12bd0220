"""Between the native protocol's fields and the specific data of chapter 12, both ways."""

import logging
from collections.abc import Iterable, Iterator

from dmi.codec.evc import Field, General
from dmi.codec.evc_items import SPECIFIC_FIELDS, Wire
from dmi.etcs.specific_data import Datum, SpecificData, SpecificState

log = logging.getLogger(__name__)

_DATA_A_MESSAGE = 5  # So many fit, even with the longest dedicated keyboards.


def read_specific(fields: Iterable[Field]) -> Iterator[SpecificData]:
    """A field describes the system, and the datum, that were last named in its message."""
    system = ""
    data: list[Datum] = []
    is_in_datum = False
    for field in fields:
        name, text = field.name, "" if field.value is None else str(field.value)
        if name not in SPECIFIC_FIELDS:
            continue
        if name == Wire.SPECIFIC_SYSTEM:
            if data:
                yield SpecificData(system, tuple(data))
            system, data, is_in_datum = text, [], False
        elif not system:
            log.warning("%s: no %s comes before it in its message", name, Wire.SPECIFIC_SYSTEM)
        elif name == Wire.SPECIFIC_STATE:
            yield SpecificData(system, tuple(data), SpecificState(text or SpecificState.GONE))
            data, is_in_datum = [], False
        elif name == Wire.SPECIFIC_ID:
            if is_in_datum := bool(text):
                data.append(Datum(int(text)))
        elif not is_in_datum:
            log.warning("%s: no %s comes before it in its message", name, Wire.SPECIFIC_ID)
        elif name == Wire.SPECIFIC_LABEL:
            data[-1] = data[-1]._replace(label=text)
        elif name == Wire.SPECIFIC_VALUE:
            data[-1] = data[-1]._replace(value=text)
        elif text:
            data[-1] = data[-1]._replace(choices=(*data[-1].choices, text))
    if data:
        yield SpecificData(system, tuple(data))


def specific_fields(said: SpecificData) -> Iterator[Field]:
    yield Field(Wire.SPECIFIC_SYSTEM, said.system)
    for datum in said.data:
        yield Field(Wire.SPECIFIC_ID, datum.id)
        if datum.label:
            yield Field(Wire.SPECIFIC_LABEL, datum.label)
        if datum.value:
            yield Field(Wire.SPECIFIC_VALUE, datum.value)
        yield from (Field(Wire.SPECIFIC_CHOICE, choice) for choice in datum.choices)
    if said.state:
        yield Field(Wire.SPECIFIC_STATE, said.state)


def specific_messages(said: SpecificData) -> Iterator[General]:
    """For the display, in as many messages as it takes."""
    while len(said.data) > _DATA_A_MESSAGE:
        first, rest = said.data[:_DATA_A_MESSAGE], said.data[_DATA_A_MESSAGE:]
        yield General(tuple(specific_fields(SpecificData(said.system, first))))
        said = said._replace(data=rest)
    yield General(tuple(specific_fields(said)))
