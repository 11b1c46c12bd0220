"""Our EVC and our display, with frames lost between them."""

import pytest

from dmi.clock import ManualClock
from dmi.codec.evc import encode, general
from dmi.etcs import items
from dmi.etcs.extras import Extra
from dmi.evc.player import ScenarioPlayer
from dmi.evc.scenario import Second
from dmi.links.can.evc_server import CanEvcServer
from support.can_bus import (
    CONSECUTIVE,
    FIRST,
    FLOW_CONTROL,
    FROM_EVC,
    OK,
    SINGLE,
    START,
    TO_EVC,
)
from support.rig import Rig

CHANGES = [
    Second((general(Mode="FS", Vtrain=100, Vperm=120),)),
    Second((general(Vperm=80, TextMsg="Wet rails", Ack="TextMsg"), general(AdhFactor=True))),
    Second((general(Vtrain=70),)),
]


class Evc:
    def __init__(self, wire, seconds=CHANGES):
        self.clock = ManualClock()
        self.sessions, self.answers = 0, []
        self._seconds = seconds
        bus, self.life = wire.node(self.clock)
        CanEvcServer(self.clock, bus, self._make_player)

    def _make_player(self, send):
        self.sessions += 1
        player = ScenarioPlayer(self._seconds, self.clock, send)
        player.on_answer = self.answers.append
        return player


def shown(rig):
    return rig.display.state[items.TRAIN_SPEED], rig.display.state[items.PERMITTED_SPEED]


def oks(wire):
    return sum(frame.data[:2] == b"\x01\xfe" for frame in wire.frames)


@pytest.fixture
def rig():
    return Rig(timing=None)


@pytest.mark.parametrize(
    "loss",
    [
        (FROM_EVC, FIRST),
        (FROM_EVC, CONSECUTIVE),
        (FROM_EVC, CONSECUTIVE, 2),
        (FROM_EVC, SINGLE),
        (TO_EVC, FLOW_CONTROL),
        (TO_EVC, SINGLE),
    ],
    ids=["first", "middle", "last", "single", "flow control", "OK"],
)
def test_no_change_is_missed_whichever_frame_is_lost(wire, rig, caplog, loss):
    evc = Evc(wire)
    wire.display(rig)
    wire.until(lambda: oks(wire))
    wire.lose(*loss)
    wire.until(lambda: shown(rig) == (70, 80), passing=evc.clock)
    wire.until_lost()
    assert rig.display.state[items.SLIPPERY_RAIL]
    assert (rig.messages(), len(rig.display.requests.waiting)) == (["Wet rails"], 1)
    assert "no OK; the message is repeated" in caplog.text
    assert evc.sessions == 1
    rig.acknowledge()
    assert wire.until(lambda: evc.answers) == [general(Ack="TextMsg")]


def test_a_lost_start_is_made_up_for(wire, rig):
    Evc(wire)
    wire.lose(TO_EVC, SINGLE)
    wire.display(rig)
    wire.until_lost()
    rig.advance(0.5)
    wire.until(lambda: shown(rig) == (100, 120))


def test_a_restarted_display_gets_a_new_session(wire, rig):
    evc = Evc(wire)
    with wire.display(rig):
        wire.until(lambda: shown(rig) == (70, 80), passing=evc.clock)
    wire.display(again := Rig(timing=None))
    wire.until(lambda: shown(again) == (100, 120), passing=evc.clock)
    assert evc.sessions == 2


def test_a_message_that_crosses_start_leaves_nothing_of_the_old_session(wire, rig):
    evc = Evc(wire, [CHANGES[0], Second((general(AdhFactor=True),))])  # One frame holds it.
    with wire.display(rig):
        wire.until(lambda: oks(wire))
        wire.until(lambda: evc.clock.next_due() == 1)
    wire.display(again := Rig(timing=None))
    evc.clock.advance(1)
    wire.until(lambda: shown(again) == (100, 120))
    assert not again.display.state[items.SLIPPERY_RAIL]
    assert (again.messages(), evc.sessions) == ([], 2)


def test_a_restarted_evc_is_found_after_the_time_out(wire, rig):
    evc = Evc(wire)
    wire.display(rig)
    wire.until(lambda: shown(rig) == (70, 80) and oks(wire) >= 4, passing=evc.clock)
    evc.life.close()
    Evc(wire)
    rig.advance(3)
    assert shown(rig) == (None, None)
    wire.until(lambda: shown(rig) == (100, 120))
    assert rig.messages() == []


def test_after_a_cut_cable_no_old_change_passes_for_the_whole_state(wire, rig, caplog):
    evc = Evc(wire)
    wire.display(rig)
    wire.until(lambda: oks(wire))
    wire.is_cut = True
    wire.until(lambda: "still no OK" in caplog.text, passing=evc.clock)
    wire.lose(TO_EVC, SINGLE)
    rig.advance(3)
    wire.until_lost()
    wire.is_cut = False
    evc.clock.advance(60)
    rig.advance(0.5)
    wire.until(lambda: rig.display.evc.is_linked, passing=evc.clock)
    assert (shown(rig), evc.sessions) == ((100, 120), 2)


def test_a_start_that_crosses_the_first_message_starts_nothing(wire, caplog):
    evc, display = Evc(wire), wire.plain(TO_EVC, FROM_EVC)
    for transfer in (START, START, b"\x01\x20", OK, encode(general(Ack="Mode"))):
        display.send(transfer)
        if transfer == b"\x01\x20":
            assert display.read() == encode(CHANGES[0].messages[0])
    assert wire.until(lambda: evc.answers) == [general(Ack="Mode")]
    assert evc.sessions == 1
    assert "a transfer of 2 bytes is not one message" in caplog.text


def test_a_long_message_keeps_to_the_receivers_flow_control(wire):
    long = general(Mode="FS", STMMessage="ab" * 200, TextMsg="x" * 1000)
    long = type(long)(long.fields * 4)
    Evc(wire, [Second((long,))])
    display = wire.plain(TO_EVC, FROM_EVC, max_frame_size=9000, blocksize=0, stmin=0xF1)
    display.send(START)
    assert display.read() == encode(long)
    assert len(encode(long)) > 4095


class Hasty:
    """An EVC that writes several messages at once, and waits for no OK."""

    def __init__(self, send):
        self.send, self.stopped = send, False

    def receive(self, data):
        if data == START:
            self.send(b"".join(encode(general(Vtrain=speed)) for speed in (1, 2, 3)))

    def stop(self):
        self.stopped = True


def test_an_evc_that_does_not_wait_is_made_to_and_its_backlog_is_bounded(wire):
    peers, clock = [], ManualClock()
    CanEvcServer(clock, wire.node(clock)[0], lambda send: peers.append(Hasty(send)) or peers[-1])
    display = wire.plain(TO_EVC, FROM_EVC)
    display.send(START)
    for speed in (1, 2):
        first = encode(general(Vtrain=speed))
        assert display.read() == first
        assert wire.until(display.layer.recv, passing=clock) == first
        display.send(OK)
    peers[0].send(encode(general()) * 256)
    assert peers[0].stopped


def test_own_values_go_both_ways_and_end_with_the_link(wire, rig):
    evc = Evc(wire, [Second((general(Mode="FS", Extra="BrakePipe=4.8"),))])
    wire.display(rig)
    wire.until(lambda: rig.display.extras.values == {"BrakePipe": "4.8"})
    rig.display.extras.send(Extra("Horn", "1"))
    assert wire.until(lambda: evc.answers) == [general(Extra="Horn=1")]
    evc.life.close()
    rig.advance(3)
    assert rig.display.extras.values == {}
