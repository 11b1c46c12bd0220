"""Chapter 12, with the test in the place of an outside EVC."""

import pytest

from dmi.codec.evc import General, Reader
from dmi.model.onboard import NationalSystem, Onboard, SpecificInput
from support.driver import DATA_VIEW, MAIN, TRAIN_DATA

SELECTION = "Specific data entry selection"
ATO, FIRST, SECOND, END = 1, 3, 4, 10  # Table 55
LENGTH = (1, "Length", "120")
KIND = (7, "Kind", "M", "O", "M", "U")


def say(screen, system, state, *data):
    """A datum is its id, label, value and choices."""
    fields = [("SpecificSystem", system)]
    for id, label, value, *choices in data:
        fields += [("SpecificID", id), ("SpecificLabel", label), ("SpecificValue", value)]
        fields += [("SpecificChoice", choice) for choice in choices]
    screen.send(*fields, *[("SpecificState", state)] * bool(state))


def validate_train_data(driver):
    driver.open(MAIN)
    driver.select(TRAIN_DATA)
    driver.fill(1)
    driver.complete()
    driver.enter()


def enabled(driver):
    """The labels that are drawn in grey, and not in dark grey (5.3.2.5.5, 10.2.1.4)."""
    texts = driver.sees.texts(driver.sees.half.part(0, 40, driver.sees.half.width, 350))
    return [text.text.split(" - ")[-1] for text in texts if text.text and text.colour == "grey"]


def sent_fields(screen):
    messages = Reader(signals=True).feed(bytes(screen.sent))
    screen.sent.clear()
    general = [message for message in messages if isinstance(message, General)]
    return [(field.name, field.value) for message in general for field in message.fields]


@pytest.fixture
def open_selection(open_driver):
    """In step S1, or in S2 if the systems have data to ask for."""

    def open_selection(onboard=None, **systems):
        driver = open_driver(onboard, Mode="SR")
        for name in systems:
            say(driver.screen, name, "Idle")
        validate_train_data(driver)
        driver.screen.answers()
        for name, data in systems.items():
            if data:
                say(driver.screen, name, "Asks", *data)
        return driver

    return open_selection


def test_the_selection_waits_for_every_system_and_has_the_places_of_table_55(open_selection):
    driver = open_selection(PZB=(), ATO=(), LS=())
    sees = driver.sees
    assert (sees.title, enabled(driver)) == (SELECTION, ["End of data entry"])
    for x in (42, 68):  # 12.2.1.7
        assert driver.screen.picture().shows("ST05", sees.half.part(x, 0, 20, 24))
        driver.screen.advance(1)
    say(driver.screen, "LS", "Asks", LENGTH)
    say(driver.screen, "ATO", "Asks", LENGTH)
    driver.close()  # 12.7.2.2
    driver.select(FIRST)
    assert (sees.title, sees.is_waiting) == (SELECTION, True)
    say(driver.screen, "PZB", "Idle")
    assert (enabled(driver), sees.is_waiting) == (["ATO", "LS", "End of data entry"], False)
    labels = {ATO: "ATO", FIRST: "LS", SECOND: "PZB", END: "End of data entry"}
    if sees.is_touch:
        assert {n: "".join(sees.words(sees.menu_button(n))) for n in labels} == labels
    else:
        assert {f"{n} - {label}" for n, label in labels.items()} <= set(sees.words(sees.half))
    driver.screen.send(Vtrain=3)
    assert enabled(driver) == []


@pytest.mark.parametrize(("name", "button"), [("ATO", ATO), ("PZB", FIRST)])
def test_entry_validation_a_second_request_and_the_end(open_selection, name, button):
    driver = open_selection(**{name: (LENGTH, KIND)})
    sees, screen = driver.sees, driver.screen
    driver.select(button)
    assert sees.title == f"{name} data"
    assert f"{name} data entry complete?" in sees.words(sees.area)
    assert sees.echoes() == {"Length": "120", "Kind": "M"}
    driver.spell("0a")  # The default keyboard is the alphanumeric one.
    driver.enter()
    driver.fill(3)
    driver.complete()
    assert (sees.title, sees.value) == (f"Validate {name} data", "Yes")
    driver.fill(False)
    assert (sees.title, sees.echoes()) == (f"{name} data", {"Length": "0a", "Kind": "U"})
    driver.complete()
    assert screen.answers() == []
    driver.enter()
    values = [("SpecificID", 1), ("SpecificValue", "0a"), ("SpecificID", 7), ("SpecificValue", "U")]
    assert sent_fields(screen) == [("SpecificSystem", name), *values]
    assert (sees.title, sees.is_waiting, enabled(driver)) == (SELECTION, True, [])  # S4
    say(screen, name, "Asks", LENGTH)
    assert (sees.title, sees.echoes()) == (f"{name} data", {"Length": "120"})
    driver.complete()
    driver.enter()
    say(screen, name, "Idle")
    assert (sees.title, enabled(driver)) == (SELECTION, ["End of data entry"])
    screen.answers()
    driver.select(END)
    assert (sees.title, screen.answers()) == ("Main", [{"SpecificRequest": "End"}])


