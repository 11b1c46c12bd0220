"""Between the two protocols' streams and transfers of one message each."""

from collections.abc import Iterator

from dmi.codec.evc import FramingError, General, Message, Reader
from dmi.codec.evc_items import Wire
from dmi.codec.stm_packets import Nid
from dmi.etcs import items

# What the display sends of its own accord, and the settings, which take effect without the EVC.
_NO_INPUT = {
    Wire.STM_MESSAGE,
    items.EXTRAS_WANTED.name,
    *(item.name for item in (items.STM_LOST, items.LANGUAGE, items.VOLUME, items.BRIGHTNESS)),
    *(item.name for item in (items.DISPLAY_ACTION, items.SYMBOLS_SHOWN, items.SOUND_PLAYED)),
}


def each_message(data: bytes) -> Iterator[bytes]:
    """The EVC messages that one write holds."""
    reader, start = Reader(signals=True), 0
    for _ in reader.feed(data):
        end = len(data) - reader.unfinished
        yield data[start:end]
        start = end


def only_message(transfer: bytes, *, signals: bool = False) -> Message:
    """Raises FramingError."""
    reader = Reader(signals=signals)
    message = next(reader.feed(transfer), None)
    if message is None or reader.unfinished:
        raise FramingError(f"a transfer of {len(transfer)} bytes is not one message")
    return message


def is_input_for_evc(message: bytes) -> bool:
    decoded = only_message(message)
    fields = decoded.fields if isinstance(decoded, General) else ()
    return any(field.name not in _NO_INPUT for field in fields)


def is_input_for_stm(message: bytes) -> bool:
    return message[2:3] in (bytes([Nid.BUTTON_EVENTS]), bytes([Nid.TEXT_ACKNOWLEDGED]))


def begins_with_version(message: bytes) -> bool:
    return message[2:3] == bytes([Nid.VERSION])


def stm_framing_problem(message: bytes, nid: int) -> str:
    if len(message) < 2 or message[1] != len(message):
        return f"L_MESSAGE does not match its {len(message)} bytes"
    return "" if message[0] == nid else f"it names STM {message[0]}"
