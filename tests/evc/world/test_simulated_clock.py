"""The simulated train's time of day, as its display shows it."""

from datetime import time

from support.journey import Journey, cab, make_layout


def test_the_display_follows_the_train_through_midnight_and_a_closed_desk():
    journey = Journey(make_layout(), cab(), automatic=False, time_of_day=time(23, 59, 50))
    journey.clock.advance(5.5)
    assert journey.display.time_of_day.reading() == "23:59:55"
    journey.desk.set_cab(False)
    journey.clock.advance(10)
    assert journey.display.time_of_day.reading() == "00:00:05"


def test_the_clock_runs_as_fast_as_the_simulation():
    journey = Journey(make_layout(), cab(), automatic=False, time_of_day=time(3), speed=10)
    journey.clock.advance(6.55)
    assert journey.display.time_of_day.reading() == "03:01:05"


def test_without_a_time_of_day_the_display_keeps_its_own_clock():
    journey = Journey(make_layout(), cab(), automatic=False, speed=10)
    journey.clock.advance(6.55)
    assert journey.display.time_of_day.reading() == "12:00:06"
