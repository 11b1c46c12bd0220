"""No driving passes the supervised location.

The driver pulls against the brakes, and traction lasts its whole cut-off time.
An SvL right at the EOA holds only until the first stop: 3.13.10 revokes every command at
standstill, so a driver who keeps starting again creeps over it and is tripped there.
"""

import random

import pytest

from dmi.evc.monitoring import (
    CALCULATED,
    KMH,
    BrakePosition,
    EndOfAuthority,
    Gradient,
    NationalValues,
    Position,
    Restriction,
    TrainData,
    brake_performance,
    gradient_acceleration,
)
from support.braking import advance, monitor_on

EOA = 2500.0
STEP = 0.1
CYCLES = 30_000
SEEDS = range(6)


def any_train(dice):
    position = dice.choice(list(BrakePosition))
    if position is BrakePosition.PASSENGER_P:
        return TrainData(dice.uniform(50, 900), 200 * KMH, dice.uniform(80, 250), position)
    return TrainData(dice.uniform(100, 1500), 100 * KMH, dice.uniform(60, 120), position)


def hills(dice):
    edges = [-2000, *sorted(dice.uniform(0, EOA) for _ in range(2)), 2 * EOA]
    return [Gradient(edges[i], edges[i + 1], dice.uniform(-20, 20)) for i in range(3)]


def downhill(dice):
    return [Gradient(-2000, 2 * EOA, dice.uniform(-25, -15))]


def long_freight(dice):
    return TrainData(
        dice.uniform(900, 1500), 100 * KMH, dice.uniform(65, 100), BrakePosition.FREIGHT_G
    )


def drop_before_the_eoa(dice):
    return [Restriction(EOA - dice.uniform(10, 200), 2 * EOA, dice.choice([20, 40, 60]) * KMH)]


CASES = {
    "hills": lambda dice: (any_train(dice), hills(dice), []),
    "downhill": lambda dice: (any_train(dice), downhill(dice), []),
    "long freight in G": lambda dice: (long_freight(dice), hills(dice), []),
    "long freight in G downhill": lambda dice: (long_freight(dice), downhill(dice), []),
    "speed drop": lambda dice: (any_train(dice), hills(dice), drop_before_the_eoa(dice)),
}


def mean_gradient(gradients, front, length):
    under = (
        max(min(g.end, front) - max(g.start, front - length), 0) * g.permille for g in gradients
    )
    return sum(under) / length


def stops(dice, case, national, authority):
    """Where the train comes to a stop under a brake command, until it is tripped."""
    train, gradients, restrictions = CASES[case](dice)
    monitor = monitor_on(
        train,
        national,
        authority=authority,
        gradients=gradients,
        restrictions=restrictions,
        reference_location=EOA - dice.uniform(0, 300),
    )
    brakes = brake_performance(train)
    full_power = 1.0 if train.brake_position is BrakePosition.PASSENGER_P else 0.4
    restless = dice.choice([0, 0.02])
    front = speed = acceleration = traction = service = emergency = cut_off = 0.0
    handle = 1
    for _ in range(CYCLES):
        result = monitor.cycle(speed, acceleration, Position.exact(front))
        tripped = front > EOA
        braked = result.service_brake or result.emergency_brake or tripped
        if dice.random() < restless:
            handle = dice.choice([1, 1, 1, 0, -1])
        cut_off = cut_off + STEP if result.traction_cut_off or braked else 0
        if not cut_off:
            traction = max(handle, 0) * full_power
        elif cut_off > train.traction_cut_off_time:
            traction = 0
        braking = max(
            brakes.service.deceleration(speed) * brakes.service.effort(service),
            brakes.emergency.deceleration(speed) * brakes.emergency.effort(emergency),
        )
        service = advance(brakes.service, service, result.service_brake or handle < 0, STEP)
        emergency = advance(brakes.emergency, emergency, result.emergency_brake or tripped, STEP)
        gravity = gradient_acceleration(mean_gradient(gradients, front, train.length), train)
        before, speed = speed, max(speed + (traction + gravity - braking) * STEP, 0)
        acceleration = (speed - before) / STEP
        front += (before + speed) / 2 * STEP
        if speed == 0 and braked:
            yield front
            if tripped:
                return


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_train_driven_until_it_is_tripped_stops_in_the_overlap(case, seed):
    dice = random.Random(f"{case} {seed}")
    national = NationalValues(q_nvsbtsmperm=dice.random() < 0.5, q_nvemrrls=dice.random() < 0.5)
    svl = EOA + dice.uniform(60, 300)
    authority = EndOfAuthority(EOA, svl, CALCULATED if seed % 3 else None)
    assert EOA < max(stops(dice, case, national, authority)) < svl


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("seed", SEEDS)
def test_without_an_overlap_the_train_is_stopped_short_of_the_eoa(case, seed):
    dice = random.Random(f"{case} {seed}")
    national = NationalValues(q_nvsbtsmperm=dice.random() < 0.5)
    assert next(stops(dice, case, national, EndOfAuthority(EOA))) < EOA
