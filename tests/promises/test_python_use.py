"""Small programs written against the promised Python."""

from contextlib import closing
from datetime import datetime
from types import SimpleNamespace

import serial

from dmi.clock import ManualClock
from dmi.codec import ap9, balise, jru, radio, stm
from dmi.codec.evc import General, Reader, Signal, encode, general
from dmi.evc.onboard import Evc
from dmi.evc.ports import CYCLE, TrainInputs, TrainOutputs
from dmi.links.ap9_stand_in import StandIn
from support import stm_wire
from support.command import PATIENCE
from support.systems import needs_terminals

STANDING = TrainInputs(odometer=0, speed=0, acceleration=0, direction=1, cab_active=True)
TRAIN = {"TrainCat": "PASS3", "TrainLength": 205, "BrakePrcnt": 150.0, "Vmax": 160.0}


class OwnRadio:
    def __init__(self):
        self.calls, self.sent = 0, []

    def connect(self):
        self.calls += 1

    def disconnect(self):
        self.calls = 0

    def send(self, message):
        self.sent.append(radio.decode(message)["NID_MESSAGE"])


class OwnTrain:
    """A user's simulator around the on-board, with a display that is only a table of items."""

    def __init__(self):
        self.clock, self.radio = ManualClock(datetime(2024, 5, 6, 7, 8, 9)), OwnRadio()
        self.records, self.items = [], {}
        self._unread = bytearray()
        self.evc = Evc(self.clock, self.radio, self.records.append, national_systems={33: "LS"})
        self.peer = self.evc.attach_display(self._unread.extend)
        self.peer.receive(encode(Signal.START))

    def enter(self, **items):
        self.peer.receive(encode(general(**items)))
        self.cycle()

    def cycle(self, inputs=STANDING):
        self.clock.advance(CYCLE)
        outputs = self.evc.cycle(inputs)
        for message in Reader().feed(bytes(self._unread)):
            if isinstance(message, General):
                self.items |= {field.name: field.value for field in message.fields}
            self.peer.receive(encode(Signal.OK))
        self._unread.clear()
        return outputs


def test_the_on_board_starts_a_mission_and_brakes_an_over_speed():
    train = OwnTrain()
    train.cycle()
    assert train.items["Mode"] == "SB"
    for entry in ({"DriverID": 42}, {"LevelSelected": "1"}, TRAIN, {"TrainNo": 7}):
        train.enter(**entry)
    assert train.evc.train_data.length == 205
    train.enter(GenCommand="Start")
    train.enter(Ack="Mode")
    assert (train.items["Mode"], train.items["ETCSLevel"]) == ("SR", "1")
    assert train.cycle() == TrainOutputs(False, False, False)
    assert train.items["Vperm"] == 40  # V_NVSTFF's default in SUBSET-026 A.3.2.

    header = {"N_PIG": 0, "N_TOTAL": 0, "M_DUP": 0, "M_MCOUNT": 255, "NID_C": 5, "Q_LINK": 0}
    telegram = balise.encode(header | {"NID_BG": 77})
    train.evc.read_balise(telegram, 1.0)
    assert train.cycle(TrainInputs(2.0, 20.0, 0.0, 1, True)).emergency_brake
    assert (train.items["Vtrain"], train.items["Supervision2"]) == (72, "IntS")

    records = list(jru.read(b"".join(train.records)))
    assert [records[-1][name] for name in ("YEAR", "HOUR", "DRIVER_ID")] == [24, 7, "42"]
    assert jru.Nid.TELEGRAM in [record["NID_MESSAGE"] for record in records]
    assert balise.decode(telegram)["NID_BG"] == 77

    train.peer.stop()
    train.cycle()
    assert train.items["Vtrain"] == 72


def test_the_on_board_opens_a_session_over_the_users_radio():
    train = OwnTrain()
    train.cycle()
    for entry in ({"DriverID": 42}, {"LevelSelected": "2"}, {"RBCID": 1, "RBCPhone": "123"}):
        train.enter(**entry)
    assert train.radio.calls == 1
    train.evc.radio_connected(True)
    train.cycle()
    assert train.radio.sent == [155]  # Initiation of a communication session.
    version = {"NID_MESSAGE": 32, "T_TRAIN": 50, "M_ACK": 0, "NID_LRBG": 2**24 - 1, "M_VERSION": 32}
    train.evc.receive_radio(radio.encode(version))
    train.cycle()
    assert train.radio.sent[1] == 159  # Session established.
    assert train.items["RadioConn"] == "Up"


def test_a_timer_fires_when_the_manual_clock_reaches_it():
    clock, fired = ManualClock(), []
    timer = clock.timer(lambda: fired.append(clock.now()))
    timer.start(2)
    assert (timer.running, timer.due, clock.next_due()) == (True, 2, 2)
    clock.advance(5)
    assert (fired, clock.local_time()) == ([2], datetime(2000, 1, 1, 12, 0, 5))


def test_the_stm_codec_writes_and_reads_the_published_bits():
    frame = stm_wire.message(33, stm_wire.state(stm_wire.DA))
    assert stm.encode(33, stm.packet(15, NID_STMSTATE=7)) == frame
    (message,) = map(stm.decode, stm.Frames().feed(frame))
    assert (message.nid_stm, message.packets[0].values) == (33, {"NID_STMSTATE": 7})


@needs_terminals
def test_the_stand_in_answers_as_its_profile_says(tmp_path):
    letters = {"keys": "K", "brightness": "B", "backlight": "L", "light": "S"}
    profile = SimpleNamespace(
        commands=SimpleNamespace(**letters, refused="?", known=tuple(letters.values())),
        values=SimpleNamespace(key_digits=2, full_brightness=9, full_backlight=9, full_light=255),
        keys={1: "F1", 5: "ack"},
    )
    with (
        closing(StandIn(profile, tmp_path / "ap9")) as device,
        serial.Serial(str(device.port), timeout=PATIENCE) as port,
    ):

        def ask(command, *values):
            port.write(ap9.encode(ap9.Frame(command, values)))
            (frame,) = ap9.Reader().feed(port.read_until(b"\r"))
            return str(frame)

        told = []
        device.on_level = lambda *level: told.append(level)
        device.press("ack")
        device.press(1)
        assert ask("K") == "K11"
        device.release("F1")
        assert (ask("K"), device.polls) == ("K10", 2)
        device.light = 200
        assert (ask("S"), ask("B", "7")) == ("S200", "B7")
        assert (device.levels, told) == ({"brightness": 7}, [("brightness", 7)])
        device.refusing.add("B")
        assert ask("B", "7") == "B?"
        device.unplug()
        assert not device.port.exists()
