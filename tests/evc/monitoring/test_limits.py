"""The supervision limits against values worked from the formulas of 3.13.8 and 3.13.9."""

from math import inf, sqrt

import pytest
from pytest import approx

from dmi.etcs.terms import Monitoring, SupervisionStatus
from dmi.evc.monitoring import (
    KMH,
    BrakePosition,
    EndOfAuthority,
    Gradient,
    LimitOfAuthority,
    NationalValues,
    Restriction,
    Steps,
    TrainData,
)
from support.braking import at, first_location, monitor_on

END = 5000
SAFE, SERVICE, T_BE, T_BS = 0.685755, 1.0885, 5.522, 6.4  # worked out in support.braking
SVL = EndOfAuthority(END)
EOA = EndOfAuthority(END, supervised_location=END + 3000)
LIMITS = (
    lambda result: result.monitoring is Monitoring.TSM,
    lambda result: (
        result.status
        in (SupervisionStatus.OVER_SPEED, SupervisionStatus.WARNING, SupervisionStatus.INTERVENTION)
    ),
    lambda result: result.traction_cut_off,
    lambda result: result.status is SupervisionStatus.INTERVENTION,
    lambda result: result.emergency_brake,
)
SBI, EBI = LIMITS[3:]


def distance(monitor, limit, kmh=108, **motion):
    """How far before the end the limit lies."""
    return END - first_location(monitor, limit, kmh, END - 0.01, **motion)


def metres(expected):
    return approx(expected, abs=0.01)


def test_limits_from_the_ebd():
    # At 30 m/s: EBD 900 / (2 * 0.685755) = 656.21; EBI + 30 * 5.522; SBI2 + 30 * 6.4;
    # W = SBI2 + 30 * 2; P = SBI2 + 30 * 4; I = P + 30 * 9.12.
    monitor = monitor_on(authority=SVL)
    found = [distance(monitor, limit) for limit in LIMITS]
    assert found == metres([1407.47, 1133.87, 1073.87, 1013.87, 821.87])


def test_limits_from_the_sbd():
    # SBD 900 / (2 * 1.0885) = 413.41; SBI1 + 30 * 6.4; the others as above.
    monitor = monitor_on(authority=EOA)
    assert [distance(monitor, limit) for limit in LIMITS[:4]] == metres(
        [999.01, 725.41, 665.41, 605.41]
    )


def test_only_the_ebd_uses_the_max_safe_front():
    assert distance(monitor_on(authority=SVL), SBI, doubt=40) == metres(1013.87 + 40)
    assert distance(monitor_on(authority=EOA), SBI, doubt=40) == metres(605.41)


@pytest.mark.parametrize(
    "track",
    [
        {"restrictions": [Restriction(END, 6000, 36 * KMH)]},
        {"authority": LimitOfAuthority(END, 36 * KMH)},
    ],
)
def test_a_lower_speed_ahead(track):
    # The EBD crosses 36 + 7.5 km/h at the target, and kto = 1.2 lengthens both times.
    ebi = (30**2 - (43.5 / 3.6) ** 2) / (2 * SAFE) + 30 * 1.2 * T_BE
    sbi = ebi + 30 * 1.2 * T_BS
    indication = sbi + 30 * 4 + 30 * (0.8 * 1.2 * T_BS + 4)
    found = [distance(monitor_on(**track), limit) for limit in LIMITS]
    assert found == metres([indication, sbi + 120, sbi + 60, sbi, ebi])


def test_the_end_of_the_sr_distance_is_like_an_svl():
    assert distance(monitor_on(sr_end=END), EBI) == metres(821.87)


def test_the_curve_changes_with_the_speed_step():
    first_step = 16.85 * 135**0.428 / 3.6
    faster = 0.63 * (5.58e-8 * 135**3 - 6.76e-6 * 135**2 + 5.81e-3 * 135 + 0.0479)
    ebd = first_step**2 / (2 * SAFE) + (40**2 - first_step**2) / (2 * faster)
    assert distance(monitor_on(authority=SVL), EBI, 144) == metres(ebd + 40 * T_BE)


