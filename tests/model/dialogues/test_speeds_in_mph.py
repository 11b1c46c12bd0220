"""Speeds are entered and viewed in mph, but checked and sent in km/h."""

import pytest
from pytest import approx

from dmi.model.checks import Allowed, CrossCheck, Range
from dmi.model.onboard import Onboard
from support.driver import MAIN, TRAIN_DATA
from support.labels import shown_texts

ONBOARD = Onboard(
    train_data="flexible",
    modifiable=("length", "max_speed"),
    ranges={"max_speed": Range(Allowed(max=200))},
    cross_checks=(
        CrossCheck(
            "technical", when={"length": Allowed(min=700)}, require={"max_speed": Allowed(max=120)}
        ),
    ),
)


@pytest.fixture
def entry(open_driver):
    driver = open_driver(ONBOARD, Mode="SR", Units="mph", Vmax=160, TrainNo=1)
    driver.open(MAIN)
    driver.select(TRAIN_DATA)
    return driver


def validated(driver):
    driver.complete()
    driver.enter()
    (answer,) = driver.screen.answers()
    return answer["Vmax"]


def test_a_typed_speed_goes_out_in_kmh_and_is_viewed_as_typed(entry):
    entry.fill("400", "101")
    assert entry.sees.echoes()["Maximum speed (mph)"] == "101"
    assert validated(entry) == approx(162.54)  # Of 162.543744
    entry.close()
    entry.screen.press_button("dataView")
    assert {"Maximum speed (mph)", "101"} <= set(shown_texts(entry.screen))


def test_the_validation_window_repeats_the_miles(entry):
    entry.fill("400", "101")
    entry.complete()
    assert {"Validate train data", "Maximum speed (mph)", "101"} <= set(shown_texts(entry.screen))


def test_a_proposal_is_rounded_down_but_goes_out_unchanged(entry):
    entry.fill("400")
    assert entry.sees.value == "99"
    entry.enter()
    assert validated(entry) == 160


def test_the_checks_stay_in_kmh(entry):
    entry.fill("700", "125")  # 201.2 km/h
    assert entry.sees.echoes()["Maximum speed (mph)"] == "++++"
    entry.fill("75")  # 120.7 km/h
    entry.complete()
    assert entry.sees.echoes()["Maximum speed (mph)"] == "????"


def test_an_open_window_keeps_the_unit_of_its_labels(entry):
    entry.fill("400")
    entry.screen.send(Units="kmh")
    entry.fill("30")
    assert entry.sees.echoes()["Maximum speed (mph)"] == "30"
    assert validated(entry) == approx(48.28)
