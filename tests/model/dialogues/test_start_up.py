"""The start-up sequence (table 49) and the way from there to Start (table 50)."""

import pytest

from dmi.model.onboard import NationalSystem, Onboard
from support.driver import DELAY, MAIN, RUNNING_NUMBER, START, TRAIN_DATA

INTERCITY = {
    "TrainType": "Intercity",
    "TrainCat": "PASS3",
    "TrainLength": 200,
    "BrakePrcnt": 150,
    "Vmax": 160,
    "ALC": "C2",
    "Airtight": True,
    "LoadG": "GB",
}


def test_a_start_of_mission_in_level_1(driver):
    sees, evc = driver.sees, driver.screen
    assert sees.title == "Driver ID"
    driver.spell("4711")
    driver.enter()
    assert (sees.title, evc.answers()) == ("Level", [{"DriverID": 4711}])
    driver.fill(1)
    assert (sees.title, evc.answers()) == ("Main", [{"LevelSelected": "1"}])
    driver.select(TRAIN_DATA)
    driver.fill(1)
    driver.complete()
    assert (sees.title, sees.value, evc.answers()) == ("Validate train data", "Yes", [])
    driver.enter()
    assert (sees.title, evc.answers()) == ("Train running number", [INTERCITY])
    driver.fill("90210")
    assert (sees.title, evc.answers()) == ("Main", [{"TrainNo": 90210}])
    driver.select(START)
    assert (sees.title, evc.answers()) == ("", [{"GenCommand": "Start"}])
    evc.send(Mode="SR", Ack="Mode")
    driver.acknowledge(DELAY)
    assert evc.answers() == [{"Ack": "Mode"}]


def test_a_start_of_mission_in_level_2(driver):
    sees, evc = driver.sees, driver.screen
    driver.fill("1", 2)
    assert sees.title == "Radio data"
    driver.select(3)
    driver.fill("81921", "0042012")
    assert (sees.title, sees.echoes()) == ("RBC data", {})  # 11.3.5.1
    driver.complete()
    assert evc.answers()[1:] == [{"LevelSelected": "2"}, {"RBCID": 81921, "RBCPhone": "0042012"}]
    assert (sees.title, sees.is_waiting) == ("Main", True)  # A31
    evc.send(RadioConn="Up", TrainDataAcked=False)
    driver.select(RUNNING_NUMBER)
    driver.fill("5")
    driver.select(TRAIN_DATA)
    driver.fill(1)
    driver.complete()
    driver.enter()
    assert (sees.title, sees.is_waiting) == ("Main", True)  # S9
    evc.send(TrainDataAcked=True)
    driver.select(START)
    assert evc.answers() == [{"TrainNo": 5}, INTERCITY, {"GenCommand": "Start"}]
    assert (sees.title, sees.is_waiting) == ("Main", True)  # S7
    evc.send(Mode="FS")
    assert sees.title == ""


def test_close_is_disabled_until_the_main_window(driver):
    for title, value in (("Driver ID", "1"), ("Level", 2), ("Radio data", None)):
        driver.close()
        assert driver.sees.title == title
        if value:
            driver.fill(value)
    for button, title in ((3, "RBC data"), (5, "Radio network type"), (6, "GSM-R network ID")):
        driver.select(button, DELAY)
        assert driver.sees.title == title
        driver.close()  # The exceptions of 11.7.2.2.
        assert driver.sees.title == "Radio data"


def test_driver_id_is_the_parent_of_settings_and_running_number(driver):
    driver.spell("9")
    driver.start_up_settings()
    assert driver.sees.title == "Settings"
    driver.close()
    driver.start_up_running_number()
    driver.fill("77")
    assert (driver.sees.title, driver.sees.value) == ("Driver ID", "9")
    assert driver.screen.answers() == [{"TrainNo": 77}]


def test_the_last_missions_data_is_proposed_but_no_longer_valid(standby):
    evc = standby.screen
    evc.send(Mode="SR", TrainNo=12)
    evc.send(Mode="SB")
    assert (standby.sees.title, standby.sees.value) == ("Driver ID", "1")
    standby.enter()
    assert standby.sees.value == "Level 1"
    standby.enter()
    standby.select(START)
    assert evc.answers() == [{"DriverID": 1}, {"LevelSelected": "1"}]


@pytest.mark.parametrize(("level", "waits"), [("1", False), ("2", True)])
def test_a_valid_position_and_level_skip_the_level_window(open_driver, level, waits):
    driver = open_driver(Mode="SB", ETCSLevel=level, PositionValid=True)
    driver.fill("1")
    assert (driver.sees.title, driver.sees.is_waiting) == ("Main", waits)
    assert driver.screen.answers() == [{"DriverID": 1}]


def test_a_busy_evc_delays_driver_id(open_driver):
    driver = open_driver(Mode="SB", Busy=True)
    driver.screen.advance(60)
    assert (driver.sees.title, driver.sees.is_waiting) == ("Main", True)  # S0
    driver.screen.send(Busy=False)
    assert driver.sees.title == "Driver ID"


def test_another_mode_ends_start_up(driver):
    driver.screen.send(Mode="FS")
    assert driver.sees.title == ""
    driver.open(MAIN)
    assert driver.sees.title == "Main"


def test_national_systems_follow_level_0(open_driver):
    systems = (NationalSystem("LS", 20), NationalSystem("PZB", 6))
    driver = open_driver(Onboard(national_systems=systems), Mode="SB")
    driver.fill("1", 6)  # Table 38
    assert driver.screen.answers()[-1] == {"LevelSelected": "NTC", "NTCSelected": 6}


@pytest.mark.parametrize(
    ("supported", "offered"),
    [(None, ["Level 1", "LS"]), ("2, 0", ["Level 2", "Level 0"]), ("TVM", ["Level 1", "LS"])],
)
def test_the_tracksides_levels_rule_out_the_configured_ones(open_driver, supported, offered):
    """11.3.2.7. A list with nothing that the train has would leave no way on."""
    driver = open_driver(Onboard(levels=("1",)), Mode="SB", LevelsSupported=supported)
    driver.fill("1")
    values = []
    for key in range(1, 7):
        driver.choose(key)
        values.append(driver.sees.value)
    assert list(dict.fromkeys(filter(None, values))) == offered
