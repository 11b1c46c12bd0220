"""Shunting, reversing, limited supervision, changes of traction and crossings to stop at."""

import pytest

from dmi.etcs import Mode, Symbol, items
from dmi.evc.world.track.file import load_track
from dmi.evc.world.track_export import exported_text, ride_for_entries
from dmi.viewmodels.desk import DeskModel
from support.journey import Journey, make_layout

both_levels = pytest.mark.parametrize("level", [1, 2])


def ride(level, end=3000, **keys):
    stops = [{"at": end, "name": "End", "wait": 1}]
    return Journey(make_layout(levels=[{"at": 0, "level": level}], stops=stops, **keys))


def hint(journey, **options):
    desk = DeskModel()
    desk.show(journey.simulation, str, **options)
    return desk.helpText


def modes_to_the_end(journey):
    """Each mode, with the place where it began."""
    seen = []

    def has_arrived():
        if journey.view.mode and (not seen or seen[-1][0] != journey.view.mode):
            seen.append((journey.view.mode, journey.front))
        return journey.arrivals

    journey.run_until(has_arrived)
    assert journey.arrivals[0] > journey.simulation.layout.line.length - 100
    assert Mode.TR not in dict(seen)
    return seen


def stop_by_hand(journey):
    journey.desk.set_lever(-1)
    journey.run_until(lambda: not journey.kmh)


def creep(journey, direction, until):
    journey.desk.set_direction(direction)

    def is_there():
        journey.desk.set_lever(0.5 if abs(journey.kmh) < 20 else 0)
        return until()

    journey.run_until(is_there, 300)


@both_levels
def test_the_automatic_driver_shunts_into_the_area_and_starts_anew(level):
    seen = modes_to_the_end(ride(level, end=2000, shunting=[{"at": 900, "length": 300}]))
    assert [mode for mode, _ in seen[-5:]] == [Mode.FS, Mode.SH, Mode.SB, Mode.SR, Mode.FS]
    assert 600 <= seen[-4][1] <= 900 < seen[-3][1] < 1200


@both_levels
def test_a_person_shunts_both_ways_and_is_tripped_at_the_limit(level):
    journey = ride(level, shunting=[{"at": 700, "length": 300, "speed": 25}])
    journey.run_until(lambda: journey.view.mode == Mode.SH and journey.front > 790)
    stop_by_hand(journey)
    assert journey.view[items.PERMITTED_SPEED] == 25
    assert hint(journey) == "Shunt either way, or exit in Main"
    creep(journey, -1, lambda: journey.front < 710)
    assert (journey.view.mode, hint(journey)) == (Mode.SH, "Keep under the permitted speed")
    stop_by_hand(journey)
    creep(journey, 1, lambda: journey.view.mode == Mode.TR)
    assert journey.front == pytest.approx(1000, abs=2)


@both_levels
def test_limited_supervision_lasts_as_long_as_its_area(level):
    areas = [{"at": 900, "length": 600, "speed": 60}]
    seen = modes_to_the_end(ride(level, end=2200, limited_supervision=areas))
    (limited, start), (full, end) = seen[-2:]
    assert (limited, full) == (Mode.LS, Mode.FS)
    assert 600 <= start <= 900
    assert end == pytest.approx(1500, abs=20)


@both_levels
def test_a_person_reverses_over_balises_as_far_as_allowed_and_rides_on(level):
    areas = [{"at": 100, "length": 100}, {"at": 700, "length": 600, "distance": 200, "speed": 25}]
    journey = ride(level, end=2000, reversing=areas, signals=[{"at": 650}])
    journey.run_until(lambda: journey.front > 600)
    stop_by_hand(journey)
    journey.clock.advance(1)
    assert hint(journey) == "You may select Reverse here"
    journey.desk.set_direction(-1)
    journey.run_until(lambda: journey.view.asks_for_mode, 2)
    journey.view.acknowledge()
    creep(journey, -1, lambda: journey.simulation.commands.emergency_brake)
    assert (journey.view.mode, journey.view[items.PERMITTED_SPEED]) == (Mode.RV, 25)
    assert journey.front == pytest.approx(500, abs=2)  # 3.15.4.8
    stop_by_hand(journey)
    journey.clock.advance(1)
    journey.view.acknowledge()  # The brake's release.
    journey.clock.advance(1)
    assert hint(journey) == "Switch the cab off to end reversing"
    journey.desk.set_automatic(True)
    assert [mode for mode, _ in modes_to_the_end(journey)][-3:] == [Mode.SB, Mode.SR, Mode.FS]


