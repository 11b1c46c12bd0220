"""What the buttons of Main, Override, Special and Settings do (tables 50 to 54)."""

import pytest

from support.driver import (
    DELAY,
    DRIVER_ID,
    LEVEL,
    MAIN,
    MAINTAIN_SHUNTING,
    NON_LEADING,
    OVERRIDE,
    RUNNING_NUMBER,
    SETTINGS,
    SHUNTING,
    SPECIAL,
)


@pytest.mark.parametrize(
    ("state", "window", "button", "sent"),
    [
        ({"Mode": "SR"}, MAIN, SHUNTING, {"GenCommand": "Shunting"}),
        ({"Mode": "SH"}, MAIN, SHUNTING, {"GenCommand": "ExitShunting"}),
        ({"Mode": "SH"}, MAIN, MAINTAIN_SHUNTING, {"GenCommand": "MaintainShunting"}),
        (
            {"Mode": "SR", "NonLeadingInput": True},
            MAIN,
            NON_LEADING,
            {"DriverRequest": "NonLeading"},
        ),
        ({"Mode": "FS", "RadioConn": "Up"}, SPECIAL, 3, {"DriverRequest": "TrainIntegrity"}),
    ],
)
def test_delay_type_buttons_need_two_seconds(open_driver, state, window, button, sent):
    driver = open_driver(**state)
    driver.open(window)
    driver.select(button, 1.9)
    assert driver.screen.answers() == []
    driver.select(button, DELAY)
    assert (driver.sees.title, driver.screen.answers()) == ("", [sent])


@pytest.mark.parametrize(
    ("inhibited", "window", "button", "sent"),
    [
        (False, OVERRIDE, 1, {"GenCommand": "Override"}),
        (False, SPECIAL, 4, {"DriverRequest": "BMMInhibition"}),
        (True, SPECIAL, 4, {"DriverRequest": "RevokeBMMInhibition"}),
    ],
)
def test_a_request_shows_no_symbol_of_its_own(open_driver, inhibited, window, button, sent):
    driver = open_driver(Mode="SR", BMMInhibited=inhibited)
    before = driver.screen.picture().image
    driver.open(window)
    driver.select(button)
    assert driver.screen.answers() == [sent]
    assert driver.screen.picture().image == before


def test_driver_id_running_number_and_level_are_changed_from_main(running):
    running.open(MAIN)
    for button, value, sent in (
        (DRIVER_ID, "10", {"DriverID": 10}),
        (RUNNING_NUMBER, "00450", {"TrainNo": 450}),
        (LEVEL, 4, {"LevelSelected": "0"}),
    ):
        running.select(button)
        running.fill(value)
        assert (running.sees.title, running.screen.answers()) == ("Main", [sent])


def test_close_goes_to_the_parent_and_sends_nothing(running):
    """Table 47"""
    for window, title, buttons in (
        (MAIN, "Main", (2, 3, 5, 6, 10)),
        (SPECIAL, "Special", (1, 2)),
        (SETTINGS, "Settings", (1, 2, 3, 4)),
    ):
        running.open(window)
        for button in buttons:
            running.select(button)
            assert running.sees.title not in (title, "")
            running.close()
            assert running.sees.title == title
        running.close()
        assert running.sees.title == ""
    assert running.screen.answers() == []


@pytest.mark.parametrize(
    ("answer", "title"), [({"Mode": "SH"}, ""), ({"SysStatus": "SHRefused"}, "Main")]
)
def test_shunting_in_level_2_awaits_the_rbc(open_driver, answer, title):
    driver = open_driver(Mode="FS", ETCSLevel="2", RadioConn="Up")
    driver.open(MAIN)
    driver.select(SHUNTING, DELAY)
    assert (driver.sees.is_waiting, driver.screen.answers()) == (True, [{"GenCommand": "Shunting"}])
    driver.screen.send(**answer)
    assert driver.sees.title == title
    assert not (title and driver.sees.is_waiting)


def test_adhesion_proposes_what_the_evc_holds(running):
    running.open(SPECIAL)
    running.select(1)
    assert running.sees.value == "Non slippery rail"
    running.fill(2)
    assert running.screen.answers() == [{"AdhesionSelected": True}]
    assert running.screen.picture().is_empty("A4")
    running.screen.send(AdhFactor=True)
    running.select(1)
    assert running.sees.value == "Slippery rail"
    running.fill(1)
    assert running.sees.title == "Special"
    assert running.screen.answers() == [{"AdhesionSelected": False}]


def test_too_long_an_sr_distance_is_proposed_as_the_longest(running):
    running.screen.send(VSR=40, DSR=1e9)
    running.open(SPECIAL)
    running.select(2)
    running.complete()
    assert running.sees.title == "Special"
    assert running.screen.answers() == [{"VSR": 40, "DSR": 100000}]


def test_volume_brightness_and_language(running):
    running.open(SETTINGS)
    for button, choice, proposed in ((2, 1, "60 %"), (3, 9, "60 %"), (1, 3, "English")):
        running.select(button)
        assert running.sees.value == proposed
        running.fill(choice)
    assert running.screen.answers() == [{"Volume": 20}, {"Brightness": 100}, {"Language": "de"}]
    settings = running.screen.display.preferences.settings
    assert (settings.volume, settings.brightness, settings.language) == (20, 100, "de")


@pytest.mark.parametrize(("button", "key"), [(2, "louder"), (3, "brighten")])
def test_an_open_window_follows_the_desk_keys(running, button, key):
    running.open(SETTINGS)
    running.select(button)
    for _ in range(2):
        running.screen.display.keys.press(key)
        running.screen.display.keys.release(key)
    assert running.sees.value == "80 %"


def test_settings_work_without_an_evc(running):
    running.screen.disconnect()
    running.open(SETTINGS)
    running.select(2)
    running.fill(3)
    assert running.screen.display.preferences.settings.volume == 40


def test_system_version(running):
    running.screen.send(SysVer="2.1")
    running.open(SETTINGS)
    running.select(4)
    assert running.sees.title == "System version"
    assert running.sees.data_view() == [("Operated system version", "2.1")]


def test_a_vbc_is_set_and_removed_only_once_validated(standby):
    country, marker, days = 513, 7, 3
    set_code, remove_code = days << 16 | country << 6 | marker, marker << 10 | country
    standby.close()
    standby.open(SETTINGS)
    for button, name, item, code in (
        (5, "set", "SetVBC", set_code),
        (6, "remove", "RemoveVBC", remove_code),
    ):
        standby.select(button)
        assert standby.sees.value == ""
        standby.fill(str(code))
        standby.complete()
        assert standby.sees.title == f"Validate {name} VBC"
        standby.fill(False)
        assert standby.sees.value.replace(" ", "") == str(code)
        standby.complete()
        assert standby.screen.answers() == []
        standby.enter()
        assert (standby.sees.title, standby.screen.answers()) == ("Settings", [{item: code}])
    standby.select(6)
    assert standby.sees.title == "Settings"  # None is left to remove.
