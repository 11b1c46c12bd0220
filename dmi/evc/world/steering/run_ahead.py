"""What it takes to bring a train to a place with nobody watching."""

from math import inf, sqrt

from dmi.clock import ManualClock
from dmi.codec import stm
from dmi.codec.evc import Field, General, Reader, Signal, encode
from dmi.codec.evc_items import Wire
from dmi.codec.stm_packets import Nid
from dmi.evc.onboard.link import Link
from dmi.evc.ports import CYCLE
from dmi.evc.world.line import Line
from dmi.evc.world.train import Train
from dmi.ls06.stm import NID_STM, Ls06

NEAR = 15  # Metres short of its place at which a standing train is there.
_PATIENCE_SECONDS = 120
_BRAKE_SHARE, _LAG_SECONDS = 0.4, 2.0


class Standstill:
    """Notices that a train gets no further."""

    def __init__(self, line: Line) -> None:
        waits = (stop.hold + stop.wait for stop in line.stops)
        staged = ((event.time or 0) + (event.seconds or 0) for event in line.events)
        self._patience = _PATIENCE_SECONDS + max(waits, default=0) + max(staged, default=0)
        self._furthest, self._since = -inf, 0.0

    def is_too_long(self, now: float, front: float) -> bool:
        if front > self._furthest + 1:
            self._furthest, self._since = front, now
        return now - self._since > self._patience


def lever_to_stop(train: Train, room: float) -> float:
    """The highest position from which the train still stops gently within so many metres."""
    brake, speed = train.brakes.service, train.speed
    if room < NEAR and speed < 1:
        return -1
    lag = max(_LAG_SECONDS, brake.build_up_time / 3)
    braking = _BRAKE_SHARE * brake.deceleration(speed)
    curve = sqrt(2 * braking * max(room - speed * lag, 0))
    return train.lever_for((curve - speed) / lag - braking * min(speed / max(curve, 0.1), 1))


class StandInLs06:
    """An LS06 and the display that it is on, so that the on-board finds its national system."""

    def __init__(self, link: Link) -> None:
        self._clock, self._reader, self._unread = ManualClock(), Reader(), bytearray()
        self._link, self._usual_send, link.send = link, link.send, self._unread.extend
        self._link.receive(encode(Signal.START))
        self._report: stm.Packet | None = None
        self._stm = Ls06(self._clock, self._pass_on)
        self._stm.connect()

    def cycle(self) -> None:
        data = bytes(self._unread)
        self._unread.clear()
        for message in self._reader.feed(data):
            for field in message.fields if isinstance(message, General) else ():
                if field.name == Wire.STM_MESSAGE:
                    self._stm.receive(bytes.fromhex(str(field.value)))
            self._link.receive(encode(Signal.OK))
        self._clock.advance(CYCLE)

    def leave(self) -> None:
        """The link stays open, for the real display to take over."""
        self._link.send = self._usual_send

    def _pass_on(self, frame: bytes) -> None:
        """As a display does, it passes on the state only when that has changed."""
        for part in stm.decode(frame).packets:
            if part != self._report:
                self._report = part if part.nid == Nid.STATE_REPORT else self._report
                said = Field(Wire.STM_MESSAGE, stm.encode(NID_STM, part).hex())
                self._link.receive(encode(General((said,))))
