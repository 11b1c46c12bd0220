"""What a track file does not say, worked out from its entries. All of it is our choice."""

from collections.abc import Iterator
from itertools import groupby, islice

from dmi.codec import balise, radio, variables
from dmi.codec.bits import MalformedError, Values
from dmi.codec.track_packets import Nid
from dmi.etcs import Level
from dmi.evc.onboard.origin import NO_DISTANCE
from dmi.evc.world.line_entries import Area
from dmi.evc.world.track import headers
from dmi.evc.world.track.entries import Entry

_MAJOR_VERSIONS = (1, 2, 3)
_MOST_READ = 2000  # Entries, which keeps the start quick.
_BOTH_WAYS = 2  # Q_DIR
_LEVEL_0, _LEVEL_1 = Area(at=0, level=Level.L0), Area(at=0, level=Level.L1)
_LEVEL_2 = Area(at=0, level=Level.L2)


def system_version(entries: list[Entry]) -> int:
    """That of the first message 32, or else of the first telegram."""
    by_radio = [headers.version_in(entry.data) for entry in entries if entry.kind == "radio"]
    by_balise = [entry.data[0] & 0x7F for entry in entries if entry.kind == "balise"]
    versions = (version for version in by_radio + by_balise if version)
    known = (version for version in versions if version >> 4 in _MAJOR_VERSIONS)
    return next(known, variables.VERSION_2_0)


def start_level(entries: list[Entry], version: int) -> Area:
    """The level in which the first order or authority makes sense."""
    has_session = False
    for by_radio, packets in _messages(entries, version):
        by_nid = {packet["NID_PACKET"]: packet for packet in packets}
        if by_radio and not has_session:
            return _LEVEL_2  # Only there does the driver call the RBC.
        has_session |= Nid.SESSION in by_nid
        if order := by_nid.get(Nid.LEVEL_TRANSITION):
            ordered = _area(order["levels"][0])
            if order["D_LEVELTR"] == NO_DISTANCE:
                return ordered
            if ordered.level in (Level.L0, Level.NTC):
                return _LEVEL_2 if by_radio else _LEVEL_1
            if ordered.level == Level.L1 or Nid.MA_LEVEL_1 not in by_nid:
                return _outside_etcs(entries, version)
        if Nid.MA_LEVEL_1 in by_nid:
            return _LEVEL_1
        if Nid.MA_LEVEL_2 in by_nid:
            return _LEVEL_2
    return _LEVEL_2 if any(entry.kind == "radio" for entry in entries) else _LEVEL_1


def _outside_etcs(entries: list[Entry], version: int) -> Area:
    """The first national system that a level order names, or else level 0."""
    packets = (packet for _, packets in _messages(entries, version) for packet in packets)
    areas = (_area(level) for packet in packets for level in packet.get("levels", ()))
    return next((area for area in areas if area.level == Level.NTC), _LEVEL_0)


def _area(level: Values) -> Area:
    if level["M_LEVELTR"] == variables.Level.NTC:
        return Area(at=0, level=Level.NTC, nid_ntc=level["NID_NTC"])
    known: dict[int, Area] = {variables.Level.L0: _LEVEL_0, variables.Level.L1: _LEVEL_1}
    return known.get(level["M_LEVELTR"], _LEVEL_2)


def _messages(entries: list[Entry], version: int) -> Iterator[tuple[bool, list[Values]]]:
    """Whether each came by radio, and its packets. A group gives those for the train's way."""
    for group, parts in groupby(_decoded(entries, version), lambda part: part.get("NID_BG")):
        if group is None:
            yield from ((True, message["packets"]) for message in parts)
            continue
        telegrams = list(parts)
        is_nominal = int(telegrams[0]["N_PIG"] <= telegrams[-1]["N_PIG"])
        packets = (packet for telegram in telegrams for packet in telegram["packets"])
        yield False, [one for one in packets if one.get("Q_DIR") in (is_nominal, _BOTH_WAYS)]


def _decoded(entries: list[Entry], version: int) -> Iterator[Values]:
    for entry in islice(entries, _MOST_READ):
        try:
            is_radio = entry.kind == "radio"
            yield radio.decode(entry.data, version) if is_radio else balise.decode(entry.data)
        except MalformedError:
            continue  # The on-board will say what is wrong with it.
