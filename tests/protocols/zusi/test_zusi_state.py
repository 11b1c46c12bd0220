"""Symbols, texts and requests: each comes once, and goes when Zusi stops sending it."""

import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.etcs import Command, Level, Value, items
from dmi.etcs.requests import Entered
from dmi.protocols.zusi import ZusiAdapter
from support import zusi
from support.rig import Rig
from support.zusi import KEY_DOWN, KEY_UP, announced_level, announced_mode, cab, etcs, heard, text


def asked(rig):
    return [request.subject for request in rig.display.requests.waiting]


@pytest.mark.parametrize(
    ("part", "item", "value"),
    [
        (zusi.u8(0x14, 1), items.OVERRIDE_ACTIVE, True),
        (zusi.u8(0x14, 2), items.OVERRIDE_ACTIVE, False),
        (zusi.u8(0x13, 2), items.TRACK_AHEAD_FREE, True),
        (zusi.u8(0x13, 1), items.TRACK_AHEAD_FREE, False),
        (zusi.brake(17), items.BRAKE, True),
        (announced_level("NTC", 1), items.LEVEL_ANNOUNCED, "NTC"),
        (announced_level("NTC", 5), items.LEVEL_ANNOUNCED, None),
    ],
)
def test_an_item_ends_with_the_first_state_that_lacks_it(rig, part, item, value):
    rig.feed(cab(etcs(part)) + cab(zusi.settings(state=3), speed=1))
    assert rig.display.state[item] == value
    rig.feed(cab(etcs()))
    assert not rig.display.state[item]


def test_the_values_of_the_cab(rig):
    state = rig.display.state
    rig.feed(cab(speed=-3, second=45296, km=12.345, set_speed=120, cruising=0))
    shown = items.TRAIN_SPEED, items.TIME_OF_DAY, items.GEOGRAPHICAL_POSITION, items.SET_SPEED
    assert [state[item] for item in shown] == [3, 45296, 12345, None]
    rig.feed(cab(cruising=1, off=1, km=-1, speed=float("nan")))
    assert [state[item] for item in shown] == [None, 45296, None, 120]
    assert (state[items.SCREEN_OFF], state[items.CAB_ACTIVE]) == (True, False)


def test_radio_and_track_conditions(rig):
    for code, radio in enumerate((None, None, "Up", "Lost", "Lost", "Lost", "Lost", "Lost")):
        rig.feed(cab(etcs(zusi.radio(code))))
        assert rig.display.state[items.RADIO_CONNECTION] == radio
    for order, symbol in ((1, "TC07"), (2, "TC06"), (3, "TC09"), (10, "TC05"), (99, None)):
        rig.feed(cab(etcs(zusi.power_order(order))))
        assert rig.display.track_conditions.places == [symbol, None, None]


def test_the_national_system_and_the_train_that_zusi_holds(rig):
    train = zusi.node(3, zusi.u16(1, 0), zusi.u16(3, 412), zusi.string(6, "4711"))
    rig.feed(cab(zusi.settings(train, stms=["PZB", "LZB"], adhesion=1)))
    rig.feed(cab(etcs(zusi.node(5, zusi.u16(1, 2)), level="NTC", mode="SN")))
    shown = items.NTC_NAME, items.TRAIN_LENGTH, items.BRAKE_PERCENTAGE, items.RUNNING_NUMBER
    assert [rig.display.state[item] for item in shown] == ["LZB", 412, None, 4711]
    assert rig.display.state[items.SLIPPERY_RAIL]


def test_a_text_is_acknowledged_once_by_the_key_and_its_id(rig):
    asking = cab(etcs(text(7, "Süd\x00", asks=True)))
    rig.feed(asking * 2)
    rig.acknowledge()
    rig.feed(asking)
    assert heard(rig) == [KEY_DOWN, {"1A/1": b"\7\0\0\0"}]
    rig.advance(0.5)
    assert (heard(rig), asked(rig)) == ([KEY_UP], [])
    rig.feed(cab(etcs(text(7, "Süd"))))
    assert (rig.messages(), rig.sounds().count("info")) == (["Süd"], 1)
    rig.feed(cab(etcs()))
    assert rig.messages() == []


def test_what_is_acknowledged_at_the_desk_is_withdrawn(rig):
    rig.feed(cab(etcs(text(7, "Süd", asks=True), announced_mode("OS"), announced_level("0", 3))))
    assert len(asked(rig)) == 3
    rig.feed(cab(etcs(text(7, "Süd"), announced_mode("OS", 4), announced_level("0", 4))))
    assert (asked(rig), rig.messages()) == ([], ["Süd"])


def test_an_answer_that_has_no_effect_is_asked_for_again(rig):
    rig.feed(cab(etcs(announced_mode("OS")), second=10))
    rig.acknowledge()
    rig.feed(cab(second=11) + cab(second=12))
    assert asked(rig) == []
    rig.feed(cab(second=13))
    assert asked(rig) == ["OS"]


