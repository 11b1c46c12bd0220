"""The simulated train's gauges, with the figures of docs/integrator/simulator.md."""

import pytest

from support.journey import Journey, cab, make_layout


def start(*, reads_values=True, **line):
    rig = cab()
    rig.display.extras.use.reads_values = reads_values
    journey = Journey(make_layout(**line), rig)
    journey.run_until(lambda: journey.kmh > 30)
    return journey


def gauges(journey):
    return {name: float(text) for name, text in journey.display.extras.values.items()}


def test_a_display_that_reads_no_own_value_gets_none():
    assert gauges(start(reads_values=False)) == {}


def test_the_gauges_follow_the_lever():
    journey = start()
    journey.desk.set_lever(1)
    journey.clock.advance(5)
    pulling = gauges(journey)
    reservoir = pulling.pop("MainReservoir")
    assert pulling == {"BrakePipe": 5, "BrakeCylinder": 0, "LineVoltage": 23.5, "Traction": 100}
    journey.desk.set_lever(-1)
    journey.clock.advance(6)
    braking = gauges(journey)
    assert 8 < braking.pop("MainReservoir") < reservoir <= 10
    assert braking == {"BrakePipe": 3.5, "BrakeCylinder": 3.8, "LineVoltage": 25, "Traction": -100}
    journey.run_until(lambda: journey.kmh == 0)
    journey.clock.advance(1)
    assert gauges(journey)["Traction"] == 0


def test_the_emergency_brake_empties_the_pipe():
    journey = start()
    for _ in range(150):
        journey.desk.supply_speed(40)
        journey.clock.advance(0.1)
    assert journey.simulation.commands.emergency_brake
    assert (gauges(journey)["BrakePipe"], gauges(journey)["BrakeCylinder"]) == (0, 3.8)


@pytest.mark.parametrize("kind", ["neutral_section", "lower_pantograph"])
def test_a_powerless_section(kind):
    journey = start(conditions=[{"at": 300, "length": 100, "kind": kind}])
    for place, has_power in (220, True), (310, False), (390, False), (540, True):
        journey.run_until(lambda place=place: journey.front > place)
        assert (gauges(journey)["LineVoltage"] > 23) == has_power
        assert has_power or gauges(journey)["LineVoltage"] == gauges(journey)["Traction"] == 0
