"""Translates the packets of system version 1 (6.6.3.2.3). Brackets hold the clause's notes."""

from bisect import bisect_left
from collections.abc import Callable

from attrs import frozen

from dmi.codec.bits import Values
from dmi.codec.track_packets import Nid
from dmi.evc.onboard.origin import NO_DISTANCE
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.state import State

CANT_DEFICIENCIES = {0: 9, 1: 0, 2: 1, 3: 2, 4: 3, 5: 4, 6: 5, 7: 7, 8: 10, 12: 8, 13: 6}  # [3]
FIRST_OTHER_CATEGORY = 9  # NC_DIFF 9 to 11 are the other categories 0 to 2.
# [5]: the heaviest M_AXLELOAD, in half tonnes, of A, HS17, B1, C2 and D2. The rest is E4.
_AXLE_LOADS, _AXLE_CATEGORIES = (32, 34, 36, 40, 45), (0, 1, 2, 4, 7, 11)
# [13]: M_VOLTAGE and NID_CTRACTION by M_TRACTION.
_TRACTIONS = {
    **{0: (0, 0), 1: (3, 10), 2: (1, 12), 3: (1, 13), 5: (4, 14), 6: (4, 1), 7: (1, 2), 8: (1, 3)},
    **{11: (2, 19), 12: (2, 20), 13: (2, 21), 15: (2, 22), 26: (1, 11), 31: (1, 18), 32: (3, 15)},
    **{33: (3, 16), 34: (1, 17), 41: (2, 4), 42: (2, 5), 43: (2, 6), 44: (2, 7), 45: (2, 8)},
    46: (2, 9),
}
_CLAUSE = "6.6.3.2.3"
_LEVEL_2, _LEVEL_3 = 3, 4
_NO_POSITION, _NO_POSITION_NOW = 2**20 - 1, 2**24 - 1
_SUPERSEDED_BY = {39: 239, 68: 206, 70: 207}  # [9], [11], [13]
_RENUMBERED = {200: 0, 207: 70, 239: 39}  # [15], [18], [19]


@frozen
class _Context:
    state: State
    country: int
    others: dict[int, Values]  # The message's packets of version 1, by number.


def translate(state: State, country: int, packet: Values, others: list[Values]) -> Values | None:
    """None if nothing is left of it. `others` are all packets of version 1 in its message."""
    context = _Context(state, country, {other["NID_PACKET"]: other for other in others})
    number = packet["NID_PACKET"]
    if _SUPERSEDED_BY.get(number) in context.others:
        state.reject(title(packet), f"packet {_SUPERSEDED_BY[number]} takes its place", _CLAUSE)
    elif number == Nid.BRAKING_NATIONAL_VALUES:  # [16]: it becomes a part of packet 3.
        if Nid.NATIONAL_VALUES not in context.others:
            state.reject(title(packet), "it came without packet 3", "6.5.1.7.5")
    elif number in _RENUMBERED:
        return packet | {"NID_PACKET": _RENUMBERED[number]}
    elif number not in _TRANSLATIONS:
        return packet
    elif (changes := _TRANSLATIONS[number](packet, context)) is not None:
        return packet | changes
    return None


def _national_values(packet: Values, context: _Context) -> Values:
    """[2], [16]. What is missing is left to `National`, as [1a] and [1b] wait for acceptance."""
    return context.others.get(Nid.BRAKING_NATIONAL_VALUES, {}) | {
        "NID_PACKET": Nid.NATIONAL_VALUES,
        "D_VALIDNV": min(packet["D_VALIDNV"], NO_DISTANCE - 1),  # 6.5.1.5.26: it never means now.
        "countries": packet["countries"] or [{"NID_C": context.country}],  # Our choice.
    }


def _speeds(packet: Values, context: _Context) -> Values:
    """[3]"""
    own = context.state.data.train_variables.get("NC_CDTRAIN", 0)
    elements = []
    for element in packet["speeds"]:
        coded = [(entry["NC_DIFF"], entry["V_DIFF"]) for entry in element["categories"]]
        by_cant = [
            {"Q_DIFF": 0, "NC_CDDIFF": CANT_DEFICIENCIES[category], "V_DIFF": speed}
            for category, speed in coded
            if category in CANT_DEFICIENCIES
        ]
        kind = 2 if any(entry["NC_CDDIFF"] <= own for entry in by_cant) else 1
        others = [
            {"Q_DIFF": kind, "NC_DIFF": category - FIRST_OTHER_CATEGORY, "V_DIFF": speed}
            for category, speed in coded
            if category not in CANT_DEFICIENCIES
        ]
        elements.append(element | {"categories": by_cant + others})
    return {"speeds": elements}


