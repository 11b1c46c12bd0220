"""Where the balise groups lie and what each says."""

from bisect import bisect_left, insort
from collections.abc import Iterator
from math import inf

from attrs import evolve, frozen

from dmi.codec import balise, radio
from dmi.codec.bits import MalformedError, Values
from dmi.codec.evc import TooLongError
from dmi.codec.packets import TO_TRAIN
from dmi.etcs import Level
from dmi.evc.world import packets
from dmi.evc.world.area_checks import check_areas
from dmi.evc.world.areas import wanted_groups
from dmi.evc.world.line import Line
from dmi.evc.world.line_entries import Area, Place
from dmi.evc.world.route import Along, Route
from dmi.evc.world.signals import Signals
from dmi.evc.world.timetable import check_timetable

SPACING = 3  # Between the balises of a group.
ANNOUNCEMENT = 700  # From the group that announces a level to its border.
_LEAST, _MOST = 2, 8  # Balises in a group. Two tell the direction.
LONGEST_GROUP = SPACING * (_MOST - 1)
_FIRST_GROUP = 25
_NEAREST, _FARTHEST = 30, 2000  # From group to group.
_LINKS_BY_BALISE, _LINKS_BY_RADIO = 4, 30  # Each group of level 1 announces the next ones anew.
_BEFORE_STOP = 150
_LONGEST_AUTHORITY = 28000  # With the overlap, it fits a distance's 15 bits.


@frozen(kw_only=True)
class Group(Place):
    """Its last balise lies `at`, so a train has read it all when it reaches the signal."""

    number: int
    size: int = _MOST

    @property
    def origin(self) -> int:
        """The reference location: balise N_PIG 0."""
        return self.at - SPACING * (self.size - 1)


class Layout:
    """Raises ValueError if the timetable or an area is wrong, or a group has too much to say."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.route = Route(line)
        check_areas(line)
        check_timetable(self.route)
        places = _group_places(self.route)
        self.groups = Along(Group(at=at, number=number) for number, at in enumerate(places))
        all_clear = Signals(self.route, all_clear=True)
        self.groups = Along([self._with_size(group, all_clear) for group in self.groups.entries])

    def telegrams(self, group: Group, signals: Signals) -> list[bytes]:
        shares = _split_into_telegrams(self._packets(group, signals))
        header = {"N_TOTAL": group.size - 1, "M_DUP": 0, "M_MCOUNT": 255, "Q_LINK": 1}
        header |= {"NID_C": packets.NID_C, "NID_BG": group.number}
        return [
            balise.encode(header | {"N_PIG": place, "packets": share})
            for place, share in enumerate(shares + [[]] * (group.size - len(shares)))
        ]

    def linking(self, group: Group, end: Place, *, level_1: bool) -> list[Values]:
        """Announces the groups up to an authority's end, if the line asks for that."""
        reaction = self.line.linking
        if self.line.odometer_seed is not None:  # Only linking corrects an odometer.
            reaction = reaction or "no_reaction"
        ahead = self.groups.starting(group.at + 1, end.at + 1) if reaction else ()
        most = _LINKS_BY_BALISE if level_1 else _LINKS_BY_RADIO
        places = {one.number: one.origin for one in ahead[:most]}
        return [packets.linking(group.origin, places, reaction)] if reaction and places else []

    def coming_area(self, place: float) -> Area | None:
        """The next level, from where it is announced."""
        area = self.route.levels.after(place)
        return area if area and area.at - place <= ANNOUNCEMENT + 2 * _NEAREST else None

    def has_level(self, level: Level, place: float) -> bool:
        """Whether that level is in force or announced at the place."""
        areas = (self.route.levels.current(place), self.coming_area(place))
        return any(area and area.level == level for area in areas)

    def rbc_at(self, place: float) -> int:
        """NID_RBC, which grows by one at each border."""
        return packets.NID_RBC + self.route.rbc_borders.index(place) + 1

    def rbc_area(self, rbc: int) -> tuple[float, float]:
        """From the reference balise at one border to that at the next."""
        borders, index = self.route.rbc_borders.entries, rbc - packets.NID_RBC
        start = self._nearest(borders[index - 1].at).origin if index else -inf
        return start, self._nearest(borders[index].at).origin if index < len(borders) else inf

    def _packets(self, group: Group, signals: Signals) -> list[Values]:
        route, origin = self.route, group.origin
        following = self.groups.after(group.at)
        reach = following.at if following else group.at + 1
        found = [] if group.number else [packets.national_values(self.line.national_values)]
        found += self._level_orders(group)
        for border in route.rbc_borders.starting(group.at - _NEAREST, group.at + _NEAREST):
            if group is self._nearest(border.at):  # 5.15.1.3
                found.append(packets.handover_order(self.rbc_at(border.at), 0))
        level_1 = self.has_level(Level.L1, group.at + _NEAREST)
        signal = route.signals.current(group.at)
        if signal.at == group.at and signals.shows_stop(signal):
            found += packets.stop_orders(level_1=level_1)
            if level_1 and signals.has_failed(signal):
                found.append(packets.default_information())
        elif level_1:
            end = signals.end_of_authority(group.at)
            found += packets.authority(route, origin, end, level_1=True)
            found += self.linking(group, end, level_1=True)
        for _, area in route.shunting.touching(group.at - _NEAREST, group.at + _NEAREST):
            if group is self._nearest(area.end) and packets.shunting_limit() not in found:
                found.append(packets.shunting_limit())
        texts = route.texts.starting(group.at if group.number else 0, reach)
        found += [packets.text_message(origin, text) for text in texts]
        return [*found, *packets.kilometres(route, group.number, origin, reach)]

    def _level_orders(self, group: Group) -> Iterator[Values]:
        area = self.route.levels.current(group.at + _NEAREST)
        coming = self.coming_area(group.at)
        if group.number == 0 or group is self._nearest(area.at):
            yield packets.level_order(area)
        elif coming and group is self._nearest(coming.at - ANNOUNCEMENT):
            area = coming
            yield packets.level_order(area, area.at - group.origin)
        else:
            return
        if area.level == Level.L2:
            yield packets.session_order(self.rbc_at(area.at), establish=True)

    def _nearest(self, place: int) -> Group:
        before = self.groups.current(place)
        after = self.groups.after(place) or before
        return min(before, after, key=lambda group: abs(group.at - place))

    def _with_size(self, group: Group, all_clear: Signals) -> Group:
        """The group gets enough balises for its longest message, when every signal is clear."""
        try:
            self._check_authority(group, all_clear)
            size = len(_split_into_telegrams(self._packets(group, all_clear)))
            if size > _MOST:
                raise TooLongError(f"it needs {size} balises, and a group has {_MOST}")
        except (MalformedError, TooLongError) as error:
            raise ValueError(
                f"signals: too much is to be said at {group.at} m ({error}); "
                "add signals, lower blocks, or thin out the entries ahead"
            ) from error
        return evolve(group, size=max(size, _LEAST))

    def _check_authority(self, group: Group, all_clear: Signals) -> None:
        following = self.groups.after(group.at) or group
        by_radio = self.has_level(Level.L2, group.at) or self.has_level(Level.L2, following.at)
        if not (by_radio or self.has_level(Level.L1, group.at + _NEAREST)):
            return
        end = all_clear.end_of_authority(group.at)
        if end.at - group.at > _LONGEST_AUTHORITY:
            raise TooLongError(f"an authority of more than {_LONGEST_AUTHORITY} m")
        if by_radio:
            content = packets.authority(self.route, group.origin, end, level_1=False)
            content += self.linking(group, end, level_1=False)
            header = {"T_TRAIN": 0, "M_ACK": 0, "NID_LRBG": 0, "packets": content}
            radio.encode(header | {"NID_MESSAGE": radio.Nid.MOVEMENT_AUTHORITY})


