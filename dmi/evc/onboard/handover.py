"""Which RBC supervises the train, and the change from one to the next (3.15.1.3, 5.15)."""

from collections import deque
from collections.abc import Callable, Sequence

from attrs import define

from dmi.codec import track_packets
from dmi.codec.bits import Values
from dmi.codec.radio import Nid
from dmi.evc.onboard.mode_names import IS, NL, PS, RV, SB, SH, SN, SR, TR, UN
from dmi.evc.onboard.origin import Origin, metres
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.session import Session
from dmi.evc.onboard.state import State

_BUFFERED_MESSAGES = 3  # 4.8.5.2
_LAST_KNOWN = 2**14 - 1  # NID_RBC
_DELETED_IN = (SB, IS, PS, SH, SR, NL, UN, TR, SN, RV)  # 4.10
# 4.8.2.1 c: what an RBC cannot say before it supervises.
_REJECTED_MESSAGES = (Nid.SHORTEN_MA_REQUEST, Nid.EMERGENCY_STOP_REVOKED)
_REJECTED_PACKETS = (track_packets.Nid.RBC_TRANSITION, track_packets.Nid.LSSMA_TOGGLE)


@define
class _Order:
    rbc: int
    border: float
    handing_over: Session
    accepting: Session | None  # None with one mobile terminal.
    has_front_passed: bool = False
    has_rear_passed: bool = False


