"""Touch: the targets, the calibration and the turned picture."""

import tomllib

import pytest
from PySide6.QtCore import QPointF

from support.commissioning import centre

# What a faulty sensor reports for a true point, and what the owner is told.
FAULTS = {
    "in line with the screen": lambda x, y: (x, y),
    "rotated by 90 degrees": lambda x, y: (y, 1 - x),  # Its top left is at the top right.
    "rotated by 180 degrees": lambda x, y: (1 - x, 1 - y),
    "rotated by 270 degrees": lambda x, y: (1 - y, x),
    "mirrored left to right": lambda x, y: (1 - x, y),
    "mirrored top to bottom": lambda x, y: (x, 1 - y),
    "rotated by 90 degrees and mirrored left to right": lambda x, y: (y, x),
    "shifted by 8% of the screen": lambda x, y: (x + 0.08, y),
    "scaled to 50% across and 80% down": lambda x, y: (0.25 + x / 2, 0.1 + 0.8 * y),
}
UPSIDE_DOWN = "format = 1\n[calibration]\nx = [-1, 0, 1]\ny = [0, -1, 1]\n"


def hold_a_finger(check, place):
    check.sensor.press(place)
    check.advance(3)
    check.sensor.release(place)


def touch_the_crosses(check):
    for _ in range(5):
        check.tap_cross()


@pytest.mark.parametrize("finding", FAULTS)
def test_a_faulty_sensor_is_named_and_corrected(check, touch_file, finding):
    check.sensor.fault = FAULTS[finding]
    hold_a_finger(check, QPointF(400, 300))
    touch_the_crosses(check)
    assert f"The sensor is {finding}.\n" in check.text
    assert not touch_file.exists()
    check.tap_cross()
    assert tomllib.loads(touch_file.read_text())["format"] == 1
    check.tap("Back", "Sound")
    assert check.title == "Sound"


@pytest.mark.parametrize("is_mouse", [False, True])
def test_a_calibration_holds_at_the_next_start_and_another_size(open_check, is_mouse):
    for size in ((800, 600), (1024, 600)):
        check = open_check(size=size)
        check.sensor.fault, check.sensor.is_mouse = FAULTS["rotated by 90 degrees"], is_mouse
        if size == (800, 600):
            hold_a_finger(check, QPointF(100, 100))
            touch_the_crosses(check)
            check.tap_cross()
    check.tap("Colours")
    assert check.title == "Colours"


def test_the_button_under_a_held_finger_does_nothing(check):
    hold_a_finger(check, check.place_of("Exit"))
    assert "1 of 5" in check.text and not check.has_left


@pytest.mark.parametrize(
    ("places", "reason"),
    [
        ([(400, 300)] * 5, "all in one place or on one line"),
        ([(100 * n, 80 * n) for n in range(1, 6)], "all in one place or on one line"),
        ([(80, 60), (720, 60), (720, 540), (80, 540), (480, 300)], "do not match the pattern"),
    ],
)
def test_touches_that_fit_no_map_are_refused(check, touch_file, places, reason):
    check.tap("Touch", "Calibrate")
    for place in places:
        check.sensor.tap(QPointF(*place))
    assert reason in check.text and not touch_file.exists()
    check.tap("Back")
    assert check.title == "Commissioning"


def test_without_confirmation_the_old_calibration_comes_back(open_check, touch_file):
    touch_file.write_text(UPSIDE_DOWN)
    check = open_check()
    check.sensor.fault = FAULTS["rotated by 180 degrees"]
    check.tap("Touch", "Calibrate")
    check.sensor.fault = FAULTS["mirrored left to right"]  # The owner touches the wrong corners.
    touch_the_crosses(check)
    check.sensor.fault = FAULTS["rotated by 180 degrees"]
    check.tap_cross()
    assert "Touch the ring" in check.text
    check.advance(15)
    assert "Touch is as it was" in check.text and touch_file.read_text() == UPSIDE_DOWN
    check.tap("Back")
    assert check.title == "Commissioning"


def test_a_second_finger_is_ignored(check):
    check.sensor.press(first := check.place_of("Sound"))
    check.sensor.press(second := check.place_of("Exit"), finger=1)
    check.sensor.release(second, finger=1)
    check.sensor.release(first)
    assert check.title == "Sound" and not check.has_left


def test_the_targets_show_where_touches_land(check):
    check.tap("Touch", "Targets")
    check.sensor.tap(QPointF(300, 100))
    assert check.colour_at(300, 100) == "#dfdf00" and "0 of 20" in check.text
    assert check.colour_at(320, 100) == "#ffffff"  # The ring.
    for place in [centre(target) for target in check.items("target")]:
        check.sensor.tap(place)
    assert "20 of 20 targets hit" in check.report()


def test_the_targets_can_be_left_without_keys(check):
    check.tap("Touch", "Targets")
    check.advance(10)
    assert check.title == "Touch"


def test_the_picture_turns_clockwise_and_can_be_calibrated_so(check, touch_file):
    check.tap("Touch", "Turn the picture")
    assert tomllib.loads(touch_file.read_text())["rotation"] == 90
    assert check.colour_at(610, 300) == "#000000"  # The title's bar, which was at the top.
    check.tap("Calibrate")
    check.sensor.fault = FAULTS["mirrored left to right"]
    touch_the_crosses(check)
    check.tap_cross()
    check.tap("Turn the picture")
    assert "turned by 180 degrees" in check.text and check.colour_at(400, 595) == "#000000"


@pytest.mark.parametrize(
    "content",
    [
        "rotation = 45",
        "[calibration]\nx = [0, 0, 0]",
        "[calibration]\nx = [1, 0]",
        "[calibration]\nx = [nan, 0, 0]",
        "format = 2",
        "\0\0\0",
    ],
)
def test_a_damaged_file_is_a_problem_and_is_kept(open_check, touch_file, content):
    touch_file.write_text(content)
    check = open_check()
    assert check.title == "Problems" and check.text.count("touch.toml") == 1
    check.tap("Go to the tests", "Touch", "Turn the picture")
    assert touch_file.with_name("touch-1.toml").read_text() == content


def test_a_calibration_that_cannot_be_saved_says_so(check, config_home):
    (config_home / "etcs-dmi").write_text("a file where the folder should be")
    check.tap("Touch", "Calibrate")
    touch_the_crosses(check)
    check.tap_cross()
    assert "touch.toml could not be saved" in check.text
