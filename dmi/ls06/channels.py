"""Puts an STM on several DMI channels, and its objects on the active one (13.3)."""

from collections.abc import Callable

from dmi.clock import Clock
from dmi.codec.stm import Frames, Packet, decode, encode
from dmi.codec.stm_packets import Nid
from dmi.ls06.states import StmBase

_OBJECTS = (Nid.BUTTONS, Nid.INDICATORS, Nid.TEXT, Nid.DELETE_TEXT, Nid.SUPERVISION, Nid.SOUNDS)
Send = Callable[[bytes], None]


class Channels:
    """Give `send` to the STM, and then the STM to `stm`. `add` the channels in their order."""

    stm: StmBase

    def __init__(self, clock: Clock, on_change: Callable[[int], None]) -> None:
        self.active: int | None = None  # Until it is told, every channel gets the objects.
        self._clock, self._on_change = clock, on_change
        self._channels: list[Channel] = []

    def add(self, send: Send) -> "Channel":
        self._channels.append(Channel(self._clock, self, send))
        return self._channels[-1]

    def send(self, frame: bytes) -> None:
        """All that is no object goes on every channel, since any may lead to the EVC."""
        message = decode(frame)
        others = [part for part in message.packets if part.nid not in _OBJECTS]
        for number, channel in enumerate(self._channels, 1):
            if self.active in (None, number):
                channel.write(frame, others)
            elif others:
                channel.write(encode(message.nid_stm, *others), others)

    def follow(self, active: int) -> None:
        """Each display says so once it has changed over, so each time the STM draws anew."""
        if active != self.active:
            self.active = active
            self._on_change(active)
        self.stm.on_state()


class Channel:
    """One connection. To its client it stands for the STM."""

    def __init__(self, clock: Clock, channels: Channels, send: Send) -> None:
        self._channels, self._send = channels, send
        self._frames = Frames()
        self._has_sent_version = True
        # Later, so that what the STM has yet to send on the other channels goes first.
        self._greeting = clock.timer(lambda: channels.stm.connect())

    def connect(self) -> None:
        self._frames, self._has_sent_version = Frames(), False
        self._greeting.start(0)

    def receive(self, data: bytes) -> None:
        for frame in self._frames.feed(data):
            for part in decode(frame).packets:
                if part.nid == Nid.ACTIVE_DMI_CHANNEL:
                    self._channels.follow(part.values["NID_DMICHANNEL"])
            self._channels.stm.receive(frame)

    def post(self) -> None:
        self._channels.stm.post()

    def write(self, frame: bytes, packets: list[Packet]) -> None:
        """The version is the first message of a connection, and comes only then (7.1.2.1)."""
        is_version = any(part.nid == Nid.VERSION for part in packets)
        if is_version != self._has_sent_version:
            self._has_sent_version = True
            self._send(frame)
