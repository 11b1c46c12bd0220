"""Start and end of mission (5.4, 5.5)."""

import pytest

from dmi.evc.monitoring import BrakePosition
from support import trackside as track
from support.onboard import TRAIN, Bench, running


def title(cab):
    top = cab.display.dialogues.stack.top
    return top and top.view().title


@pytest.mark.parametrize(
    ("level", "mode", "permitted"),
    [("0", "UN", 100), ("NTC", "SN", None), ("1", "SR", 40), ("2", "SR", 40), ("3", "SR", 40)],
)
def test_each_level_leads_to_its_mode_once_acknowledged(level, mode, permitted):
    bench = Bench()
    bench.enter_data(level)
    bench.enter(GenCommand="Start")
    if level in "23":
        assert (bench.air.numbers(), bench.cab.requests) == ([155, 159, 157, 129, 132], [])
        bench.rbc(2, D_SR=track.ENDLESS)
    assert (bench.mode, bench.cab.requests) == ("SB", [mode])
    bench.acknowledge()
    assert (bench.mode, bench.cab["ETCSLevel"], bench.cab["Vperm"]) == (mode, level, permitted)


@pytest.mark.parametrize("missing", ["DriverID", "LevelSelected", "TrainLength", "TrainNo"])
def test_start_needs_all_the_data(missing):
    bench = Bench()
    for entry in ({"DriverID": 1}, {"LevelSelected": "1"}, TRAIN, {"TrainNo": 5}):
        if missing not in entry:
            bench.enter(**entry)
    bench.enter(GenCommand="Start")
    assert (bench.cab.requests, bench.cab["DataValid"]) == ([], False)


def test_the_train_data_reaches_the_physics_the_rbc_and_the_recorder():
    bench = Bench()
    assert bench.evc.train_data is None
    bench.enter_data("2", TrainCat="FG2", TrainLength=550, BrakePrcnt=70.0, Vmax=100.0, ALC="D4")
    train = bench.evc.train_data
    assert (train.length, train.brake_percentage) == (550, 70)
    assert (train.max_speed * 3.6, train.brake_position) == (100, BrakePosition.FREIGHT_G)
    coded = {"NC_CDTRAIN": 1, "NC_TRAIN": 2, "L_TRAIN": 550, "V_MAXTRAIN": 20, "M_AXLELOADCAT": 9}
    [sent] = [message["packets"][1] for message in bench.air.heard if message["NID_MESSAGE"] == 129]
    [recorded] = bench.records(2)
    assert coded.items() <= sent.items() and coded.items() <= recorded.items()
    assert (recorded["M_BRAKE_POSITION"], recorded["M_BRAKE_PERCENTAGE"]) == (2, 70)
    # A.3.9.3: 3 + 2.77 x 5.5 s, in steps of 50 ms.
    assert recorded["lambda_brakes"][0]["to_stop"] == {"T_BRAKE_SERVICE": 365}


@pytest.mark.parametrize(
    "wrong", [{"BrakePrcnt": 5.0}, {"BrakePrcnt": 251.0}, {"TrainLength": 4096}]
)
def test_train_data_outside_its_range_is_refused(wrong, caplog):
    bench = Bench()
    bench.enter(**TRAIN | wrong)
    assert bench.evc.train_data is None
    assert f"{next(iter(wrong))} " in caplog.text


@pytest.mark.parametrize(
    ("category", "item", "limit", "beyond", "why"),
    [  # 3.13.3.2.1
        ("PASS1", "Vmax", 200.0, 205.0, "max speed above 200 km/h"),
        ("PASS1", "BrakePrcnt", 30.0, 29.0, "brake percentage below 30 %"),
        ("PASS1", "BrakePrcnt", 250.0, 251.0, "brake percentage above 250 %"),
        ("PASS1", "TrainLength", 900, 901, "length above 900 m"),
        ("TILT1", "TrainLength", 900, 901, "length above 900 m"),
        ("FP1", "TrainLength", 1500, 1501, "length above 1500 m"),
        ("FG1", "TrainLength", 1500, 1501, "length above 1500 m"),
    ],
)
def test_the_driver_is_told_of_train_data_beyond_the_conversion_model(
    category, item, limit, beyond, why
):
    bench = Bench()
    bench.enter_data(TrainCat=category, **{item: beyond})
    bench.enter(GenCommand="Start")
    assert (bench.evc.train_data, bench.cab.requests) == (None, [])
    assert bench.cab.messages() == [f"Train data refused: {why}"]
    bench.cab.display.preferences.change(language="bg")
    (translated,) = bench.cab.messages()
    assert "refused" not in translated and f"{limit:.0f}" in translated
    bench.cab.display.preferences.change(language="en")
    assert "Start" in bench.cab["ButtonsDisabled"]
    bench.enter(**TRAIN | {"TrainCat": category, item: limit})
    assert bench.evc.train_data and bench.cab.messages() == []
    assert not bench.cab["ButtonsDisabled"]


