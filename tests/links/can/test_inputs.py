"""A driver's input acts once whichever frame is lost, or else the driver is told."""

import errno
import threading

import can
import pytest
from can.interfaces.virtual import VirtualBus

from dmi.clock import ManualClock
from dmi.codec.evc import encode, general
from dmi.codec.stm_packets import Nid, State
from dmi.links.can.evc_server import CanEvcServer
from dmi.links.can.stm_client import CanStmClient
from dmi.ls06.states import StmBase
from support import stm_wire as stm
from support.can_bus import (
    CONSECUTIVE,
    FIRST,
    FLOW_CONTROL,
    FROM_EVC,
    FROM_STM,
    OK,
    RECEIPT,
    START,
    TO_EVC,
    TO_STM,
)
from support.rig import Rig
from support.stm import NATIONAL

TOLD = "Last input may be lost"
ASKING = encode(general(Mode="FS", TextMsg="Wet rails", Ack="TextMsg"))
ANSWER = bytes.fromhex("01 2000 0D 0800 0F")
LONG_ASKING = encode(general(Mode="FS", TextID=7, TextMsg="Wet rails", Ack="TextMsg"))
LONG_ANSWER = encode(general(TextID=7, Ack="TextMsg"))
NO_BUFFER = can.CanOperationError("Failed to transmit: No buffer space available", errno.ENOBUFS)


@pytest.fixture
def rig():
    return Rig(timing=None)


def each_loss(to_peer, from_peer):
    losses = {
        "first": (to_peer, FIRST),
        "flow control": (from_peer, FLOW_CONTROL),
        "last": (to_peer, CONSECUTIVE),
        "receipt": (from_peer, RECEIPT),
    }
    return pytest.mark.parametrize("loss", losses.values(), ids=losses)


def receipts(wire, number):
    return sum(frame.data == RECEIPT + bytes([number]) for frame in wire.frames)


def await_repeat(wire, rig, condition):
    """Lets one repeat happen. Its pause begins when the display hears how its sending ended."""
    wire.until(lambda: rig.clock.next_due() <= rig.clock.now() + 0.25)
    rig.advance(0.25)
    wire.until(condition)


def refuse_frames(monkeypatch, error, times, *, leaves=False):
    """On the display's bus, whose threads are named so."""
    send, errors = VirtualBus.send, [error] * times

    def refusing(*arguments):
        is_refused = errors and threading.current_thread().name.startswith("can ")
        if leaves or not is_refused:
            send(*arguments)
        if is_refused:
            raise errors.pop()

    monkeypatch.setattr(VirtualBus, "send", refusing)


class AskingEvc:
    """Behind our own server, it asks each display until it has had an answer."""

    def __init__(self, wire):
        self.answers, self.sessions, clock = [], 0, ManualClock()
        CanEvcServer(clock, wire.node(clock)[0], self._begin)

    def _begin(self, send):
        self.send, self.is_confirmed = send, False
        self.sessions += 1
        return self

    def receive(self, data):
        if data == START:
            self.send(encode(general(Mode="FS")) if self.answers else ASKING)
        elif data == OK:
            self.is_confirmed = True
        else:
            self.answers.append(data)

    def stop(self):
        pass


@pytest.fixture
def evc(wire, rig):
    evc = AskingEvc(wire)
    evc.display = wire.display(rig, timeout=600)
    wire.until(lambda: evc.sessions and evc.is_confirmed)
    return evc


@each_loss(TO_EVC, FROM_EVC)
def test_our_evc_gets_an_acknowledgement_once(wire, rig, evc, loss):
    wire.lose(*loss)
    rig.acknowledge()
    wire.until_lost()
    await_repeat(wire, rig, lambda: receipts(wire, 1))
    evc.send(encode(general(TextMsg="Done")))  # It comes after the receipt.
    wire.until(lambda: "Done" in rig.messages())
    rig.advance(10)
    assert (evc.answers, evc.sessions, TOLD in rig.messages()) == ([ANSWER], 1, False)


def test_without_a_receipt_the_driver_is_told_and_asked_again(wire, rig, evc):
    wire.lose(TO_EVC, CONSECUTIVE)
    rig.acknowledge()
    wire.until_lost()
    rig.advance(2.5)
    assert TOLD in rig.messages()
    wire.until(lambda: rig.display.requests.waiting)
    assert (evc.answers, evc.sessions, TOLD in rig.messages()) == ([], 2, True)
    rig.advance(30)
    assert TOLD not in rig.messages()


def test_the_first_input_of_a_restarted_display_is_not_taken_for_a_repeat(wire, rig, evc):
    rig.acknowledge()
    wire.until(lambda: evc.answers)
    evc.display.close()
    wire.display(again := Rig(timing=None))
    wire.until(lambda: evc.sessions == 2 and evc.is_confirmed)
    evc.send(ASKING)
    wire.until(lambda: again.display.requests.waiting)
    again.acknowledge()
    wire.until(lambda: evc.answers == [ANSWER, ANSWER])


