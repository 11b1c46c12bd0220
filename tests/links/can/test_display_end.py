"""The display against an EVC that is nothing but the two libraries."""

import threading

import can
import pytest
from can.interfaces.virtual import VirtualBus

from dmi.clock import ManualClock
from dmi.etcs import items
from dmi.links.can.settings import Identifiers
from dmi.links.can.transfers import Damaged
from support.can_bus import CONSECUTIVE, FROM_EVC, OK, SINGLE, START, TO_EVC
from support.rig import Rig
from support.wire import field, message, profile, real, whole

RUNNING = message(field(0x09, b"FS"), field(0x01, real(100)), field(0x02, real(120)))
SLOWER = message(field(0x01, real(90)), field(0x02, real(80)), field(0x04, real(85)))
ALIVE = message()
LOST = "No connection to the EVC"


@pytest.fixture
def rig():
    return Rig(timing=None)


def connect(wire, rig, ids=None, **timing):
    evc = wire.plain(*([ids.from_evc, ids.to_evc] if ids else []))
    wire.display(rig, ids, **timing)
    assert evc.read() == START
    evc.tell(RUNNING)
    return evc


@pytest.fixture
def evc(wire, rig):
    return connect(wire, rig)


def speeds(rig):
    return rig.display.state[items.TRAIN_SPEED], rig.display.state[items.PERMITTED_SPEED]


def test_start_and_ok_are_single_frames_on_the_default_identifier(wire, rig, evc):
    frames = [bytes(frame.data).hex(" ") for frame in wire.frames if frame.arbitration_id == TO_EVC]
    assert [frame[:8] for frame in frames] == ["01 ff cc", "30 08 00", "01 fe cc"]
    assert speeds(rig) == (100, 120)


def test_identifiers_of_29_bits(wire, rig):
    connect(wire, rig, Identifiers(from_evc=0x18DA0102, to_evc=0x18DA0201))
    assert all(frame.is_extended_id for frame in wire.frames)
    assert speeds(rig) == (100, 120)


def test_the_drivers_answer_is_a_transfer_of_its_own(rig, evc):
    evc.tell(message(field(0x09, b"OS"), field(0x0D, b"\x09")))
    rig.acknowledge()
    assert evc.read() == bytes.fromhex("01 2000 0D 0800 09")


def test_the_longest_messages_pass(rig, evc):
    speed = field(0x01, real(55))
    evc.tell(message(field(0xF0, bytes(8191 - 3 - len(speed))), speed))
    evc.tell(profile(0xF1, bytes(8191)))
    evc.tell(profile(0x19, b"".join(whole(10 * n) + real(80) for n in range(1, 1024))))
    assert speeds(rig) == (55, 120)


def test_other_traffic_is_ignored(wire, rig, evc, caplog):
    wire.inject(0x102, "03 01 0000")
    wire.inject(FROM_EVC, "03 01 0000", is_extended_id=True)
    wire.inject(FROM_EVC, is_remote_frame=True)
    evc.tell(SLOWER)
    assert sum(frame.data[:2] == b"\x01\xfe" for frame in wire.frames) == 2
    assert caplog.text == ""


def test_start_is_repeated_until_an_evc_answers(wire, rig):
    evc = wire.plain()
    wire.display(rig)
    for _ in range(8):
        assert evc.read() == START
        rig.advance(0.5)
    assert rig.messages() == [LOST]
    evc.send(RUNNING)
    wire.until(lambda: rig.messages() == [] and speeds(rig) == (100, 120))


def test_silence_removes_the_speeds_and_starts_anew(rig, evc):
    rig.advance(3)
    assert (speeds(rig), rig.messages()) == ((None, None), [LOST])
    assert evc.read() == START


def lose_slower(wire, evc, caplog):
    wire.lose(FROM_EVC, CONSECUTIVE, skip=1)
    evc.send(SLOWER)
    wire.until(lambda: "a message from it is lost: a frame is missing" in caplog.text)


def test_a_lost_message_that_is_repeated_costs_nothing(wire, rig, evc, caplog):
    lose_slower(wire, evc, caplog)
    assert speeds(rig) == (100, 120)
    evc.tell(SLOWER)
    rig.advance(2.9)
    assert (speeds(rig), rig.display.state.mode) == ((90, 80), "FS")
    assert [record.name.startswith("dmi") for record in caplog.records].count(True) == 1


def test_an_evc_that_goes_on_after_a_loss_leaves_no_stale_value(wire, rig, evc, caplog):
    lose_slower(wire, evc, caplog)
    evc.send(message(field(0x01, real(70))))
    assert [evc.read(), evc.read()] == [START, OK]
    assert speeds(rig) == (70, None)


