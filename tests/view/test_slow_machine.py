"""Where frames take long, motion gives way and warnings do not."""

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from pytest import approx

from support.frames import come_to_rest, frames_after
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

    def frames_of_a_long_glide(self):
        self.screen.advance(0.25)
        return len(frames_after(self.screen, lambda: self.screen.send(Vtrain=170)))

    @property
    def frame_ms(self):
        return self.screen.view.pane.scene.presenter.speed.frameMs

    def _spend(self):
        self.screen.clock.advance(self.frame)


@pytest.fixture
def machine(open_screen):
    return lambda interval: Machine(open_screen(glide=True), interval)


@pytest.mark.parametrize("frame", [0.04, 0.1, 0.17])
def test_the_longer_frames_take_the_fewer_a_glide_gets(machine, frame):
    slow = machine(1)
    slow.run(frame, 6)
    assert 2 <= slow.frames_of_a_long_glide() <= 0.7 / frame + 1
    assert needle_speed(slow.screen) == approx(170, abs=0.5)


def test_with_no_room_for_two_frames_the_pointer_steps(machine):
    slow = machine(0.1)
    slow.run(0.06, 31)
    assert slow.frames_of_a_long_glide() == 1


def test_one_slow_frame_changes_nothing(machine):
    busy = machine(1)
    busy.run(0.007, 6)
    busy.run(0.9, 1)
    busy.run(0.007, 1)
    assert busy.frame_ms == 10


def test_it_gets_its_frames_back_when_the_machine_recovers(machine):
    busy = machine(1)
    busy.run(0.14, 6)
    assert busy.frame_ms == 200
    busy.run(0.007, 6)
    assert busy.frame_ms == 10


def test_the_planning_area_leaves_a_message_s_first_frame_to_the_pointer(machine):
    slow = machine(1)
    slow.screen.send_profile("SpeedProfile", (300, 80))
    slow.screen.send(Dstart=1)
    slow.run(0.01, 6)
    come_to_rest(slow.screen)
    axis = slow.screen.view.pane.scene.engine.qt.singletonInstance("Dmi", "DistanceAxis")
    slow.screen.send(Dstart=50)
    assert axis.property("front") == 1
    come_to_rest(slow.screen)
    assert axis.property("front") == 50


@pytest.fixture
def resting(machine):
    """A slow display that has just drawn 60 km/h."""
    slow = machine(0.1)
    slow.run(0.06, 31)  # It ends just after the clock's second, which draws a picture too.
    slow.screen.advance(0.25)
    slow.screen.send(Vtrain=60, Vperm=100, Vtarget=50, Dtarget=2000)
    return slow.screen


def test_motion_that_is_held_back_shows_within_a_quarter_of_a_second(resting):
    shown = resting.view.pane.scene.presenter.speed
    resting.send(Vtrain=59.5)
    assert shown.train == 60
    resting.advance(0.25)
    assert shown.train == 59.5


def test_new_digits_never_wait(resting):
    resting.send(Vtrain=70)
    assert needle_speed(resting) == approx(70, abs=1)
    resting.send(Dtarget=1990)
    assert resting.view.pane.scene.presenter.target.digits == "1990"


@pytest.mark.parametrize(
    ("values", "colour"),
    [({"Vtrain": 106, "Supervision2": "WaS"}, "orange"), ({"Vtrain": 45}, "grey")],
)
def test_a_new_colour_never_waits(resting, values, colour):
    resting.send(Vtrain=59.5)
    resting.send(**values)
    assert resting.colour(resting.areas["B1"].at(25, 5)) == colour
    assert needle_speed(resting) == approx(values["Vtrain"], abs=1)


def test_a_lost_link_never_waits(resting):
    resting.send(Vtrain=59.5)
    resting.disconnect()
    assert resting.picture().ring(45) == []
