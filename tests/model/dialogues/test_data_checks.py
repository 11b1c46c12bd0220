"""The five data checks (10.3.4), with their marks read from pixels."""

import pytest

from dmi.model.checks import Allowed, CrossCheck, Range
from support.driver import DELAY

LENGTH, SPEED = 0, 1


def at_most(kind, length, speed):
    return CrossCheck(
        kind, when={"length": Allowed(min=length)}, require={"max_speed": Allowed(max=speed)}
    )


@pytest.fixture
def entry(open_train_data):
    return open_train_data(
        modifiable=("length", "max_speed"),
        ranges={"length": Range(Allowed(min=5), operational=Allowed(10, 750))},
        cross_checks=(
            at_most("operational", 400, 160),
            at_most("operational", 600, 120),
            at_most("technical", 700, 200),
        ),
    )


def marks(driver):
    """Each echo text's value, with its colour if that is red or yellow."""
    picture, found = driver.screen.picture(), []
    for row, value in enumerate(driver.sees.echoes().values()):
        box = driver.sees.area.part(204, 94 + 24 * row, 130, 24)
        colours = [colour for colour in ("red", "yellow") if picture.extent(box, colour, 45)]
        found.append(" ".join([value, *colours]))
    return found


def yes_colour(driver):
    return driver.screen.colour(driver.sees.yes.at(10, 10))


@pytest.mark.parametrize(
    ("row", "wrong", "right"),
    [(LENGTH, "4096", "750"), (LENGTH, "4", "10"), (SPEED, "605", "600"), (SPEED, "142", "140")],
    ids=["range of A.3.11", "configured range", "speed range", "resolution"],
)
def test_a_technical_fault_cannot_be_overruled(entry, row, wrong, right):
    if row:
        entry.go_to(row)
    entry.fill(wrong)
    entry.enter(DELAY)
    entry.go_to(1 - row)
    assert (marks(entry)[row], entry.sees.selected_row()) == ("++++ red", row)
    assert entry.sees.value == wrong
    entry.fill(right)
    assert (marks(entry)[row], entry.sees.selected_row()) == (right, 1 - row)


def test_an_operational_range_is_overruled_by_holding_enter(entry):
    entry.fill("751")
    entry.enter(1.9)
    entry.go_to(SPEED)
    assert (marks(entry), entry.sees.value) == (["++++ yellow", ""], "751")
    entry.enter(DELAY)
    entry.fill("100")
    assert marks(entry) == ["751", "100"]
    entry.complete()
    entry.enter()
    assert entry.screen.answers() == [{"TrainLength": 751, "Vmax": 100}]


def test_overruling_does_not_carry_over_to_another_value(entry):
    entry.fill("751")
    entry.type("752")
    entry.enter(DELAY)
    assert marks(entry)[LENGTH] == "++++ yellow"


def test_a_range_fault_disables_paging(open_train_data):
    driver = open_train_data()
    driver.fill(1, "5000")
    driver.next()
    assert driver.sees.title == "Train data (1/2)"
    driver.type("5")
    driver.next()
    assert driver.sees.title == "Train data (2/2)"


def test_a_technical_cross_check_comes_first_and_disables_yes(entry):
    entry.fill("700", "205")
    entry.complete()
    assert (marks(entry), yes_colour(entry)) == (["???? red", "???? red"], "dark grey")
    assert [entry.sees.words(entry.sees.data_part(row)) for row in (0, 1)] == [["700"], ["205"]]
    entry.screen.tap(entry.sees.yes, DELAY)
    entry.fill("100")
    assert (marks(entry), yes_colour(entry)) == (["100", "205"], "medium grey")


def test_each_operational_cross_check_is_overruled_by_holding_yes(entry):
    entry.fill("600", "165")
    for hold in (0, 1.9, DELAY):
        entry.complete(hold)
        assert marks(entry) == ["???? yellow", "???? yellow"]
    entry.complete(DELAY)
    assert (entry.sees.title, marks(entry)) == ("Validate train data", ["600", "165"])
    entry.enter()
    assert entry.screen.answers() == [{"TrainLength": 600, "Vmax": 165}]


def test_a_proposed_value_is_checked_too(entry):
    entry.close()
    entry.screen.send(TrainLength=100, Vmax=142)
    entry.select(3)
    entry.complete()
    assert (marks(entry), entry.sees.selected_row()) == (["100", "++++ red"], SPEED)


@pytest.mark.parametrize(
    ("key", "beyond", "limit"),
    [("max_speed", "205", "200"), ("brake_percentage", "29", "30"), ("length", "1501", "750")],
)
def test_by_default_a_value_beyond_the_conversion_model_cannot_be_overruled(
    open_train_data, key, beyond, limit
):
    """SUBSET-026 3.13.3.2.1"""
    driver = open_train_data(modifiable=(key, "axle_load"))
    driver.fill(beyond)
    driver.enter(DELAY)
    assert marks(driver)[0] == "++++ red"
    driver.fill(limit)
    assert marks(driver)[0] == limit


@pytest.mark.parametrize(
    ("category", "length", "is_refused"),
    [("PASS1", 900, False), ("PASS3", 901, True), ("TILT7", 901, True), ("FP1", 1500, False)],
)
def test_by_default_only_a_freight_train_may_be_longer_than_900_m(
    open_train_data, category, length, is_refused
):
    driver = open_train_data(modifiable=("length", "max_speed"), preset={"category": category})
    driver.fill(str(length))
    driver.enter(DELAY)  # It is an unusual length.
    driver.fill("100")
    driver.complete()
    assert marks(driver)[LENGTH] == ("???? red" if is_refused else str(length))
