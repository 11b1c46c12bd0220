"""`driver` runs a test twice: by touch events, and by bytes on the AP9's pseudo-terminal."""

import pytest

from dmi.model.onboard import Onboard
from support.driver import MAIN, TRAIN_DATA, Finger, Keys


@pytest.fixture(params=["finger", "keys"])
def open_driver(request, open_screen, open_panel):
    """Takes the first message from the EVC, and what is configured on board."""

    def open_driver(onboard=None, **items):
        layout = "touch" if request.param == "finger" else "softkey"
        screen = open_screen(layout, onboard=onboard)
        screen.send(**{"Vtrain": 0, "ETCSLevel": "1", **items})
        return Finger(screen) if layout == "touch" else Keys(screen, open_panel(screen))

    return open_driver


@pytest.fixture
def driver(open_driver):
    """In the Driver ID window, at the start of a mission."""
    return open_driver(Mode="SB")


@pytest.fixture
def standby(driver):
    """In the Main window, with driver ID and level entered."""
    driver.fill("1", 1)
    driver.screen.answers()
    return driver


@pytest.fixture
def running(open_driver):
    """At a stand in staff responsible, with the default window."""
    return open_driver(Mode="SR")


@pytest.fixture
def open_train_data(open_driver):
    """Takes the keywords of Onboard. Entry is flexible unless they say otherwise."""

    def open_train_data(**configured):
        driver = open_driver(Onboard(**{"train_data": "flexible", **configured}), Mode="SR")
        driver.open(MAIN)
        driver.select(TRAIN_DATA)
        return driver

    return open_train_data
