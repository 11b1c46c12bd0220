"""SUBSET-035 10.7 and 10.8, with an STM that spells its packets as SUBSET-058 7.2 does."""

import pytest

from dmi.links.stm_session import StmSession
from support import stm_wire as wire
from support.journey import Journey, cab, make_layout
from support.ls06 import plug_in
from support.onboard import NTC, TRAIN, Bench, running
from support.rig import Rig

CO, DE, CS, FA = 2, 3, 4, 8
START, STOP = wire.packet(184, "1"), wire.packet(184, "0")


def need(is_needed=1):
    return wire.packet(181, str(is_needed))


def datum(id, label, value, keys=None):
    head = wire.bits((id, 8)) + wire.counted(label, 6) + wire.counted(value, 5)
    return head if keys is None else head + wire.listed([wire.counted(key, 5) for key in keys])


def request(*data, following=0, nid=179):
    return wire.packet(nid, str(following) + wire.listed(data))


class Module:
    def __init__(self, bench, *packets, state=CS):
        self._bench, self._received = bench, bytearray()
        self._session = StmSession(bench.cab.display.stms, self._received.extend, lambda: None)
        self.say(wire.state(state), *packets)
        self.has_heard()

    def say(self, *packets):
        self._session.receive(wire.message(NTC, *packets))
        self._bench.cycle()

    def has_heard(self, *messages):
        """Whether just these came since the last call. A message is a list of packets."""
        heard, self._received[:] = bytes(self._received), b""
        return heard == b"".join(wire.message(NTC, *packets) for packets in messages)


def press(bench, *names):
    for name in names:
        bench.cab.press_button(name)
        bench.cycle()


def window(bench):
    return bench.cab.display.dialogues.stack.top.view()


def validate_train_data(bench):
    press(bench, "main", "key3", "key1", "data1", "yes", "data1")


def asking():
    bench = Bench()
    module = Module(bench, need())
    validate_train_data(bench.start())
    module.say(request(datum(5, "Délka", "80", [])))
    module.has_heard()
    return bench, module


def test_start_train_data_request_values_and_stop():
    bench = running()
    module = Module(bench, need())
    assert "LS needs data" in bench.cab.messages()  # 10.7.3.4
    press(bench, "main", "key3")
    assert "LS needs data" not in bench.cab.messages()  # 10.7.3.5
    press(bench, "key1", "data1", "yes", "data1")
    # The Intercity: PASS 3, 200 m, 160 km/h, GB, C2, airtight; no train type and no traction.
    train = wire.bits((3, 4), (4, 15), (200, 12), (32, 7), (3, 8), (4, 7), (1, 2), (255, 8), (0, 5))
    assert module.has_heard([START, wire.packet(175, train)])
    module.say(request(datum(5, "Délka", "80", []), following=1))
    module.say(request(datum(9, "Brake", " P", [" P", "G"])))
    bench.wait(11)  # The driver has no time-out.
    press(bench, "key3")
    assert [(field.label, field.text) for field in window(bench).fields] == [
        ("Délka", "80"),
        ("Brake", "P"),
    ]
    press(bench, "key7", "data1", "yes", "data1")
    values = [wire.bits((id, 8)) + wire.counted(text, 5) for id, text in ((5, "7"), (9, " P"))]
    assert module.has_heard([wire.packet(180, wire.listed(values))])
    module.say(request())
    assert module.has_heard([STOP])


@pytest.mark.parametrize("after", ["train data", "values", "view"])
def test_an_stm_that_is_silent_for_10_s_has_failed(after):
    """10.7.4.9, 10.8.1.5, N16, O16"""
    bench, module = asking()
    if after == "train data":
        press(bench, "close", "close")
        validate_train_data(bench)
    elif after == "values":
        press(bench, "key3", "yes", "data1")
    else:
        press(bench, "close", "close", "dataView")
    module.has_heard()
    bench.wait(9.7)
    assert module.has_heard()
    bench.wait(0.5)
    assert module.has_heard(*[[STOP]] * (after != "view"), [wire.order(FA)])
    assert "LS failed" in bench.cab.messages()


@pytest.mark.parametrize("how", ["key10", "close", "cab", "refused"])
def test_skipping_and_aborting_send_the_stop_flag(how):
    bench, module = asking()
    if how == "cab":
        bench.set(cab_active=False)
    elif how == "refused":
        bench.enter(**TRAIN | {"Vmax": 300.0})
        assert window(bench).title == "Main"
    else:
        press(bench, how)
    bench.wait(0.3)
    in_stand_by = [wire.packet(5, wire.bits((2, 3), (6, 4)))]  # Level 1, SB.
    assert module.has_heard([STOP], *[in_stand_by] * (how == "cab"))


