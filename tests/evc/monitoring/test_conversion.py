"""The conversion model against values worked from A.3.7 to A.3.9."""

import pytest
from pytest import approx

from dmi.evc.monitoring import (
    KMH,
    BrakePosition,
    NationalValues,
    Steps,
    TrainData,
    brake_performance,
    gradient_acceleration,
)
from support.braking import advance


def emergency(percentage, kmh):
    return brake_performance(TrainData(brake_percentage=percentage)).emergency.deceleration(
        kmh * KMH
    )


@pytest.mark.parametrize(
    ("percentage", "kmh", "expected"),
    [
        # V_lim = 16.85 * 50^0.428 = 89.9
        (50, 89, 0.375 + 0.076),
        (50, 91, -0.07875 + 0.1525 + 0.236 + 0.0663),
        # V_lim = 16.85 * 80^0.428 = 109.9
        (80, 109, 0.6 + 0.076),
        (80, 120, 0.139776 - 0.029056 + 0.4112 + 0.13),
        # V_lim = 16.85 * 100^0.428 = 120.95
        (100, 120.9, 0.75 + 0.076),
        (100, 121, 0.0558 - 0.0676 + 0.581 + 0.0479),
        (100, 151, 0.03 - 0.0385 + 0.552 + 0.048),
        (100, 181, 0.00323 + 0.0166 + 0.506 + 0.0559),
    ],
)
def test_basic_deceleration(percentage, kmh, expected):
    assert emergency(percentage, kmh) == approx(expected)


def test_the_service_brake_counts_at_most_135_per_cent():
    brakes = brake_performance(TrainData(brake_percentage=200))
    assert brakes.service.deceleration(0) == approx(0.0075 * 135 + 0.076)
    assert brakes.emergency.deceleration(0) == approx(0.0075 * 200 + 0.076)


@pytest.mark.parametrize(
    ("position", "length", "emergency_times", "service_times"),
    [
        ("PASSENGER_P", 200, (1.42, 2.3 + 0.17 * 16), (1.06, 3 + 3 + 0.4)),
        ("PASSENGER_P", 600, (1.42, 2.3 + 0.17 * 36), (1.06, 3 + 9 + 3.6)),
        ("PASSENGER_P", 1000, (1.42, 2.3 + 17), (1.06, 3 + 15 + 10)),  # past the validity limit
        ("FREIGHT_P", 200, (2.99, 2.3 + 0.17 * 16), (2.07, 3 + 2.77 * 2)),
        ("FREIGHT_P", 1000, (2.99, -0.4 + 16 + 3), (2.07, 10.5 + 3.2 + 18)),
        ("FREIGHT_G", 200, (9.3, 12 + 0.05 * 4), (5.7, 3 + 2.77 * 4)),
        ("FREIGHT_G", 900, (9.3, 12 + 0.05 * 81), (5.7, 3 + 2.77 * 9)),
        ("FREIGHT_G", 1500, (9.3, -0.4 + 24 + 6.75), (5.7, 10.5 + 4.8 + 40.5)),
    ],
)
def test_reaction_and_build_up_times(position, length, emergency_times, service_times):
    brakes = brake_performance(TrainData(length=length, brake_position=BrakePosition[position]))
    for brake, times in ((brakes.emergency, emergency_times), (brakes.service, service_times)):
        assert (brake.reaction_time, brake.build_up_time) == approx(times)


def test_the_effort_is_half_at_the_equivalent_time():
    service = brake_performance(TrainData(length=200)).service
    efforts = [service.effort(seconds) for seconds in (0, 1.06, 6.4, 11.74, 60)]
    assert efforts == approx([0, 0, 0.5, 1, 1])


def test_a_brake_comes_off_as_slowly_as_it_came_on():
    service = brake_performance(TrainData(length=200)).service
    applied = advance(service, 0, True, 60)
    assert service.effort(advance(service, applied, False, 5.34)) == approx(0.5)
    assert advance(service, applied, False, 60) == 0


def test_the_real_train_keeps_up_with_generous_national_values():
    train = TrainData(brake_percentage=100, brake_position=BrakePosition.FREIGHT_P)
    national = NationalValues(kv_int_freight=Steps((1.2,)), kr_int=Steps((1.0,)), m_nvktint=0.5)
    brake = brake_performance(train, national).emergency
    assert (brake.deceleration(0), brake.build_up_time) == approx((1.2 * 0.826, 0.5 * 5.02))
    assert brake_performance(train, NationalValues()) == brake_performance(train)


def test_gravity_with_the_rotating_mass():
    # Figure 35 gives the first two.
    assert gradient_acceleration(-9, TrainData()) == approx(0.0865, abs=1e-4)
    assert gradient_acceleration(7, TrainData()) == approx(-0.05965, abs=1e-4)
    assert gradient_acceleration(-11, TrainData(rotating_mass=10)) == approx(0.0981)


def test_steps_that_do_not_fit_their_limits_are_refused():
    with pytest.raises(ValueError, match="one value more"):
        Steps((0.7, 0.6))