@both_levels
def test_each_change_of_traction_is_announced_and_shown(level):
    changes = [{"at": 600, "system": "ac_25kv"}, {"at": 1600, "system": "dc_3kv"}]
    journey = ride(level, end=2200, traction_changes=changes)
    shown = {}

    def has_arrived():
        for symbol in journey.simulation._evc._equipment.stored.conditions.symbols:
            shown.setdefault(symbol, []).append(journey.front)
        return journey.arrivals

    journey.run_until(has_arrived)
    assert list(shown) == [Symbol.TC25, Symbol.TC29]
    for places, at in zip(shown.values(), (600, 1600), strict=True):
        assert at - 400 < places[0] < at - 100
        assert at + 100 < places[-1] < at + 400


@both_levels
@pytest.mark.parametrize("odometer", [{}, {"odometer_seed": 1}])
def test_the_train_stops_before_a_crossing_and_passes_it_slowly(level, odometer):
    crossing = {"at": 900, "length": 20, "speed": 15, "stop_first": True}
    journey = ride(level, end=1500, crossings=[crossing], **odometer)
    journey.run_until(lambda: journey.front > 700)
    journey.desk.automatic = False
    assert hint(journey) == "Stop just before the crossing"
    journey.desk.automatic = True
    journey.run_until(lambda: not journey.kmh or journey.front > 900)
    assert 800 <= journey.front < 900
    journey.run_until(lambda: journey.front > 910)
    assert journey.view[items.PERMITTED_SPEED] == 15
    modes_to_the_end(journey)


def test_a_line_with_areas_is_exported_and_rides_as_a_track(tmp_path):
    layout = make_layout(
        stops=[{"at": 1900, "name": "End", "wait": 1}],
        shunting=[{"at": 400, "length": 200}],
        limited_supervision=[{"at": 1000, "length": 200}],
        crossings=[{"at": 1500, "length": 20, "speed": 20, "stop_first": True}],
    )
    path = tmp_path / "areas.txt"
    path.write_text("".join(exported_text("areas", ride_for_entries(layout))), encoding="utf-8")
    modes = [mode for mode, _ in modes_to_the_end(Journey(load_track(str(path))))]
    assert modes[3:] == [Mode.SH, Mode.SB, Mode.SR, Mode.FS, Mode.LS, Mode.FS]


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        (
            {"on_sight": [{"at": 500, "length": 300}], "shunting": [{"at": 700, "length": 200}]},
            r"shunting\[0\]: at: 700 must be 800 or more, to follow on_sight\[0\]",
        ),
        (
            {"reversing": [{"at": 500, "length": 300}, {"at": 850, "length": 10}]},
            r"reversing\[1\]: at: 850 must be 900 or more",
        ),
        (
            {"levels": [{"at": 0, "level": 0}], "reversing": [{"at": 500, "length": 300}]},
            r"reversing\[0\]: at: it must lie in level 1 or 2",
        ),
        ({"shunting": [{"at": 2900, "length": 200}]}, "ends at 3100, past the last stop"),
        ({"traction_changes": [{"at": 500, "system": "steam"}]}, "ac_25kv"),
    ],
)
def test_an_area_that_cannot_be_is_named(keys, complaint):
    with pytest.raises(Exception, match=complaint):
        make_layout(**keys)


def test_a_run_by_hand_ends_and_waits_for_a_new_mission():
    journey = ride(2, end=600)
    journey.run_until(lambda: journey.front > 400)
    stop_by_hand(journey)
    assert hint(journey) == "End of the line"
    journey.run_until(lambda: journey.arrivals, 5)
    journey.desk.set_lever(1)
    journey.clock.advance(30)
    assert journey.arrivals == [journey.front]
    assert journey.simulation.marker.is_over
    assert hint(journey) == "The run is over; Home starts anew"
    journey.desk.new_mission()
    journey.clock.advance(0.5)
    assert hint(journey) == "Going back to the start"
    journey.clock.advance(3)
    assert (journey.front, journey.view.mode) == (0, Mode.SB)
    assert not journey.simulation.has_ended


def test_the_end_of_a_run_leaves_a_trip_to_be_acknowledged():
    journey = ride(1, end=600)
    journey.run_until(lambda: journey.front > 560)
    journey.desk.set_lever(0.25)
    journey.run_until(lambda: journey.arrivals)
    journey.desk.set_lever(0)
    journey.clock.advance(30)
    assert (journey.view.mode, hint(journey)) == (Mode.TR, "Answer on the display")
    assert journey.front > 600


def test_on_soft_keys_the_hint_names_the_key():
    journey = ride(1)
    journey.run_until(lambda: journey.view.asks_for_mode)
    journey.desk.take_over()
    assert hint(journey) == "Hold the flashing symbol for 2 s"
    assert hint(journey, soft_keys=True) == "Hold H7 for 2 s"
