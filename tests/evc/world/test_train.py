"""The physics against figures worked by hand from simulator.md and SUBSET-026 A.3."""

import math

import pytest

from dmi.evc.monitoring import BrakePosition, TrainData
from dmi.evc.ports import TrainOutputs
from dmi.evc.world.train import Train
from support.journey import make_layout

FREE = TrainOutputs(service_brake=False, emergency_brake=False, traction_cut_off=False)
SERVICE, EMERGENCY = TrainOutputs(True, False, False), TrainOutputs(False, True, False)
CUT_OFF = TrainOutputs(False, False, True)


def run(train, seconds, lever=0, direction=1, commands=FREE):
    for _ in range(round(seconds * 10)):
        train.step(lever, direction, commands)


def rolling(speed, lever=0, **data):
    """With the lever long since there."""
    train = Train()
    train.fit(TrainData(**data))
    run(train, 4, lever)
    train.speed, train.odometer = speed, 0
    return train


@pytest.mark.parametrize(
    ("speed", "position", "expected"),
    [
        (5, BrakePosition.PASSENGER_P, 1.0 - 0.011),
        (40, BrakePosition.PASSENGER_P, 16 / 40 - 0.074),
        (20, BrakePosition.FREIGHT_G, 5 / 20 - 0.026),
    ],
)
def test_traction_is_limited_by_force_and_then_by_power(speed, position, expected):
    train = rolling(speed, lever=1, brake_position=position)
    run(train, 0.1, lever=1)
    assert train.acceleration == pytest.approx(expected)


def test_coasting_follows_the_solution_of_its_equation():
    """dv/dt = -(a + c v^2) gives v = k tan(atan(v0 / k) - t sqrt(a c)), with k = sqrt(a / c)."""
    train, k = rolling(40), math.sqrt(0.01 / 0.00004)
    run(train, 100)
    expected = k * math.tan(math.atan(40 / k) - 100 * math.sqrt(0.01 * 0.00004))
    assert train.speed == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(("permille", "rotating", "way"), [(20, 1.15, -1), (-20, 1.02, 1)])
def test_an_unbraked_train_rolls_downhill_and_a_braked_one_stays(permille, rotating, way):
    train = rolling(0)
    train.permille = permille
    run(train, 10)
    acceleration = 9.81 * 0.02 / rotating - 0.01
    assert train.odometer == pytest.approx(way * acceleration * 10**2 / 2, rel=0.005)
    run(train, 10, lever=-1)
    stood_at = train.odometer
    run(train, 60, lever=-1)
    assert (train.speed, train.odometer) == (0, stood_at)


@pytest.mark.parametrize(
    ("commands", "data", "deceleration", "build_up"),
    [
        (EMERGENCY, {"brake_percentage": 150}, 0.0075 * 150 + 0.076, 2.3 + 0.17 * 16),
        (SERVICE, {"brake_percentage": 150}, 0.0075 * 135 + 0.076, 3 + 1.5 * 2 + 0.1 * 4),
        (
            EMERGENCY,
            {"brake_percentage": 70, "length": 500, "brake_position": BrakePosition.FREIGHT_G},
            0.0075 * 70 + 0.076,
            12 + 0.05 * 25,
        ),
    ],
)
def test_stopping_distance(commands, data, deceleration, build_up):
    """A.3.7 to A.3.9. The running resistance makes it a few per cent shorter."""
    train = rolling(25, **data)
    run(train, 90, commands=commands)
    nominal = 25 * build_up + 25**2 / (2 * deceleration)
    assert train.speed == 0
    assert 0.94 * nominal < train.odometer < nominal


@pytest.mark.parametrize("commands", [CUT_OFF, SERVICE, EMERGENCY])
def test_traction_is_gone_a_second_after_any_command(commands):
    train = rolling(10, lever=1)
    run(train, 0.5, lever=1, commands=commands)
    assert train.acceleration > 0.4
    run(train, 0.5, lever=1, commands=commands)
    assert train.acceleration < 0


@pytest.mark.parametrize("direction", [-1, 0, 1])
def test_the_direction_controller(direction):
    train = rolling(0)
    run(train, 10, lever=1, direction=direction)
    assert train.speed == pytest.approx(direction * 9, abs=0.2)  # Traction takes 2 s to rise.


def test_the_train_feels_the_mean_gradient_under_it():
    slopes = [{"at": 0, "permille": 4}, {"at": 1000, "permille": -8}]
    route = make_layout(gradients=slopes).route
    assert [route.mean_gradient(at, 200) for at in (0, 1000, 1050, 1200)] == [4, 4, 1, -8]
