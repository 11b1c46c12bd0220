"""Speeds as the driver reads them. Everywhere else they are km/h."""

import math

from dmi.etcs import Units

KMH, MPH = Units.KMH, Units.MPH
NAMES = {KMH: "km/h", MPH: "mph"}
KMH_PER_MPH = 1.609344
_FLOAT_ERROR = 0.001  # Of a speed that has crossed the wire in 32 bits.
_HALF_A_TENTH = 0.05  # An EVC that rounds to tenths of km/h sends 100 mph as 160.9.


def in_units(speed: float, units: Units) -> float:
    return speed if units is KMH else speed / KMH_PER_MPH


def whole_speed(speed: float, units: Units = KMH) -> int:
    """Our choice: rounded up, so that 0 means standstill and over-speed shows in the digits."""
    return math.ceil(in_units(speed - _FLOAT_ERROR, units))


def whole_limit(speed: float, units: Units) -> int:
    """Rounded down, so that showing a limit never raises it."""
    return math.floor(in_units(speed + _HALF_A_TENTH + _FLOAT_ERROR, units))
