"""Movement between two updates. Glides run in real time, so only order is asserted."""

import time

import pytest
from pytest import approx

from dmi.view.engine import Engine, destroy
from support.reading import needle_speed
from support.waiting import wait_until


def running(open_screen, interval, **values):
    screen = open_screen(glide=True)
    for _ in range(4):
        screen.send(Mode="FS", Vtrain=40, Vperm=100, Dstart=0, **values)
        screen.advance(interval)
    return screen


def follow(screen, measure, end):
    """What is measured in each picture until it reaches the end."""
    seen, times = [], [time.monotonic()]

    def has_arrived():
        times.append(time.monotonic())
        screen.advance(times[-1] - times[-2])
        seen.append(measure(screen))
        return seen[-1] == approx(end, abs=1)

    wait_until(has_arrived)
    return seen


def test_at_1_hz_the_pointer_glides_while_its_colour_changes_at_once(open_screen):
    screen = running(open_screen, 1)
    screen.send(Vtrain=140, Supervision2="IntS")
    assert screen.colour(screen.areas["B1"].at(25, 5)) == "red"
    speeds = follow(screen, needle_speed, 140)
    assert speeds == sorted(speeds)
    assert any(45 < speed < 135 for speed in speeds)


def test_at_1_hz_the_planning_area_glides(open_screen):
    screen = running(open_screen, 1)
    screen.send_profile("SpeedProfile", (300, 80))
    screen.send(Dstart=200)
    ends = follow(screen, lambda shown: shown.picture().extent("D", "PASP light").y, 250)
    assert ends == sorted(ends)
    assert any(186 < y < 246 for y in ends)


def test_at_60_hz_the_pointer_does_not_lag(open_screen):
    screen = running(open_screen, 1 / 60)
    screen.send(Vtrain=50)
    assert needle_speed(screen) == approx(50, abs=1)


def test_a_new_ceiling_speed_holds_at_once(open_screen):
    screen = running(open_screen, 1, Supervision1="CSM")
    screen.send(Vperm=90)
    assert screen.picture().ring(132)[-1][2] == approx(0, abs=1)


@pytest.mark.parametrize("gap", ["lost link", "unknown speed"])
def test_the_pointer_does_not_glide_in_from_a_stale_speed(open_screen, gap):
    screen = running(open_screen, 1)
    if gap == "lost link":
        screen.start_afresh()
    else:
        screen.send(Vtrain=None)
    screen.advance(1)
    screen.send(Mode="FS", Vtrain=140)
    assert needle_speed(screen) == approx(140, abs=1)


def test_a_glide_of_a_designer_s_own_works_outside_the_display(qapp, tmp_path):
    """There it has no timer from the display, as in Qt's previewer."""
    (file := tmp_path / "Own.qml").write_text("import Dmi\nGlide { target: 3; duration: 100 }")
    engine = Engine()
    glide = engine.create(file)
    assert glide.property("value") == 3
    glide.setProperty("target", 10)
    assert 3 < glide.property("value") < 10
    wait_until(lambda: glide.property("value") == 10)
    destroy(glide)
    engine.close()
