"""The RBC's emergency stops (3.10) and its requests to shorten an authority (3.8.6)."""

from collections.abc import Callable
from math import inf

from attrs import define

from dmi.codec.bits import Values
from dmi.codec.radio import Nid
from dmi.etcs import Mode
from dmi.evc.world import packets
from dmi.evc.world.rbc import TracksideRbc
from dmi.evc.world.signals import Signals

MOST_STOPS = 16  # NID_EM has four bits.
_REPEAT_SECONDS = 5
_ALREADY_PASSED = 3  # Q_EMERGENCYSTOP
_LONGEST = 32767
# 4.8.4
_WITH_AUTHORITY = (Mode.FS, Mode.AD, Mode.LS, Mode.OS)
_CAN_BE_TRIPPED = (*_WITH_AUTHORITY, Mode.SB, Mode.SR)


@define(eq=False)
class Stop:
    place: int | None  # None for an unconditional one.
    on_refusal: Callable[[str], None]
    number: int | None = None  # NID_EM. None for a request to shorten.
    sent_at: float = -inf
    is_accepted: bool = False
    is_revoked: bool = False
    revocation: int | None = None  # The time stamp of that message.


class Stops:
    """Each message is repeated until the train answers, so it outlasts a loss of the radio."""

    def __init__(self, signals: Signals) -> None:
        self.pending: list[Stop] = []
        self._signals = signals

    def order(self, stop: Stop, *, is_emergency: bool) -> None:
        if is_emergency:
            stop.number = min(set(range(MOST_STOPS)) - {other.number for other in self.pending})
        self.pending.append(stop)
        self._tell_signals()

    def revoke(self, stop: Stop) -> None:
        stop.is_revoked = True

    def follow(self, now: float, front: float, rbc: TracksideRbc) -> None:
        while rbc.answers:
            answer = rbc.answers.popleft()
            for stop in list(self.pending):
                self._take_answer(stop, answer["NID_MESSAGE"], answer)
        for stop in list(self.pending):
            if stop.is_revoked:
                self._send_revocation(stop, now, rbc)
            elif stop.place is not None and stop.place < front and rbc.mode == Mode.SR:
                self.pending.remove(stop)  # The driver has passed it by override.
            elif not stop.is_accepted and now >= stop.sent_at + _REPEAT_SECONDS:
                self._send(stop, now, rbc)
        if self._tell_signals():
            rbc.authorise_anew()

    def _take_answer(self, stop: Stop, nid: int, answer: Values) -> None:
        is_asked = stop.sent_at > -inf and not stop.is_accepted
        if nid == Nid.ACKNOWLEDGEMENT and stop.revocation == answer["answers"]["T_TRAIN"]:
            self.pending.remove(stop)
        elif nid == Nid.EMERGENCY_STOP_ACKNOWLEDGED and answer["NID_EM"] == stop.number:
            stop.is_accepted = True
            if answer["Q_EMERGENCYSTOP"] == _ALREADY_PASSED:
                self._drop(stop, "the train has passed that place")
        elif nid == Nid.SHORTEN_MA_GRANTED and stop.number is None and is_asked:
            stop.is_accepted = True
        elif nid == Nid.SHORTEN_MA_REJECTED and stop.number is None and is_asked:
            self._drop(stop, "the train is too near to stop there")

    def _drop(self, stop: Stop, why: str) -> None:
        self.pending.remove(stop)
        stop.on_refusal(why)

    def _send(self, stop: Stop, now: float, rbc: TracksideRbc) -> None:
        if stop.place is None:
            if rbc.mode in _CAN_BE_TRIPPED:
                stop.sent_at = now
                rbc.say(Nid.UNCONDITIONAL_EMERGENCY_STOP, NID_EM=stop.number)
        elif rbc.origin is not None and rbc.mode in _WITH_AUTHORITY:
            stop.sent_at, distance = now, min(max(stop.place - rbc.origin, 0), _LONGEST)
            if stop.number is not None:
                shift = {"Q_SCALE": packets.METRES, "D_REF": 0, "Q_DIR": packets.NOMINAL}
                where = {"NID_EM": stop.number, "D_EMERGENCYSTOP": distance}
                rbc.say(Nid.CONDITIONAL_EMERGENCY_STOP, **shift, **where)
            elif not rbc.propose_end(stop.place):
                stop.is_accepted = True  # The authority does not reach that far yet.

    def _send_revocation(self, stop: Stop, now: float, rbc: TracksideRbc) -> None:
        """3.10.3. A tripped train takes it only after the driver's acknowledgement."""
        is_stored = stop.number is not None and stop.sent_at > -inf
        if not is_stored or rbc.mode not in (*_WITH_AUTHORITY, Mode.TR, Mode.PT):  # 4.10
            self.pending.remove(stop)
        elif rbc.mode != Mode.TR and now >= stop.sent_at + _REPEAT_SECONDS:
            stop.sent_at = now
            stop.revocation = rbc.say(Nid.EMERGENCY_STOP_REVOKED, NID_EM=stop.number, M_ACK=1)

    def _tell_signals(self) -> bool:
        """True if that changes anything."""
        signals = self._signals
        before = signals.early_ends, signals.is_emergency
        signals.early_ends = [
            s.place for s in self.pending if s.place is not None and s.is_accepted
        ]
        signals.is_emergency = any(stop.number is not None for stop in self.pending)
        return before != (signals.early_ends, signals.is_emergency)
