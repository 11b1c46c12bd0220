"""Reads a radio message whose system version is not known for sure, by trying each."""

from typing import NamedTuple

from dmi.codec import radio
from dmi.codec.bits import MalformedError, Values
from dmi.codec.radio_formats import formats
from dmi.codec.versions import VERSION_2_0, VERSIONS, spelt

_OLDER_NAMES = {"V_EMA": "V_LOA", "T_EMA": "T_LOA"}


class Reading(NamedTuple):
    version: int  # The first of those that read the message in this way.
    message: Values


def readings(data: bytes, likeliest: int = VERSION_2_0) -> list[Reading]:
    """The different ways to read it, the likeliest version's first. Raises MalformedError.

    A version that must skip a packet which another one defines does not count as reading it.
    If none reads it, the likeliest skips that packet or gives the reason.
    """
    found: list[Reading] = []
    faults: dict[int, radio.ContentError] = {}
    for version in dict.fromkeys((likeliest, *VERSIONS)):
        if any(_layout(known, version) == _layout(known, known.version) for known in found):
            continue
        try:
            message = radio.decode(data, version)
        except radio.ContentError as error:
            faults[version] = error
            continue
        is_new = all(_renamed(message) != _renamed(known.message) for known in found)
        if is_new and not _skips_a_defined_packet(message, version):
            found.append(Reading(version, message))
    if found:
        return found
    if likeliest not in faults:
        return [Reading(likeliest, radio.decode(data, likeliest))]
    best = max(faults, key=lambda version: faults[version].reached)
    if best == likeliest:
        raise faults[best]
    raise MalformedError(
        f"{faults[likeliest]}. Version {spelt(best)} fits better than {spelt(likeliest)}, "
        f"but not wholly: {faults[best]}"
    )


def _layout(reading: Reading, version: int) -> list[object]:
    """Where this is the same, a version reads the same values or none, so it needs no trial."""
    nid, packets = reading.message["NID_MESSAGE"], reading.message["packets"]
    language = radio.language(nid, version)
    return [formats(version).get(nid), *(language.body(each["NID_PACKET"]) for each in packets)]


def _skips_a_defined_packet(message: Values, version: int) -> bool:
    def defines(version: int, packet: Values) -> bool:
        return radio.language(message["NID_MESSAGE"], version).knows(packet["NID_PACKET"])

    skipped = [packet for packet in message["packets"] if not defines(version, packet)]
    return any(defines(other, packet) for packet in skipped for other in VERSIONS)


def _renamed(message: Values) -> Values:
    """Another name for the same variable is not another reading."""
    packets = [
        {_OLDER_NAMES.get(name, name): value for name, value in packet.items()}
        for packet in message["packets"]
    ]
    return message | {"packets": packets}
