"""Whatever an STM sends, it is logged and changes nothing else."""

from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dmi.app.stms import stm_services
from support import stm_wire as wire
from support.screen import Screen
from support.stm import NATIONAL, LocalStm, shown
from support.stm_wire import DA, ON_GREEN, buttons, entry, indicators, message, state

SPARE_FLASHING = 0b1_0_11_010_000
ALL_BUT_THE_CLOCK = (0, 0, 640, 400), (0, 400, 517, 80)


@pytest.fixture(scope="module", params=["touch", "softkey"])
def _screen(request, qapp):
    with closing(Screen(request.param, services=stm_services([]))) as screen:
        yield screen


def looks(screen):
    picture = screen.picture()
    return [picture.crop(place) for place in ALL_BUT_THE_CLOCK]


def begin(screen, nid):
    screen.start_afresh()
    screen.send(**NATIONAL, NTCID=nid)
    return LocalStm(screen, nid)


@pytest.mark.parametrize(
    ("nid", "bad", "cause"),
    [
        (20, indicators(entry(1, 1, ON_GREEN)) + wire.packet(39), "a message is dropped"),
        (20, indicators(entry(1, 1, ON_GREEN, b"\xc5")), "indicator 1: its text is not UTF-8"),
        (20, wire.text(1, b"\xed\xa0\x80"), "text 1: its text is not UTF-8"),
        (20, wire.text(1, "New", SPARE_FLASHING), "text 1: flashing mode 3 is spare"),
        (20, wire.packet(39, "00000010"), "text 2: there is none to delete"),
        (33, indicators(entry(0, 1, ON_GREEN)), "indicator 0: the id is not configured"),
        (20, indicators(entry(1, 20)), "indicator 1: there is no position 20"),
        (20, buttons(entry(1, 0)), "button 1: there is no position 0"),
        (20, wire.packet(43, "11" + "0" * 77), "supervision: Q_SCALE 3 is spare"),
        (20, wire.sound(1, 3, (9, 9)), "sound 1: Q_SOUND 3 is spare"),
        (20, wire.sound(1, wire.REPEAT), "sound 1: 0 s of tones"),
        (20, wire.sound(1, wire.ONCE, (9, 9), (1, 9)), "sound 1: M_FREQ 1 is spare"),
        (20, wire.sound(1, wire.ONCE, (3, 9)), "sound 1: M_FREQ 3 is spare"),
        (20, wire.sound(1, wire.ONCE, (9, 9), (9, 0)), "sound 1: T_SOUND 0 is outside 1 to 100"),
        (20, wire.sound(1, wire.REPEAT, (9, 101)), "sound 1: T_SOUND 101 is outside 1 to 100"),
        (20, state(5), "NID_STMSTATE 5 is no state"),
        (33, indicators(entry(6, 1, ON_GREEN)), "indicator 6: the id is not configured"),
        (33, indicators(entry(1, 1, ON_GREEN, icon=9)), "indicator 1: there is no icon 9"),
        (33, wire.sound(2, wire.ONCE), "sound 2: the id is not configured"),
    ],
    ids=lambda case: case if isinstance(case, str) and " " in case else "",
)
def test_it_is_logged_and_the_picture_stays(_screen, caplog, nid, bad, cause):
    stm = begin(_screen, nid)
    stm.send(indicators(entry(1, 1, caption="A")), buttons(entry(1, 1)), wire.text(1, "Old"))
    before = looks(_screen)
    caplog.clear()
    stm.send(bad)
    assert [cause in line for line in caplog.messages] == [True]
    assert (looks(_screen), _screen.sounds(), stm.is_open) == (before, [], True)


def test_the_requests_beside_a_wrong_one_are_served(rig):
    rig.send(**NATIONAL)
    LocalStm(rig).send(buttons(entry(1, 1), entry(2, 30), entry(3, 3)))
    assert shown(rig) == {("button", 1): 1, ("button", 3): 3}


def test_a_connection_speaks_for_one_stm(rig, caplog):
    rig.send(**NATIONAL, NTCID=21)
    stm = LocalStm(rig, 20)
    stm.send()
    stm.feed(message(21, state(DA), buttons(entry(1, 1))))
    assert shown(rig) == {}
    assert "it names STM 21" in caplog.text


def test_byte_by_byte_is_as_good_as_whole(rig):
    rig.send(**NATIONAL)
    stm = LocalStm(rig)
    for byte in message(20, state(DA), buttons(entry(1, 2))) + message(20, wire.text(1, "Čau")):
        stm.feed(bytes([byte]))
    assert (shown(rig), rig.messages()) == ({("button", 1): 2}, ["Čau"])


def test_thirty_texts_are_kept_and_crowd_out_none_of_etcs(rig):
    rig.send(**NATIONAL, TextMsg="Wet rails")
    stm = LocalStm(rig)
    for id in range(256):
        stm.send(wire.text(id, str(id)))
    assert rig.messages() == ["Wet rails", *map(str, range(255, 225, -1))]


_messages = st.lists(st.one_of(*[wire.any_packet] * 7, wire.noisy_packet), max_size=3)


@settings(max_examples=30)
@given(st.sampled_from([20, 33]), st.lists(_messages, min_size=4, max_size=10), st.binary())
def test_after_anything_the_window_is_as_before(_screen, nid, messages, rubbish):
    stm = begin(_screen, nid)
    before = looks(_screen)
    for packets in messages:
        stm.send(*packets)
        _screen.operate("F8", "F8", hold=0.3)
        assert _screen.picture().colours("B7")["grey"] > 0  # The mode is never hidden.
    stm.feed(rubbish)
    stm.session.close("gone")
    _screen.advance(2)
    assert looks(_screen) == before
    events = [int(packet[34]) for packet in stm.answers() if packet[:8] == "00100010"]
    assert events == [0, 1] * (len(events) // 2)
