"""Braking models as train data, and the guidance curve."""

from math import sqrt

import pytest
from attrs import evolve

from dmi.etcs import SupervisionStatus
from dmi.evc.monitoring import (
    KMH,
    Brake,
    EndOfAuthority,
    GammaBrakes,
    Gradient,
    NationalValues,
    NormalBrake,
    Position,
    Steps,
    Track,
    TrainData,
)
from dmi.evc.monitoring.build_up import BuildUp
from dmi.evc.monitoring.limits import Braking, EbdTarget, Motion, Target, TargetKind
from support.braking import at, first_location, monitor_on

KDRY = tuple(Steps((1 - 0.02 * level,)) for level in range(10))
BRAKES = GammaBrakes(Brake(Steps((1.0,)), 1, 3), Brake(Steps((1.2,)), 1, 2), KDRY, Steps((0.8,)))
NORMAL = NormalBrake(Steps((0.4,)), Steps((2.0,)), Steps((5.0,)))
TRAIN = TrainData(max_speed=300 * KMH, rotating_mass=0, gamma=BRAKES, normal_brake=NORMAL)
GUIDED = NationalValues(q_nvguiperm=True)
END = EndOfAuthority(20_000, 20_200)


def ebi_distance(national, train=TRAIN, speed=80.0, to=0.0, acceleration=0.0, **track):
    target = EbdTarget(
        Braking(Track(**track), train, national),
        Target(TargetKind.LOA if to else TargetKind.SVL, 0, to),
    )
    return -target.limits(Motion(speed, acceleration, 0, Position.exact(-20_000))).ebi


@pytest.mark.parametrize(
    ("level", "adhesion", "safe"),  # 3.13.6.2.1.4
    [(9, 0, 0.82 * 0.8 * 1.2), (0, 1, 1.2), (4, 0.5, 0.92 * 0.9 * 1.2)],
)
def test_confidence_and_adhesion_count_but_no_integrated_factor(level, adhesion, safe):
    national = NationalValues(m_nvebcl=level, m_nvavadh=adhesion, m_nvktint=1.5)
    assert ebi_distance(national) == pytest.approx(80**2 / (2 * safe) + 80 * 2)


def test_the_build_up_time_is_the_same_for_a_target_speed_above_zero():
    crossing = (100 + 7.5) * KMH
    expected = (80**2 - crossing**2) / (2 * 0.82 * 0.8 * 1.2) + 80 * 2
    assert ebi_distance(NationalValues(), to=100 * KMH) == pytest.approx(expected)


@pytest.mark.parametrize(("is_fitted", "cap"), [(True, 0.6), (False, 0.5)])
def test_a_brake_that_needs_no_adhesion_selects_the_first_limit(is_fitted, cap):
    train = evolve(TRAIN, has_adhesion_independent_brake=is_fitted)
    national = NationalValues(a_nvmaxredadh1=0.6, a_nvmaxredadh2=0.5)
    assert ebi_distance(national, train, slippery=True) == pytest.approx(80**2 / (2 * cap) + 160)


def test_without_a_cut_off_command_traction_lasts_into_the_emergency_braking():
    """3.13.9.3.2.3 b: 1 s at 1 m/s2, then 1 s at 0.4 m/s2."""
    train, dry = evolve(TRAIN, has_traction_cut_off=False), NationalValues(m_nvebcl=0, m_nvavadh=1)
    expected = 81.4**2 / 2.4 + 80.5 + 81.2
    assert ebi_distance(dry, train, acceleration=1) == pytest.approx(expected)
    warned = at(monitor_on(train, authority=END), 19_990, 100)
    assert warned.service_brake and not warned.traction_cut_off


@pytest.mark.parametrize(
    ("permille", "normal"),  # 3.13.6.4.3
    [(0, 0.4), (10, 0.4 + 0.0981 - 0.02), (-10, 0.4 - 0.0981 + 0.05)],
)
def test_the_guidance_curve_gives_the_permitted_speed(permille, normal):
    monitor = monitor_on(TRAIN, GUIDED, authority=END, gradients=[Gradient(0, 30_000, permille)])
    assert at(monitor, 17_000, 185).permitted_speed == pytest.approx(sqrt(2 * normal * 3000))
    speed = 250 * KMH
    over = first_location(
        monitor,
        lambda result: (
            result.status is SupervisionStatus.OVER_SPEED
            or result.traction_cut_off
            or result.service_brake
        ),
        250,
        20_000,
    )
    assert over == pytest.approx(20_000 - speed**2 / (2 * normal), abs=0.01)


def test_the_guidance_curve_moves_no_intervention_and_needs_the_national_value():
    guided, plain = (
        at(monitor_on(TRAIN, each, authority=END), 17_000, 215)
        for each in (GUIDED, NationalValues())
    )
    assert guided.sbi_speed == plain.sbi_speed
    assert guided.permitted_speed < 215 * KMH < plain.permitted_speed


def test_a_train_without_a_normal_brake_is_guided_with_half_its_service_brake():
    monitor = monitor_on(evolve(TRAIN, normal_brake=None), GUIDED, authority=END)
    assert at(monitor, 17_000, 190).permitted_speed == pytest.approx(sqrt(2 * 0.5 * 3000))


def test_slippery_rail_behind_the_estimated_front_counts_for_the_reduced_time():
    """A.3.12.2.2 looks from the min safe front end. The train is 200 m long."""
    national = NationalValues(a_nvmaxredadh2=0.3)
    safe = Braking(Track(reduced_adhesion=[(-900, -300)]), TRAIN, national).safe
    build_up = BuildUp(safe, 1, -1000, 0, 0)
    # The ramp of 2 s takes off 0.79 m/s on dry rails, but only 0.3 m/s on slippery ones.
    assert build_up.reduced(Position.exact(-90), 0.5) < 2
    assert build_up.reduced(Position(-90, -110, -70), 0.5) == 2
