"""Between the native protocol's fields and the vocabulary's typed values."""

from dmi.codec.evc import Field
from dmi.codec.evc_items import Wire
from dmi.etcs import Topic, Value, items

# By the field that an Ack names.
ACK_TOPICS = {
    items.MODE.name: Topic.MODE,
    items.LEVEL.name: Topic.LEVEL,
    items.BRAKE.name: Topic.BRAKE,
    items.TRACK_AHEAD_FREE.name: Topic.TRACK_AHEAD_FREE,
    Wire.TEXT: Topic.TEXT,
    Wire.STATUS: Topic.SYSTEM_STATUS,
}


def typed_value(field: Field) -> Value:
    """Raises KeyError if the field is not an item of the vocabulary."""
    item, value = items.BY_NAME[field.name], field.value
    if isinstance(value, str) and item.is_list:
        value = tuple(filter(None, map(str.strip, value.split(","))))
    if isinstance(value, tuple):
        return Value(item, tuple(map(item.type, value)))
    return Value(item, None if value is None else item.type(value))


def wire_field(typed: Value) -> Field:
    item, value = typed
    is_joined = item.is_list and item.type is str and value is not None
    return Field(item.name, ",".join(value) if is_joined else value)
