"""Where the parts of each kind of window are drawn (tables 20 to 32), to the cell."""

import pytest

from support.areas import Box
from support.driver import DATA_VIEW, MAIN, SETTINGS, SPECIAL, Finger, Keys
from support.sub_window import SubWindow

INK = 90  # Lets in the soft edges of letters.


def ink(driver, box, colour="grey"):
    """Left, right and baseline of the text in the box, from the window's top left corner."""
    found = driver.screen.picture().extent(driver.sees.area.part(*box), colour, INK)
    left, top = box[0] + found.x, box[1] + found.y
    return left, left + found.width, top + found.height


def near(cells):
    """Letters keep a little distance from their own edges."""
    return pytest.approx(cells, abs=2)


def test_a_half_grid_window_leaves_the_left_side_alone(running):
    left = running.sees.area.part(0, 0, 334, running.sees.area.height)
    before = running.screen.picture().crop(left)
    running.open(MAIN)
    picture, half = running.screen.picture(), running.sees.half
    assert picture.crop(left) == before
    assert picture.extent(half.part(0, 0, half.width, 45), "black") == (0, 0, half.width, 24)
    assert ink(running, (334, 0, 200, 24))[::2] == (near(337), 18)
    assert picture.is_empty(half.part(0, 360, half.width, 38))


def test_a_field_without_a_label_is_all_data(driver):
    half = driver.sees.half
    found = driver.screen.picture().extent(half.part(0, 30, half.width, 100), "medium grey")
    assert found == (0, 20, 306 if driver.sees.is_touch else 266, 50)


def test_the_total_grid(open_train_data):
    driver = open_train_data(preset={"category": "FP1", "length": "100"})
    sees, picture = driver.sees, driver.screen.picture()
    divide = 538 if sees.is_touch else 498
    assert picture.extent(sees.area.part(0, 0, 334, 60), "black") == (0, 0, 334, 24)
    assert ink(driver, (0, 0, 334, 24))[1] == near(331)
    assert picture.is_empty(sees.area.part(0, 270, 334, 60))
    for row in range(4):
        assert picture.extent(sees.field(row), "medium grey") == (0, 0, *sees.field(row)[2:])
        assert picture.colour(sees.field(row).at(3, 3)) == "dark grey"
        assert picture.colour(sees.area.at(divide, 50 * row + 5)) == "medium grey"
    label = picture.extent(sees.area.part(336, 52, divide - 338, 46), "grey", 40)
    assert 336 + label.x + label.width == near(divide - 10)
    # 10.3.3.7 to 10
    assert ink(driver, (0, 90, 204, 32))[1] == near(199)
    assert ink(driver, (204, 90, 130, 32))[::2] == (near(209), 112)
    assert ink(driver, (204, 122, 130, 24))[2] == 136
    assert picture.extent(sees.yes.part(0, -4, 334, 54), "medium grey") == (0, 4, 334, 50)
    assert sees.words(sees.yes.part(0, -50, 334, 50)) == ["Train data entry complete?"]


def test_data_view_items(running):
    running.screen.send(DriverIDText="77")
    running.open(DATA_VIEW)
    divide = 334 + (204 if running.sees.is_touch else 176)
    assert ink(running, (334, 40, divide - 334, 34))[1:] == (near(divide - 5), 62)
    assert ink(running, (divide, 40, 60, 34))[::2] == (near(divide + 5), 62)


def test_touch_keys_are_labelled_as_table_25_says(touch):
    touch.send(Mode="SB")
    sees = SubWindow(touch)
    labels = [" ".join(sorted(sees.words(sees.key(number)))) for number in range(1, 13)]
    assert labels == [
        *("1", "2 abc", "3 def", "4 ghi", "5 jkl", "6 mno", "7 pqrs", "8 tuv", "9 wxyz"),
        *("", "0", "."),
    ]
    assert [found.colour for found in sees.texts(sees.key(12))] == ["dark grey"]


def test_a_key_answers_up_to_its_corners(touch):
    touch.send(Mode="SB")
    sees = SubWindow(touch)
    for corner in ((0, 0), (101, 49), (102, 0), (0, 50)):
        touch.tap(sees.key(1).at(*corner))
    assert sees.value == "1124"


def test_the_question_is_part_of_yes(touch):
    """10.3.5.8"""
    touch.send(Mode="SR", VSR=40, DSR=100)
    driver = Finger(touch)
    driver.open(SPECIAL)
    driver.select(2)
    touch.tap(driver.sees.area.at(100, 349))
    assert touch.answers() == []
    touch.tap(driver.sees.area.at(100, 350))
    assert touch.answers() == [{"VSR": 40, "DSR": 100}]


def test_the_list_of_selections_beside_soft_keys(softkey):
    """10.2.2.3 to 8, 10.3.6.22"""
    softkey.send(Mode="FS")
    driver = Keys(softkey, softkey)
    driver.open(SETTINGS)
    lines = driver.sees.texts(Box(334, 30, 266, 400))
    assert [(found.text, found.colour) for found in lines[2:]] == [
        ("3 - Brightness", "grey"),
        ("4 - System version", "grey"),
        ("5 - Set VBC", "dark grey"),
        ("6 - Remove VBC", "dark grey"),
        ("7 - ATO", "grey"),
    ]
    assert ink(driver, (334, 90, 30, 32))[::2] == (near(349), 112)
    assert [softkey.picture().is_empty(f"F{n}") for n in range(1, 11)] == [False] * 7 + [True] * 3
    driver.select(2)
    assert ink(driver, (334, 150, 30, 35))[::2] == (near(349), 177)
