"""Where frames take long, motion gives way and warnings do not."""

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from pytest import approx

from support.reading import needle_speed


class Machine:
    """Each frame of its window takes `frame` seconds of the manual clock."""

    def __init__(self, screen, interval):
        self.screen, self.interval, self.frame = screen, interval, 0
        screen.view.time_frames()
        screen.window.beforeRendering.connect(self._spend)
        screen.send(Mode="FS", Vperm=100, Supervision1="CSM", Supervision2="NoS")

    def run(self, frame, updates):
        self.frame = frame
        for number in range(updates):
            due = self.screen.clock.now() + self.interval
            self.screen.send(Vtrain=40 + number % 2, Vperm=100 + 30 * (number % 2))
            QCoreApplication.sendEvent(self.screen.window, QEvent(QEvent.Type.UpdateRequest))
            self.screen.advance(max(due - self.screen.clock.now(), 0))
        self.frame = 0

    def glides(self):
        self.screen.advance(0.25)
        self.screen.send(Vtrain=170)
        return needle_speed(self.screen) < 169

    def _spend(self):
        self.screen.clock.advance(self.frame)


@pytest.fixture
def machine(open_screen):
    return lambda interval: Machine(open_screen(glide=True), interval)


def test_with_few_frames_to_an_update_the_pointer_steps(machine):
    slow = machine(1)
    slow.run(0.3, 6)
    assert not slow.glides()


def test_with_room_for_many_frames_it_glides(machine):
    slow = machine(1)
    slow.run(0.04, 6)
    assert slow.glides()


def test_one_slow_frame_changes_nothing(machine):
    busy = machine(1)
    busy.run(0.01, 6)
    busy.run(0.9, 1)
    assert busy.glides()


def test_it_glides_again_when_the_machine_recovers(machine):
    busy = machine(1)
    busy.run(0.3, 6)
    busy.run(0.01, 6)
    assert busy.glides()


@pytest.fixture
def resting(machine):
    """A slow display that has just drawn 60 km/h."""
    slow = machine(0.1)
    slow.run(0.06, 31)  # It ends just after the clock's second, which draws a picture too.
    slow.screen.advance(0.25)
    slow.screen.send(Vtrain=60, Vperm=100, Vtarget=50, Dtarget=2000)
    return slow.screen


def test_a_speed_that_is_held_back_shows_within_a_quarter_of_a_second(resting):
    resting.send(Vtrain=70)
    assert needle_speed(resting) == approx(60, abs=1)
    resting.advance(0.25)
    assert needle_speed(resting) == approx(70, abs=1)


@pytest.mark.parametrize(
    ("values", "colour"),
    [({"Vtrain": 106, "Supervision2": "WaS"}, "orange"), ({"Vtrain": 45}, "grey")],
)
def test_a_new_colour_never_waits(resting, values, colour):
    resting.send(Vtrain=61)
    resting.send(**values)
    assert resting.colour(resting.areas["B1"].at(25, 5)) == colour
    assert needle_speed(resting) == approx(values["Vtrain"], abs=1)


def test_a_lost_link_never_waits(resting):
    resting.send(Vtrain=61)
    resting.disconnect()
    assert resting.picture().ring(45) == []