def test_acceleration_and_speed_error_move_the_ebi():
    # T_traction = 10 - (2 + 6.4) = 1.6 at 0.6 m/s2; the remaining 3.922 s at 0.4 m/s2.
    train = TrainData(traction_cut_off_time=10)
    v_bec = 31 + 0.96 + 1.5688
    d_bec = (31 + 0.48) * 1.6 + (31.96 + 0.7844) * 3.922
    found = distance(monitor_on(train, authority=SVL), EBI, acceleration=0.6, speed_error=3.6)
    assert found == metres(v_bec**2 / (2 * SAFE) + d_bec)


def test_braking_and_an_inhibited_speed_error_do_not():
    monitor = monitor_on(national=NationalValues(q_nvinhsmicperm=True), authority=SVL)
    assert distance(monitor, EBI, acceleration=-0.5, speed_error=3.6) == metres(821.87)


@pytest.mark.parametrize(
    ("permille", "length", "gravity"),
    [(-20, 300 + 200, -9.81 * 20 / 1020), (20, 300 - 200, 9.81 * 20 / 1150)],
)
def test_a_slope_counts_while_it_is_the_lowest_under_the_train(permille, length, gravity):
    monitor = monitor_on(authority=SVL, gradients=[Gradient(END - 550, END - 250, permille)])
    ebd = length + (900 - 2 * (SAFE + gravity) * length) / (2 * SAFE)
    assert distance(monitor, EBI) == metres(ebd + 30 * T_BE)


def test_a_train_is_stopped_above_a_slope_that_it_could_not_hold():
    # 0.63 * 0.301 = 0.19 m/s2 of brake against 0.29 of gravity.
    train = TrainData(brake_percentage=30)
    monitor = monitor_on(train, authority=SVL, gradients=[Gradient(END - 1000, END, -30)])
    assert distance(monitor, EBI, 36) == metres(1000 + 100 / (2 * 0.63 * 0.301) + 10 * T_BE)


def test_an_endless_such_slope_allows_no_speed():
    train = TrainData(brake_percentage=30)
    monitor = monitor_on(train, authority=SVL, gradients=[Gradient(-inf, inf, -30)])
    assert at(monitor, 0, 5).emergency_brake


def test_reduced_adhesion_caps_the_deceleration():
    national = NationalValues(a_nvmaxredadh2=0.5)
    everywhere = monitor_on(national=national, authority=SVL, slippery=True)
    assert distance(everywhere, EBI) == metres(900 / (2 * 0.5) + 30 * T_BE)
    # 100 m of profile, and the train's length after it.
    patch = monitor_on(national=national, authority=SVL, reduced_adhesion=[(END - 500, END - 400)])
    assert distance(patch, EBI) == metres(300 + (900 - 300) / (2 * SAFE) + 30 * T_BE)


def test_national_correction_factors():
    # A_ebmax = 1.0885 lies halfway between the pivots, so Kv is 0.8 up to 20 m/s and then 0.6.
    national = NationalValues(
        kv_int_passenger_a=Steps((0.9, 0.7), (20,)),
        kv_int_passenger_b=Steps((0.7, 0.5), (20,)),
        a_nvp12=0.9885,
        a_nvp23=1.1885,
        kr_int=Steps((0.5, 1.0, 0.5), (100, 200)),
        m_nvktint=1.0,
    )
    ebd = 400 / (2 * 0.8 * SERVICE) + 500 / (2 * 0.6 * SERVICE)
    assert distance(monitor_on(national=national, authority=SVL), EBI) == metres(ebd + 30 * 5.02)


