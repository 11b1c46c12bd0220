"""The release speed and the start of its monitoring (3.13.9.4)."""

from math import inf, sqrt

import pytest
from pytest import approx

from dmi.etcs.terms import Monitoring
from dmi.evc.monitoring import CALCULATED, KMH, EndOfAuthority, Restriction, TrainData
from support.braking import at, first_location, monitor_on

SAFE, T_BE = 0.685755, 5.522  # worked out in support.braking


def in_rsm(result):
    return result.monitoring is Monitoring.RSM


def without_f41(safe_speed):
    """The speed v for which v + f41(v) is the given one."""
    kmh = safe_speed * 3.6
    return (kmh - 2 if kmh < 32 else (kmh - 2 + 300 / 470) / (1 + 10 / 470)) * KMH


def stopping_speed(room, delay, end_speed=0.0):
    """Solves u * delay + (u^2 - end_speed^2) / (2 * SAFE) = room."""
    return -SAFE * delay + sqrt((SAFE * delay) ** 2 + 2 * SAFE * room + end_speed**2)


def release_speed(monitor, **motion):
    return at(monitor, 4999, 1, **motion).release_speed


def within_resolution(expected):
    return approx(expected - 0.05 * KMH, abs=0.05 * KMH)


def test_rsm_starts_at_sbi1_when_the_svl_is_far():
    # At 11.111 m/s: 123.457 / (2 * 1.0885) + 11.111 * 6.4.
    monitor = monitor_on(authority=EndOfAuthority(5000, 5500, 40 * KMH))
    assert first_location(monitor, in_rsm, 10, 5000, doubt=20) == approx(5000 - 127.82, abs=0.01)


def test_rsm_starts_at_sbi2_when_the_svl_is_near():
    safe_speed = (40 + 2 + 100 / 470) / 3.6
    sbi2 = 5020 - safe_speed**2 / (2 * SAFE) - safe_speed * T_BE - 40 / 3.6 * 6.4
    monitor = monitor_on(authority=EndOfAuthority(5000, 5020, 40 * KMH))
    assert first_location(monitor, in_rsm, 10, 5000, doubt=20) == approx(sbi2 - 20, abs=0.01)


@pytest.mark.parametrize(
    ("level_1", "doubt", "trip", "delay"),
    [
        (False, 0, 2 * 12 + 10 + 0.1 * 300, T_BE),
        (False, 50, 100, T_BE),  # the confidence interval exceeds the predicted one
        (True, 0, 64 + 8, T_BE + 1),  # the antenna, and T41
    ],
)
def test_calculated_from_the_overlap(level_1, doubt, trip, delay):
    monitor = monitor_on(
        TrainData(antenna_offset=8),
        authority=EndOfAuthority(5000, 5250, CALCULATED, level_1),
        reference_location=4700,
    )
    expected = without_f41(stopping_speed(250 - trip, delay))
    assert release_speed(monitor, doubt=doubt) == within_resolution(expected)


def test_calculated_from_a_restriction_in_the_overlap():
    monitor = monitor_on(
        authority=EndOfAuthority(5000, 6000, CALCULATED),
        restrictions=[Restriction(5134, 6000, 20 * KMH)],
        reference_location=5000,
    )
    expected = without_f41(stopping_speed(134 - 34, 1.2 * T_BE, end_speed=27.5 * KMH))
    assert release_speed(monitor) == within_resolution(expected)


def test_no_overlap_leaves_no_speed():
    monitor = monitor_on(authority=EndOfAuthority(5000, 5000, CALCULATED))
    assert release_speed(monitor) == 0


@pytest.mark.parametrize(("end", "kmh"), [(4900, 25), (4800, 40)])
def test_a_restriction_in_the_area_of_rsm_limits_it(end, kmh):
    monitor = monitor_on(
        authority=EndOfAuthority(5000, 5500, 40 * KMH),
        restrictions=[Restriction(4700, end, 25 * KMH)],
    )
    assert release_speed(monitor) == approx(kmh * KMH)


def test_it_is_shown_with_the_eoa_and_holds_the_sbi_up():
    monitor = monitor_on(authority=EndOfAuthority(5000, 5500, 40 * KMH))
    assert at(monitor, 0, 100).release_speed is None
    result = at(monitor, 4870, 60)
    assert (result.monitoring, result.permitted_speed) == (Monitoring.TSM, 0)
    assert (result.release_speed, result.sbi_speed) == approx((40 * KMH, 40 * KMH))


def test_a_closer_temporary_end_takes_the_place_of_the_eoa():
    monitor = monitor_on(
        authority=EndOfAuthority(5000, 5500, 40 * KMH), temporary_ends=[EndOfAuthority(3000, inf)]
    )
    result = at(monitor, 2200, 108)
    assert (result.target.location, result.target_distance) == (3000, 800)
    assert result.release_speed is None
    assert result.permitted_speed == approx(sqrt(2 * 1.0885 * (800 - 30 * 10.4)))  # from the SBD
