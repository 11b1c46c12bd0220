"""The hour glass, and what stops an entry: a request, a moving train, a lost link (11.7.1)."""

import pytest

from support.driver import (
    DELAY,
    DRIVER_ID,
    MAIN,
    RUNNING_NUMBER,
    SHUNTING,
    SPECIAL,
    START,
    TRAIN_DATA,
)


@pytest.fixture
def waiting(open_driver):
    driver = open_driver(Mode="FS", ETCSLevel="2", RadioConn="Up")
    driver.open(MAIN)
    driver.select(SHUNTING, DELAY)
    driver.screen.answers()
    return driver


def request_shows(driver):
    return bool(driver.screen.picture().colours("C1")["yellow"])


def test_the_hour_glass_moves_26_cells_a_second_and_starts_again(waiting):
    """11.2.1.6"""
    waiting.screen.send(Busy=True)
    half, centres = waiting.sees.half, []
    places = [x for x in range(42, half.width, 26) if x + 20 <= half.width]
    for _ in range(len(places) + 1):
        glass = waiting.screen.picture().extent(half.part(42, 0, half.width - 42, 24), "grey")
        centres.append(42 + glass.centre[0])
        assert glass.centre[1] == pytest.approx(12, abs=1)
        waiting.screen.advance(1)
    assert centres == pytest.approx([x + 10 for x in (*places, 42)], abs=1)


def test_no_button_answers_until_a_silent_evc_has_had_5_s(waiting):
    waiting.screen.advance(4.9)
    waiting.select(DRIVER_ID)
    waiting.close()
    assert (waiting.sees.title, waiting.sees.is_waiting) == ("Main", True)
    waiting.screen.advance(0.1)
    waiting.select(DRIVER_ID)
    assert waiting.sees.title == "Driver ID"


def test_a_busy_evc_is_awaited_for_as_long_as_it_says(waiting):
    waiting.screen.send(Busy=True)
    waiting.screen.advance(100)
    assert waiting.sees.is_waiting
    waiting.screen.send(Busy=False)
    assert not waiting.sees.is_waiting


def test_a_request_stops_an_entry_and_shows_a_second_later(running):
    """11.7.1.9. On soft keys, a late [Enter] must not acknowledge it."""
    evc = running.screen
    running.open(MAIN)
    running.select(RUNNING_NUMBER)
    running.type("12")
    evc.send(Mode="OS", Ack="Mode")
    evc.advance(0.99)
    running.acknowledge()
    assert (running.sees.title, request_shows(running), evc.answers()) == ("Main", False, [])
    evc.advance(0.01)
    running.select(RUNNING_NUMBER)  # 11.2.1.4
    assert (running.sees.title, request_shows(running)) == ("Main", True)
    running.acknowledge()
    assert evc.answers() == [{"Ack": "Mode"}]
    running.select(RUNNING_NUMBER)
    assert running.sees.value == ""


def test_a_request_waits_for_the_end_of_start_up(driver):
    """11.7.1.8"""
    driver.screen.send(ETCSLevel="0", Ack="ETCSLevel")
    driver.screen.advance(10)
    assert (driver.sees.title, request_shows(driver)) == ("Driver ID", False)
    driver.fill("1", 1)
    driver.screen.advance(0.99)
    assert not request_shows(driver)
    driver.screen.advance(0.01)
    assert request_shows(driver)


@pytest.mark.parametrize("speed", [0.5, None], ids=["moving", "unknown"])
def test_a_moving_train_stops_the_validation_of_train_data(running, speed):
    """11.7.1.7"""
    running.open(MAIN)
    running.select(TRAIN_DATA)
    running.fill(1)
    running.complete()
    running.screen.send(Vtrain=speed)
    assert (running.sees.title, running.screen.answers()) == ("Main", [])


def test_a_moving_train_leaves_open_what_may_be_entered_on_the_move(running):
    running.open(MAIN)
    running.select(RUNNING_NUMBER)
    running.screen.send(Vtrain=30)
    running.fill("8")
    assert running.screen.answers() == [{"TrainNo": 8}]


def test_a_change_of_mode_stops_the_entry_of_sr_data(running):
    running.open(SPECIAL)
    running.select(2)
    running.screen.send(Mode="FS")
    assert running.sees.title == "Special"


def test_a_button_that_is_disabled_while_held_does_not_fire(running):
    running.open(MAIN)
    running.screen.clock.timer(lambda: running.screen.send(Vtrain=3)).start(1)
    running.select(SHUNTING, DELAY)
    assert running.screen.answers() == []


def test_a_lost_link_closes_every_window_and_start_up_begins_anew(standby):
    evc = standby.screen
    standby.select(TRAIN_DATA)
    evc.disconnect()
    assert standby.sees.title == ""
    evc.connect()
    evc.send(Mode="SB", Vtrain=0)
    assert standby.sees.title == "Driver ID"


def test_a_lost_link_ends_the_wait(waiting):
    waiting.screen.send(Busy=True)
    waiting.screen.disconnect()
    waiting.open(MAIN)
    assert (waiting.sees.title, waiting.sees.is_waiting) == ("Main", False)


def test_the_driver_can_start_after_a_link_was_lost_in_post_trip(running):
    evc = running.screen
    evc.disconnect()
    evc.connect()
    evc.send(Mode="PT", ETCSLevel="1", Vtrain=0)
    running.open(MAIN)
    running.select(START)
    assert evc.answers() == [{"GenCommand": "Start"}]


def test_the_language_key_opens_its_window_over_an_entry(driver):
    """5.5.1.2"""
    driver.spell("5")
    driver.screen.key("L")
    driver.screen.key("L")
    assert driver.sees.title == "Language"
    driver.close()
    assert (driver.sees.title, driver.sees.value) == ("Driver ID", "5")
