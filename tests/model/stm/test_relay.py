"""The version check, and what passes between an STM and the EVC."""

import pytest

from dmi.links.stm_session import StmSession
from support import stm_wire as wire
from support.stm import NATIONAL, LocalStm, relayed, shown
from support.stm_wire import CO, DA, HS, PO, indicators, message, state


def lamp(id):
    return indicators(wire.entry(id, 1))


@pytest.mark.parametrize("minor", [0, 14])
def test_a_compatible_version_is_answered_with_ours(rig, minor):
    stm = LocalStm(rig)
    stm.feed(message(20, wire.version(4, minor), state(PO)))
    assert (stm.is_open, stm.answers()) == (True, [wire.version(4, 0)])  # 7.1.2.2b


@pytest.mark.parametrize("major", [3, 5])
def test_another_version_is_disconnected_and_ousts_nobody(rig, major, caplog):
    rig.send(**NATIONAL)
    first, stm = LocalStm(rig), LocalStm(rig)
    first.send(lamp(1))
    stm.feed(message(20, wire.version(major, 0), state(DA)) + message(20, state(DA), lamp(2)))
    assert (stm.is_open, stm.answers()) == (False, [])  # 7.1.2.2a and c
    assert f"version {major}.0" in caplog.text
    assert first.is_open
    assert shown(rig) == {("indicator", 1): 1}


def test_control_packets_reach_the_evc_and_a_state_only_when_it_changes(rig):
    rig.send(**NATIONAL)
    stm = LocalStm(rig, 9)
    stm.send(reporting=PO)
    assert rig.answers() == [{"STMMessage": message(9, state(PO)).hex()}]
    stm.send(wire.state_request(CO), reporting=PO)
    stm.send(lamp(1), wire.brake(1, 2), wire.packet(6), wire.packet(200))
    assert relayed(rig) == [wire.state_request(CO), state(DA), wire.brake(1, 2), wire.packet(6)]


def test_a_returning_evc_learns_each_state(rig):
    LocalStm(rig, 9).send(reporting=HS)
    LocalStm(rig, 20).send(reporting=PO)
    rig.disconnect()
    rig.answers()
    rig.connect()
    rig.send(Mode="SB")
    frames = [answer["STMMessage"] for answer in rig.answers() if "STMMessage" in answer]
    assert frames == [message(9, state(HS)).hex(), message(20, state(PO)).hex()]


def test_the_evcs_messages_reach_the_stm_that_they_name(rig, caplog):
    one, other = LocalStm(rig, 9), LocalStm(rig, 20)
    one.send(), other.send()
    frames = [message(9, wire.order(CO)), message(9, wire.packet(175, "101"))]
    wrong = [message(21, wire.order(CO)), frames[0][:-1], b"\x09", b"\x09\x00" + bytes(254)]
    rig.send(*(("STMMessage", outgoing.hex()) for outgoing in (frames[0], *wrong, frames[1])))
    assert (one.answers(), other.answers()) == ([wire.order(CO), wire.packet(175, "101")], [])
    assert caplog.text.count("STMMessage") == len(wrong)


def test_an_order_is_passed_on_after_the_rest_of_its_message(rig):
    """An STM in the same process may answer before the write returns."""
    answer = message(20, state(DA), lamp(1))
    session = StmSession(rig.display.stms, lambda data: session.receive(answer), lambda: None)
    session.receive(message(20, state(wire.CS)))
    rig.send(("STMMessage", message(20, wire.order(DA)).hex()), **NATIONAL)
    assert shown(rig) == {("indicator", 1): 1}


def test_the_evc_hears_of_a_loss_after_two_seconds_unless_the_stm_is_back(rig):
    rig.send(**NATIONAL)
    for nid in (9, 20):
        stm = LocalStm(rig, nid)
        stm.send(reporting=HS)
        stm.session.close("gone")
    rig.answers()
    rig.advance(1.9)
    LocalStm(rig, 9).send(reporting=HS)
    assert rig.answers() == []
    rig.advance(10)
    assert rig.answers() == [{"STMLost": 20}]


@pytest.mark.parametrize(
    ("named", "drawing"),
    [({}, [9]), ({"NTCID": 33}, [33]), ({"NTCName": "LS"}, [33]), ({"NTCID": 1}, [])],
)
def test_the_evc_names_the_system_that_may_draw(rig, named, drawing):
    rig.send(**NATIONAL, **named)
    for nid in (9, 33):
        LocalStm(rig, nid).send(lamp(nid))
    assert [id for _, id in shown(rig)] == drawing


def test_nothing_of_an_stm_outlives_the_link_to_the_evc(rig):
    rig.send(**NATIONAL)
    LocalStm(rig).send(lamp(1), wire.text(1, "Hello", ack=1), wire.sound(1, wire.REPEAT, (9, 9)))
    rig.disconnect()
    assert (shown(rig), rig.messages()) == ({}, ["No connection to the EVC"])
    assert rig.sounds().count("STM 1 stopped") == 1


@pytest.mark.parametrize(
    ("size", "is_sent"), [(2, False), (4, False), (5, True), (238, True), (239, False)]
)
def test_no_message_of_a_reserved_length_is_passed_on(rig, caplog, size, is_sent):
    written = []
    StmSession(rig.display.stms, written.append, lambda: None).receive(message(9, state(PO)))
    frame = bytes([9, size]).ljust(size, b"\0")
    rig.send(("STMMessage", frame.hex()))
    assert written == [frame] * is_sent  # SUBSET-058 8.1.9
    assert (f"it has {size} bytes; 5 to 238" in caplog.text) != is_sent
