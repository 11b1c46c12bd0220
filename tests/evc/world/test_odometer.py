"""The odometer that errs: its bounds, and rides with it."""

from copy import deepcopy

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from dmi.etcs import items
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_file import load_line
from dmi.evc.world.odometer import Odometer
from support.journey import Journey, make_layout

LEGS = st.lists(st.tuples(st.floats(-20, 138), st.floats(-2, 2), st.integers(1, 200)), max_size=6)


def allowed_speed_error(kmh):
    """SUBSET-041 5.3.1.2"""
    return 2 + max(abs(kmh) - 30, 0) * 10 / 470


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.integers(0, 2**32 - 1), LEGS)
def test_any_movement_is_measured_within_the_bounds(seed, legs):
    odometer, true = Odometer(seed), 0.0
    for speed, acceleration, cycles in legs:
        balise, found = true, odometer.at_balise(true)
        for _ in range(cycles):
            true += speed / 10
            odometer.follow(true, speed, acceleration)
            measured, kmh = odometer.reading - found, speed * 3.6
            assert abs(measured - (true - balise)) <= 5 + 0.05 * abs(measured)
            assert abs(kmh * odometer.scale - kmh) <= allowed_speed_error(kmh * odometer.scale)


def test_a_seed_decides_the_errors_and_they_go_both_ways():
    def error(odometer):
        for metres in range(1001):
            odometer.follow(metres, 10, 0)
        return odometer.at_balise(1000) - 1000

    errors = [error(Odometer(seed)) for seed in range(20)]
    assert errors == [error(deepcopy(Odometer(seed))) for seed in range(20)]
    assert min(errors) < -15 and max(errors) > 15


def ride(layout, **options):
    """To the end. The true front end must lie within the interval all the way."""
    journey = Journey(layout, **options)
    state, balises = journey.simulation._evc._equipment.state, {}
    for group in layout.groups.entries:
        balises[group.number] = group.origin
    errors, stands = [], []

    def look():
        if group := state.last_group:
            true = group.location + journey.front - balises[group.identity % 2**14]
            assert state.min_front - 1e-6 <= true <= state.max_front + 1e-6
            errors.append(abs(true - state.front))
        commands = journey.simulation.commands
        assert not (commands.service_brake or commands.emergency_brake), journey.front
        assert journey.view[items.SUPERVISION_STATUS] in (None, "NoS", "IndS"), journey.front
        if not journey.kmh:
            stands.append(journey.front)
        return journey.arrivals

    journey.run_until(look, 1500)
    assert journey.arrivals[0] > layout.line.length - 300
    return max(errors), stands


def with_seed(name, seed):
    return Layout(evolve(load_line(name).line, odometer_seed=seed))


@pytest.mark.parametrize("seed", [2, 31])  # Wheels that are much too small, and much too large.
def test_the_demo_is_driven_without_an_intervention(seed):
    assert ride(with_seed("demo", seed))[0] > 10


def test_a_newcomer_gets_through_the_demo_by_the_dial_and_the_signals():
    journey = Journey(load_line("demo"))
    view, signals = journey.view, journey.simulation.signals

    def lever(front):
        """Full traction, nothing, or the full brake."""
        speed, permitted = view[items.TRAIN_SPEED] or 0, view[items.PERMITTED_SPEED]
        limit = 55 if permitted is None else max(permitted, view[items.RELEASE_SPEED] or 0)
        if view[items.SUPERVISION_STATUS] == "IndS" and not view[items.RELEASE_SPEED]:
            limit = min(limit, max(view[items.TARGET_SPEED] or 0, 30, 0.8 * limit))
        signal = signals.next_at_stop(front)
        if signal and signal.at - front < 50 + (speed / 3.6) ** 2:
            return -1
        return -1 if speed > limit - 3 else 1 if speed < limit - 10 else 0

    journey.simulation._driver._lever_at = lever
    journey.run_until(lambda: journey.arrivals or journey.simulation.commands.emergency_brake, 1500)
    assert journey.arrivals and journey.arrivals[0] > 10400


def test_the_ato_stops_at_its_stopping_points():
    layout = with_seed("ato", 2)
    _, stands = ride(layout)
    for stop in layout.line.stops:
        assert stop.skip or any(abs(at - stop.stopping_point) <= stop.window for at in stands)


def test_a_level_1_stop_far_from_any_signal_can_be_left():
    stops = [{"at": 1900, "name": "Halt", "wait": 1}, {"at": 2400, "name": "End"}]
    assert ride(make_layout(stops=stops, odometer_seed=31))[0] > 10


def test_a_line_that_does_not_ask_is_measured_exactly():
    assert ride(make_layout(stops=[{"at": 900, "name": "End"}]))[0] == pytest.approx(0, abs=1e-6)
