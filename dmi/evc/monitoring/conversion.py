"""The conversion model: from brake percentage, brake position and length to brakes (3.13.3).

It holds only within the limits of 3.13.3.2.1. Beyond them a train needs braking models of its own.
"""

from dmi.evc.monitoring.brakes import Brake, BrakePerformance
from dmi.evc.monitoring.fixed_values import KMH
from dmi.evc.monitoring.steps import Steps
from dmi.evc.monitoring.train import BrakePosition, TrainData

# A.3.7.5 and A.3.7.6: the top of each step in km/h, and a3, a2, a1, a0.
_POLYNOMIALS = (
    (100, (-6.30e-07, 6.10e-05, 4.72e-03, 0.0663)),
    (120, (2.73e-07, -4.54e-06, 5.14e-03, 0.1300)),
    (150, (5.58e-08, -6.76e-06, 5.81e-03, 0.0479)),
    (180, (3.00e-08, -3.85e-06, 5.52e-03, 0.0480)),
    (float("inf"), (3.23e-09, 1.66e-06, 5.06e-03, 0.0559)),
)
# A.3.8.6 and A.3.9.8: the emergency and the service brake.
_REACTION_TIMES = {
    BrakePosition.PASSENGER_P: (1.42, 1.06),
    BrakePosition.FREIGHT_P: (2.99, 2.07),
    BrakePosition.FREIGHT_G: (9.30, 5.70),
}


def convert(train: TrainData) -> BrakePerformance:
    """The nominal brakes, with the build-up times for a target speed of zero."""
    emergency_reaction, service_reaction = _REACTION_TIMES[train.brake_position]
    percentage = train.brake_percentage
    return BrakePerformance(
        # A.3.7.1
        Brake(_basic_deceleration(min(percentage, 135)), service_reaction, _service_time(train)),
        Brake(_basic_deceleration(percentage), emergency_reaction, _emergency_time(train)),
    )


def target_speed_factor(train: TrainData) -> float:
    """kto: how much longer the build-up times are for a target speed above zero (A.3.8.5)."""
    if train.gamma:
        return 1.0
    return 1.16 if train.brake_position is BrakePosition.FREIGHT_G else 1.20


def _basic_deceleration(percentage: float) -> Steps:
    first_top = 16.85 * percentage**0.428  # A.3.7.3
    tops, values = [first_top], [0.0075 * percentage + 0.076]  # A.3.7.4
    for top, (a3, a2, a1, a0) in _POLYNOMIALS:
        if top > first_top:
            tops.append(top)
            values.append(a3 * percentage**3 + a2 * percentage**2 + a1 * percentage + a0)
    return Steps(tuple(values), tuple(top * KMH for top in tops[:-1]))


def _emergency_time(train: TrainData) -> float:
    """A.3.8.1 to A.3.8.3."""
    hundreds = train.length / 100
    if not train.is_passenger and hundreds > 9:
        return -0.40 + 1.60 * hundreds + 0.03 * hundreds**2
    if train.brake_position is BrakePosition.FREIGHT_G:
        return 12.00 + 0.05 * hundreds**2
    return 2.30 + 0.17 * max(hundreds, 4) ** 2


def _service_time(train: TrainData) -> float:
    """A.3.9.1 to A.3.9.3."""
    hundreds = train.length / 100
    if train.is_passenger:
        return 3.00 + 1.50 * hundreds + 0.10 * hundreds**2
    if hundreds > 9:
        return 10.50 + 0.32 * hundreds + 0.18 * hundreds**2
    if train.brake_position is BrakePosition.FREIGHT_G:
        hundreds = max(hundreds, 4)
    return 3.00 + 2.77 * hundreds
