"""The packets of Specific NTC Data Entry and View, bit by bit (SUBSET-058 7.2.16 to 7.2.21)."""

from typing import NamedTuple

from dmi.conformance.spec.wire import Bits, Packet, coded, counted_text, iterated, packet

TRAIN_DATA, ENTRY_REQUEST, VALUES, NEED, VIEW_REQUEST, VIEW_VALUES, FLAG = 175, *range(179, 185)
STOP, START = packet(FLAG, (0, 1)), packet(FLAG, (1, 1))
NEEDS_DATA, ASKS_FOR_VIEW = packet(NEED, (1, 1)), packet(VIEW_REQUEST)


class Datum(NamedTuple):
    id: int
    label: str
    value: str
    keys: tuple[str, ...] = ()


def entry_request(*data: Datum, is_followed: bool = False) -> Packet:
    """Without data it is the End of Specific NTC Data Entry."""
    entries = [
        _labelled(datum) + iterated([counted_text(key, 5) for key in datum.keys]) for datum in data
    ]
    return Packet(ENTRY_REQUEST, coded((is_followed, 1)) + iterated(entries))


def values(by_id: dict[int, str]) -> Packet:
    entries = [coded((id, 8)) + counted_text(value, 5) for id, value in by_id.items()]
    return Packet(VALUES, iterated(entries))


def view_values(*data: Datum) -> Packet:
    return Packet(VIEW_VALUES, coded((0, 1)) + iterated([*map(_labelled, data)]))


def _labelled(datum: Datum) -> Bits:
    return coded((datum.id, 8)) + counted_text(datum.label, 6) + counted_text(datum.value, 5)
