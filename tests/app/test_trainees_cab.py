"""A cab marks its trainee's own driving, and carries out only the orders that it can."""

import pytest

from dmi.app.cab_orders import carry_out
from dmi.etcs import Mode
from dmi.evc.world.line_file import load_line
from dmi.links.station.messages import Order
from support.journey import Journey, cab, make_layout


@pytest.mark.parametrize(
    ("criteria", "has_trainee", "verdict"),
    [
        ({"trips": 0}, True, "fail"),
        ({"trips": 0}, False, "pass"),
        ({"automatic_seconds": 60}, True, "pass"),
        ({}, True, None),
    ],
)
def test_the_automatic_driver_fails_a_trainees_run(criteria, has_trainee, verdict):
    journey = Journey(make_layout(criteria=criteria), has_trainee=has_trainee)
    journey.clock.advance(2)
    assert journey.simulation.marker.verdict() == verdict


@pytest.mark.parametrize("place", [0, 60])
def test_the_preparation_and_the_way_to_a_place_do_not_count(place):
    journey = Journey(load_line("braking"), automatic=False, has_trainee=True)
    journey.simulation.start_at(place)
    journey.clock.advance(6)
    outcomes = {mark.key: mark.outcome for mark in journey.simulation.marker.marks()}
    assert journey.simulation.view.mode in (Mode.SR, Mode.FS)
    assert outcomes["automatic_seconds"] == "pass"


def test_going_back_pauses_the_cab_unless_it_is_refused():
    journey = Journey(load_line("braking"), cab(), automatic=False)
    simulation = journey.simulation
    simulation.keep_history()
    journey.clock.advance(3)
    with pytest.raises(ValueError, match="only 3 s long"):
        carry_out(Order("go_back", 60), simulation)
    assert not simulation.is_paused
    carry_out(Order("go_back", 1), simulation)
    assert simulation.is_paused
