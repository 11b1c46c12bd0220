"""The emergency brake, the power controls, the horn, the second cab and the train's own data."""

import pytest

from dmi.codec import jru
from dmi.errors import InputError
from dmi.etcs import Command, Level, items
from dmi.etcs.requests import Entered
from dmi.evc.world.desk_protocol import DeskSession
from dmi.marks.logbook import Kind
from support.journey import Journey, cab, make_layout

KINDS = ("neutral_section", "lower_pantograph", "horn", "non_stopping")
EACH = [{"at": 300 + 200 * n, "length": 60, "kind": kind} for n, kind in enumerate(KINDS)]
HEAVY = {"name": "Heavy", "category": "FG 1", "length": 700, "brake_percentage": 60}


def ask(journey, *lines):
    """The answer to the last of the desk socket's commands."""
    said = []
    session = DeskSession(journey.simulation, said.append)
    for line in lines:
        session.receive(f"{line}\n".encode())
    session.stop()
    return said[-1].decode().strip()


def running(kmh=35, rig=None, **line):
    journey = Journey(make_layout(**line), rig)
    journey.run_until(lambda: journey.kmh > kmh)
    return journey


def stop(journey, command="lever -100"):
    """The braking distance."""
    start = journey.front
    assert ask(journey, command) == "ok"
    journey.run_until(lambda: not journey.kmh)
    return journey.front - start


def observed(journey):
    return {one.kind: one.is_obeyed for one in journey.simulation.observance.observed}


def enter_train(journey, length=120):
    train = items.TRAIN_LENGTH.of(length), items.BRAKE_PERCENTAGE.of(150)
    for values in (items.DRIVER_ID.of("7"),), train, (items.RUNNING_NUMBER.of(5),):
        journey.view.request(Entered(values))
        journey.clock.advance(0.5)


def test_the_emergency_brake_holds_the_train_until_it_is_released():
    journey = running()
    stop(journey, "emergency_brake on")
    assert journey.simulation.train.efforts().emergency > 0.9
    ask(journey, "lever 100")
    journey.clock.advance(10)
    assert journey.kmh == 0
    ask(journey, "emergency_brake off")
    journey.run_until(lambda: journey.kmh > 5, 15)


@pytest.mark.parametrize(
    ("off", "on"),
    [("main_switch open", "main_switch closed"), ("pantograph down", "pantograph up")],
)
def test_there_is_no_traction_without_power(off, on):
    journey = running(10)
    ask(journey, "lever 100", off)
    before = journey.kmh
    journey.clock.advance(5)
    assert journey.kmh < before
    assert off.replace(" ", "=") in ask(journey, "state")
    ask(journey, on)
    journey.run_until(lambda: journey.kmh > 20, 12)


def test_the_automatic_driver_obeys_each_condition():
    journey = running(conditions=EACH)
    journey.run_until(lambda: journey.front > 1200)
    assert observed(journey) == dict.fromkeys(KINDS, True)
    assert journey.desk.main_switch and journey.desk.pantograph


def test_the_ato_obeys_them_under_grey_symbols():
    stops = [{"at": 3000, "name": "End", "arrival": "3:00"}]
    areas = [area | {"at": area["at"] + 600} for area in EACH]
    journey = running(rig=cab(), stops=stops, conditions=areas, signals=[{"at": 50}])
    journey.run_until(lambda: journey.view.mode == "AD", 60)
    ask(journey, "lever 0")
    seen = set()
    journey.run_until(
        lambda: seen.update(journey.display.track_conditions.places) or journey.front > 1800
    )
    assert observed(journey) == dict.fromkeys(KINDS, True)
    assert {"TC02", "TC04", "TC08"} <= seen
    assert not seen & {"TC03", "TC05", "TC07", "TC09"}


def test_a_person_who_does_nothing_is_asked_in_yellow_and_breaks_each():
    journey, seen = running(rig=cab(), conditions=EACH, signals=[{"at": 50}]), set()
    journey.run_until(lambda: journey.front > 150)
    ask(journey, "lever 0")
    journey.run_until(
        lambda: seen.update(journey.display.track_conditions.places) or journey.front > 880
    )
    stop(journey)
    assert {"TC07", "TC06", "TC09", "TC03", "TC01", "TC05", "TC35"} <= seen
    assert observed(journey) == dict.fromkeys(KINDS, False)
    assert journey.simulation.observance.observed[0].place == pytest.approx(300, abs=3)
    assert sum(one.kind is Kind.CONDITION for one in journey.simulation.marker.logbook) == 4


