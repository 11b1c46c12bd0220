"""What happens as the train passes a balise group: the checks, then its position (3.6.4, 3.16)."""

from collections.abc import Callable

from attrs import frozen

from dmi.codec.bits import Values
from dmi.codec.track_packets import Nid
from dmi.evc.onboard.balise_errors import BaliseErrors, Error
from dmi.evc.onboard.group_message import GroupMessage
from dmi.evc.onboard.linking import Link, Reaction
from dmi.evc.onboard.linking_check import LinkingCheck
from dmi.evc.onboard.position import Group
from dmi.evc.onboard.state import State
from dmi.evc.onboard.stored import Stored


@frozen
class Passage:
    _state: State
    _stored: Stored
    check: LinkingCheck
    _errors: BaliseErrors
    _on_message: Callable[[Group, list[Values]], None]

    def take(self, message: GroupMessage) -> None:
        linking, groups = self._stored.linking, self._stored.groups
        if message.is_linked and self.check.is_second_repositioning(message):
            return
        if message.is_linked and self.check.is_late(message):
            return
        is_checked, link = linking.is_checked, None
        if message.is_linked and is_checked:
            if (link := self.check.admit(message)) is None:
                return
        elif message.is_linked and (index := linking.index(message.identity)) is not None:
            link = linking.links[index]  # In SR it still tells the direction and the accuracy.
            del linking.links[: index + 1]
        if not (is_checked and link) and (message.fault or message.lacks_direction):
            self._reject(message)
            return
        group = groups.remember(self._group(message, link))
        if link and link.is_repositioning:
            linking.shift(group.location - link.location)
            groups.refer_to(group)
        elif link and is_checked:
            groups.relocate(group, link.location)
        elif self._stored.authority.end is None:  # 3.6.4.2.5.4: a stored one gets no surer.
            groups.refer_to(group)
        self._stored.covers.enter_country(group.country)
        packets = message.packets
        if not (link and link.is_repositioning) and message.has(Nid.REPOSITIONING):
            self._state.reject("packet 16 (repositioning)", "it is not announced", "3.8.5.2.2")
            packets = [packet for packet in packets if packet["NID_PACKET"] != Nid.REPOSITIONING]
        self._on_message(groups.known[group.identity], packets)

    def _group(self, message: GroupMessage, link: Link | None) -> Group:
        is_forwards = self._state.inputs.speed >= 0
        is_nominal = message.is_nominal
        if is_nominal is None and link:  # 3.4.2.3.2.2
            is_nominal = link.is_nominal
        return Group(
            message.identity,
            message.location,
            is_forwards if is_nominal is None else is_nominal,
            is_oriented=is_nominal is not None,
            is_linked=message.is_linked,
            accuracy=link.accuracy if link else self._state.national.q_nvlocacc,  # 3.6.4.1.3
            was_forwards=is_forwards,
        )

    def _reject(self, message: GroupMessage) -> None:
        """3.16.2.4.4, 3.16.2.5.1"""
        why = message.fault or "one duplicate alone does not tell the direction"
        error = Error.LINKED_MESSAGE if message.is_linked else Error.UNLINKED_MESSAGE
        is_inhibited = not message.is_whole and message.has(Nid.CONSISTENCY_REACTION_INHIBITION)
        reaction = Reaction.NONE if is_inhibited else Reaction.SERVICE_BRAKE
        clause = "3.16.2.4.4" if message.is_linked else "3.16.2.5.1"
        self._errors.reject(message.identity, why, clause)
        self._errors.react(message.identity, error, reaction)