def test_what_stops_an_entry_and_what_aborts_the_procedure(open_selection):
    """12.7.1.3, 12.7.1.4, 12.7.2.3"""
    driver = open_selection(LS=(LENGTH,))
    sees, screen = driver.sees, driver.screen
    driver.select(FIRST)
    driver.close()
    driver.select(FIRST)
    screen.send(Vtrain=1)
    assert (sees.title, screen.answers()) == (SELECTION, [])
    screen.send(Vtrain=0)
    driver.select(FIRST)
    driver.complete()
    screen.send(Mode="OS", Ack="Mode")
    assert (sees.title, enabled(driver), screen.display.requests.shown) == (SELECTION, [], None)
    screen.advance(1)
    assert screen.display.requests.shown
    screen.send(Ack=None)
    driver.close()
    assert (sees.title, screen.answers()) == ("Main", [{"SpecificRequest": "Abort"}])


def test_a_silent_evc_an_abort_and_a_lost_link(open_selection):
    driver = open_selection(LS=(LENGTH,))
    sees, screen = driver.sees, driver.screen
    driver.select(FIRST)
    driver.complete()
    driver.enter()
    screen.advance(14.5)
    assert sees.is_waiting
    screen.advance(1)
    assert (sees.is_waiting, enabled(driver)) == (False, ["End of data entry"])
    screen.answers()
    say(screen, "LS", "Aborted")
    assert (sees.title, screen.answers()) == ("Main", [])
    screen.start_afresh()
    screen.send(Mode="SR", ETCSLevel="1", Vtrain=0)
    validate_train_data(driver)
    assert sees.title == "Main"  # D1: this EVC has named no system.
    driver.close()
    screen.answers()
    driver.open(DATA_VIEW)
    assert screen.answers() == []


def test_configured_titles_keyboards_and_ranges(open_selection):
    """SUBSET-035 10.7.3.8"""
    inputs = SpecificInput(1, "numeric", min=10, max=300), SpecificInput(2, "numeric", True)
    system = NationalSystem("LS", 33, "Vlak", "Potvrdit", data=inputs)
    driver = open_selection(Onboard(national_systems=(system,)), LS=(LENGTH, (2, "Code", "")))
    driver.select(FIRST)
    driver.fill("301")
    assert (driver.sees.title, driver.sees.echoes()["Length"]) == ("Vlak", "++++")  # 12.3.1.5
    driver.fill("022", "0022")
    driver.complete()
    assert (driver.sees.title, driver.sees.echoes()) == (
        "Potvrdit",
        {"Length": "22", "Code": "0022"},
    )


def test_fifteen_data_take_four_windows_and_their_echoes_end_above_the_question(open_selection):
    driver = open_selection(LS=())
    data = [(n, f"<b>Datum {n}</b>", "1234567890") for n in range(15)]
    say(driver.screen, "LS", None, *data[:9])
    say(driver.screen, "LS", "Asks", *data[9:])
    driver.select(FIRST)
    sees = driver.sees
    assert sees.title == "LS data (1/4)"  # 12.3.1.4
    above_the_question = sees.words(sees.area.part(0, 90, 334, sees.area.height - 185))
    assert [word for word in above_the_question if "<b>" in word] == [one[1] for one in data]


def test_the_data_view_goes_on_to_the_ato_and_then_the_national_systems(running):
    screen, sees = running.screen, running.sees
    screen.send(STMDataWanted=True)
    running.open(DATA_VIEW)
    assert screen.answers() == [{"SpecificRequest": "View"}]
    say(screen, "LS", "Shows", *[(n, f"Datum {n}", str(n)) for n in range(15)])
    say(screen, "PZB", "Shows")
    say(screen, "ATO", "Shows", LENGTH, (2, "Unknown", ""))
    pages = {}
    for _ in range(6):
        pages[sees.title] = sees.data_view()
        running.next()
    own = ["ATO data view", "LS data view (1/2)", "LS data view (2/2)"]
    assert list(pages) == ["Data view (1/2)", "Data view (2/2)", *own]
    assert pages["ATO data view"] == [("Length", "120"), ("Unknown", "")]
    assert pages["LS data view (2/2)"] == [("Datum 14", "14")]
    say(screen, "LS", "Gone")
    assert sees.title == "ATO data view"
    for _ in range(2):
        running.previous()
    running.close()
    running.open(DATA_VIEW)
    for _ in range(2):
        running.next()
    assert sees.title == "Data view (2/2)"  # Nothing old is shown in place of an answer.


def test_a_request_beyond_the_limits_is_logged_and_not_offered(open_selection, caplog):
    driver = open_selection(LS=())
    for data, why in [
        ([(n, "A", "") for n in range(16)], "more than 15 data"),
        ([(1, "A" * 21, "")], "more than 20 characters"),
        ([(1, "A", "", "1" * 11)], "more than 10 characters"),
        ([LENGTH, LENGTH], "the same id"),
    ]:
        say(driver.screen, "LS", "Asks", *data)
        assert why in caplog.messages[-1]
        assert enabled(driver) == ["End of data entry"]
    driver.screen.send(SpecificLabel="Lost")
    assert "no SpecificSystem comes before it" in caplog.messages[-1]
