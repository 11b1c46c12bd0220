"""Own values as messages, of which many may need more than one."""

from collections.abc import Iterator, Mapping

from dmi.codec.evc import Field, General
from dmi.codec.evc_items import Wire

_MOST_BYTES = 8191
_FIELD_HEADER_BYTES = 3


def extra_messages(values: Mapping[str, str]) -> Iterator[General]:
    fields: list[Field] = []
    used = 0
    for name, value in values.items():
        text = f"{name}={value}"
        size = _FIELD_HEADER_BYTES + len(text.encode())
        if used + size > _MOST_BYTES:
            yield General(tuple(fields))
            fields, used = [], 0
        fields.append(Field(Wire.EXTRA, text))
        used += size
    if fields:
        yield General(tuple(fields))
