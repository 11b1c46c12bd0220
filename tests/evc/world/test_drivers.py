"""People at the desk, careful or not, and the automatic driver's way with them."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from dmi.codec.evc import general
from dmi.etcs import items
from dmi.etcs.requests import Acknowledged, Command, Entered
from dmi.etcs.terms import Topic
from support.journey import Journey, cab, make_layout

TRAINS = {
    "intercity": {"TrainCat": "PASS3", "TrainLength": 200, "BrakePrcnt": 150, "Vmax": 160},
    "regional": {"TrainCat": "PASS2", "TrainLength": 80, "BrakePrcnt": 100, "Vmax": 140},
    "freight": {"TrainCat": "FG2", "TrainLength": 550, "BrakePrcnt": 70, "Vmax": 100},
}


def under_way(layout, train=None, rig=None):
    """In full supervision, the automatic driver still on."""
    journey = Journey(layout, rig, automatic=not train)
    if train:
        journey.clock.advance(0.5)
        data = TRAINS[train] | {"ALC": "C2", "Airtight": False, "LoadG": "G1"}
        level = layout.line.levels[0].level
        for message in (general(DriverID=7), general(LevelSelected=level), general(**data)):
            journey.view.enter(message)
        journey.clock.advance(0.5)
        journey.desk.set_automatic(True)
    journey.run_until(lambda: journey.view.mode == "FS", 90)
    return journey


@settings(max_examples=12)
@given(
    train=st.sampled_from(list(TRAINS)),
    level=st.sampled_from([1, 2]),
    permille=st.integers(-25, 10),
    overlap=st.sampled_from([0, 50, 200]),
    levers=st.lists(
        st.tuples(st.sampled_from([1, 1, 0.5, 0, -0.5]), st.integers(1, 25)), max_size=5
    ),
    odometer=st.sampled_from([{}, {"odometer_seed": 2}, {"odometer_seed": 31}]),
)
@example(train="intercity", level=1, permille=0, overlap=200, levers=[], odometer={})
@example(train="freight", level=2, permille=-25, overlap=50, levers=[], odometer={})
@example(
    train="intercity", level=2, permille=0, overlap=0, levers=[], odometer={"odometer_seed": 31}
)
def test_no_driving_passes_the_supervised_location(
    train, level, permille, overlap, levers, odometer
):
    layout = make_layout(
        levels=[{"at": 0, "level": level}],
        speeds=[{"at": 0, "speed": 160}],
        gradients=[{"at": 0, "permille": 0}, {"at": 300, "permille": permille}],
        stops=[{"at": 1500, "name": "A", "wait": 3600, "overlap": overlap}],
        **odometer,
    )
    journey = under_way(layout, train)
    assert journey.simulation.train.data.length == TRAINS[train]["TrainLength"]
    farthest = []
    journey.simulation.observers.append(lambda: farthest.append(journey.front))
    for lever, seconds in (*levers, (1, 150)):
        journey.desk.set_lever(lever)
        journey.clock.advance(seconds)
    assert 1000 < max(farthest) <= 1500 + overlap


@pytest.mark.parametrize("train", TRAINS)
@pytest.mark.parametrize("level", [0, 1, 2])
def test_the_automatic_driver_brings_any_train_through_any_level(train, level):
    layout = make_layout(
        levels=[
            {"at": 0, "level": level or 1},
            {"at": 1200, "level": 1 if level == 2 else 2 * level},
        ],
        speeds=[{"at": 0, "speed": 100}, {"at": 1800, "speed": 40}],
        gradients=[{"at": 0, "permille": 5}, {"at": 900, "permille": -12}],
        signals=[{"at": 600}, {"at": 1600}],
        stops=[{"at": 2300, "name": "End", "wait": 1}],
    )
    journey, statuses = under_way(layout, train), set()
    journey.run_until(
        lambda: statuses.add(journey.view.items.get("Supervision2")) or journey.arrivals
    )
    assert statuses <= {None, "NoS", "IndS"}
    assert 2100 < journey.arrivals[0] < 2300


def test_over_speeding_is_braked():
    journey = under_way(make_layout(speeds=[{"at": 0, "speed": 60}]))
    journey.desk.set_lever(1)
    journey.run_until(lambda: journey.simulation.commands.service_brake, 30)
    assert journey.kmh == pytest.approx(65.5, abs=0.5)  # dV_sbi of A.3.1.
    journey.run_until(lambda: journey.kmh < 60, 15)


@pytest.mark.parametrize("level", [1, 2])
@pytest.mark.parametrize("way_out", ["automatic", "new mission"])
def test_passing_a_signal_at_stop_trips_the_train_and_there_is_a_way_on(level, way_out):
    stops = [{"at": 500, "name": "A", "wait": 60, "release_speed": 30}, {"at": 1500, "name": "B"}]
    rig = cab()
    layout = make_layout(levels=[{"at": 0, "level": level}], stops=stops, signals=[{"at": 900}])
    journey = under_way(layout, rig=rig)

    def creep_on():
        journey.desk.set_lever(1 if journey.kmh < 20 else 0)
        return rig.display.state.mode == "TR"

    journey.run_until(creep_on)
    assert "Unauthorized passing of EOA / LOA" in rig.messages()
    journey.run_until(lambda: journey.kmh == 0, 20)
    assert 500 < journey.front < 700
    if way_out == "new mission":
        journey.desk.new_mission()
        journey.clock.advance(3)
        assert (journey.front, rig.display.state.mode) == (0, "SB")
        assert rig.display.dialogues.stack.top.view().title == "Driver ID"
    journey.desk.set_automatic(True)
    journey.run_until(lambda: journey.arrivals)
    assert rig.display.state.mode == "FS"


def test_a_train_that_waits_on_a_signal_s_balises_goes_on_when_it_clears():
    stops = [{"at": 500, "name": "A", "wait": 5, "release_speed": 20}, {"at": 1500, "name": "B"}]
    journey, modes = under_way(make_layout(stops=stops)), set()
    journey.run_until(lambda: journey.front > 450 and journey.kmh < 15)
    while journey.front < 498:  # Between the group's two balises.
        journey.desk.supply_speed(2)
        journey.clock.advance(0.1)
    journey.desk.supply_speed(0)
    journey.clock.advance(0.2)
    journey.desk.release_speed()
    journey.desk.set_lever(-1)
    journey.clock.advance(10)
    assert 497 < journey.front < 500
    journey.desk.set_automatic(True)
    journey.run_until(lambda: modes.add(journey.view.mode) or journey.arrivals)
    assert modes <= {"FS", "SB"} and journey.arrivals[0] > 1200


def test_the_automatic_driver_steps_back_for_good_and_returns_when_asked():
    journey = under_way(make_layout(texts=[{"at": 200, "text": "Hello", "acknowledge": True}]))
    journey.desk.set_lever(0)
    journey.run_until(lambda: journey.view.requests, 60)
    journey.desk.set_lever(-1)
    journey.clock.advance(120)
    assert journey.kmh == 0 and journey.view.requests
    journey.desk.set_automatic(True)
    journey.run_until(lambda: journey.arrivals)
    assert not journey.view.requests


@pytest.mark.parametrize(
    ("message", "takes_over"),
    [
        (Entered((items.DRIVER_ID.of("5"),)), True),
        (Entered((items.LANGUAGE.of("cs"),)), False),
        (Acknowledged(Topic.MODE), False),
    ],
)
def test_entering_data_on_a_display_takes_over(message, takes_over):
    journey = Journey(make_layout(), cab())
    journey.clock.advance(0.3)
    journey.display.evc.outbox.send(message)
    journey.clock.advance(20)
    assert (journey.view.mode, journey.kmh > 0) == (("SB", False) if takes_over else ("FS", True))


def test_a_train_without_the_stm_runs_the_national_area_in_level_0():
    levels = [{"at": 0, "level": 1}, {"at": 1200, "level": "NTC"}]
    journey = Journey(make_layout(levels=levels, stops=[{"at": 1800, "name": "End"}]))
    journey.run_until(lambda: journey.arrivals)
    assert (journey.view.mode, journey.view.items["ETCSLevel"]) == ("UN", "0")


def test_a_crossing_in_the_overlap_does_not_keep_the_train_from_a_level_1_signal():
    layout = make_layout(
        signals=[{"at": 600, "clears_within": 300}],
        crossings=[{"at": 630, "length": 20, "speed": 25}],
        stops=[{"at": 1200, "name": "End", "wait": 1}],
    )
    journey = under_way(layout)
    journey.run_until(lambda: journey.arrivals, 400)
    assert journey.view.mode == "FS"


def test_an_authority_that_was_outrun_before_its_level_began_is_dropped_in_silence(caplog):
    layout = make_layout(
        levels=[{"at": 0, "level": 2}, {"at": 1500, "level": 1}],
        signals=[{"at": 1010, "clears_within": 200, "overlap": 100}, {"at": 2000}],
    )
    journey = under_way(layout)
    journey.run_until(lambda: journey.front > 1600)
    assert (journey.view.mode, journey.view.items["ETCSLevel"]) == ("FS", "1")
    assert caplog.messages == []


def test_the_automatic_driver_does_not_pull_into_a_braking_curve():
    layout = make_layout(
        speeds=[{"at": 0, "speed": 40}, {"at": 400, "speed": 70}],
        restrictions=[{"at": 1470, "length": 200, "speed": 40}],
    )
    journey, statuses = under_way(layout, "freight"), set()
    journey.run_until(
        lambda: statuses.add(journey.view.items.get("Supervision2")) or journey.front > 1470
    )
    assert statuses <= {"NoS", "IndS"}


def overriding_before(halt, *, short_by):
    """In level 2, standing in SR before a signal that shows stop for a minute."""
    stops = [{"at": halt, "name": "Halt", "wait": 60}, {"at": 3000, "name": "End"}]
    layout = make_layout(levels=[{"at": 0, "level": 2}], signals=[{"at": 200}], stops=stops)
    journey = under_way(layout)
    journey.run_until(lambda: journey.front > 210)
    journey.desk.set_lever(0)
    creep(journey, lambda: journey.front > halt - short_by)
    creep(journey, lambda: journey.kmh == 0, kmh=0)
    journey.view.request(Command.OVERRIDE)
    later = journey.clock.now() + 3
    creep(journey, lambda: journey.clock.now() > later, kmh=0)
    assert (journey.view.mode, journey.view.requests) == ("SR", [])
    return journey


def creep(journey, until, kmh=10):
    journey.run_until(lambda: journey.desk.supply_speed(kmh) or until())


def is_asked(journey):
    return journey.view[items.TRACK_AHEAD_FREE]


@pytest.mark.parametrize("short_by", [40, 280])
def test_override_in_level_2_passes_the_signal_in_sr_and_is_asked_beyond_it(short_by):
    journey = overriding_before(600, short_by=short_by)
    creep(journey, lambda: is_asked(journey) or journey.front > 570)
    creep(journey, lambda: journey.kmh == 0, kmh=0)
    journey.view.request(Command.OVERRIDE)  # Once more, as it lasts 200 m or 60 s (A.3.2).
    creep(journey, lambda: is_asked(journey) or journey.view.mode != "SR")
    assert journey.view.mode == "SR" and 600 < journey.front < 620
    journey.view.acknowledge()
    creep(journey, lambda: journey.front > 700)
    assert journey.view.mode == "FS"


def test_after_an_override_the_question_comes_when_the_signal_clears():
    journey = overriding_before(600, short_by=40)
    creep(journey, lambda: is_asked(journey), kmh=0)
    assert journey.simulation.signals.clearings == 1
    journey.view.acknowledge()
    creep(journey, lambda: journey.front > 700)
    assert journey.view.mode == "FS"


def test_far_from_the_signal_start_brings_the_question_after_an_override():
    journey = overriding_before(1500, short_by=1200)
    journey.view.request(Command.START)
    journey.run_until(lambda: is_asked(journey), 5)
    journey.view.acknowledge()
    journey.run_until(lambda: journey.view.mode == "FS", 5)


def test_a_question_left_open_in_sr_ends_before_a_signal_at_stop():
    stops = [{"at": 600, "name": "Halt", "wait": 60}, {"at": 3000, "name": "End"}]
    journey = Journey(make_layout(levels=[{"at": 0, "level": 2}], stops=stops))
    journey.run_until(lambda: is_asked(journey))
    journey.desk.set_lever(0)
    creep(journey, lambda: not is_asked(journey))
    assert journey.view.mode == "SR" and 400 < journey.front < 402
