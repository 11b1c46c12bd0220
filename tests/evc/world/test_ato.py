"""The simulated train's ATO, as a display sees it on the wire."""

import pytest

from dmi.codec import jru
from dmi.codec.evc import general
from dmi.errors import InputError
from dmi.etcs import Command, items
from dmi.evc.world.desk_protocol import DeskSession
from dmi.evc.world.line_file import load_line
from dmi.viewmodels.desk_ato import ato_help
from support.journey import Journey, make_layout

TRAINS = {
    "regional": {"TrainCat": "PASS2", "TrainLength": 80, "BrakePrcnt": 100, "Vmax": 140},
    "freight": {"TrainCat": "FG2", "TrainLength": 300, "BrakePrcnt": 70, "Vmax": 100},
}
A = {"at": 1050, "name": "A", "arrival": "1:30", "wait": 8}
B = {"at": 2050, "name": "B", "arrival": "3:10", "wait": 2}


def timetabled(first=A, level=2, **keys):
    return make_layout(levels=[{"at": 0, "level": level}], stops=[first, B], **keys)


def engaged(layout=None):
    """The ATO drives, and a person has the desk."""
    journey = Journey(layout or timetabled())
    journey.run_until(lambda: status(journey) == "Engaged", 60)
    journey.desk.set_lever(0)
    return journey


def status(journey):
    return journey.view[items.ATO_STATUS]


def press(journey, command):
    journey.view.request(command)
    journey.clock.advance(0.3)


def actions(journey):
    records = jru.read(b"".join(journey.recorded))
    return [record["M_DRIVERACTIONS"] for record in records if "M_DRIVERACTIONS" in record]


def stop_by_hand(journey, place):
    """With a supplied speed, which stops where it is told."""
    journey.run_until(lambda: journey.front > 930)

    def creep():
        journey.desk.supply_speed(4 if journey.front < place else 0)
        return not journey.kmh

    journey.run_until(creep)
    journey.desk.release_speed()
    journey.clock.advance(0.5)


def test_the_shipped_line_shows_clause_8_5_and_engages_within_a_minute():
    journey, seen = Journey(load_line("ato")), {}

    def watch():
        for name, value in journey.view.items.items():
            seen.setdefault(name, set()).add(value)
        return journey.arrivals

    journey.run_until(lambda: watch() or journey.view.mode == "AD", 45)
    journey.run_until(watch, 500)
    assert seen["ATOStatus"] - {None} == {"Selected", "Ready", "Engaged", "Disengaging", "Failure"}
    assert len(seen["Doors"] - {None}) == 7  # ATO10 to ATO16.
    assert seen["StopAccuracy"] - {None} == {"Accurate"}
    assert seen["SkipStop"] - {None} == {"Inactive", "ByTrackside"}
    assert seen["NextStop"] - {None} == {"Vrbice", "Jasenná", "Habřina", "Buková", "Topolná"}
    assert seen["DwellTime"] >= set(range(16))
    for name in ("ATOWarning", "TrainHold", "Coasting", "Vadvice", "AdviceChange"):
        assert any(seen[name]), name
    assert seen["Supervision2"] <= {None, "NoS", "IndS"}
    journey.run_until(lambda: status(journey) == "Engaged", 60)  # The next mission.
    assert journey.view[items.NEXT_STOP] == "Vrbice"


@pytest.mark.parametrize(
    ("train", "level", "permille"),
    [("regional", 1, -20), ("regional", 2, 20), ("freight", 1, 5), ("freight", 2, -10)],
)
def test_any_train_stops_within_a_metre(train, level, permille):
    gradients = [{"at": 0, "permille": 0}, {"at": 400, "permille": permille}]
    journey = Journey(timetabled(level=level, gradients=gradients), automatic=False)
    journey.clock.advance(0.5)
    data = TRAINS[train] | {"ALC": "C2", "Airtight": False, "LoadG": "G1"}
    journey.view.enter(general(DriverID=7, LevelSelected=str(level), **data))
    journey.clock.advance(0.5)
    journey.desk.set_automatic(True)
    journey.run_until(lambda: journey.view[items.STOPPING_ACCURACY])
    assert (journey.view.mode, journey.front) == ("AD", pytest.approx(1000, abs=1))
    journey.run_until(lambda: journey.arrivals)
    assert journey.arrivals == [pytest.approx(2000, abs=1)]
    assert journey.simulation.train.data.length == data["TrainLength"]


