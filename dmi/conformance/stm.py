"""The STM that a case plays: it sends requests, and notes what should come of them."""

from itertools import groupby

from attrs import evolve

from dmi.conformance.bench.channel import Channel
from dmi.conformance.judge.board import Board
from dmi.conformance.judge.replies import packets_in
from dmi.conformance.spec import wire
from dmi.conformance.spec.areas import Technology
from dmi.conformance.spec.configuration import Configuration, Place
from dmi.conformance.spec.requests import Kind, Object, State

_ROOM_FOR_REQUESTS = 8 * (wire.MESSAGE_BYTES[-1] - 2) - 25  # Bits beside the state report.


class Stm:
    def __init__(self, config: Configuration, technology: Technology, channel: Channel) -> None:
        self.config = config
        self.nid = config.nid_stm
        self.channel = channel
        self.board = Board(config, technology)
        self.state = State.PO
        channel.send()

    def positions(self, kind: Kind) -> dict[int, Place]:
        return dict(self.config.positions(self.board.technology, kind))

    def report(self, state: State) -> None:
        self.state = state
        self.send()

    def leave(self) -> None:
        self.report(State.CS)
        self.channel.hang_up()

    def send(self, *packets: wire.Packet) -> None:
        """Every message starts with the state report."""
        self.channel.send(wire.message(self.nid, wire.state_report(self.state), *packets))

    def request(self, *objects: Object) -> None:
        """In as few packets as can hold them."""
        for _, same_kind in groupby(objects, lambda request: request.kind):
            rest = list(same_kind)
            while rest:
                count = min(len(rest), 24)
                while len(wire.objects(rest[:count]).bits) > _ROOM_FOR_REQUESTS:
                    count -= 1
                self.send(wire.objects(rest[:count]))
                rest = rest[count:]
        self.board.take(objects)

    def remove(self, *objects: Object) -> None:
        self.request(*(evolve(request, shown=False, caption="") for request in objects))

    def replies(self) -> list[wire.Packet]:
        return packets_in(self.channel.frames(), self.nid)