def test_each_broken_limit_has_a_text_of_its_own():
    bench = Bench()
    bench.enter_data(Vmax=205.0, TrainLength=901)
    reasons = {text.removeprefix("Train data refused: ") for text in bench.cab.messages()}
    assert reasons == {"max speed above 200 km/h", "length above 900 m"}


def test_refused_train_data_gives_way_to_the_earlier_data_on_the_display():
    bench = running()
    bench.cab.display.dialogues.mission.store({"max_speed": "300"})  # As its dialogue does.
    bench.enter(**TRAIN | {"Vmax": 300.0})
    assert bench.cab.messages()[0] == "Train data refused: max speed above 200 km/h"
    assert bench.cab.display.dialogues.mission.valid_value("max_speed") == "160"
    bench.set(5)
    assert not any("refused" in text for text in bench.cab.messages())


@pytest.mark.parametrize("blank", [" ", "   "])
def test_a_blank_driver_id_is_refused_unless_a_number_comes_with_it(blank, caplog):
    bench = Bench()
    bench.enter(DriverIDText=blank)
    assert bench.cab["DriverIDText"] is None and "DriverIDText is not possible" in caplog.text
    bench.enter(DriverIDText=blank, DriverID=7)
    bench.enter(DriverIDText=blank)
    assert bench.cab["DriverIDText"] == "7"


def test_an_authority_from_the_rbc_starts_the_mission_in_fs_or_asks_for_os():
    for extra, mode in (((), "FS"), ((track.area("OS"),), "OS")):
        bench = Bench()
        bench.enter_data("2")
        bench.enter(GenCommand="Start")
        bench.authorise(*extra)
        if extra:
            assert (bench.mode, bench.cab.requests) == ("SB", ["OS"])
            bench.acknowledge()
        assert (bench.mode, bench.cab.requests) == (mode, [])


def test_without_radio_coverage_the_call_fails_after_three_tries_and_sr_is_offered():
    bench = Bench()
    bench.air.has_coverage = False
    bench.enter_data("2")
    bench.wait(10)
    assert (bench.air.calls, bench.cab["RadioConn"]) == (3, "Lost")
    bench.enter(GenCommand="Start")
    assert bench.cab.requests == ["SR"]  # 5.4.5.3 h


def test_a_rejected_train_is_told_so():
    bench = Bench()
    bench.enter_data("2")
    bench.rbc(40)
    bench.cycle()
    assert (bench.cab.messages(), bench.cab["RadioConn"]) == (["Train is rejected"], "NoConnection")


def test_what_one_display_enters_reaches_the_other():
    bench = Bench()
    other = bench.add_cab()
    assert title(other) == "Driver ID"
    bench.enter_data()
    bench.enter(GenCommand="Start")
    assert (title(other), other.requests) == (None, ["SR"])
    entered = {"driver_id": "1234", "length": "200", "running_number": "571"}
    assert entered.items() <= other.display.mission.values.items()
    bench.acknowledge(other)
    assert (bench.mode, bench.cab.requests) == ("SR", [])


def test_closing_the_cab_ends_the_mission_and_its_session():
    bench = running("2")
    bench.air.numbers()
    bench.set(cab_active=False)
    bench.cycle()
    assert (bench.air.numbers(), bench.air.is_connected) == ([150, 156], False)
    assert [bench.cab[name] for name in ("Mode", "Vtrain", "Vperm")] == [None] * 3  # 4.4.7.1.4
    assert (bench.cab.profiles["SpeedProfile"], bench.evc.train_data) == ((), None)
    bench.enter(DriverID=7)
    bench.set(cab_active=True)
    assert (bench.mode, title(bench.cab), bench.cab["DriverIDText"]) == ("SB", "Driver ID", "1234")
    assert bench.start("2").mode == "SR"


@pytest.mark.parametrize("is_stalled", [False, True])
def test_closing_the_cab_during_the_start_begins_it_anew(is_stalled):
    bench = Bench()
    bench.enter_data()
    bench.cab.is_stalled = is_stalled
    bench.enter(GenCommand="Start")
    bench.set(cab_active=False)
    bench.set(cab_active=True)
    bench.cab.is_stalled = False
    bench.wait(0.3)
    assert (title(bench.cab), bench.cab.requests, bench.evc.train_data) == ("Driver ID", [], None)
