"""The Radio data window and its children (tables 49 and 50)."""

import pytest

from dmi.model.onboard import Onboard
from support.driver import DELAY, LEVEL, MAIN, RADIO_DATA

LAST_RBC, SHORT_NUMBER, RBC_DATA, _, TYPE, NETWORK, ONE_RADIO = range(1, 8)  # Table 37
BOTH = Onboard(radio_systems=("GSM-R", "FRMCS"))


@pytest.fixture
def open_radio_data(open_driver):
    """During start-up."""

    def open_radio_data(onboard=None, **items):
        driver = open_driver(onboard, Mode="SB", **items)
        driver.fill("1", 2)
        driver.screen.answers()
        return driver

    return open_radio_data


def messages(driver):
    return [message.text for message in driver.screen.display.texts.messages()]


@pytest.mark.parametrize(
    ("button", "request_"), [(LAST_RBC, "ContactLastRBC"), (SHORT_NUMBER, "UseShortNumber")]
)
def test_calling_an_rbc_waits_in_the_main_window(open_radio_data, button, request_):
    driver = open_radio_data(RBCID=7)
    driver.select(button)
    assert driver.screen.answers() == [{"DriverRequest": request_}]
    assert (driver.sees.title, driver.sees.is_waiting) == ("Main", True)
    driver.screen.send(RadioConn="Lost")
    driver.close()
    assert driver.sees.title == ""


def test_the_configured_networks_serve_an_evc_that_lists_none(open_radio_data):
    driver = open_radio_data(Onboard(radio_networks=("North", "South")))
    driver.select(NETWORK, 1.9)
    assert driver.sees.title == "Radio data"
    driver.select(NETWORK, DELAY)
    driver.fill(2)
    assert driver.screen.answers() == [{"DriverRequest": "RadioNetworks"}, {"RadioID": "South"}]
    assert (driver.sees.title, driver.sees.is_waiting) == ("Radio data", False)


def test_the_evcs_networks_and_its_registration_are_awaited(open_radio_data):
    driver = open_radio_data(RadioNetworks="Old", GSMRRegistered=True)
    driver.select(NETWORK, DELAY)
    assert (driver.sees.title, driver.sees.is_waiting) == ("Radio data", True)
    driver.screen.send(RadioNetworks="CZ, DE")
    driver.fill(2)
    assert (driver.screen.answers()[-1], driver.sees.is_waiting) == ({"RadioID": "DE"}, True)
    driver.screen.send(GSMRRegistered=True)
    assert (driver.sees.title, driver.sees.is_waiting) == ("Radio data", False)


@pytest.mark.parametrize("networks", [(), ("North",)])
def test_no_network_or_no_registration_ends_start_up(open_radio_data, networks):
    driver = open_radio_data(Onboard(radio_networks=networks), GSMRRegistered=False)
    driver.select(NETWORK, DELAY)
    if networks:
        driver.fill(1)
        driver.screen.advance(5)
    assert (driver.sees.title, messages(driver)) == ("Main", ["GSM-R network registration failed"])
    driver.select(LEVEL)
    assert messages(driver) == []


def test_the_radio_network_types_are_labelled_as_table_43b_says(open_radio_data):
    driver = open_radio_data(BOTH)
    driver.select(TYPE)
    below_the_field = driver.sees.texts(driver.sees.half.part(0, 150, 306, 130))
    in_order = sorted(
        below_the_field, key=lambda found: found.x if driver.sees.is_touch else found.y
    )
    labels = [found.text.replace("\u200b", "").split(" - ")[-1] for found in in_order]
    assert labels == ["FRMCS", "FRMCS+GSM-R", "GSM-R"]


def test_frmcs_needs_no_phone_number(open_radio_data):
    driver = open_radio_data(BOTH)
    driver.select(TYPE)
    assert driver.sees.value == "FRMCS+GSM-R"  # Table 43b
    driver.fill(1)  # Table 43b
    driver.select(RBC_DATA)
    driver.fill("16777214")
    driver.complete()
    assert driver.screen.answers() == [{"RadioType": "FRMCS"}, {"RBCID": 16777214}]


