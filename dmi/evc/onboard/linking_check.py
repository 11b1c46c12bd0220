"""Holds the balise groups that are found against those that are announced (3.4.4.4, 3.16.2)."""

from math import inf

from dmi.codec.track_packets import Nid
from dmi.evc.onboard.balise_errors import BaliseErrors, Error
from dmi.evc.onboard.group_message import GroupMessage
from dmi.evc.onboard.linking import Link, Linking, Reaction
from dmi.evc.onboard.position import Group, group_name
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, State

_CONTACT_METRES, _CONTACT_SECONDS = 1.3, 0.1  # 3.16.2.3.1.1


class LinkingCheck:
    def __init__(self, state: State, linking: Linking, errors: BaliseErrors) -> None:
        self._state, self._linking, self._errors = state, linking, errors
        self._detected_at = -inf  # The last balise of any kind.
        self._missed_from = -inf  # Where the window of the last group began, if it was missed.
        self._repositioned: Link | None = None  # 3.16.2.7.2.1

    def detect(self, location: float) -> None:
        self._detected_at = location

    def review(self) -> None:
        state = self._state
        if not self._linking.links:
            self._missed_from = -inf
        else:
            self._close_windows(state.front - _CONTACT_METRES - state.speed * _CONTACT_SECONDS)

    def is_second_repositioning(self, message: GroupMessage) -> bool:
        """3.16.2.7.2: it may be cross-talk from the next track."""
        link = self._repositioned
        if link is None or self._state.mode not in WITH_AUTHORITY:
            return False
        is_in_window = message.location <= link.last_possible + self._linking.doubt
        is_announced = self._linking.index(message.identity) is not None
        if is_announced or not is_in_window:
            self._repositioned = None
        elif _repositions(message, link):
            self._errors.reject(message.identity, "it is a second one to reposition", "3.16.2.7.2")
            self._errors.react(message.identity, Error.TWO_REPOSITIONINGS, Reaction.SERVICE_BRAKE)
            return True
        return False

    def is_late(self, message: GroupMessage) -> bool:
        """Closes the windows that end before the group, and says whether its own was one."""
        linking, identity = self._linking, message.identity
        was_due = linking.is_checked and linking.index(identity) is not None
        self._close_windows(message.location)
        return was_due and linking.index(identity) is None

    def admit(self, message: GroupMessage) -> Link | None:
        """The link of a group that is marked as linked, or None if its message is rejected."""
        linking, errors, identity = self._linking, self._errors, message.identity
        index = linking.index(identity)
        if index is None:
            if linking.links[0].is_repositioning:
                return self._admit_repositioning(message, linking.links[0])
            self._state.reject(group_name(identity), "linking does not announce it", "3.4.4.4.2")
            return None
        if index and not self._is_early(message, linking.links[0]):  # 3.4.4.4.6.1
            self._fail(f"{group_name(identity)} came in its place", "3.16.2.3.1 c")
            index -= 1
        if index:
            errors.reject(identity, "another group is expected first", "3.4.4.4.3.2")
            return None
        return self._admit_expected(message, linking.links[0])

    def _admit_expected(self, message: GroupMessage, link: Link) -> Link | None:
        if self._is_early(message, link):
            self._fail("it lies before its expectation window", "3.16.2.3.1 a")
        elif message.is_nominal not in (None, link.is_nominal):
            self._linking.links.pop(0)
            self._errors.reject(link.identity, "it is passed in the wrong direction", "3.4.4.4.7")
            self._errors.react(link.identity, Error.LINKING, Reaction.NONE)
            self._state.events.append(Event.WRONG_GROUP_DIRECTION)
        elif message.fault:
            self._fail(message.fault, "3.16.2.4.1", Error.LINKED_MESSAGE)
        else:
            return self._linking.links.pop(0)
        return None

    def _admit_repositioning(self, message: GroupMessage, link: Link) -> Link | None:
        """3.4.4.4.2.1"""
        may_be_expected = message.is_nominal in (None, link.is_nominal)
        if may_be_expected and (message.fault or message.lacks_direction):
            why = message.fault or "only one of its balises is read"
            self._fail(why, "3.16.2.4.3.1", Error.LINKED_MESSAGE)
        elif _repositions(message, link):
            self._repositioned = self._linking.links.pop(0)
            return link
        else:
            why = "it is not the repositioning group that linking announces"
            self._state.reject(group_name(message.identity), why, "3.4.4.4.2.1")
        return None

    def _is_early(self, message: GroupMessage, link: Link) -> bool:
        return message.location + self._linking.doubt < link.first_possible

    def _close_windows(self, reached: float) -> None:
        linking = self._linking
        while linking.links and reached - linking.doubt > linking.links[0].last_possible:
            link = linking.links[0]
            if not linking.is_checked:
                linking.links.pop(0)
                continue
            self._fail("it is not found in its expectation window", "3.16.2.3.1 b")
            if self._detected_at < self._missed_from:
                why = "no balise is found since the group before it was due"
                self._errors.reject(link.identity, why, "3.16.2.7.1")
                self._errors.react(link.identity, Error.TWO_MISSED, Reaction.SERVICE_BRAKE)
            self._missed_from = link.first_possible - linking.doubt

    def _fail(self, why: str, clause: str, error: Error = Error.LINKING) -> None:
        """3.4.4.4.6: the expected group gets its reaction, and the next one is expected."""
        link = self._linking.links.pop(0)
        self._errors.reject(link.identity, why, clause)
        self._errors.react(link.identity, error, link.reaction)


def _repositions(message: GroupMessage, link: Link) -> bool:
    group = Group(message.identity, message.location, link.is_nominal)
    packets = (packet for packet in message.packets if packet["NID_PACKET"] == Nid.REPOSITIONING)
    return message.is_nominal == link.is_nominal and any(map(group.applies, packets))