def plain_evc(wire, rig, request):
    evc = wire.plain()
    wire.display(rig, timeout=600)
    assert evc.read() == START
    evc.tell(request)
    return evc


def test_an_evc_written_from_the_manual_can_give_receipts(wire, rig):
    evc = plain_evc(wire, rig, encode(general(Mode="FS")))
    wire.inject(FROM_EVC, "30 08 00 52 43 50 54 FF")
    evc.tell(ASKING)
    rig.acknowledge()
    assert evc.read() == bytes.fromhex("FD 00 01") + ANSWER
    wire.inject(FROM_EVC, "30 08 00 52 43 50 54 01")
    evc.tell(encode(general()))
    rig.advance(10)
    assert rig.messages() == ["Wet rails"]


@pytest.mark.parametrize("error", [NO_BUFFER, can.CanOperationError("Transmit buffer full")])
def test_a_full_buffer_only_delays_a_frame(wire, rig, monkeypatch, error):
    evc = plain_evc(wire, rig, ASKING)
    refuse_frames(monkeypatch, error, 3)
    rig.acknowledge()
    assert evc.read() == ANSWER
    evc.tell(encode(general()))  # No second answer comes before this OK.


def test_a_buffer_that_stays_full_costs_the_input_for_good_and_says_so(wire, rig, monkeypatch):
    evc, send = plain_evc(wire, rig, ASKING), VirtualBus.send

    def refuse_the_answer(bus, frame, *timeout):
        if ANSWER in frame.data:
            raise NO_BUFFER
        send(bus, frame, *timeout)

    monkeypatch.setattr(VirtualBus, "send", refuse_the_answer)
    rig.acknowledge()
    rig.advance(2.5)
    assert TOLD in rig.messages()
    assert evc.read() == START
    monkeypatch.setattr(VirtualBus, "send", send)
    evc.tell(ASKING)  # The old answer does not come after all.
    assert rig.display.requests.waiting


def test_a_frame_that_may_have_left_is_not_sent_twice(wire, rig, monkeypatch):
    evc = plain_evc(wire, rig, ASKING)
    refuse_frames(monkeypatch, can.CanTimeoutError("no confirmation"), 1, leaves=True)
    rig.acknowledge()
    assert [evc.read(), evc.read()] == [ANSWER, START]
    assert TOLD in rig.messages()


def test_an_input_without_flow_control_is_repeated_even_without_receipts(wire, rig):
    evc = plain_evc(wire, rig, LONG_ASKING)
    wire.lose(TO_EVC, FIRST)
    rig.acknowledge()
    await_repeat(wire, rig, evc.layer.available)
    assert evc.read() == LONG_ANSWER


class AskingStm(StmBase):
    """Behind our own client, it shows one text that has to be acknowledged."""

    def __init__(self, wire):
        self.answers, clock = [], ManualClock()
        self.client = CanStmClient(clock, wire.node(clock)[0], 20)
        super().__init__(20, clock, self.client.send, State.DA)
        self.client.attach(self)

    def ask(self):
        self.client.send(stm.message(20, stm.state(stm.DA), stm.text(5, "Horn", ack=True)))

    def on_packet(self, received):
        if received.nid == Nid.TEXT_ACKNOWLEDGED:
            self.answers.append(received.values["NID_XMESSAGE"])


@pytest.fixture
def cab():
    rig = Rig()
    rig.send(**NATIONAL)
    return rig


@pytest.fixture
def national(wire, cab):
    wire.display(cab, with_evc=False, timeout=600)
    national = AskingStm(wire)
    wire.until(lambda: receipts(wire, 0) == 2)  # With its version, and in answer to ours.
    national.ask()
    wire.until(lambda: cab.display.requests.shown)
    return national


@each_loss(TO_STM + 20, FROM_STM + 20)
def test_our_stm_gets_an_acknowledgement_once(wire, cab, national, loss):
    wire.lose(*loss)
    cab.acknowledge()
    wire.until_lost()
    await_repeat(wire, cab, lambda: receipts(wire, 1))
    national.ask()
    wire.until(lambda: cab.display.requests.waiting)
    cab.advance(10)
    assert (national.answers, TOLD in cab.messages()) == ([5], False)


def test_an_stm_that_gives_no_receipt_is_asked_to_start_again(wire, cab, national, caplog):
    wire.lose(TO_STM + 20, CONSECUTIVE)
    cab.acknowledge()
    wire.until_lost()
    cab.advance(2.5)
    wire.until(lambda: "it asks for everything anew" in caplog.text)
    assert (national.answers, TOLD in cab.messages()) == ([], True)