def test_choosing_frmcs_while_it_is_not_registered_ends_start_up(open_radio_data):
    driver = open_radio_data(BOTH, FRMCSRegistered=False)
    driver.select(TYPE)
    driver.fill(1)
    assert (driver.sees.title, messages(driver)) == ("Main", ["FRMCS network registration failed"])


@pytest.mark.parametrize(("answer", "title"), [(True, "RBC data"), (False, "Train data")])
def test_a_mission_with_one_of_two_radio_systems(open_radio_data, answer, title):
    driver = open_radio_data(BOTH, FRMCSRegistered=False)
    driver.select(RBC_DATA)
    driver.select(ONE_RADIO)
    assert (driver.sees.title, driver.sees.value) == ("Mission with one radio system", "")
    driver.fill(answer)
    assert driver.screen.answers() == [{"OneRadioSystem": answer}]
    assert messages(driver) == ([] if answer else ["FRMCS network registration failed"])  # Table 68
    driver.select(3)  # Of Radio data after Yes, of Main after No.
    assert driver.sees.title == title


def test_start_up_asks_about_one_radio_system_by_itself(open_driver):
    """S4, A42, D9, S5"""
    driver = open_driver(BOTH, Mode="SB", ETCSLevel="2", PositionValid=True, GSMRRegistered=False)
    driver.fill("1")
    assert driver.sees.is_waiting
    driver.screen.advance(5)
    driver.close()
    assert driver.sees.title == "Mission with one radio system"
    assert messages(driver) == ["GSM-R network registration failed"]


@pytest.mark.parametrize(("known", "title"), [({}, "Radio data"), ({"RBCID": 7}, "Main")])
def test_a_change_to_level_2_calls_a_known_rbc(open_driver, known, title):
    """D5"""
    driver = open_driver(Mode="FS", **known)
    driver.open(MAIN)
    driver.select(LEVEL)
    driver.fill(2)
    assert (driver.sees.title, driver.sees.is_waiting) == (title, bool(known))


@pytest.mark.parametrize("known", [{}, {"RBCID": 7}])
def test_a_trip_by_the_change_to_level_2_is_acknowledged_before_radio_data(open_driver, known):
    """D5's exception"""
    driver = open_driver(Mode="UN", ETCSLevel="0", **known)
    driver.open(MAIN)
    driver.select(LEVEL)
    driver.fill(2)
    driver.screen.send(("Mode", "TR"), ETCSLevel="2", Mode="TR", Ack="Mode")
    assert driver.sees.title == ""
    assert driver.screen.picture().shows("MO05", "C1")
    driver.acknowledge()
    driver.screen.send(Mode="PT")
    assert (driver.sees.title, driver.sees.is_waiting) == ("Radio data", False)
    driver.close()
    driver.screen.send(Mode="TR")
    driver.screen.send(Mode="PT")
    assert driver.sees.title == "Main"


def test_during_a_mission_rbc_data_is_proposed_and_can_be_closed(open_driver):
    driver = open_driver(Mode="FS", ETCSLevel="2", RBCID=7, RBCPhone="0123456789012345")
    driver.open(MAIN)
    driver.select(RADIO_DATA)
    driver.close()
    driver.select(RADIO_DATA)
    driver.select(RBC_DATA)
    driver.complete()
    assert driver.screen.answers() == [{"RBCID": 7, "RBCPhone": "0123456789012345"}]


@pytest.mark.parametrize("change", [{"ETCSLevel": "0"}, {"Mode": None}])
def test_start_up_leaves_radio_data_once_no_rbc_can_be_called(open_radio_data, change):
    driver = open_radio_data()
    driver.screen.send(**change)
    assert driver.sees.title == "Main"
