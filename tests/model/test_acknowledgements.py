"""The one queue of requests (5.4.1), answered with the desk's acknowledgement key."""

import pytest

MODE, LEVEL = (("Mode", "OS"), ("Ack", "Mode")), (("ETCSLevel", "0"), ("Ack", "ETCSLevel"))
TEXT, BRAKE = (("TextMsg", "Stop"), ("Ack", "TextMsg")), (("Brake", True), ("Ack", "Brake"))
STATUS = (("SysStatus", "NLNoLongerPermitted"),)


def acknowledge(rig):
    """What the EVC hears."""
    rig.acknowledge()
    return [answer["Ack"] for answer in rig.answers()]


def acknowledge_all(rig):
    heard = []
    while answer := acknowledge(rig):
        heard += answer
        rig.advance(1)
    return heard


def test_first_in_first_out(rig):
    for request in (BRAKE, TEXT, MODE, LEVEL):
        rig.send(*request)
        rig.advance(0.1)
    assert acknowledge_all(rig) == ["Brake", "TextMsg", "Mode", "ETCSLevel"]


def test_simultaneous_requests_take_the_order_of_the_specification(rig):
    rig.send(*BRAKE, *STATUS, *TEXT, *MODE, *LEVEL)
    assert acknowledge_all(rig) == ["ETCSLevel", "Mode", "TextMsg", "SysStatus", "Brake"]


@pytest.mark.parametrize("end", [acknowledge, lambda rig: rig.send(AckWithdraw="Mode")])
def test_the_next_request_comes_a_second_after_the_last_with_its_own_sound(rig, end):
    rig.send(*MODE, *TEXT)
    assert rig.sounds() == ["info"]
    end(rig)
    rig.advance(0.99)
    assert "info" not in rig.sounds()
    assert acknowledge(rig) == []
    rig.advance(0.01)
    assert rig.sounds() == ["info"]
    assert acknowledge(rig) == ["TextMsg"]


def test_a_request_that_the_evc_repeats_is_asked_once(rig):
    for _ in range(5):
        rig.send(*MODE, *TEXT)
        rig.advance(1)
    assert rig.sounds() == ["info"]
    assert acknowledge_all(rig) == ["Mode", "TextMsg"]


def test_a_null_ack_withdraws_waiting_requests_too(rig):
    rig.send(*LEVEL, *MODE, *TEXT, *BRAKE)
    rig.send(Ack=None)
    rig.advance(1)
    assert acknowledge(rig) == []


def test_ack_may_come_before_its_field_and_beside_a_change_of_the_same_item(rig):
    rig.send(Mode="FS")
    rig.send(Ack="Mode", Mode="OS")
    assert rig.display.state.mode == "FS"
    rig.send(("Mode", "SR"), *MODE)
    assert rig.display.state.mode == "SR"
    assert acknowledge_all(rig) == ["Mode"]


@pytest.mark.parametrize("fields", [{}, {"Mode": "FS"}, {"Mode": None}])
def test_an_ack_that_asks_nothing_is_logged(rig, fields, caplog):
    rig.send(**fields, Ack="Mode")
    assert acknowledge(rig) == []
    assert len(caplog.messages) == 1


def test_releasing_the_brake_withdraws_its_request(rig):
    rig.send(Brake=True)
    rig.send(*BRAKE)
    rig.send(Brake=False)
    assert acknowledge(rig) == []


def test_a_request_does_not_outlive_the_link(rig):
    rig.send(*MODE, *TEXT)
    rig.start_afresh()
    assert acknowledge(rig) == []


def test_the_answer_names_the_text(rig):
    rig.send(TextID=7, TextMsg="Stop", Ack="TextMsg")
    rig.acknowledge()
    assert rig.answers() == [{"TextID": 7, "Ack": "TextMsg"}]


@pytest.mark.parametrize(("mode", "asked"), [("SB", "SR"), ("TR", "TR")])
def test_a_trip_or_the_end_of_a_mission_ends_older_requests_for_a_mode(rig, mode, asked):
    rig.send(Mode="FS")
    rig.send(*MODE)
    rig.send(("Mode", mode), ("Mode", asked), ("Ack", "Mode"))
    assert [request.subject for request in rig.display.requests.waiting] == [asked]


def test_a_request_for_the_trip_may_come_before_it(rig):
    rig.send(Mode="FS")
    rig.send(Mode="TR", Ack="Mode")
    rig.send(Mode="TR")
    assert acknowledge(rig) == ["Mode"]
