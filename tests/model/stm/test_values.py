"""The special values of SUBSET-058 chapter 8, and the order of a message's packets (6.1.4.13)."""

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from dmi.model.stm.gauge import NationalSupervision
from support import stm_wire as wire
from support.rig import Rig
from support.stm import NATIONAL, LocalStm, relayed, shown
from support.stm_wire import CS, DA, HS, buttons, entry, indicators, message, state

WIDTHS = {"Q_SCALE": 2, "V_PERMIT": 10, "V_TARGET": 7, "V_RELEASE": 10, "V_INTERV": 10}
WIDTHS |= {"D_TARGET": 15, "M_COLOUR_SP": 3}
USUAL = dict(zip(WIDTHS, (1, 100, 12, 40, 110, 700, 0), strict=True))
# Everything is shown, in a colour of its own: 4 yellow, 1 grey, 5 orange and 6 red.
LOOKS = "100 11 001 11 101 11 110 10 11".replace(" ", "")
COLOURS = {"V_PERMIT": "yellow", "V_TARGET": "grey", "V_RELEASE": "orange", "V_INTERV": "red"}


def supervised(rig, **changes):
    """What is shown when that information has replaced the usual one."""
    rig.send(**NATIONAL)
    stm = LocalStm(rig)
    for values in USUAL, USUAL | changes:
        body = wire.bits(*((values[name], width) for name, width in WIDTHS.items()))
        stm.send(wire.packet(43, body + LOOKS))
    return rig.display.stms.active.supervision


def drawn(supervision):
    colours = {mark.colour for mark in supervision.marks}
    return {name for name, colour in COLOURS.items() if colour in colours}


@pytest.mark.parametrize(
    ("scale", "code", "metres"),
    [(0, 32767, None), (1, 32767, None), (2, 32767, None), (1, 32766, 32766), (2, 32766, 327660)],
)
def test_an_unknown_distance_has_no_bar_and_no_digits(rig, caplog, scale, code, metres):
    supervision = supervised(rig, Q_SCALE=scale, D_TARGET=code)
    assert (supervision.bar_distance, supervision.digital_distance) == (metres, metres)
    assert (drawn(supervision), caplog.messages) == (set(COLOURS), [])


@pytest.mark.parametrize(
    ("name", "code", "meaning"),
    [
        *((name, 600, "speed") for name in ("V_PERMIT", "V_RELEASE", "V_INTERV")),
        *((name, 601, "spare") for name in ("V_PERMIT", "V_RELEASE", "V_INTERV")),
        *((name, 1022, "spare") for name in ("V_RELEASE", "V_INTERV")),
        *((name, 1023, "unknown") for name in ("V_RELEASE", "V_INTERV")),
        ("V_PERMIT", 1023, "spare"),
        ("V_TARGET", 120, "speed"),
        ("V_TARGET", 121, "spare"),
        ("V_TARGET", 126, "spare"),
        ("V_TARGET", 127, "unknown"),
    ],
)
def test_only_a_speed_is_drawn_and_a_spare_code_is_logged(rig, caplog, name, code, meaning):
    supervision = supervised(rig, **{name: code})
    # The intervention speed's bar begins at the permitted speed.
    gone = set() if meaning == "speed" else {name, "V_INTERV"} if name == "V_PERMIT" else {name}
    assert drawn(supervision) == set(COLOURS) - gone
    assert (supervision.release_digits is None) == ("V_RELEASE" in gone)
    complaint = f"STM 20: supervision: {name} {code} is spare"
    assert caplog.messages == [complaint] * (meaning == "spare")


@pytest.mark.parametrize(("name", "code"), [("Q_SCALE", 3), ("M_COLOUR_SP", 7)])
def test_information_that_cannot_be_drawn_leaves_no_old_speed(rig, caplog, name, code):
    assert supervised(rig, **{name: code}) == NationalSupervision()
    assert f"{name} {code} is spare" in caplog.text


def test_the_unified_service_knows_id_0(rig):
    rig.send(**NATIONAL)
    LocalStm(rig).send(buttons(entry(0, 1)), indicators(entry(0, 2)))
    assert shown(rig) == {("button", 0): 1, ("indicator", 0): 2}  # 8.1.64, 8.1.69


def test_the_multicast_number_is_no_stm(rig, caplog):
    rig.send(**NATIONAL)
    LocalStm(rig, 255).send(buttons(entry(1, 1)))
    assert (shown(rig), relayed(rig)) == ({}, [])  # 8.1.73
    assert "multicast" in caplog.text


def outcome(messages):
    rig = Rig()
    rig.send(**NATIONAL)
    stm = LocalStm(rig)
    stm.send(reporting=CS)
    for packets in messages:
        stm.feed(message(20, *packets))
    active = rig.display.stms.active
    # Sinfo is left out: it does not announce a request that is gone before it could be drawn.
    sounds = [sound for sound in rig.sounds() if sound.startswith("STM")]
    return shown(rig), rig.messages(), sounds, relayed(rig), active and active.supervision


@given(st.lists(st.one_of(st.just(state(DA)), wire.any_packet), min_size=2, max_size=4))
@example([buttons(entry(1, 1)), state(DA)])
@example([state(HS), wire.text(1, "Waits"), state(DA)])
@example([state(DA), wire.brake(1), state(CS)])
@example([state(DA), wire.text(1, "A", ack=1), wire.text(2, "B"), wire.text(1, "A", ack=1)])
@example([state(DA), wire.sound(1, wire.ONCE, (9, 9)), state(CS)])
def test_a_message_acts_as_its_packets_would_one_by_one(packets):
    assert outcome([packets]) == outcome([[packet] for packet in packets])
