"""The balise groups that the train has passed, and which of them is the LRBG (3.4.2, 3.6.2)."""

from attrs import evolve

from dmi.codec.bits import Values
from dmi.evc.onboard.origin import Origin
from dmi.evc.onboard.position import UNKNOWN_GROUP, Group, group_name
from dmi.evc.onboard.state import State

_LINKED_KEPT, _UNLINKED_KEPT = 16, 2  # 3.6.2.2.2 asks for eight, and 3.6.1.3 for two.


class Groups:
    def __init__(self, state: State) -> None:
        self.known: dict[int, Group] = {}  # By identity, the latest last.
        self.reading_from: float | None = None  # Where the group began that is being read.
        self._state = state
        self._reference: Group | None = None  # From which the confidence interval grows.

    def remember(self, group: Group) -> Group:
        """Returns the group as it is kept."""
        if group.is_linked and not group.is_oriented:
            group = self._with_previous(group)
        self.known.pop(group.identity, None)
        self.known[group.identity] = group
        if group.is_linked:  # 3.6.2.2.2 a
            self._state.last_group = group
        alike = [old for old in self.known.values() if old.is_linked == group.is_linked]
        if len(alike) > (_LINKED_KEPT if group.is_linked else _UNLINKED_KEPT):
            del self.known[alike[0].identity]
        return group

    def refer_to(self, group: Group) -> None:
        """3.6.4.1: the confidence interval starts anew from the group."""
        if group.is_linked:  # A position report counts from the LRBG, and has the same interval.
            self._reference = group
            self._state.reset_interval(group.location, group.accuracy)

    def refer_to_origin(self, origin: Origin) -> None:
        """A new authority is as sure as the group from which it counts, if that is a later one."""
        for group in reversed(self.known.values()):
            if self._reference and group.identity == self._reference.identity:
                return
            if group.location == origin.location:
                self.refer_to(group)
                return

    def relocate(self, group: Group, location: float) -> None:
        """3.6.4.2.5 a: linking says where the group lies, and the train lies that far beyond."""
        self._state.relocate(location - group.location)
        if self.reading_from is not None:
            self.reading_from += location - group.location
        self.refer_to(self._update(evolve(group, location=location)))

    def mirror(self, middle: float) -> None:
        """5.12.2.5: the train faces the other way, and has its middle where it was."""
        state = self._state
        self.known = {key: _mirrored(group, middle) for key, group in self.known.items()}
        state.last_group = state.last_group and _mirrored(state.last_group, middle)
        self._reference = self._reference and _mirrored(self._reference, middle)
        state.reference = 2 * middle - state.reference
        self.reading_from = None

    @property
    def accuracy(self) -> float:
        """Of the location of the group from which distances are measured."""
        return self._reference.accuracy if self._reference else 0.0

    def assign(self, message: Values, origin: Origin) -> None:
        """3.4.2.3.3.6: the RBC says which way a single balise faces."""
        group = self.known.get(message["NID_LRBG"])
        if group is None or group.is_oriented:
            return
        if group.previous == UNKNOWN_GROUP or group.is_ambiguous:
            why = "it was not reported with one and the same previous group"
            what = f"the direction of {group_name(group.identity)}"
            self._state.reject(what, why, "3.4.2.3.3.8", is_fault=True)
            return
        is_nominal = group.is_nominal == bool(message["Q_ORIENTATION"])
        self._update(evolve(group, is_nominal=is_nominal, is_oriented=True))

    def _update(self, group: Group) -> Group:
        self.known[group.identity] = group
        if self._state.last_group and self._state.last_group.identity == group.identity:
            self._state.last_group = group
        return group

    def _with_previous(self, group: Group) -> Group:
        """3.4.2.3.3: the move from the previous LRBG stands in for a single balise's direction."""
        last, earlier = self._state.last_group, self.known.get(group.identity)
        if last and last.identity == group.identity:  # 3.4.2.3.3.5
            return evolve(last, location=group.location, was_forwards=group.was_forwards)
        is_onward = last is not None and last.was_forwards == group.was_forwards
        previous = last.identity if last and is_onward else UNKNOWN_GROUP
        differs = earlier is not None and not earlier.is_oriented and earlier.previous != previous
        is_ambiguous = differs or (earlier is not None and earlier.is_ambiguous)
        return evolve(group, previous=previous, is_ambiguous=is_ambiguous)


def _mirrored(group: Group, middle: float) -> Group:
    return evolve(
        group,
        location=2 * middle - group.location,
        is_nominal=not group.is_nominal,
        was_forwards=not group.was_forwards,
    )