def _group_places(route: Route) -> list[int]:
    """A group lies at each signal, and wherever else one is needed and none is near."""
    places = [entry.at for entry in route.signals.entries]
    borders = [entry.at for entry in route.line.levels[1:]]
    announcements = [at - ANNOUNCEMENT for at in borders]
    wanted = [max(entry.at, _FIRST_GROUP) for entry in route.line.balises]
    wanted += [max(at, _FIRST_GROUP) for at in wanted_groups(route.line)]
    borders += [entry.at for entry in route.line.rbc_borders]
    for at in (*borders, *announcements, _FIRST_GROUP, *wanted):
        index = bisect_left(places, at)
        if all(abs(at - other) >= _NEAREST for other in places[max(index - 1, 0) : index + 1]):
            insort(places, at)
    if route.line.odometer_seed is not None:  # The train must know its place where it has to stop.
        for at in (signal.at for signal in route.signals.entries if signal.is_held):
            index = bisect_left(places, at)
            if index and at - places[index - 1] > _BEFORE_STOP + 2 * _NEAREST:
                insort(places, at - _BEFORE_STOP)
    filled = places[:1]
    for at in places[1:]:
        start, gap = filled[-1], at - filled[-1]
        parts = -(-gap // _FARTHEST)
        filled += [start + gap * part // parts for part in range(1, parts + 1)]
    return filled


def _split_into_telegrams(content: list[Values]) -> list[list[Values]]:
    """It uses as few telegrams as it can without reordering the packets."""
    shares: list[list[Values]] = [[]]
    room = balise.ROOM
    for packet in content:
        size = TO_TRAIN.size(packet)
        if size > balise.ROOM:
            raise TooLongError(f"packet {packet['NID_PACKET']} is longer than a telegram")
        if size > room:
            shares.append([])
            room = balise.ROOM
        shares[-1].append(packet)
        room -= size
    return shares
