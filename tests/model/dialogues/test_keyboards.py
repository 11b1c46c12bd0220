"""Keyboards, the cursor and the states of an input field (10.3.1, 10.3.2, 5.1.5)."""

import pytest
from PIL import ImageChops

from dmi.model.checks import Range
from support.driver import LEVEL, MAIN, RUNNING_NUMBER


@pytest.fixture
def numeric(running):
    running.open(MAIN)
    running.select(RUNNING_NUMBER)
    return running


def cursor(driver):
    """The black pixels of the half grid's field, in each of four quarter seconds."""
    seen = []
    for _ in range(4):
        seen.append(driver.screen.picture().mask(driver.sees.field(1), "black"))
        driver.screen.advance(0.25)
    return seen


def cursor_x(driver):
    return ImageChops.difference(*cursor(driver)[:2]).getbbox()[0]


def test_every_digit_and_the_grouping_of_long_numbers(numeric):
    for digits, shown in (("12345", "12345"), ("6", "1234 56"), ("789", "1234 5678")):
        numeric.type(digits)
        assert numeric.sees.value == shown
    numeric.delete()
    numeric.delete()
    numeric.fill("90")
    assert numeric.screen.answers() == [{"TrainNo": 12345690}]


def test_an_accepted_number_loses_its_leading_zeros(numeric):
    """5.1.4.1"""
    numeric.fill("00450")
    numeric.select(RUNNING_NUMBER)
    assert numeric.sees.value == "450"


def test_delete_repeats_and_an_empty_field_is_not_accepted(numeric):
    numeric.type("12345")
    numeric.delete(1.85)  # At 0, 1.5 and 1.8 s (5.3.2.6.5).
    assert numeric.sees.value == "12"
    numeric.delete(5)
    numeric.enter()
    assert (numeric.sees.title, numeric.screen.answers()) == ("Train running number", [])


def test_a_held_digit_does_not_repeat(numeric):
    numeric.digit(5, hold=3)
    assert numeric.sees.value == "5"


def test_the_first_key_replaces_a_proposed_value(numeric):
    numeric.fill("123")
    numeric.select(RUNNING_NUMBER)
    assert numeric.sees.value == "123"
    numeric.type("9")
    assert numeric.sees.value == "9"


def test_the_cursor_flashes_at_2_hz_under_the_next_character(numeric):
    assert [bool(frame.getbbox()) for frame in cursor(numeric)] == [True, False, True, False]
    assert cursor_x(numeric) == 10  # 10.3.1.11
    numeric.type("88")
    digits = numeric.screen.picture().extent(numeric.sees.field(1).part(0, 0, 200, 32), "black", 80)
    assert cursor_x(numeric) == pytest.approx(digits.x + digits.width, abs=2)


def test_with_a_dedicated_keyboard_the_cursor_is_where_the_next_choice_starts(running):
    """10.3.2.1 to 3"""
    running.open(MAIN)
    running.select(LEVEL)
    for choice in (2, 1):
        assert cursor_x(running) == 10  # 10.3.1.11
        frames = cursor(running)
        assert frames[0] == frames[2] != frames[1] == frames[3]
        running.choose(choice)


def test_multi_tap_goes_round_and_moves_on_after_2_s(driver):
    for shown in "7pqrs7":
        driver.type("7")
        assert (driver.sees.value, cursor_x(driver)) == (shown, 10)
        driver.screen.advance(0.9)
    driver.screen.advance(0.1)
    assert cursor_x(driver) > 15
    driver.type("77")
    driver.type("22")  # Another key moves on at once.
    assert driver.sees.value == "7pa"


def test_holding_a_key_goes_through_its_letters(driver):
    driver.digit(2, hold=1.85)
    assert driver.sees.value == "b"


def test_a_driver_id_has_16_characters_in_two_lines(driver):
    driver.spell("az09ehknrt123456x")
    assert driver.sees.value == "az09 ehkn\nrt12 3456"
    driver.enter()
    assert driver.screen.answers() == [{"DriverIDText": "az09ehknrt123456"}]


@pytest.mark.parametrize(
    ("typed", "sent"),
    [
        ("007", {"DriverID": 7, "DriverIDText": "007"}),
        ("2147483648", {"DriverIDText": "2147483648"}),
    ],
)
def test_a_driver_id_that_32_bits_would_change_goes_as_text(driver, typed, sent):
    driver.spell(typed)
    driver.enter()
    assert driver.screen.answers() == [sent]


@pytest.mark.parametrize(("resolution", "sent"), [(0.5, 62.5), (1, None)])
def test_only_the_enhanced_numeric_keyboard_has_a_point(open_train_data, resolution, sent):
    ranges = {"brake_percentage": Range(resolution=resolution)}
    driver = open_train_data(modifiable=("brake_percentage",), ranges=ranges)
    driver.type("62")
    if driver.sees.is_touch:
        driver.key(12)
    else:
        driver.type("11")  # 10.3.6.19
    assert ("." in driver.sees.value) == bool(sent)
    driver.fill("5")
    driver.complete()
    driver.enter()
    assert driver.screen.answers() == ([{"BrakePrcnt": sent}] if sent else [])


def test_more_goes_round_the_choices(open_train_data):
    driver = open_train_data()
    firsts = ["PASS 1", "FP 2"] if driver.sees.is_touch else ["PASS 1", "TILT 7"]
    for first in firsts * 2:
        driver.key(1)
        assert driver.sees.value == first
        driver.key(driver.keys)


def test_the_three_states_of_a_field_and_of_its_echo(open_train_data):
    """Table 21, 10.3.3.5"""
    preset = {"length": "888", "brake_percentage": "88", "max_speed": "80"}
    driver = open_train_data(modifiable=tuple(preset), preset=preset, ranges={})
    driver.enter()
    picture = driver.screen.picture()

    def inks(box):
        return next(ink for ink in ("white", "grey", "black") if picture.extent(box, ink, 25))

    fields = [driver.sees.data_part(row) for row in range(3)]
    assert [
        (picture.colour(input_field.at(90, 8)), inks(input_field.inset(2)))
        for input_field in fields
    ] == [("dark grey", "white"), ("medium grey", "black"), ("dark grey", "grey")]
    echoes = [driver.sees.area.part(0, 94 + 24 * row, 334, 24) for row in range(3)]
    assert list(map(inks, echoes)) == ["white", "grey", "grey"]


def test_leaving_a_field_without_enter_erases_it(open_train_data):
    """10.3.1.20, 10.3.5.9"""
    preset = {"length": "100", "max_speed": "80"}
    driver = open_train_data(modifiable=tuple(preset), preset=preset)
    assert driver.screen.colour(driver.sees.yes.at(10, 10)) == "medium grey"
    driver.type("2")
    assert driver.screen.colour(driver.sees.yes.at(10, 10)) == "dark grey"
    assert driver.sees.echoes()["Length (m)"] == "100"
    driver.go_to(1)
    assert driver.sees.echoes() == {"Length (m)": "", "Maximum speed (km/h)": "80"}
    assert driver.sees.words(driver.sees.data_part(0)) == []