def test_nor_does_one_that_waits_for_its_ok_for_ever(wire, rig, caplog):
    evc = connect(wire, rig, timeout=600)
    lose_slower(wire, evc, caplog)
    rig.advance(2.5)
    assert speeds(rig) == (None, None)
    assert evc.read() == START


def test_an_evc_that_missed_start_is_asked_once_more(wire, rig):
    evc = wire.plain()
    wire.lose(TO_EVC, SINGLE)
    wire.display(rig)
    wire.until_lost()
    for _ in range(2):
        evc.tell(SLOWER)
        rig.advance(1.5)
    assert evc.read() == START
    for _ in range(5):
        evc.tell(SLOWER)
        rig.advance(1.5)
    assert speeds(rig) == (90, 80)


def test_a_repeat_while_the_ok_is_held_back_gets_no_second_ok(wire, rig):
    evc = connect(wire, rig, ack_interval=1)
    for transfer in (SLOWER, SLOWER, SLOWER, RUNNING[:3] + RUNNING[3:].replace(b"FS", b"OS")):
        evc.send(transfer)
    wire.until(lambda: rig.display.state.mode == "OS")
    rig.advance(2)
    heard = [evc.read(), evc.read()]
    rig.advance(2)
    assert [*heard, evc.read()] == [OK, OK, START]


@pytest.mark.parametrize("transfer", [SLOWER[:-1], ALIVE * 2, b"\x07", START])
def test_a_transfer_that_is_not_one_message_loses_the_link(rig, evc, transfer):
    evc.send(transfer)
    assert evc.read() == START
    assert speeds(rig) == (None, None)
    evc.tell(RUNNING)
    assert speeds(rig) == (100, 120)


@pytest.mark.parametrize(
    ("digits", "cause"), [("10 00 FFFFFFFF 0000", "too long"), ("", "no ISO-TP"), ("F0", "no ISO")]
)
def test_a_wrong_frame_is_logged_and_the_state_is_asked_for(wire, rig, evc, caplog, digits, cause):
    wire.inject(FROM_EVC, digits)
    wire.until(lambda: cause in caplog.text)
    evc.send(RUNNING)
    assert [evc.read(), evc.read()] == [START, OK]


def test_an_error_frame_is_only_logged(wire, rig, evc, caplog):
    wire.inject(4, "00" * 8, is_error_frame=True)
    evc.tell(SLOWER)
    assert "bus error: an error frame" in caplog.text
    assert (speeds(rig), rig.display.state.mode) == ((90, 80), "FS")


def test_a_flood_is_bounded_and_comes_in_small_portions(wire):
    bus, _ = wire.node(ManualClock())
    events, listener = [], wire.taps[0]
    bus.pair(FROM_EVC, TO_EVC, events.append)
    bus.pair(0x200, 0x201, lambda event: None)
    for _ in range(1000):
        wire.inject(FROM_EVC, "03 01 0000")
    wire.inject(0x200, "10 20 000000000000")
    assert listener.recv(60)  # The flow control for that: the flood has been read.
    bus.deliver()
    assert 0 < len(events) < 10
    wire.until(lambda: Damaged("they come too fast") in events)
    assert len(events) < 200


def break_driver(monkeypatch, method, times):
    """Only on the display's bus, whose threads are named so."""
    working, errors = getattr(VirtualBus, method), [can.CanOperationError("bus off")] * times

    def failing(*arguments, **options):
        if errors and threading.current_thread().name.startswith("can "):
            raise errors.pop()
        return working(*arguments, **options)

    monkeypatch.setattr(VirtualBus, method, failing)


@pytest.mark.parametrize(("times", "last_line"), [(1, "bus error: bus off"), (3, "open again")])
def test_reading_goes_on_after_errors(wire, rig, evc, monkeypatch, caplog, times, last_line):
    caplog.set_level("INFO", "dmi")
    break_driver(monkeypatch, "recv", times)
    wire.until(lambda: last_line in caplog.text)
    evc.tell(SLOWER)
    assert (speeds(rig), rig.display.state.mode) == ((90, 80), "FS")


def test_an_error_in_sending_costs_that_ok(wire, rig, evc, monkeypatch, caplog):
    break_driver(monkeypatch, "send", 1)
    evc.send(ALIVE)
    wire.until(lambda: "a frame is not sent: bus off" in caplog.text)
    evc.tell(SLOWER)


def test_a_bus_that_hangs_does_not_hold_up_the_display(wire, rig, evc, monkeypatch):
    entered, released = threading.Event(), threading.Event()
    monkeypatch.setattr(VirtualBus, "send", lambda *_: (entered.set(), released.wait(60)))
    rig.advance(3)
    assert entered.wait(60)
    rig.advance(3000)
    assert rig.messages() == [LOST]
    released.set()