@pytest.mark.parametrize("way_on", ["assist", "auto on"])
def test_a_train_that_stands_in_a_neutral_section_needs_help(way_on):
    journey = running(conditions=[{"at": 200, "length": 300, "kind": "neutral_section"}])
    assert ask(journey, "assist").startswith("error")
    journey.run_until(lambda: journey.front > 200)
    stop(journey)
    place = journey.front
    ask(journey, "main_switch closed", "lever 100")
    journey.clock.advance(60)
    assert (journey.front, "stranded=1" in ask(journey, "state")) == (place, True)
    assert ask(journey, way_on) == "ok"
    journey.run_until(lambda: journey.front > 490, 120)
    assert journey.kmh < 21
    journey.run_until(lambda: journey.kmh > 30, 30)


def test_slippery_rail_lengthens_braking():
    dry, wet = running(), running()
    wet.simulation.train.is_slippery = True
    assert stop(wet) > 1.2 * stop(dry)


@pytest.mark.parametrize(("level", "mode"), [("1", "SR"), ("1", "SH"), ("2", "SR")])
def test_from_cab_b_the_train_runs_back_along_the_line(level, mode):
    journey = running(levels=[{"at": 0, "level": level}], signals=[{"at": 50}, {"at": 300}])
    journey.run_until(lambda: journey.front > 500)
    assert ask(journey, "end b") == "error end: the train must stand"
    stop(journey)
    ask(journey, "end b")
    journey.clock.advance(3)
    assert (journey.view.mode, "end=b" in ask(journey, "state")) == ("SB", True)
    if level == "2":
        journey.view.request(Entered((items.DRIVER_ID.of("7"),)))
        journey.view.request(Entered((items.LEVEL_SELECTED.of(Level.L2),)))
        journey.view.request(Entered((items.RBC_ID.of(journey.view[items.RBC_ID]),)))
        journey.clock.advance(5)
    enter_train(journey)
    journey.clock.advance(3)
    journey.view.request(Command.START if mode == "SR" else Command.SHUNTING)
    journey.clock.advance(3)
    if mode == "SR":
        journey.view.acknowledge()
    ask(journey, "lever 50")
    journey.run_until(lambda: journey.kmh < -22, 30)
    ask(journey, "lever 0")
    journey.run_until(lambda: journey.front < 300 or journey.view[items.BRAKE], 120)
    assert (journey.view.mode, journey.view[items.BRAKE]) == (mode, False)
    assert not journey.view.requests
    assert journey.view[items.TRAIN_SPEED] == pytest.approx(-journey.kmh, abs=1)
    ask(journey, "auto on")  # It goes back to cab A, and drives on.
    journey.run_until(lambda: journey.front > 700 and journey.view.mode in ("FS", "SR"), 200)


def test_the_new_front_end_is_worked_out_from_the_old_one():
    """5.12.2.5: it is a train's length nearer to the last group, and faces the other way."""
    journey = running(signals=[{"at": 50}])
    journey.run_until(lambda: journey.front > 400)
    stop(journey)
    journey.clock.advance(6)
    before = jru.decode(journey.recorded[-1])
    ask(journey, "end b")
    journey.clock.advance(9)
    after = jru.decode(journey.recorded[-1])
    assert before["D_SOLR"] - after["D_SOLR"] == 120
    assert (before["Q_DIRSOLR"], after["Q_DIRSOLR"], after["Q_DSOLR"]) == (1, 0, 1)


def test_the_automatic_driver_enters_the_line_s_train():
    journey = running(10, train=HEAVY)
    assert (journey.view[items.TRAIN_TYPE], journey.view[items.TRAIN_LENGTH]) == ("Heavy", 700)


def test_wrong_train_data_let_the_train_overrun_its_authority():
    def overrun(**line):
        layout = make_layout(signals=[{"at": 50}], stops=[{"at": 2500, "name": "End"}], **line)
        journey = Journey(layout)
        journey.run_until(lambda: journey.kmh > 0)
        stop(journey)
        enter_train(journey)
        ask(journey, "lever 100")
        journey.run_until(lambda: journey.front > 1500)
        journey.run_until(lambda: journey.kmh < 25)
        return journey

    heavy = overrun(train=HEAVY)
    assert heavy.front > max(overrun().front, 2500) + 100
    notes = [one for one in heavy.simulation.marker.logbook if one.kind is Kind.TRAIN_DATA]
    assert [bool(one.value) for one in notes] == [True, False]


@pytest.mark.parametrize(
    ("train", "complaint"),
    [({"category": "FG 9"}, "category"), ({"length": 1000}, "length: above 900")],
)
def test_a_wrong_train_is_refused(train, complaint):
    with pytest.raises(InputError, match=complaint):
        make_layout(train=train)