@pytest.mark.parametrize(("arrival", "seconds"), [("3:00", 180), ("3:50", 230)])
def test_it_keeps_the_timetable_and_foretells_the_arrival(arrival, seconds):
    stops = [{"at": 3550, "name": "A", "arrival": arrival}]
    journey = Journey(make_layout(stops=stops, speeds=[{"at": 0, "speed": 120}]))
    journey.run_until(lambda: journey.kmh)
    start = journey.clock.now()
    journey.run_until(lambda: journey.front > 1000)
    foretold = journey.view[items.ARRIVAL_TIME]
    journey.run_until(lambda: not journey.kmh)
    assert journey.clock.now() - start == pytest.approx(seconds, abs=5)
    assert journey.view[items.TIME_OF_DAY] == pytest.approx(foretold, abs=5)


def test_following_the_advice_by_hand_arrives_on_time():
    stops = [{"at": 3550, "name": "A", "arrival": "3:30"}]
    journey = Journey(make_layout(stops=stops))
    journey.run_until(lambda: journey.kmh)
    start, view, desk = journey.clock.now(), journey.view, journey.desk
    journey.run_until(lambda: view[items.ADVICE_SPEED])
    change = journey.front + view[items.ADVICE_CHANGE]

    def follow():
        desk.set_lever(1 if journey.kmh < (view[items.ADVICE_SPEED] or 0) - 2 else 0)
        return view[items.COASTING]

    journey.run_until(follow)
    assert (view.mode, journey.front) == ("FS", pytest.approx(change, abs=5))
    journey.run_until(lambda: not view[items.COASTING] and not view[items.ADVICE_SPEED])
    press(journey, Command.ATO_ENGAGE)
    journey.run_until(lambda: not journey.kmh)
    assert journey.clock.now() - start == pytest.approx(210, abs=5)


def test_it_stops_for_a_signal_and_goes_on_when_that_clears():
    journey = engaged(timetabled(level=1, signals=[{"at": 700, "clears_within": 200}]))
    journey.run_until(lambda: journey.view[items.STOPPING_ACCURACY])
    assert (journey.view.mode, journey.front) == ("AD", pytest.approx(1000, abs=1))


@pytest.mark.parametrize(
    ("take_over", "after", "recorded"),
    [
        (lambda journey: journey.desk.set_lever(-0.25), "Selected", 45),
        (lambda journey: journey.view.request(Command.ATO_DISENGAGE), "Ready", 46),
        (lambda journey: journey.view.enter(general(ATOSelector="StandBy")), None, 44),
    ],
)
def test_the_driver_takes_over(take_over, after, recorded):
    journey = engaged()
    assert journey.simulation.commands.automatic_driving
    take_over(journey)
    journey.clock.advance(0.3)
    assert (journey.view.mode, status(journey), actions(journey)[-1]) == ("FS", after, recorded)
    assert not journey.simulation.commands.automatic_driving


def test_traction_is_ignored_with_a_warning():
    journey = engaged()
    journey.clock.advance(0.2)
    journey.desk.set_lever(1)
    journey.clock.advance(0.2)
    assert journey.view[items.ATO_WARNING]
    assert ato_help(journey.simulation) == "Put the lever to coast"
    journey.run_until(lambda: not journey.kmh)
    assert journey.front == pytest.approx(1000, abs=1)
    journey.clock.advance(3)
    assert journey.front == pytest.approx(1000, abs=1)  # The doors are open.


@pytest.mark.parametrize(("failure", "shown"), [(False, "Disengaging"), (True, "Failure")])
def test_in_a_gap_it_warns_and_stops_the_train_if_nobody_takes_over(failure, shown):
    journey = engaged(timetabled(ato_gaps=[{"at": 400, "length": 400, "failure": failure}]))
    journey.run_until(lambda: journey.front > 403)
    assert (journey.view.mode, status(journey)) == ("AD", shown)
    assert journey.view[items.ATO_WARNING]
    speed = journey.kmh
    journey.clock.advance(4.5)
    assert journey.kmh == pytest.approx(speed, abs=2)
    journey.run_until(lambda: journey.view.mode == "FS", 30)
    assert (journey.kmh, journey.view[items.ATO_WARNING]) == (0, False)


