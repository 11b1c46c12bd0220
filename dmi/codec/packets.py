"""A packet of the ETCS language with its header (SUBSET-026 7.3.3), both ways."""

from collections.abc import Iterable, Iterator
from functools import cache
from io import BytesIO

from attrs import frozen
from construct import Struct

from dmi.codec import track_versions, train_packets
from dmi.codec.bits import MalformedError, Values, plain
from dmi.codec.track_numbers import Nid
from dmi.codec.variables import Variable, blaming, rows
from dmi.codec.versions import VERSION_2_0

NID_BITS = 8
_NID = Variable("NID_PACKET", NID_BITS)
_END = {"NID_PACKET": Nid.END}


def remaining(stream: BytesIO) -> int:
    """The bits that are not yet read."""
    return len(stream.getbuffer()) - stream.tell()


@frozen
class Packets:
    """The packets of one direction in one system version."""

    _header: dict[str, int]  # What follows NID_PACKET.
    _bodies: dict[int, Struct]
    _bare_bodies: dict[int, Struct]
    _version: int = VERSION_2_0

    def knows(self, nid: int) -> bool:
        return self.body(nid) is not None

    def body(self, nid: int) -> Struct | None:
        """None for a packet that this version does not have."""
        return self._bodies.get(nid, self._bare_bodies.get(nid))

    def size(self, packet: Values) -> int:
        return len(self.build(packet))

    def build(self, packet: Values) -> bytes:
        nid = packet.get("NID_PACKET", -1)
        with blaming(f"packet {nid}"):
            if nid in self._bare_bodies:
                return bytes(_NID.build(nid) + self._bare_bodies[nid].build(packet))
            if nid not in self._bodies:
                raise MalformedError("its variables are not known")
            body = self._bodies[nid].build(packet, version=self._version)
            header = Struct(_NID, *rows(**self._header))
            return bytes(header.build(packet | {"L_PACKET": self._header_bits + len(body)}) + body)

    def parse(self, stream: BytesIO) -> Values:
        """The next packet. An unknown one has only its header."""
        nid = _NID.parse_stream(stream)
        with blaming(f"packet {nid}"):
            if nid in self._bare_bodies:
                return {"NID_PACKET": nid, **plain(self._bare_bodies[nid].parse_stream(stream))}
            packet: Values = {"NID_PACKET": nid}
            packet |= {row.name: row.parse_stream(stream) for row in rows(**self._header)}
            length = packet["L_PACKET"]
            if length < self._header_bits:
                raise MalformedError(f"L_PACKET {length} is shorter than the header")
            if length - self._header_bits > remaining(stream):
                raise MalformedError(f"L_PACKET {length} reaches past the last byte")
        body = BytesIO(stream.read(length - self._header_bits))
        if nid in self._bodies:
            with blaming(f"packet {nid}", f"L_PACKET {length} is shorter than its variables"):
                packet |= plain(self._bodies[nid].parse_stream(body, version=self._version))
                if remaining(body):
                    raise MalformedError(f"L_PACKET {length} is longer than its variables")
        return packet

    def build_ended(self, packets: Iterable[Values]) -> bytes:
        """With one end packet, as a balise or a loop sends them."""
        return b"".join(map(self.build, (*(each for each in packets if each != _END), _END)))

    def parse_ended(self, stream: BytesIO) -> Iterator[Values]:
        """Up to and including the end packet."""
        packet = None
        while packet != _END:
            if remaining(stream) < NID_BITS:
                raise MalformedError("the end packet 255 is missing")
            yield (packet := self.parse(stream))

    @property
    def _header_bits(self) -> int:
        return NID_BITS + sum(self._header.values())


@cache
def to_train(version: int) -> Packets:
    """`version` is an M_VERSION. One with an unknown Y is read like the last known one."""
    bodies, bare_bodies = track_versions.bodies(version), track_versions.bare_bodies(version)
    return Packets({"Q_DIR": 2, "L_PACKET": 13}, bodies, bare_bodies, version)


@cache
def from_train(version: int) -> Packets:
    return Packets({"L_PACKET": 13}, train_packets.bodies(version), {}, version)


TO_TRAIN, FROM_TRAIN = to_train(VERSION_2_0), from_train(VERSION_2_0)
