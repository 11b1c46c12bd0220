"""Train data, fixed and flexible, with its paging and validation (11.3.9, 11.4.1)."""

from dmi.model.onboard import TrainType
from support.driver import TRAIN_DATA

# Table 41 has 18 categories, and SUBSET-026 A.3.11 has 13 axle loads.
FG_4, E5 = (18, 18), (13, 13)
ALL_SEVEN = (FG_4, "640", "65", "90", E5, False, 5)
ECHOES = {
    "Train category": "FG 4",
    "Length (m)": "640",
    "Brake percentage": "65",
    "Maximum speed (km/h)": "90",
    "Axle load category": "E5",
    "Airtight": "No",
    "Loading gauge": "Out of GC",
}
SENT = {
    "TrainCat": "FG4",
    "TrainLength": 640,
    "BrakePrcnt": 65,
    "Vmax": 90,
    "ALC": "E5",
    "Airtight": False,
    "LoadG": "OutOfGC",
}


def test_flexible_entry_runs_over_two_windows(open_train_data):
    driver = open_train_data()
    assert driver.sees.title == "Train data (1/2)"
    driver.fill(*ALL_SEVEN[:4])
    assert (driver.sees.title, driver.sees.selected_row()) == ("Train data (2/2)", 0)
    driver.fill(*ALL_SEVEN[4:])
    assert (driver.sees.title, driver.sees.selected_row()) == ("Train data (1/2)", 0)  # 10.3.1.25
    driver.complete()
    assert driver.sees.title == "Validate train data"
    assert list(driver.sees.echoes().items()) == list(ECHOES.items())
    driver.enter()
    assert (driver.sees.title, driver.screen.answers()) == ("Main", [SENT])


def test_paging_is_not_circular(open_train_data):
    driver = open_train_data()
    for _ in range(2):
        driver.next()
        assert driver.sees.title == "Train data (2/2)"
    assert driver.sees.words(driver.sees.field(2)) == ["Loading gauge"]
    driver.previous()
    assert driver.sees.title == "Train data (1/2)"


def test_yes_needs_every_field_of_both_windows(open_train_data):
    driver = open_train_data()
    driver.fill(*ALL_SEVEN[:6])
    driver.complete()
    assert driver.sees.title.startswith("Train data (")


def test_no_returns_to_the_entry_and_close_discards_it(open_train_data):
    driver = open_train_data()
    driver.fill(*ALL_SEVEN)
    driver.complete()
    driver.fill(False)
    assert (driver.sees.title, driver.sees.echoes()) == ("Train data (1/2)", ECHOES)
    driver.complete()
    driver.close()
    assert (driver.sees.title, driver.screen.answers()) == ("Main", [])
    driver.select(TRAIN_DATA)
    assert set(driver.sees.echoes().values()) == {""}


def test_stored_data_is_proposed_and_only_a_change_is_echoed_in_white(open_train_data):
    driver = open_train_data()
    driver.close()
    driver.screen.send(**SENT)
    driver.select(TRAIN_DATA)
    driver.go_to(1)
    driver.fill("300")
    driver.complete()
    white = [found.text for found in driver.sees.texts(driver.sees.area) if found.colour == "white"]
    assert white == ["Length (m)", "300"]  # 11.4.1.4
    driver.enter()
    assert driver.screen.answers() == [SENT | {"TrainLength": 300}]


def test_only_modifiable_data_has_a_field_and_only_suitable_values_a_key(open_train_data):
    driver = open_train_data(
        modifiable=("category", "length"),
        choices={"category": ("FP 1", "PASS 2")},
        preset={"length": "120", "airtight": "yes"},
    )
    assert driver.sees.title == "Train data"
    assert driver.sees.echoes() == {"Train category": "", "Length (m)": "120"}
    driver.choose(3)
    assert driver.sees.value == ""
    driver.fill(2)
    driver.complete()
    driver.enter()
    assert driver.screen.answers() == [{"TrainCat": "FP1", "TrainLength": 120, "Airtight": True}]


def test_a_train_type_sends_all_of_its_data(open_train_data):
    coal = TrainType("Coal", "FG 4", "640", "65", "90", "e5", "no", "Out of GC")
    driver = open_train_data(train_data="fixed", train_types=(coal,))
    driver.switch()
    driver.fill(1)
    assert driver.sees.echoes() == {"Train type": "Coal"}
    driver.complete()
    driver.enter()
    assert driver.screen.answers() == [{"TrainType": "Coal", **SENT}]


def test_switchable_entry_opens_as_it_was_last_used(open_train_data):
    driver = open_train_data(train_data="switchable")
    assert "Enter data" in driver.sees.words(driver.sees.half)
    driver.switch()
    assert "Select type" in driver.sees.words(driver.sees.half)
    driver.close()
    driver.select(TRAIN_DATA)
    assert driver.sees.title == "Train data (1/2)"
    driver.switch()
    assert driver.sees.echoes() == {"Train type": ""}
