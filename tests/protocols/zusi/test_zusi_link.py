"""The handshake, silence, and a change of train."""

import struct

import pytest

from dmi.links.evc_session import LinkTiming
from support import zusi
from support.rig import Rig
from support.zusi import cab, etcs, heard


def test_the_data_is_asked_for_once_zusi_has_accepted_the_display():
    rig = Rig(protocol="zusi")
    (hello,) = heard(rig)
    assert (hello["1/1/1"], hello["1/1/2"]) == (b"\2\0", b"\2\0")
    rig.feed(zusi.ack_hello())
    (needed,) = heard(rig)
    ids = {id for (id,) in struct.iter_unpack("<H", needed["2/3/A/1"])}
    assert ids == {0x01, 0x17, 0x23, 0x36, 0x61, 0x65, 0xAC}
    assert needed["2/3/C/1"] == b"\5\0"


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (zusi.ack_hello(1), "Zusi '3.5.9.0' has refused this display, with code 1"),
        (zusi.ack_needed_data(2), "Zusi has refused to send the cab's data, with code 2"),
    ],
    ids=["hello", "data"],
)
def test_a_refusal_is_one_line(data, reason):
    rig = Rig(protocol="zusi")
    rig.feed(data)
    assert rig.failures == [reason]


def test_zusi_may_be_silent_only_until_it_has_sent_values():
    rig = zusi.shake_hands(Rig(protocol="zusi", timing=LinkTiming(timeout=3)))
    rig.advance(100)
    for second in range(5):
        rig.feed(cab(etcs(permitted=80), speed=50) if second == 0 else cab(second=second))
        rig.advance(2)
    assert (rig.failures, rig.display.state.mode) == ([], "FS")
    rig.advance(1.1)
    assert (rig.failures, rig.display.state.mode) == (["silent for 3 s"], None)


def test_another_train_gets_a_new_connection(rig):
    rig.feed(cab(etcs(), second=1) + cab(second=2) + zusi.new_train())
    assert rig.failures == ["the player has taken over another train in Zusi"]


def test_that_notice_among_the_first_values_only_clears_the_picture(rig):
    rig.feed(cab(etcs(zusi.text(1, "Old")), second=1) + zusi.new_train())
    assert (rig.failures, rig.display.state.mode, rig.messages()) == ([], None, [])
