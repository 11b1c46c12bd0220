"""The Supervised Manoeuvre dialogue (11.7.8), and what the safe consist length changes."""

import pytest

from dmi.model.onboard import Onboard
from support.driver import DATA_VIEW, DELAY, MAIN, TRAIN_DATA
from support.rig import Rig

FITTED = {"ETCSLevel": "2", "RadioConn": "Up", "SafeConsistLength": 180}
IN_SM = FITTED | {"Mode": "SM", "SMDirection": "Forward"}
ASK, EXIT = 11, 12  # Table 33


def select(driver, number, hold=DELAY):
    """On soft keys, 10 to 12 are the second group (10.2.2.6.1)."""
    if driver.sees.is_touch:
        driver.select(number, hold)
    else:
        if "1 - Start" in driver.sees.words(driver.sees.half):
            driver.key(10)
        driver.select(number - 9, hold)


def offered(rig):
    """The enabled buttons of the open menu, by their labels."""
    return {one.label for one in rig.display.buttons.live() if one.enabled and one.number}


def in_main(onboard=None, **items):
    rig = Rig(onboard=onboard)
    rig.send(Vtrain=0, **items)
    rig.press_button("main")
    return rig


def test_the_whole_dialogue(open_driver):
    driver = open_driver(Mode="FS", **FITTED)
    screen, sees = driver.screen, driver.sees
    driver.open(MAIN)
    select(driver, ASK, hold=1.7)  # 11.2.1.5
    assert screen.answers() == []
    for answer, text in (("SMRefused", "SM refused"), ("SMRequestFailed", "SM request failed")):
        select(driver, ASK)
        assert screen.answers() == [{"DriverRequest": "InitiateSM"}]
        assert (sees.is_waiting, offered(screen), screen.messages()) == (True, set(), [])
        driver.close()  # 11.7.8.2
        screen.send(SysStatus=answer)
        assert (sees.title, sees.is_waiting, screen.messages()) == ("Main", False, [text])
    select(driver, ASK)
    screen.send(Mode="SM", SMDirection="Forward")
    assert sees.title == ""
    assert screen.picture().shows("SM01", "B8")

    driver.open(MAIN)
    screen.answers()
    select(driver, ASK)
    assert (screen.answers(), sees.is_waiting) == ([{"DriverRequest": "ContinueSM"}], True)
    assert screen.picture().shows("SM01", "B8")
    screen.send(SMDirection="Backward")
    assert sees.title == ""
    assert screen.picture().shows("SM02", "B8")

    driver.open(MAIN)
    select(driver, EXIT, hold=1.7)
    assert screen.answers() == []
    select(driver, EXIT)
    assert screen.answers() == [{"DriverRequest": "ExitSM"}]
    screen.send(Mode="SB")
    assert sees.title == "Driver ID"  # Table 50, S1


@pytest.mark.parametrize(
    ("steps", "is_authorised"),
    [
        ([{"Vperm": 25}, {"SysStatus": "EnteringSM"}, {"SMDirection": "Forward"}], True),
        ([{"Busy": True}, 60, {"SMDirection": "Forward"}, {"Busy": False}], True),
        (
            [{"Busy": True, "SMDirection": "Forward"}, {"Busy": False, "SysStatus": "SMRefused"}],
            False,
        ),
        ([{"SMDirection": None}, 4.9, 0.1], False),
        ([{"RadioConn": "Lost"}], False),
        ([{"Mode": "TR"}], False),
    ],
)
def test_only_the_last_step_ends_the_wait_for_a_further_authorisation(steps, is_authorised):
    rig = in_main(**IN_SM)
    rig.display.input.activate("ContinueSM")
    stack = rig.display.dialogues.stack
    for step in steps:
        assert stack.is_waiting
        rig.send(**step) if isinstance(step, dict) else rig.advance(step)
    assert (stack.is_waiting, stack.top is None) == (False, is_authorised)


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ({}, {"Continue in SM"}),
        ({"DataValid": True}, {"Continue in SM"}),
        ({"PositionValid": False, "RBCTransition": True}, {"Continue in SM"}),
        ({"EmergencyStop": True}, set()),
        ({"SafeConsistLength": None}, set()),
        ({"ETCSLevel": "1"}, set()),
    ],
)
def test_after_a_trip_in_sm_there_is_no_train_data_to_start_with(items, expected):
    rig = in_main(Mode="FS", **FITTED)
    for mode in ("SM", "TR", "PT"):
        rig.send(Mode=mode, **items)
    assert offered(rig) - {"Shunting", "Radio data"} == expected


def test_a_display_can_join_a_manoeuvre():
    always = {"Driver ID", "Train running number", "Shunting", "Radio data"}
    assert offered(in_main(**IN_SM)) == always | {"Continue in SM", "Exit SM"}


def test_an_evc_without_sm_keeps_radio_data_on_f10_and_gets_no_request(open_driver):
    driver = open_driver(Mode="FS", ETCSLevel="2", RadioConn="Up")
    driver.open(MAIN)
    assert not {"Initiate SM", "Continue in SM", "Exit SM"} & offered(driver.screen)
    driver.select(10)
    assert driver.sees.title == "Radio data"


def test_vehicles_in_front_rule_out_the_train_data():
    """Table 33 and SUBSET-026 3.18.3.5"""
    rig = in_main(Mode="FS", **FITTED)
    rig.press_button("TrainData")
    rig.send(SafeConsistFront=40)
    assert rig.display.dialogues.stack.top.view().title == "Main"  # 11.7.1.7
    rig.send(Mode="PT")
    assert not {"Start", "Initiate SM"} & offered(rig)
    rig.send(SafeConsistFront=0)
    assert {"Start", "Initiate SM"} <= offered(rig)


@pytest.mark.parametrize(("acknowledged", "length"), [(True, 180), (False, 180), (True, None)])
def test_in_sb_the_consist_length_stands_in_for_train_data_to_confirm_integrity(
    acknowledged, length
):
    """Table 35"""
    rig = Rig()
    rig.send(Mode="SB", Vtrain=0, PositionValid=True, **FITTED | {"SafeConsistLength": length})
    rig.send(SafeConsistAcked=acknowledged)
    for name in ("key1", "data1", "close", "special"):
        rig.press_button(name)
    assert ("Train integrity" in offered(rig)) == bool(acknowledged and length)


@pytest.mark.parametrize("entry", ["flexible", "fixed"])
def test_the_driver_does_not_enter_a_safe_consist_length(open_driver, entry):
    """SUBSET-026 3.18.3.2.2 and 3.18.3.2.5, and 11.5.1.5"""
    onboard = Onboard(train_data=entry, modifiable=("length", "max_speed"))
    driver = open_driver(onboard, Mode="SR", SafeConsistLength=183)
    driver.open(MAIN)
    driver.select(TRAIN_DATA)
    driver.fill("100" if entry == "flexible" else 1)
    driver.complete()
    assert "Length (m)" not in driver.sees.echoes()
    driver.enter()
    (sent,) = driver.screen.answers()
    assert "Vmax" in sent
    assert "TrainLength" not in sent
    driver.screen.send(SafeConsistLength=None)
    driver.close()
    driver.open(DATA_VIEW)
    assert ("Length (m)", "183") in driver.sees.data_view()
    driver.screen.send(Mode="SM")
    assert ("Length (m)", "") in driver.sees.data_view()