def _traction(packet: Values, context: _Context) -> Values | None:
    """[13]"""
    if packet["M_TRACTION"] not in _TRACTIONS:
        why = f"traction system {packet['M_TRACTION']} is not an interoperable one"
        context.state.reject(title(packet), why, _CLAUSE)
        return None
    return dict(zip(("M_VOLTAGE", "NID_CTRACTION"), _TRACTIONS[packet["M_TRACTION"]], strict=True))


def _levels(packet: Values, context: _Context) -> Values:
    """[21]. The RBC is still told of level 3 (6.6.3.4.5 [1b])."""
    levels: dict[tuple[int, int | None], Values] = {}
    for entry in packet["levels"]:
        code = min(entry["M_LEVELTR"], _LEVEL_2)
        changes = {"M_LEVELTR": code, "was_level_3": entry["M_LEVELTR"] == _LEVEL_3}
        levels.setdefault((code, entry.get("NID_NTC")), entry | changes)
    return {"levels": list(levels.values())}


def _axle_loads(packet: Values, context: _Context) -> Values:
    """[4], [5]"""
    if packet["Q_TRACKINIT"]:
        return {"D_TRACKINIT": 0}

    def by_category(limit: Values) -> Values:
        place = bisect_left(_AXLE_LOADS, limit["M_AXLELOAD"])
        return limit | {"M_AXLELOADCAT": _AXLE_CATEGORIES[place]}

    sections = packet["speeds"]
    return {"speeds": [one | {"loads": [*map(by_category, one["loads"])]} for one in sections]}


def _conditions(packet: Values, context: _Context) -> Values:
    """[8]: tunnels and bridges are non stopping areas."""
    areas = packet.get("conditions", ())
    return {
        "conditions": [a | {"M_TRACKCOND": 0} if a["M_TRACKCOND"] in (1, 2) else a for a in areas]
    }


def _conditions_of_1_1(packet: Values, context: _Context) -> Values:
    """[17]"""
    areas = [area | {"M_TRACKCOND": area["M_TRACKCONDBC"]} for area in packet.get("conditions", ())]
    return {"NID_PACKET": Nid.TRACK_CONDITION, "conditions": areas}


def _text(packet: Values, context: _Context) -> Values:
    """[6], [22]"""
    changes: Values = {"Q_CONFTEXTDISPLAY": 0, "Q_TEXTREPORT": 0}
    for side in ("start", "end"):
        if packet[side]["M_LEVELTEXTDISPLAY"] == _LEVEL_3:
            changes[side] = packet[side] | {"M_LEVELTEXTDISPLAY": _LEVEL_2}
    return changes


def _geography(packet: Values, context: _Context) -> Values:
    """[14]"""
    return {
        "references": [
            entry | {"M_POSITION": _NO_POSITION_NOW}
            if entry["M_POSITION"] == _NO_POSITION
            else entry
            for entry in packet["references"]
        ]
    }


def _mode_profile(packet: Values, context: _Context) -> Values:
    """[7]"""
    return {"modes": [area | {"Q_MAMODE": 1} for area in packet["modes"]]}


def _running_number(packet: Values, context: _Context) -> Values:
    """[10]"""
    digits = f"{packet['NID_OPERATIONAL']:08x}".replace("f", "")
    return {"NID_OPERATIONAL": int(digits.ljust(8, "f"), 16)}


_TRANSLATIONS: dict[int, Callable[[Values, _Context], Values | None]] = {
    3: _national_values,
    27: _speeds,
    39: _traction,
    41: _levels,
    46: _levels,
    51: _axle_loads,
    68: _conditions,
    72: _text,
    79: _geography,
    80: _mode_profile,
    140: _running_number,
    206: _conditions_of_1_1,
}
