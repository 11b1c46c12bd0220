"""What the on-board hears, balises and the radio, and what it records."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from dmi.clock import ManualClock
from dmi.codec import jru, jru_messages, radio
from dmi.codec.bits import MalformedError
from dmi.codec.evc import General, Profile, Reader, Signal, TooLongError, encode, general
from dmi.codec.evc_values import Value
from dmi.codec.track_packets import Nid
from dmi.evc.onboard import Evc
from dmi.evc.ports import CYCLE, TrainInputs
from fuzzing import language, samples
from fuzzing.streams import decode_as
from fuzzing.target import Target

_TRAIN: dict[str, Value] = {"TrainCat": "PASS3", "TrainLength": 200, "BrakePrcnt": 150.0}
_TRAIN |= {"Vmax": 160.0, "ALC": "C2", "Airtight": True, "LoadG": "GB"}
_FORMALITIES = {
    radio.Nid.SESSION_START: radio.Nid.SYSTEM_VERSION,
    radio.Nid.START_OF_MISSION: radio.Nid.TRAIN_ACCEPTED,
    radio.Nid.TRAIN_DATA: radio.Nid.TRAIN_DATA_ACKNOWLEDGED,
}
_PLACES = (5, 40, 300, 880, 2500)  # Metres; the route ends at 900.
_AFTER_THE_START = 1000  # T_TRAIN


class Train:
    """An on-board after its start of mission, with this in the place of radio and display."""

    def __init__(self, level: str) -> None:
        self.records: list[bytes] = []
        self.mode: Value | None = None
        self._clock = ManualClock()
        self._front = 0.0
        self.evc = Evc(self._clock, self, self.records.append, {})
        self._unanswered = 0
        self._link = self.evc.attach_display(self._hear)
        self._link.receive(encode(Signal.START))
        self._enter(DriverID=1)
        self._enter(LevelSelected=level)
        if level == "2":
            self._enter(RBCID=samples.COUNTRY << 14 | 1)
            for _ in range(3):
                self.cycle()
        self._enter(**_TRAIN)
        self._enter(TrainNo=1)
        self._enter(GenCommand="Start")
        if level == "2":
            self._answer(radio.Nid.SR_AUTHORISATION)
            self.cycle()
        self._enter(Ack="Mode")

    def connect(self) -> None:
        self.evc.radio_connected(True)

    def disconnect(self) -> None:
        pass

    def send(self, message: bytes) -> None:
        if answer := _FORMALITIES.get(radio.decode(message)["NID_MESSAGE"]):
            self._answer(answer)

    def cycle(self, speed: float = 0, seconds: float = CYCLE) -> None:
        self._clock.advance(seconds)
        self.evc.cycle(TrainInputs(self._front, speed, 0, 1, True))
        self._link.receive(encode(Signal.OK) * self._unanswered)
        self._unanswered = 0

    def run_on(self) -> None:
        for self._front in _PLACES:
            self.cycle(10, 3)
        self._enter(Ack="Mode")

    def _enter(self, **items: Value) -> None:
        self.cycle()
        self._link.receive(encode(general(**items)))
        self.cycle()

    def _answer(self, nid: int) -> None:
        self.evc.receive_radio(samples.from_rbc(nid, round(self._clock.now() * 100)))

    def _hear(self, data: bytes) -> None:
        for message in Reader().feed(data):
            self._unanswered += 1
            if isinstance(message, Profile):
                assert not message.problem, message
            elif isinstance(message, General):
                for field in message.fields:
                    assert not field.problem, field
                    self.mode = field.value if field.name == "Mode" else self.mode


def over_balises(data: bytes) -> Train:
    train = Train("1")
    for start in range(0, len(data), samples.TELEGRAM_BYTES):
        train.evc.read_balise(data[start : start + samples.TELEGRAM_BYTES], 0)
    train.cycle()
    return train


def under_radio(data: bytes) -> Train:
    train = Train("2")
    for telegram in samples.group([], []):
        train.evc.read_balise(telegram, 0)
    while data:
        size = max(int.from_bytes(data[1:3]) >> 6, 3)  # L_MESSAGE
        train.evc.receive_radio(data[:size])
        data = data[size:]
    train.cycle()
    return train


def _take_balise(data: bytes, folder: Path) -> None:
    over_balises(data).run_on()
    decode_as("balise", data)


def _balise_seeds() -> Iterator[bytes]:
    for packet in samples.trackside_packets():
        with suppress(TooLongError):
            yield b"".join(samples.group(samples.route(Nid.MA_LEVEL_1), [packet]))
    yield from language.telegrams()


def _take_radio(data: bytes, folder: Path) -> None:
    under_radio(data).run_on()
    decode_as("radio", data)


def _radio_seeds() -> Iterator[bytes]:
    route = samples.route(Nid.MA_LEVEL_2)
    for packet in samples.trackside_packets():
        yield samples.from_rbc(radio.Nid.MOVEMENT_AUTHORITY, _AFTER_THE_START, *route, packet)
    authority = samples.from_rbc(radio.Nid.MOVEMENT_AUTHORITY, _AFTER_THE_START, *route)
    for nid in radio.Nid:
        with suppress(MalformedError):  # It needs other variables or packets.
            yield authority + samples.from_rbc(nid, _AFTER_THE_START + 1)


def _jru_seeds() -> Iterator[bytes]:
    train = under_radio(next(_radio_seeds()))
    train.run_on()
    yield from {record[0]: record for record in train.records}.values()
    yield b"".join(train.records[:3])
    header = jru.decode(train.records[-1])
    for nid, body in jru_messages.BODIES.items():
        for values in samples.readings(body):
            with suppress(MalformedError, KeyError):
                yield jru.encode(header | values | {"NID_MESSAGE": nid})


TARGETS = {
    "balise": Target(_take_balise, _balise_seeds, 4 * samples.TELEGRAM_BYTES),
    "radio": Target(_take_radio, _radio_seeds, 1100),
    "jru": Target(lambda data, folder: decode_as("jru", data), _jru_seeds, 600),
}