class Handover:
    """It has a session for each mobile terminal. `report` tells all of them the position."""

    def __init__(
        self, state: State, sessions: Sequence[Session], report: Callable[[], None]
    ) -> None:
        self.sessions = sessions
        self.supervising = sessions[0]
        self._state = state
        self._report = report
        self._order: _Order | None = None
        self._buffer: deque[Values] = deque()

    @property
    def contact(self) -> int | None:
        """The RBC that the driver sees (3.15.1.3.7)."""
        order = self._order
        return order.rbc if order and self._state.front >= order.border else self.supervising.wanted

    @property
    def is_under_way(self) -> bool:
        other = self._other()
        return self._order is not None or (other is not None and not other.is_closed)

    def take_session_order(self, packet: Values, origin: Origin, sender: Session | None) -> None:
        """Packet 42 (3.5.3, 3.5.5)."""
        rbc, order, session = self._named(packet), self._order, self.supervising
        if not packet["Q_RBC"]:
            named = [one for one in self.sessions if one.identity == rbc and not one.is_closed]
            if named or sender or not session.is_confirmed:
                (named[0] if named else sender or session).close()
            else:
                self._state.reject(title(packet), "there is no session with that RBC", "3.5.5.1")
        elif rbc is None:
            self._state.reject(title(packet), "no RBC is known", "3.5.3.13.1")
        elif order and order.rbc == rbc:
            self._state.reject(title(packet), "the handover to that RBC is under way", "4.8.3")
        elif self._state.mode in (SH, PS):  # 4.8.4 [3]
            session.remember(rbc)
        else:
            if session.is_confirmed and rbc != session.identity:  # 3.5.3.5.2
                self._forget()
                if other := self._other():
                    other.close()
            session.call(rbc)

    def take(self, packet: Values, origin: Origin) -> None:
        """Packet 131."""
        rbc, order = self._named(packet), self._order
        border = origin.location + metres(packet, packet["D_RBCTR"])
        if rbc is None:
            self._state.reject(title(packet), "no RBC is known", "3.5.3.13.1")
        elif self._state.mode in (SH, PS):
            if packet["D_RBCTR"]:
                self._state.reject(title(packet), "it is not accepted in shunting", "4.8.4")
            else:
                self.supervising.remember(rbc)
        elif order and order.rbc == rbc:
            if not order.has_front_passed:  # A.3.5.1
                order.border = border
        elif rbc != self.supervising.wanted or order:
            self._begin(rbc, border)

    def sort(self, session: Session, message: Values) -> Values | None:
        """4.8.2.1 c: the part of a message that takes effect at once."""
        if session is self.supervising or message["NID_MESSAGE"] == Nid.TRAIN_DATA_ACKNOWLEDGED:
            return message
        is_accepting = self._order is not None and self._order.accepting is session
        orders, rest = [], []
        for packet in message["packets"]:
            if packet["NID_PACKET"] == track_packets.Nid.SESSION:
                orders.append(packet)
            elif is_accepting and packet["NID_PACKET"] in _REJECTED_PACKETS:
                self._drop(packet, "its RBC does not supervise the train", "4.8.2.1")
            else:
                rest.append(packet)
        if rest or message["NID_MESSAGE"] != Nid.GENERAL:
            if not is_accepting or message["NID_MESSAGE"] in _REJECTED_MESSAGES:
                self._drop(message, "its RBC does not supervise the train", "4.8.2.1")
            else:
                self._buffer.append(message | {"packets": rest})
        if len(self._buffer) > _BUFFERED_MESSAGES:
            self._drop(self._buffer.popleft(), "newer messages took its place", "4.8.5.3")
        return message | {"NID_MESSAGE": Nid.GENERAL, "packets": orders} if orders else None

    def on_mode(self) -> None:
        mode, order = self._state.mode, self._order
        if order and mode in _DELETED_IN:
            if not order.has_front_passed:
                self._forget()
            elif mode in (SB, IS, SH, PS):  # Our choice: any other mode lets it finish.
                self.supervising.remember(order.rbc)
                self._forget()

    def delete_beyond(self, location: float) -> None:
        """A.3.4"""
        if self._order and self._order.border > location and not self._order.has_front_passed:
            self._forget()

    def review(self) -> list[Values]:
        """Gives the accepting RBC's messages when their time has come (4.8.5.5)."""
        order, state = self._order, self._state
        if order is None:
            return []
        old, new, released = order.handing_over, order.accepting, []
        if not order.has_front_passed and state.max_front >= order.border:
            order.has_front_passed = True
            self._report()
        elif order.has_front_passed and new and new is not self.supervising and new.is_reachable:
            self._report()
        if new and not new.is_open:
            self._empty_buffer("the session with its RBC ended")
        if order.has_front_passed and new and new.is_reachable:  # 3.15.1.3.5
            self.supervising, released = new, list(self._buffer)
            self._buffer.clear()
        if order.has_front_passed and not order.has_rear_passed and state.min_rear >= order.border:
            order.has_rear_passed = True
            old.await_dismissal(self._report)  # 3.15.1.3.9
        if order.has_front_passed and old.is_closed:
            self._finish(order)
        return released

    def _begin(self, rbc: int, border: float) -> None:
        """3.15.1.3.2.2 to 3.15.1.3.2.4"""
        if self._order and self._order.has_front_passed:
            self._finish(self._order)
        self._forget()
        other = self._other()
        if rbc != self.supervising.wanted:
            self._order = _Order(rbc, border, self.supervising, other)
            if other:
                other.call(rbc)
        elif other:
            other.close()

    def _finish(self, order: _Order) -> None:
        if order.accepting is None:  # 3.15.1.3.2
            self.supervising.call(order.rbc)
        elif order.accepting is not self.supervising:  # 3.5.7.6 b
            order.accepting.heard_at = max(order.accepting.heard_at, self.supervising.heard_at)
            self.supervising = order.accepting
        self._forget()

    def _forget(self) -> None:
        self._order = None
        self._empty_buffer("the handover that it waited for was cancelled")

    def _empty_buffer(self, why: str) -> None:
        while self._buffer:
            self._drop(self._buffer.popleft(), why, "4.8.5.4")

    def _drop(self, information: Values, why: str, clause: str) -> None:
        self._state.reject(title(information), why, clause)

    def _other(self) -> Session | None:
        return next((one for one in self.sessions if one is not self.supervising), None)

    def _named(self, packet: Values) -> int | None:
        if packet["NID_RBC"] == _LAST_KNOWN:  # 3.5.3.13
            return self.contact
        return int(packet["NID_C"] << 14 | packet["NID_RBC"])