def test_long_freight_in_g():
    # 80 %: 0.63 * 0.676; 700 m: T_be = 1.1 * (12 + 0.05 * 49), T_bs = 3 + 2.77 * 7.
    train = TrainData(700, 100 * KMH, 80, BrakePosition.FREIGHT_G)
    ebi = 625 / (2 * 0.42588) + 25 * 15.895
    sbi = ebi + 25 * 22.39
    found = [distance(monitor_on(train, authority=SVL), limit, 90) for limit in LIMITS]
    assert found == metres([sbi + 100 + 25 * (0.8 * 22.39 + 4), sbi + 100, sbi + 50, sbi, ebi])


def test_without_the_service_brake_the_sbi_is_the_ebi():
    monitor = monitor_on(national=NationalValues(q_nvsbtsmperm=False), authority=SVL)
    assert distance(monitor, SBI) == metres(821.87)


def test_a_slow_train_needs_only_part_of_the_service_ramp():
    # A.3.12: a ramp of 2 * (6.4 - 1.06) s takes 2 m/s off in this time, at a mean 2/3 of the speed.
    on_ramp = sqrt(2 * 2 * 10.68 / SERVICE)
    assert distance(monitor_on(authority=EOA), SBI, 7.2) == metres(2 * (1.06 + on_ramp * 2 / 3))
    # At 5 m/s, the step with the same loss of speed (A.3.12.8) is the later one.
    on_ramp = sqrt(2 * 5 * 10.68 / SERVICE)
    expected = 5**2 / (2 * SERVICE) + 5 * (1.06 + on_ramp / 2)
    assert distance(monitor_on(authority=EOA), SBI, 18) == metres(expected)


@pytest.mark.parametrize(("kmh", "acceleration"), [(88, 0.0), (87.6, 0.02)])
def test_the_reduced_step_covers_the_distance_of_the_ramp(kmh, acceleration):
    # A.3.12.9.8, by small steps: how far the ramp takes to come down to 80 km/h.
    speed, ramp_distance, seconds = kmh / 3.6, 0.0, 0.0
    while speed > 80 / 3.6:
        effort = max(seconds - 1.562, 0) / (2 * (1.2 * T_BE - 1.562))
        speed += (acceleration - SAFE * effort) * 1e-4
        ramp_distance += speed * 1e-4
        seconds += 1e-4
    assert effort < 1
    foot_beyond_target = ((87.5 / 3.6) ** 2 - (80 / 3.6) ** 2) / (2 * SAFE)
    monitor = monitor_on(restrictions=[Restriction(END, 6000, 80 * KMH)])
    found = distance(monitor, EBI, kmh, acceleration=acceleration)
    assert found == metres(ramp_distance - foot_beyond_target)


def test_displayed_speeds_from_the_ebd():
    result = at(monitor_on(authority=SVL), END - 1200, 108, speed_error=3.6)
    left_at_sbi = 1200 - 30 * T_BS - 31 * T_BE
    assert result.sbi_speed == approx(sqrt(2 * SAFE * left_at_sbi) - 1)
    assert result.permitted_speed == approx(sqrt(2 * SAFE * (left_at_sbi - 30 * 4)) - 1)


def test_displayed_speeds_from_the_sbd():
    result = at(monitor_on(authority=EOA), END - 800, 108)
    assert result.sbi_speed == approx(sqrt(2 * SERVICE * (800 - 30 * T_BS)))
    assert result.permitted_speed == approx(sqrt(2 * SERVICE * (800 - 30 * (T_BS + 4))))


def test_the_distance_to_a_speed_drop_ends_at_the_foot_of_the_permitted_curve():
    # 3.13.9.3.5.10 at 10 m/s, where f41 = 2 + 6 * 10 / 470 km/h.
    safe_speed = (36 + 2 + 60 / 470) / 3.6
    ebd = (safe_speed**2 - (43.5 / 3.6) ** 2) / (2 * SAFE)
    foot = ebd + safe_speed * 1.562 + 10 * (4 + 1.06)
    monitor = monitor_on(restrictions=[Restriction(END, 6000, 36 * KMH)])
    assert at(monitor, END - 1200, 108, doubt=20).target_distance == approx(1200 - 20 - foot)
