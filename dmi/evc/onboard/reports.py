"""When the train reports its position, and what it says (3.6.5, 3.16.4)."""

from collections.abc import Sequence
from itertools import accumulate
from math import ceil, inf
from typing import Any

from attrs import define, frozen

from dmi.codec import train_packets
from dmi.codec.bits import Values
from dmi.codec.radio import Nid
from dmi.etcs import Level
from dmi.evc.monitoring import KMH
from dmi.evc.onboard.origin import Origin, metres, metres_or_endless
from dmi.evc.onboard.position import UNKNOWN_WAY, VARIABLES, position
from dmi.evc.onboard.session import Session
from dmi.evc.onboard.state import State

_NO_PERIOD = 255  # T_CYCLOC
_NOW, _AT_EACH_GROUP = 0, 1  # M_LOC
_CONFIRMED_BY_DRIVER = 2  # Q_INTEGRITY


@frozen
class _Place:
    location: float
    is_for_front: bool  # The max safe front end, or else the min safe rear end.


@define
class _Parameters:
    seconds: float = 5  # Our choice, for an RBC that sends no packet 58.
    distance: float = inf
    at_groups: bool = True
    places: tuple[_Place, ...] = ()


class Reports:
    def __init__(self, state: State, sessions: Sequence[Session]) -> None:
        self._state = state
        self._sessions = sessions
        self._parameters = _Parameters()
        self._reported: object = None
        self._reported_at = self._reported_run = 0.0
        self._group: object = None
        self._due_at = inf
        self._is_integrity_confirmed = False

    def take_parameters(self, packet: Values, origin: Origin) -> None:
        """Packet 58 (3.6.5.1.5)."""
        entries = packet["locations"]
        distances = accumulate(metres(packet, entry["D_LOC"]) for entry in entries)
        self._parameters = _Parameters(
            inf if packet["T_CYCLOC"] == _NO_PERIOD else packet["T_CYCLOC"],
            metres_or_endless(packet, packet["D_CYCLOC"]),
            packet["M_LOC"] == _AT_EACH_GROUP,
            tuple(
                _Place(origin.location + distance, bool(entry["Q_LGTLOC"]))
                for distance, entry in zip(distances, entries, strict=True)
            ),
        )
        if packet["M_LOC"] == _NOW:
            self.report_within(0)

    def forget_parameters(self) -> None:
        self._parameters = _Parameters()

    def report_within(self, seconds: float) -> None:
        self._due_at = min(self._due_at, self._state.now + seconds)

    def report(self) -> None:
        """To both RBCs during a handover (3.15.1.3.4)."""
        for session in self._sessions:
            self.tell(session, Nid.POSITION_REPORT)

    def report_integrity(self) -> None:
        """3.6.5.1.4 c. Only this one report tells of it (3.6.5.2.5 [5])."""
        self._is_integrity_confirmed = True
        self.report()
        self._is_integrity_confirmed = False

    def tell(self, session: Session, nid: Nid, *packets: Values, **variables: Any) -> None:
        """A message that begins with the position."""
        if not session.is_open:
            return
        state = self._state
        if nid == Nid.POSITION_REPORT or sum(one.is_open for one in self._sessions) == 1:
            self._reported, self._group, self._due_at = self._events(), state.last_group, inf
            self._reported_at, self._reported_run = state.now, state.confidence.run
        report = _position_report(state)
        if self._is_integrity_confirmed:  # 3.6.5.2.4
            length = ceil((state.front - state.min_rear) / metres(report, 1))
            report |= {"Q_INTEGRITY": _CONFIRMED_BY_DRIVER, "L_TRAININT": min(length, 2**15 - 1)}
        session.send(nid, packets=[report, *packets], **variables)

    def review(self) -> None:
        for session in self._sessions:
            while session.errors and session.is_reachable:  # 3.16.4.1
                error = {"NID_PACKET": train_packets.Nid.ERROR, "M_ERROR": session.errors.pop(0)}
                if self._state.level.kind == Level.L2:
                    self.tell(session, Nid.POSITION_REPORT, error)
        state, wanted = self._state, self._parameters
        if wanted.places and any(map(self._has_passed, wanted.places)):
            wanted.places = tuple(place for place in wanted.places if not self._has_passed(place))
            self.report_within(0)
        if (
            state.now >= min(self._due_at, self._reported_at + wanted.seconds)
            or state.confidence.run - self._reported_run >= wanted.distance
            or (wanted.at_groups and state.last_group != self._group)
            or self._events() != self._reported
        ):
            self.report()

    def _events(self) -> object:
        """A change of these is always reported (3.6.5.1.4)."""
        return self._state.mode, self._state.level, self._state.is_standing

    def _has_passed(self, place: _Place) -> bool:
        state = self._state
        return (state.max_front if place.is_for_front else state.min_rear) >= place.location


def _position_report(state: State) -> Values:
    """Packet 0, or packet 1 from a single balise whose direction is not known (3.4.2.3.3)."""
    group = state.last_group
    direction = UNKNOWN_WAY
    if group and group.has_direction:
        direction = int((state.inputs.speed >= 0) == group.is_nominal)
    kind: Values = {"NID_PACKET": train_packets.Nid.POSITION}
    if group and not group.is_oriented:
        kind = {
            "NID_PACKET": train_packets.Nid.POSITION_BY_TWO_GROUPS,
            "NID_PRVLRBG": group.previous,
        }
    return {
        **kind,
        **dict(
            zip(VARIABLES.split(), position(state.front, group, state.reported_doubt), strict=True)
        ),
        "Q_INTEGRITY": 0,
        "V_TRAIN": min(round(state.speed / KMH / 5), 120),
        "Q_DIRTRAIN": direction,
        "M_MODE": state.mode_code,
        **state.level.variables,
    }