def test_a_person_works_the_doors_and_engages_after_the_dwell_time():
    journey = engaged(timetabled(A | {"doors": "left", "manual_doors": True, "wait": 12}))
    view, heard = journey.view, bytearray()
    socket = DeskSession(journey.simulation, heard.extend)
    journey.run_until(lambda: view[items.DOORS] == "OpenLeft")
    assert (view[items.DWELL_TIME], ato_help(journey.simulation)) == (12, "Open the doors")
    socket.receive(b"doors open\nstate\n")
    assert heard.endswith(b" doors=open\n")
    journey.clock.advance(15)
    press(journey, Command.ATO_ENGAGE)
    assert (view[items.DOORS], status(journey), journey.kmh) == ("Close", "Selected", 0)
    socket.receive(b"doors closed\n")
    journey.clock.advance(5)
    assert (view.mode, status(journey), journey.kmh) == ("AD", "Ready", 0)
    press(journey, Command.ATO_ENGAGE)
    journey.run_until(lambda: journey.arrivals)
    assert heard.count(b"brakes") == 1


@pytest.mark.parametrize(
    ("place", "shown", "dwells"),
    [(985, "Undershot", False), (1003, "Accurate", True), (1010, "Overshot", False)],
)
def test_a_stop_by_hand_is_judged_and_the_ato_goes_on_from_it(place, shown, dwells):
    journey = engaged()
    stop_by_hand(journey, place)
    view = journey.view
    assert (view.mode, view[items.STOPPING_ACCURACY]) == ("FS", shown)
    assert bool(view[items.DWELL_TIME]) == dwells
    journey.run_until(lambda: status(journey) == "Ready", 10)
    press(journey, Command.ATO_ENGAGE)
    journey.run_until(lambda: journey.kmh, 10)
    journey.run_until(lambda: not journey.kmh)
    assert journey.front == pytest.approx(1000 if shown == "Undershot" else 2000, abs=1)


@pytest.mark.parametrize(("level", "revokes"), [(1, False), (2, False), (2, True)])
def test_the_driver_skips_a_stop_or_thinks_again(level, revokes):
    journey = engaged(timetabled(level=level))
    press(journey, Command.SKIP_STOP)
    assert (journey.view[items.SKIP_STOP], actions(journey)[-1]) == ("ByDriver", 47)
    if revokes:
        press(journey, Command.REVOKE_SKIP_STOP)
        assert (journey.view[items.SKIP_STOP], actions(journey)[-1]) == ("Inactive", 48)
    journey.run_until(lambda: not journey.kmh)
    assert journey.front == pytest.approx(1000 if revokes else 2000, abs=1)


STOPS = """\
speeds = [{ at = 0, speed = 100 }]
stops = [
    { at = 500, name = "A", arrival = "1:00" },
    { at = 900, name = "B", arrival = "2:00" },
]
"""


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ('"1:00"', "60", "stops[0]: arrival: '60' is not a time since the start"),
        ('"1:00"', '"1:75"', "stops[0]: arrival: '1:75' is not a time"),
        ('"2:00"', '"1:05"', "stops[1]: arrival: 1:05 must be later than 1:10"),
        (', arrival = "2:00"', "", "stops[1]: it needs an arrival"),
        ('"2:00"', '"2:00", skip = true', "stops[1]: skip: the last stop cannot be skipped"),
        ('"1:00"', '"1:00", doors = "top"', "'top' is not one of both, left, right, none"),
        ("900", "552", "stops[1]: at: its stopping point, 50 m before, must lie more than 5 m"),
    ],
)
def test_a_mistake_in_the_timetable_is_named(tmp_path, old, new, reason):
    (path := tmp_path / "my.toml").write_text(STOPS.replace(old, new))
    with pytest.raises(InputError) as error:
        load_line(str(path))
    assert reason in str(error.value)


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"ato_gaps": [{"at": 5, "length": 5}]}, "ato_gaps: the line has no ATO"),
        ({"stops": [{"at": 900, "name": "A", "hold": 5}]}, "hold: it needs an arrival"),
    ],
)
def test_the_atos_keys_need_a_timetable(keys, reason):
    with pytest.raises(ValueError, match=reason):
        make_layout(**keys)
