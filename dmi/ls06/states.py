"""What every STM does, whatever its national system: connect, obey orders, report (7 to 9)."""

from collections.abc import Callable
from typing import Protocol

from dmi.clock import Clock
from dmi.codec.stm import Frames, Packet, decode, encode, packet
from dmi.codec.stm_packets import VERSION, Nid, State

# 9.2.1.1. Any other order is a failure (9.3.1.2).
_ORDERS = {
    State.PO: (State.CO,),
    State.CO: (State.DE, State.CS),
    State.DE: (State.CS,),
    State.CS: (State.HS, State.DA),
    State.HS: (State.CS, State.DA),
    State.DA: (State.CS,),
}


class StmEnd(Protocol):
    """What a connection needs of its STM."""

    def connect(self) -> None: ...

    def receive(self, data: bytes) -> None: ...

    def post(self) -> None: ...


class StmBase:
    """Bytes in, bytes out. `send` is called from the clock, and never from within `receive`."""

    def __init__(self, nid: int, clock: Clock, send: Callable[[bytes], None], state: State) -> None:
        self.state = state
        self._nid = nid
        self._send = send
        self._frames = Frames()
        self._outbox: list[bytes] = []
        self._send_timer = clock.timer(self._send_outbox)

    def connect(self) -> None:
        """Call it for each new connection. The display has then forgotten what it showed."""
        self._frames = Frames()
        version = packet(Nid.VERSION, N_VERMAJOR=VERSION[0], N_VERMINOR=VERSION[1])
        self._outbox = [encode(self._nid, version, self._report())]  # 7.1.2.1
        self._send_timer.start(0)
        for need in self.data_needs():  # 8.2.1.4
            self.post(need)
        self._request_standby()
        self.on_state()

    def receive(self, data: bytes) -> None:
        """Raises FramingError or MalformedError, after which the connection should be closed."""
        for frame in self._frames.feed(data):
            for received in decode(frame).packets:
                if received.nid == Nid.STATE_ORDER:
                    self._obey(received.values["NID_STMSTATEORDER"])
                elif received.nid == Nid.ETCS_STATUS and self.state is State.PO:  # 8.2.1.6
                    self.post(packet(Nid.STATE_REQUEST, NID_STMSTATEREQUEST=State.CO))
                else:
                    self.on_packet(received)

    def post(self, *packets: Packet) -> None:
        """One message, with the state (9.3.1.4). A failed STM says nothing else (8.8.1.2)."""
        packets = () if self.state is State.FA else packets
        self._outbox.append(encode(self._nid, self._report(), *packets))
        self._send_timer.start(0)

    def data_needs(self) -> list[Packet]:
        """An STM that sends its Specific NTC Data Need has to answer for its data (10.7, 10.8)."""
        return []

    def before_standby(self) -> None:
        """The last moment in DA, the only state in which it may command the brakes."""

    def on_state(self) -> None:
        """The state or the connection is new."""

    def on_packet(self, received: Packet) -> None:
        """A packet that is not about states."""

    def _obey(self, order: int) -> None:
        if order == State.CONDITIONAL_CS and self.state is State.DA:
            order = State.CS  # There is no national trip procedure to wait for.
        if order != self.state and self.state is not State.FA:
            if self.state is State.DA and order == State.CS:
                self.before_standby()
            self.state = State(order) if order in _ORDERS[self.state] else State.FA
            self.post()
            self._request_standby()
            self.on_state()

    def _request_standby(self) -> None:
        """It takes its data in CS, and so never waits in DE for an EVC that has no data entry."""
        if self.state in (State.CO, State.DE):
            self.post(packet(Nid.STATE_REQUEST, NID_STMSTATEREQUEST=State.CS))

    def _report(self) -> Packet:
        return packet(Nid.STATE_REPORT, NID_STMSTATE=self.state)

    def _send_outbox(self) -> None:
        messages, self._outbox = self._outbox, []
        for message in messages:
            self._send(message)