@pytest.mark.parametrize(("button", "brakes"), [("key3", "service"), ("key10", "")])
def test_a_movement_while_the_data_is_changed_brakes_the_train(button, brakes):
    """10.7.3.9, SUBSET-026 3.18.3.3.1 and 3.14.1.5, and table 69"""
    bench = running()
    module = Module(bench, need())
    validate_train_data(bench)
    module.say(request(datum(5, "Délka", "80", [])))
    module.has_heard()
    press(bench, button)
    bench.set(3)
    bench.wait(0.3)
    assert bench.brakes == brakes
    assert ("Runaway movement" in bench.cab.messages()) == bool(brakes)
    assert module.has_heard([STOP])
    if brakes:
        bench.set(0)
        assert bench.brakes == "service"
        bench.acknowledge()
        bench.set(3)
        assert bench.brakes == ""


def test_a_request_left_open_at_the_start_of_mission_brakes_no_train():
    bench = Bench()
    module = Module(bench, need())
    bench.enter_data()
    module.say(request(datum(5, "Délka", "80", [])))
    bench.set(1)
    assert bench.brakes == ""


def test_an_stm_may_take_its_data_in_de():
    bench = Bench()
    module = Module(bench, need(), state=CO)
    assert bench.cab.messages() == []  # 10.7.3.4 does not name SB.
    bench.enter_data()
    assert not module.has_heard()
    module.say(wire.state_request(DE))
    assert module.has_heard([wire.order(DE)])
    module.say(wire.state(DE), request())
    assert module.has_heard([STOP])


def test_the_data_view_shows_what_the_stm_answers():
    bench = running()
    module = Module(bench, need(0))
    press(bench, "dataView")
    assert module.has_heard([wire.packet(182)])
    module.say(request(datum(1, "Yes", "\x01ok"), nid=183))
    press(bench, "next", "next")
    (line,) = window(bench).lines
    assert (window(bench).title, line.label, line.value) == ("LS data view", "Yes", "ok")


def test_the_largest_request_reaches_the_display_and_a_larger_one_does_not(caplog):
    bench, module = asking()
    for count, title in ((15, "LS data (1/4)"), (16, "Specific data entry selection")):
        press(bench, *["key3"] * (count == 15), "yes", "data1")
        for id in range(count):
            keys = [f"{key:05}" for key in range(31)]
            module.say(request(datum(id, "ž" * 20, keys[0], keys), following=int(id < count - 1)))
        assert window(bench).title == title
    assert "more than 15 data" in caplog.text


def test_an_stm_that_never_tells_its_need_is_left_alone():
    bench = running()
    module = Module(bench)
    validate_train_data(bench)
    assert window(bench).title == "Main"
    press(bench, "close", "dataView")
    bench.wait(11)
    assert module.has_heard()


def test_only_an_evc_that_asks_hears_of_the_data_and_a_late_one_is_told_the_need():
    rig = Rig()
    rig.send(Mode="SB")
    session = StmSession(rig.display.stms, lambda data: None, lambda: None)
    session.receive(wire.message(NTC, need(1), request()) + wire.message(NTC, need(0)))
    assert rig.answers() == []
    rig.send(STMDataWanted=True)
    assert rig.answers() == [{"STMMessage": wire.message(NTC, need(n)).hex()} for n in (1, 0)]


def test_the_ls06_asks_for_its_interval_uses_it_and_shows_it():
    bench = Bench()
    ls06 = plug_in(bench)
    bench.start("NTC").wait(1)
    validate_train_data(bench)
    bench.wait(0.3)
    press(bench, "key3", "key3", "data1", "yes", "data1")
    bench.wait(0.3)
    press(bench, "key10", "close", "dataView", "next", "next")
    assert [(line.label, line.value) for line in window(bench).lines] == [("Vigilance (s)", "20")]
    ls06.moving = True
    bench.wait(19.5)
    assert ls06.vigilance.name == "BLUE"
    bench.wait(1)
    assert ls06.vigilance.name == "DUE"


def test_a_second_display_on_the_same_stm_does_not_double_its_request():
    bench = running()
    bench.add_cab()
    sessions = [StmSession(one.display.stms, lambda data: None, lambda: None) for one in bench.cabs]

    def say(*packets):
        for session in sessions:
            session.receive(wire.message(NTC, wire.state(CS), *packets))
        bench.cycle()

    say(need())
    validate_train_data(bench)
    say(request(datum(1, "A", "1", []), following=1))
    say(request(datum(2, "B", "2", [])))
    press(bench, "key3")
    assert [field.label for field in window(bench).fields] == ["A", "B"]


def test_a_newcomer_starts_the_simulated_train_with_one_press_more():
    rig = cab()
    journey = Journey(make_layout(), rig, automatic=False)
    driver_and_level = "key1 data1 key1 data1"
    for name in f"{driver_and_level} key3 key1 data1 yes data1 key10 key1 data1 key1".split():
        rig.advance(1)
        rig.press_button(name)
    rig.advance(1)
    rig.display.input.activate("ack")
    journey.desk.lever = 1
    journey.run_until(lambda: journey.kmh > 5, seconds=10)
    assert rig.messages() == []
