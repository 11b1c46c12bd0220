"""Shorthands for the tests of speed and distance monitoring. Speeds are in km/h."""

from dmi.evc.monitoring import KMH, Monitor, NationalValues, Position, Track, TrainData

# 200 m, 135 %, passenger train in P. What the specification makes of it:
#   A_brake_emergency = A_brake_service = 0.0075 * 135 + 0.076 = 1.0885 up to 137.5 km/h (A.3.7)
#   A_brake_safe = 0.7 * 0.9 * 1.0885 = 0.685755
#   T_be = 1.1 * (2.3 + 0.17 * 4^2) = 5.522, T_be_react = 1.1 * 1.42 = 1.562 (A.3.8)
#   T_bs = 3 + 1.5 * 2 + 0.1 * 2^2 = 6.4, T_bs_react = 1.06 (A.3.9)
#   T_indication = max(0.8 * 6.4, 5) + 4 = 9.12
PASSENGER = TrainData(length=200, max_speed=160 * KMH, brake_percentage=135)
DEFAULTS = NationalValues()


def monitor_on(train=PASSENGER, national=DEFAULTS, **track):
    monitor = Monitor()
    monitor.set_track(Track(**track), train, national)
    return monitor


def at(monitor, location, kmh, acceleration=0.0, doubt=0.0, speed_error=0.0):
    position = Position(location, location - doubt, location + doubt)
    return monitor.cycle(kmh * KMH, acceleration, position, speed_error * KMH)


def first_location(monitor, holds, kmh, before, **motion):
    """Where, short of `before`, a train that appears at this speed first meets the condition."""
    low, high = before - 10_000, before
    while high - low > 0.001:
        middle = (low + high) / 2
        monitor.reset()
        if holds(at(monitor, middle, kmh, **motion)):
            high = middle
        else:
            low = middle
    return high


def advance(brake, seconds_since_command, commanded, step):
    """The argument of `brake.effort` a step later: a brake comes off as slowly as it came on.

    3.13 takes no acceleration from a slope while the train brakes, so it does not protect a
    train that loses its brake at once and needs the whole build-up time to get it back.
    """
    moved = seconds_since_command + (step if commanded else -step)
    return min(max(moved, 0.0), brake.full_time)
