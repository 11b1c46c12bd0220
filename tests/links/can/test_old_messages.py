"""Nothing shows later than the time-out after it arrived, wherever it has waited."""

import threading

import pytest
from can.interfaces.virtual import VirtualBus

from dmi.clock import ManualClock
from dmi.etcs import items
from dmi.links.can.transfers import Overdue, Received, Transfers
from support import stm_wire as stm
from support.can_bus import FROM_EVC, FROM_STM, START, TO_EVC, TO_STM
from support.rig import Rig
from support.stm import NATIONAL, shown
from support.wire import field, message, real

RUNNING = message(field(0x09, b"FS"), field(0x01, real(100)))
SLIPPERY = "07 01 2000 11 0800 01"  # A whole message in one frame.
TOO_OLD = "its messages have waited for more than 3 s, and are dropped"


@pytest.fixture
def rig():
    return Rig(timing=None)


@pytest.fixture
def evc(wire, rig):
    evc = wire.plain()
    wire.display(rig)
    assert evc.read() == START
    evc.tell(RUNNING)
    return evc


@pytest.fixture(params=["the interface", "the jobs", "the events"])
def delay(request, wire, monkeypatch):
    """Puts frames on the bus, and has them wait in that place. The display's timers stand still."""
    owner, name = {
        "the interface": (VirtualBus, "recv"),
        "the jobs": (Transfers, "take"),
        "the events": (Transfers, "take"),
    }[request.param]
    call, is_held, is_over = getattr(owner, name), threading.Event(), threading.Event()

    def held(*arguments):
        if not threading.current_thread().name.startswith("can "):
            return call(*arguments)
        if request.param == "the events":
            call(*arguments)
            return is_held.set()
        is_held.set()
        is_over.wait(60)
        return call(*arguments)

    def wait(seconds, identifier, digits):
        monkeypatch.setattr(owner, name, held)
        assert name != "recv" or is_held.wait(60)
        wire.inject(identifier, digits)
        assert is_held.wait(60)
        wire.now += seconds
        is_over.set()

    return wait


def test_an_old_message_loses_the_link_and_never_shows(wire, rig, evc, delay, caplog):
    delay(3.1, FROM_EVC, SLIPPERY)
    assert evc.read() == START  # An OK would come first if it had shown.
    assert rig.messages() == ["No connection to the EVC"]
    assert TOO_OLD in caplog.text
    rig.advance(0.5)
    wire.until(lambda: evc.send(RUNNING) or evc.read() != START)
    assert rig.display.state[items.TRAIN_SPEED] == 100


def test_a_late_message_shows_only_for_the_rest_of_the_time_out(wire, rig, evc, delay):
    delay(2, FROM_EVC, SLIPPERY)
    wire.until(lambda: rig.display.state[items.SLIPPERY_RAIL])
    rig.advance(0.9)
    assert rig.display.evc.is_linked
    rig.advance(0.5)  # The age of a frame is known to a tenth of the time-out.
    assert not rig.display.evc.is_linked


def test_an_old_message_disconnects_its_stm(wire, delay, caplog):
    rig = Rig()
    rig.send(**NATIONAL)
    wire.display(rig, with_evc=False)
    peer = wire.plain(FROM_STM + 20, TO_STM + 20)
    peer.send(
        stm.message(20, stm.version(4, 0), stm.state(stm.DA), stm.indicators(stm.entry(1, 5)))
    )
    peer.read()
    report = stm.message(20, stm.state(stm.DA))
    delay(3.1, FROM_STM + 20, f"0{len(report)} {report.hex()}")
    wire.until(lambda: f"STM 20: {TOO_OLD}" in caplog.text)
    rig.advance(2)  # SUBSET-035 13.2.1.3
    assert shown(rig) == {}


@pytest.fixture
def flooded(wire):
    """A bus with 100 unread messages of an STM, and behind them one of the EVC."""
    bus, _ = wire.node(ManualClock())
    from_stm, from_evc = [], []
    bus.pair(FROM_STM, TO_STM, from_stm.append, 3)
    bus.pair(FROM_EVC, TO_EVC, from_evc.append, 3)
    for identifier in [FROM_STM] * 100 + [FROM_EVC]:
        wire.inject(identifier, "03 01 0000")
    wire.inject(FROM_EVC, "10 20 000000000000")
    assert wire.taps[0].recv(60)  # The flow control for that: the flood has been read.
    return bus, from_stm, from_evc


def test_the_evc_does_not_wait_behind_a_flooding_stm(flooded):
    bus, _, from_evc = flooded
    bus.deliver()
    assert from_evc[0] == Received(b"\x01\0\0", arrived=0)


def test_an_old_backlog_goes_at_once(wire, flooded):
    bus, from_stm, _ = flooded
    wire.now += 3.1
    for _ in range(100):
        bus.deliver()
    assert [type(event) for event in from_stm] == [Overdue]
