"""STM messages through the EVC. Its STMs write Latin-1, and take Q_BUTTON the other way round."""

import base64
import logging
from collections.abc import Iterator

from construct import ConstructError

from dmi.codec import stm
from dmi.codec.bits import Values
from dmi.codec.evc import TooLongError
from dmi.codec.stm_packets import Nid
from dmi.etcs.updates import RelayedFromStm

log = logging.getLogger(__name__)

_LISTS: dict[int, str] = {Nid.BUTTONS: "buttons", Nid.INDICATORS: "indicators"}
# The EVC copies every message of an STM. The other packets are meant for the EVC itself.
_FOR_THE_DISPLAY = (Nid.STATE_REPORT, Nid.TEXT, Nid.DELETE_TEXT, Nid.SUPERVISION, Nid.SOUNDS)


def from_stm(argument: bytes) -> Iterator[RelayedFromStm]:
    """A message for each object, since it grows in UTF-8. Raises ValueError or MalformedError."""
    message = stm.decode(base64.b64decode(argument))
    for packet in message.packets:
        if name := _LISTS.get(packet.nid):
            parts = [{name: [_in_unicode(one)]} for one in packet.values[name]]
        else:
            parts = [_in_unicode(packet.values)] if packet.nid in _FOR_THE_DISPLAY else []
        for values in parts:
            try:
                yield RelayedFromStm(stm.encode(message.nid_stm, stm.Packet(packet.nid, values)))
            except (TooLongError, ConstructError):
                log.warning("STM %d: a text or a caption is too long", message.nid_stm)


def to_stm(frame: bytes) -> str:
    """The argument of `stmData`, or nothing if the message is not for such an STM."""
    message = stm.decode(frame)
    packets = [one for one in message.packets if one.nid == Nid.TEXT_ACKNOWLEDGED]
    for packet in (one for one in message.packets if one.nid == Nid.BUTTON_EVENTS):
        events = [one | {"Q_BUTTON": 1 - one["Q_BUTTON"]} for one in packet.values["events"]]
        packets.append(stm.packet(Nid.BUTTON_EVENTS, events=events))
    return base64.b64encode(stm.encode(message.nid_stm, *packets)).decode() if packets else ""


def _in_unicode(values: Values) -> Values:
    """Our codec has read the bytes as UTF-8, and has kept those that are none."""
    return {
        name: value.encode(errors="surrogateescape").decode("latin-1")
        if isinstance(value, str)
        else value
        for name, value in values.items()
    }