@pytest.mark.parametrize(
    ("request_for", "then", "left"), [("OS", "OS", ["OS"]), ("OS", "SR", []), ("SR", "SR", [])]
)
def test_a_request_that_is_left_standing_after_a_change(rig, request_for, then, left):
    rig.feed(cab(etcs(announced_mode(request_for))))
    rig.feed(cab(etcs(announced_mode(request_for), mode=then)) * 2)
    assert asked(rig) == left


def test_an_old_announcement_does_not_come_back(rig):
    for level, announced in (("2", "1"), ("1", None), ("0", None)):
        rig.feed(cab(etcs(announced_level("1", 1), level=level)))
        assert rig.display.driver.announced_level == announced


@pytest.mark.parametrize("named", ["TR", "PT"])
def test_a_trip_can_be_acknowledged(rig, named):
    rig.feed(cab(etcs(announced_mode(named), mode="TR")))
    assert asked(rig) == ["TR"]


def test_track_ahead_free_is_confirmed_once(rig):
    rig.feed(cab(etcs(zusi.u8(0x13, 2), mode="OS")))
    for _ in range(2):
        rig.press_button("trackAheadFree")
        rig.feed(cab(etcs(zusi.u8(0x13, 2), zusi.radio(2), mode="OS")))
    assert heard(rig) == [{"E": b"\1"}]


def entered(*pairs):
    return Entered(tuple(Value(*pair) for pair in pairs))


def national(number):
    return entered((items.LEVEL_SELECTED, Level.NTC), (items.NTC_SELECTED, number))


@pytest.mark.parametrize(
    ("request_", "stms", "sent"),
    [
        (Command.OVERRIDE, [], [{"9": b"\1"}]),
        (Command.SHUNTING, [], [{"D": b"\4\0"}]),
        (Command.EXIT_SHUNTING, [], [{"D": b"\7\0"}]),
        (Command.TRAIN_INTEGRITY, [], []),
        (entered((items.SLIPPERY_RAIL_SELECTED, True)), [], [{"4/1": b"\1"}]),
        (entered((items.SLIPPERY_RAIL_SELECTED, False)), [], [{"4/1": b"\2"}]),
        (entered((items.RBC_ID, 5), (items.RBC_PHONE, "049")), [], [{"3/9": b"049"}]),
        (entered((items.VOLUME, 5)), [], []),
        (national(33), ["PZB"], [{"C": b"\1\0", "B": b"\1\0"}]),
        (national(2), ["PZB", "LZB"], [{"C": b"\2\0", "B": b"\1\0"}]),
        (national(33), ["PZB", "LZB"], [{"B": b"\1\0"}]),
    ],
)
def test_what_the_driver_asks_for(rig, request_, stms, sent):
    rig.feed(cab(zusi.settings(stms=stms)))
    rig.display.evc.outbox.send(request_)
    assert heard(rig) == sent


NUMBERS = st.floats(width=32) | st.sampled_from([-1, 0, 22.2, 500])
BYTES = st.one_of(
    st.binary(max_size=5),
    st.integers(0, 18).map(lambda code: bytes([code])),
    NUMBERS.map(lambda number: struct.pack("<f", number)),
)
ATTRIBUTES = st.builds(zusi.attribute, st.integers(1, 7) | st.integers(1, 0x1E), BYTES)
NODES = st.builds(
    lambda id, inner: zusi.node(id, *inner), st.integers(1, 0x1E), st.lists(ATTRIBUTES, max_size=5)
)
POINTS = st.builds(
    zusi.point,
    NUMBERS,
    st.sampled_from([-1, 0, 80]),
    parameter=st.sampled_from([0, 6, 100]),
    height=NUMBERS,
    gradient=NUMBERS,
)
MESSAGES = st.builds(
    lambda parts, second, km: cab(
        etcs(*parts, permitted=100, target=0, distance=500),
        zusi.settings(*parts),
        zusi.f32(0x23, second),
        km=km,
    ),
    st.lists(ATTRIBUTES | NODES | POINTS, max_size=8),
    NUMBERS,
    NUMBERS,
)


@given(st.lists(MESSAGES, max_size=4))
def test_any_values_stay_in_range_and_leave_nothing_behind(messages):
    for received in ZusiAdapter().read(b"".join(messages)):
        for update in received.updates:
            if isinstance(update, Value):
                update.item.of(update.value)  # It raises outside the item's range.
    rig = Rig(protocol="zusi")
    rig.feed(b"".join(messages) + cab(etcs(mode="SR")))
    display = rig.display
    assert (rig.failures, rig.messages(), asked(rig)) == ([], [], [])
    assert not any(display.track_conditions.places)
    assert not display.planning.outlook(0, None, None).speed_changes
    assert not (display.state.braking or display.state[items.TARGET_DISTANCE])
