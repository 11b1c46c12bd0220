"""The line as packets of the ETCS language (7.4.2). Distances count from `origin`."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, get_args

from dmi.codec import variables
from dmi.codec.bits import Values
from dmi.codec.track_packets import Nid
from dmi.etcs import Level
from dmi.etcs.terms import FixedText
from dmi.evc.world.areas import next_reversing, next_traction_change
from dmi.evc.world.line_entries import (
    STOPPING_AREA,
    Area,
    ConditionKind,
    EndOfBlock,
    LimitedSupervision,
    LinkReaction,
    ModeArea,
    OnSight,
    Shunting,
    SlowStretch,
    Text,
    TractionSystem,
)
from dmi.evc.world.national import National
from dmi.evc.world.route import Route

NID_C, NID_RBC = 513, 1
METRES, NOMINAL = 1, 1  # Q_SCALE, Q_DIR

_NOW = _ENDLESS = 32767
_CALCULATED, _NATIONAL_SPEED, _END_OF_SPEEDS, _END_OF_GRADIENTS = 126, 127, 127, 255
ACKNOWLEDGE_WITHIN = 300
_MODE_CODES = {OnSight: 0, Shunting: 1, LimitedSupervision: 2}  # M_MAMODE
_GROUP_ACCURACY = 1  # Metres.
_SPARE = 50  # The track is described a little past the supervised location.
_PAST_THE_GROUP = 25  # From a group's origin to beyond its last balise.
_CONDITIONS_BY_BALISE, _CONDITIONS_BY_RADIO = 21, 32  # As many as one packet holds.
_ANY_MODE_AND_LEVEL = {"M_MODETEXTDISPLAY": 15, "M_LEVELTEXTDISPLAY": 5}


def _packet(nid: Nid, **values: Any) -> Values:
    return {"NID_PACKET": nid, "Q_DIR": NOMINAL, "Q_SCALE": METRES, **values}


def _steps(origin: int, places: Sequence[int]) -> list[int]:
    """The distance of each place from the one before. Places behind the origin move up to it."""
    return [b - a for a, b in pairwise([origin, *(max(place, origin) for place in places)])]


def authority(
    route: Route, origin: int, end: EndOfBlock, *, level_1: bool, waived: OnSight | None = None
) -> list[Values]:
    """A movement authority with the track that it covers."""
    order = _authority(Nid.MA_LEVEL_1 if level_1 else Nid.MA_LEVEL_2, max(end.at - origin, 0))
    order |= {
        "V_MAIN": route.top_speed // 5,
        "Q_DANGERPOINT": 1,
        "D_DP": end.overlap,
        "V_RELEASEDP": _release_speed(end),
    }
    reach = max(end.at, origin) + end.overlap + _SPARE
    sections = [
        area
        for _, area in route.mode_areas.touching(origin, end.at)
        # Shunting has only an entry (3.12.4.2), so a train that starts beyond it may leave.
        if area is not waived and not (isinstance(area, Shunting) and area.at < origin)
    ]
    return [
        order,
        _gradients(route, origin, reach),
        _speeds(route, origin, reach),
        *([_mode_profile(origin, sections)] if sections else []),
        *_conditions(
            route, origin, reach, _CONDITIONS_BY_BALISE if level_1 else _CONDITIONS_BY_RADIO
        ),
        *_restrictions(route, origin, reach),
        *_reversing(route, origin, reach),
        *_traction_change(route, origin, reach),
        # A crossing in the overlap removes the release speed, which level 1 needs at a signal.
        *_crossings(route, origin, end.at if level_1 else reach),
    ]


def _release_speed(end: EndOfBlock) -> int:
    if end.release_speed == "national":
        return _NATIONAL_SPEED
    return end.release_speed // 5 if end.release_speed else _CALCULATED


def linking(origin: int, groups: dict[int, int], reaction: LinkReaction) -> Values:
    """`groups` has the reference location of each, by NID_BG."""
    alike = {"Q_NEWCOUNTRY": 0, "Q_LINKORIENTATION": NOMINAL, "Q_LOCACC": _GROUP_ACCURACY}
    alike["Q_LINKREACTION"] = get_args(LinkReaction).index(reaction)
    steps = zip(groups, _steps(origin, list(groups.values())), strict=True)
    links = [{"NID_BG": number, "D_LINK": step} | alike for number, step in steps]
    return _packet(Nid.LINKING, links=links)


def stop_orders(*, level_1: bool) -> list[Values]:
    """What a signal at stop says to a train in any mode."""
    trip = _authority(Nid.MA_LEVEL_1, 0) | {"V_MAIN": 0, "Q_DANGERPOINT": 0}
    return [
        *([trip] if level_1 else []),
        _packet(Nid.STOP_IF_IN_SR, Q_SRSTOP=0),
        shunting_limit(),
    ]


def shunting_limit() -> Values:
    return _packet(Nid.DANGER_FOR_SHUNTING, Q_ASPECT=0)


def _authority(nid: Nid, length: int) -> Values:
    timeless = {"T_LOA": 1023, "Q_SECTIONTIMER": 0, "Q_ENDTIMER": 0, "Q_OVERLAP": 0}
    return _packet(nid, V_LOA=0, sections=[], L_ENDSECTION=length, **timeless)


def _gradients(route: Route, origin: int, reach: int) -> Values:
    slopes = route.gradients.holding(origin, reach)
    steps = _steps(origin, [*(slope.at for slope in slopes), reach])
    values = [*(slope.permille for slope in slopes), _END_OF_GRADIENTS]
    gradients = [
        {"D_GRADIENT": step, "Q_GDIR": int(value >= 0), "G_A": abs(value)}
        for step, value in zip(steps, values, strict=True)
    ]
    return _packet(Nid.GRADIENT, gradients=gradients)


def _speeds(route: Route, origin: int, reach: int) -> Values:
    limits = route.speeds.holding(origin, reach)
    steps = _steps(origin, [*(limit.at for limit in limits), reach])
    values = [*(limit.speed // 5 for limit in limits), _END_OF_SPEEDS]
    speeds = [
        {"D_STATIC": step, "V_STATIC": value, "Q_FRONT": 0, "categories": []}
        for step, value in zip(steps, values, strict=True)
    ]
    return _packet(Nid.STATIC_SPEED, speeds=speeds)


def _mode_profile(origin: int, sections: list[ModeArea]) -> Values:
    modes = [
        {
            "D_MAMODE": step,
            "M_MAMODE": _MODE_CODES[type(area)],
            "V_MAMODE": area.speed // 5 if area.speed else _NATIONAL_SPEED,
            "L_MAMODE": area.end - max(area.at, origin),
            "L_ACKMAMODE": ACKNOWLEDGE_WITHIN,
            "Q_MAMODE": 0,
        }
        for step, area in zip(_steps(origin, [area.at for area in sections]), sections, strict=True)
    ]
    return _packet(Nid.MODE_PROFILE, modes=modes)


def _conditions(route: Route, origin: int, reach: int, room: int) -> Iterator[Values]:
    """The packet replaces all that is stored (3.7.3.1 g), so it repeats what has already begun."""
    areas = [area for _, area in route.conditions.touching(origin, reach)]
    # If that overfills the packet, the farthest are left to the next signal's authority.
    following = route.signals.after(origin + _PAST_THE_GROUP)
    room = max(room, len(route.conditions.starting(origin, reach)))
    while len(areas) > room and following and areas[-1].at >= following.at:
        areas.pop()
    kinds = get_args(ConditionKind)
    conditions = [
        {
            "D_TRACKCOND": step,
            "L_TRACKCOND": area.end - max(area.at, origin),
            "M_TRACKCOND": kinds.index(area.kind),
        }
        for step, area in zip(_steps(origin, [area.at for area in areas]), areas, strict=True)
    ]
    if conditions:
        yield _packet(Nid.TRACK_CONDITION, Q_TRACKINIT=0, conditions=conditions)


def _restrictions(route: Route, origin: int, reach: int) -> Iterator[Values]:
    for number, slow in route.restrictions.touching(origin, reach):
        yield restriction(origin, slow, number % 127)


def restriction(origin: int, slow: SlowStretch, number: int) -> Values:
    start = max(slow.at, origin)
    place = {"D_TSR": start - origin, "L_TSR": slow.end - start}
    return _packet(Nid.TSR, NID_TSR=number, Q_FRONT=0, V_TSR=slow.speed // 5, **place)


def default_information() -> Values:
    """What a balise says when the unit that links it to its signal has failed (3.16.2.4.8)."""
    return _packet(Nid.DEFAULT_INFORMATION)


def _crossings(route: Route, origin: int, reach: int) -> Iterator[Values]:
    for number, crossing in route.crossings.touching(origin, reach):
        start = max(crossing.at, origin)
        place = {"D_LX": start - origin, "L_LX": crossing.end - start}
        unprotected = {"Q_LXSTATUS": 1, "V_LX": crossing.speed // 5}
        unprotected |= {"Q_STOPLX": int(crossing.stop_first), "L_STOPLX": STOPPING_AREA}
        yield _packet(Nid.LEVEL_CROSSING, NID_LX=number % 127, **place, **unprotected)


def _reversing(route: Route, origin: int, reach: int) -> Iterator[Values]:
    """The distance to run counts from the area's end (3.15.4.2)."""
    if area := next_reversing(route, origin, reach):
        start, distance = max(area.at, origin), area.length + area.distance
        place = {"D_STARTREVERSE": start - origin, "L_REVERSEAREA": area.end - start}
        yield _packet(Nid.REVERSING_AREA, **place)
        yield _packet(Nid.REVERSING_SUPERVISION, D_REVERSE=distance, V_REVERSE=area.speed // 5)


def _traction_change(route: Route, origin: int, reach: int) -> Iterator[Values]:
    if change := next_traction_change(route, origin, reach):
        system = {"M_VOLTAGE": get_args(TractionSystem).index(change.system), "NID_CTRACTION": 0}
        yield _packet(Nid.TRACTION_CHANGE, D_TRACTION=change.at - origin, **system)


def level_order(area: Area, distance: int = _NOW) -> Values:
    """A train without the national system runs on in level 0 (5.10.2.3)."""
    levels = [area.level, Level.L0] if area.level == Level.NTC else [area.level]
    rest = {"NID_NTC": area.nid_ntc, "L_ACKLEVELTR": ACKNOWLEDGE_WITHIN}
    coded = [{"M_LEVELTR": variables.Level[level.name], **rest} for level in levels]
    return _packet(Nid.LEVEL_TRANSITION, D_LEVELTR=distance, levels=coded)


def session_order(rbc: int = NID_RBC, *, establish: bool) -> Values:
    return _packet(Nid.SESSION, Q_RBC=int(establish), **_contact(rbc))


def handover_order(rbc: int, distance: int) -> Values:
    return _packet(Nid.RBC_TRANSITION, D_RBCTR=distance, **_contact(rbc))


def _contact(rbc: int) -> Values:
    short_number = 2**64 - 1
    return {"NID_C": NID_C, "NID_RBC": rbc, "NID_RADIO": short_number, "Q_SLEEPSESSION": 0}


def national_values(national: National) -> Values:
    scope = {"D_VALIDNV": _NOW, "countries": [{"NID_C": NID_C}]}
    return _packet(Nid.NATIONAL_VALUES, **scope, **national.variables())


def text_message(origin: int, text: Text) -> Values:
    content: Values = {"X_TEXT": text.text}
    if text.fixed:
        content = {"Q_TEXT": list(FixedText).index(FixedText[text.fixed.upper()])}
    return _packet(
        Nid.FIXED_TEXT if text.fixed else Nid.PLAIN_TEXT,
        Q_TEXTCLASS=int(text.important),
        Q_TEXTDISPLAY=0,
        start={"D_TEXTDISPLAY": max(text.at - origin, 0), **_ANY_MODE_AND_LEVEL},
        end={"L_TEXTDISPLAY": text.length, "T_TEXTDISPLAY": 1023, **_ANY_MODE_AND_LEVEL},
        Q_TEXTCONFIRM=int(text.acknowledge),
        Q_CONFTEXTDISPLAY=1,
        Q_TEXTREPORT=0,
        **content,
    )


def kilometres(route: Route, group: int, origin: int, reach: int) -> Iterator[Values]:
    posts = [post for post in route.posts.holding(origin, reach) if post.at < reach]
    references = [
        {
            "Q_NEWCOUNTRY": 0,
            "NID_BG": group,
            "D_POSOFF": max(post.at - origin, 0),
            "Q_MPOSITION": 1,
            "M_POSITION": round(post.km * 1000) + max(origin - post.at, 0),
        }
        for post in posts
    ]
    if references:
        yield _packet(Nid.GEOGRAPHICAL_POSITION, references=references)
