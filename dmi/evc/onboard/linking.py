"""The balise groups that are announced, and the window in which each is expected (3.4.4)."""

from enum import IntEnum

from attrs import evolve, frozen

from dmi.codec.bits import Values
from dmi.evc.onboard.groups import Groups
from dmi.evc.onboard.origin import SAME_PLACE, Origin, metres
from dmi.evc.onboard.state import WITH_AUTHORITY, State

_ANY_GROUP = 2**14 - 1  # NID_BG of a group that is known only to hold repositioning information.


class Reaction(IntEnum):
    """Q_LINKREACTION"""

    TRIP = 0
    SERVICE_BRAKE = 1
    NONE = 2


@frozen
class Link:
    identity: int
    location: float
    accuracy: float
    is_nominal: bool
    reaction: Reaction
    previous_location: float

    @property
    def is_repositioning(self) -> bool:
        return self.identity % 2**14 == _ANY_GROUP

    @property
    def first_possible(self) -> float:
        """3.4.4.4.3.1, 3.4.4.4.4"""
        return self.previous_location if self.is_repositioning else self.location - self.accuracy

    @property
    def last_possible(self) -> float:
        return self.location + self.accuracy


class Linking:
    def __init__(self, state: State, groups: Groups) -> None:
        self.links: list[Link] = []  # The first is the expected one.
        self._state = state
        self._groups = groups

    @property
    def is_checked(self) -> bool:
        """3.4.4.2.1.1, 4.5.2"""
        return bool(self.links) and self._state.mode in WITH_AUTHORITY

    @property
    def doubt(self) -> float:
        """Even for an exact odometer, the last group may lie off its place by its accuracy."""
        return max(self._state.doubt, self._groups.accuracy)

    def clear(self) -> None:
        self.links = []

    def delete_beyond(self, location: float) -> None:
        """A.3.4"""
        self.links = [link for link in self.links if link.location <= location]

    def index(self, identity: int) -> int | None:
        found = (index for index, link in enumerate(self.links) if link.identity == identity)
        return next(found, None)

    def shift(self, distance: float) -> None:
        """The groups after a repositioning group count from where that one was found."""
        self.links = [
            evolve(
                link,
                location=link.location + distance,
                previous_location=link.previous_location + distance,
            )
            for link in self.links
        ]

    def take(self, packet: Values, origin: Origin) -> None:
        """3.7.3.1 m, 3.4.4.4.5.1"""
        self._groups.refer_to_origin(origin)
        links = self._after_the_passed(_links(packet, origin), origin)
        reading_from = self._groups.reading_from
        reached = (self._state.front if reading_from is None else reading_from) - self.doubt
        self.links = [link for link in links if link.last_possible >= reached]

    def _after_the_passed(self, links: list[Link], origin: Origin) -> list[Link]:
        """Linking that was delayed or buffered relocates to its last passed group (figure 13c)."""
        for index, link in reversed(list(enumerate(links))):
            group = self._groups.known.get(link.identity)
            if group and origin.location < group.location <= self._state.front + SAME_PLACE:
                if group is self._state.last_group:
                    self._groups.relocate(group, link.location)
                return links[index + 1 :]
        return links


def _links(packet: Values, origin: Origin) -> list[Link]:
    links, country, location = [], origin.country, origin.location
    for coded in packet["links"]:
        country, previous = coded.get("NID_C", country), location
        location += metres(packet, coded["D_LINK"])
        identity, is_nominal = country << 14 | coded["NID_BG"], bool(coded["Q_LINKORIENTATION"])
        reaction = Reaction(coded["Q_LINKREACTION"])
        links.append(Link(identity, location, coded["Q_LOCACC"], is_nominal, reaction, previous))
    return links
