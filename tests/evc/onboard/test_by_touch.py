"""A mission started through the display's own dialogues."""

import pytest

from dmi.evc.ports import CYCLE
from dmi.model.onboard import Onboard, TrainType
from support import trackside as track
from support.driver import DELAY, SETTINGS, START, TRAIN_DATA, Finger
from support.onboard import Bench


def attach(bench, screen):
    """From now on, the screen's clock runs the on-board."""
    peer = bench.evc.attach_display(screen.session.receive)

    def cycle():
        timer.start(CYCLE)
        data = bytes(screen.sent)
        screen.sent.clear()
        peer.receive(data)
        bench.cycle()

    timer = screen.clock.timer(cycle)
    timer.start(0)


@pytest.mark.parametrize("level", [1, 2])
def test_two_missions_in_a_row(touch, level):
    bench, driver, state = Bench(), Finger(touch), touch.display.state
    attach(bench, touch)
    for is_first in (True, False):
        touch.advance(1)
        assert driver.sees.title == "Driver ID"
        driver.fill("7", level)
        if level == 2 and is_first:
            driver.select(3)
            driver.fill("1", "420")
            driver.complete()
        elif level == 2:
            driver.select(1)  # Contact last RBC.
        touch.advance(1)
        driver.select(TRAIN_DATA)
        driver.fill(1)
        driver.complete()
        driver.enter()
        driver.fill("571")
        touch.advance(1)
        assert driver.sees.title == "Main"
        driver.select(START)
        touch.advance(0.5)
        if level == 2:
            assert bench.air.numbers()[-5:] == [155, 159, 157, 129, 132]
            bench.air.say(2, D_SR=track.ENDLESS)
        touch.advance(1.5)
        driver.acknowledge(DELAY)
        touch.advance(0.5)
        assert (state.mode, state.level, driver.sees.title) == ("SR", str(level), "")
        assert bench.evc.train_data.length == 200  # The Intercity.
        bench.set(cab_active=False)
        touch.advance(1)
        bench.set(cab_active=True)


def test_a_refused_train_type_leaves_the_driver_free_to_select_another_in_level_2(open_screen):
    fast = TrainType("Fast", "PASS3", "200", "150", "300", "C2", "yes", "GB")
    screen = open_screen("touch", onboard=Onboard(train_types=(fast, *Onboard().train_types)))
    bench, driver = Bench(), Finger(screen)
    attach(bench, screen)
    screen.advance(1)
    driver.fill("7", 2)
    driver.select(3)
    driver.fill("1", "420")
    driver.complete()
    for key, texts in ((1, ["Train data refused: max speed above 200 km/h"]), (2, [])):
        screen.advance(1)
        driver.select(TRAIN_DATA)
        driver.fill(key)
        driver.complete()
        driver.enter()
        if key == 1:
            driver.fill("571")
        screen.advance(1)
        assert (driver.sees.title, screen.messages()) == ("Main", texts)
        driver.select(START)
        screen.advance(1)
        assert (132 in bench.air.numbers()) == (not texts)  # The MA request.


def test_a_cover_is_set_seen_and_removed_in_the_settings(touch):
    bench, driver = Bench(), Finger(touch)
    attach(bench, touch)
    touch.advance(1)
    driver.fill("7", 1)
    touch.advance(1)
    for button, code, stored in ((5, "163913", [163913]), (6, "9729", [])):
        driver.close()
        driver.open(SETTINGS)
        driver.select(button)
        driver.fill(code)
        driver.complete()
        driver.enter()
        touch.advance(1)
        assert bench.cab.display.mission.vbcs == stored  # Only the on-board tells this display.
    assert [record["NID_MESSAGE"] for record in bench.records(28, 29)] == [28, 29]
