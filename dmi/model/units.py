"""Speeds as the driver reads them. Everywhere else they are km/h."""

import math

from dmi.etcs import Units

KMH, MPH = Units.KMH, Units.MPH
NAMES = {KMH: "km/h", MPH: "mph"}
KMH_PER_MPH = 1.609344
_FLOAT_ERROR = 0.001  # Of a speed that has crossed the wire in 32 bits.
_HALF_A_TENTH = 0.05  # An EVC that rounds to tenths of km/h sends 100 mph as 160.9.


def whole_speed(speed: float, units: Units = KMH) -> int:
    """Our choice: rounded up, so that 0 means standstill and over-speed shows in the digits."""
    speed -= _FLOAT_ERROR
    return math.ceil(speed if units is KMH else speed / KMH_PER_MPH)


def whole_limit(speed: float, units: Units) -> int:
    """In mph it is rounded down, so that converting a limit never raises it."""
    if units is KMH:
        return whole_speed(speed)
    return math.floor((speed + _HALF_A_TENTH + _FLOAT_ERROR) / KMH_PER_MPH)
