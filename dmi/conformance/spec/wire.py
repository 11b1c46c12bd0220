"""STM messages bit by bit. The display's codec is under test, so the cases do not share it."""

from collections.abc import Sequence
from typing import NamedTuple

from dmi.conformance.spec import requests as ask
from dmi.conformance.spec.colours import GAUGE_COLOURS

VERSION, STATE_ORDER, STATE_REPORT, BUTTON_EVENTS, TEXT_ACKNOWLEDGED = 1, 14, 15, 34, 40
OVERRIDE_REQUEST, OVERRIDE_STATUS, STATE_REQUEST, BRAKE_COMMAND = 6, 7, 13, 128
ACTIVE_CHANNEL = 31
MESSAGE_BYTES = range(5, 239)  # SUBSET-058 8.1.9
_HEADER_BITS = 21
_REPEATABLE = (38, 39)  # SUBSET-058 6.1.4.11: a message holds any other packet only once.
_UNKNOWN_TARGET, _UNKNOWN_SPEED, _UNKNOWN_DISTANCE = 127, 1023, 32767

Bits = str  # Of "0" and "1".


class Packet(NamedTuple):
    nid: int
    body: Bits = ""

    @property
    def bits(self) -> Bits:
        return coded((self.nid, 8), (_HEADER_BITS + len(self.body), 13)) + self.body


def message(nid_stm: int, *packets: Packet) -> bytes:
    """Raises ValueError for a message that SUBSET-058 forbids."""
    body = to_bytes("".join(packet.bits for packet in packets))
    single = [packet.nid for packet in packets if packet.nid not in _REPEATABLE]
    if 2 + len(body) not in MESSAGE_BYTES or len(set(single)) < len(single):
        raise ValueError(f"the packets {[packet.nid for packet in packets]} make no message")
    return bytes([nid_stm, 2 + len(body)]) + body


def packets_of(frame: bytes) -> list[Packet]:
    """Raises ValueError unless the lengths add up."""
    if len(frame) not in MESSAGE_BYTES:
        raise ValueError(f"L_MESSAGE {len(frame)} is reserved")
    bits, found = "".join(f"{byte:08b}" for byte in frame[2:]), []
    while len(bits) >= 8:
        length = int(bits[8:_HEADER_BITS] or "0", 2)
        if not _HEADER_BITS <= length <= len(bits):
            raise ValueError(f"L_PACKET {length} does not fit the message {frame.hex()}")
        found.append(Packet(int(bits[:8], 2), bits[_HEADER_BITS:length]))
        bits = bits[length:]
    return found


def packet(nid: int, *variables: tuple[int, int]) -> Packet:
    """A variable is its value and its width."""
    return Packet(nid, coded(*variables))


def version() -> Packet:
    return packet(VERSION, (4, 8), (0, 8))


def state_report(state: ask.State) -> Packet:
    return packet(STATE_REPORT, (state, 4))


def active_channel(number: int) -> Packet:
    return packet(ACTIVE_CHANNEL, (number, 3))


def state_order(state: ask.State) -> Packet:
    return packet(STATE_ORDER, (state, 4))


def objects(requests: Sequence[ask.Object]) -> Packet:
    """All are of one kind."""
    entries = [
        coded((request.id, 8), (request.position, 5), (request.icon, 8), (request.shown, 1))
        + coded((request.attribute.bits, 9))
        + counted_text(request.caption, 6)
        for request in requests
    ]
    return Packet(32 if requests[0].kind == "button" else 35, iterated(entries))


def text(request: ask.Text) -> Packet:
    head = coded((request.id, 8), (request.group - 1, 1), (request.attribute.bits, 9))
    return Packet(38, head + coded((request.to_acknowledge, 1)) + counted_text(request.text, 8))


def text_deletion(id: int) -> Packet:
    return packet(39, (id, 8))


def sounds(*requests: ask.Sound) -> Packet:
    entries = [
        coded((sound.id, 8), (ask.SOUND_COMMANDS.index(sound.command), 2))
        + iterated([coded((hz // 32, 8), (round(10 * seconds), 8)) for hz, seconds in sound.tones])
        for sound in requests
    ]
    return Packet(46, iterated(entries))


def supervision(info: ask.SupervisionInfo) -> Packet:
    looks = (
        (info.permitted, ask.SPEED_MODES),
        (info.target, ask.SPEED_MODES),
        (info.release, ask.NUMBER_MODES),
        (info.intervention, ask.INTERVENTION_MODES),
    )
    distance = 10 * info.distance // 10**info.scale
    return packet(
        43,
        (info.scale, 2),
        (info.permitted.speed, 10),
        (_UNKNOWN_TARGET if "target" in info.unknown else info.target.speed // 5, 7),
        (_UNKNOWN_SPEED if "release" in info.unknown else info.release.speed, 10),
        (_UNKNOWN_SPEED if "intervention" in info.unknown else info.intervention.speed, 10),
        (_UNKNOWN_DISTANCE if "distance" in info.unknown else distance, 15),
        (GAUGE_COLOURS.index(info.pointer), 3),
        *(
            (GAUGE_COLOURS.index(limit.colour) << 2 | modes.index(limit.mode), 5)
            for limit, modes in looks
        ),
        (ask.NUMBER_MODES.index(info.distance_mode), 2),
    )


def coded(*variables: tuple[int, int]) -> Bits:
    for value, width in variables:
        if not 0 <= value < 2**width:
            raise OverflowError(f"{value} does not fit {width} bits")
    return "".join(f"{int(value):0{width}b}" for value, width in variables)


def to_bytes(bits: Bits) -> bytes:
    bits += "0" * (-len(bits) % 8)
    return int(bits, 2).to_bytes(len(bits) // 8)


def iterated(entries: Sequence[Bits]) -> Bits:
    return coded((len(entries), 5)) + "".join(entries)


def counted_text(text: str, length_bits: int) -> Bits:
    data = text.encode()
    return coded((len(data), length_bits), *((byte, 8) for byte in data))
