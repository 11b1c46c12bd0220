"""Checks that a line's timetable can be driven."""

from attrs import fields

from dmi.evc.world.line_entries import Stop
from dmi.evc.world.route import Route

_KEYS = ("short_of_signal", "window", "doors", "manual_doors", "hold", "skip")


def check_timetable(route: Route) -> None:
    """Raises ValueError, which starts with the key."""
    stops = route.line.stops
    if all(stop.arrival is None for stop in stops):
        _check_unused_keys(route)
        return
    leaves = 0.0
    for number, stop in enumerate(stops):
        key = f"stops[{number}]"
        if stop.arrival is None:
            raise ValueError(f"{key}: it needs an arrival, because another stop has one")
        if stop.due <= leaves:
            minutes, seconds = divmod(int(leaves), 60)
            raise ValueError(
                f"{key}: arrival: {stop.arrival} must be later than {minutes}:{seconds:02}, "
                f"when the train leaves {'the stop before' if number else 'the start'}"
            )
        before = route.signals.index(stop.at - 1)
        place = route.signals.entries[before].at if before >= 0 else 0
        if stop.stopping_point - stop.window <= place:
            raise ValueError(
                f"{key}: at: its stopping point, {stop.short_of_signal} m before, must lie "
                f"more than {stop.window:g} m past {place}"
            )
        leaves = stop.due + (0 if stop.skip else stop.hold + stop.wait)
    if stops[-1].skip:
        raise ValueError(f"stops[{len(stops) - 1}]: skip: the last stop cannot be skipped")


def _check_unused_keys(route: Route) -> None:
    if route.line.ato_gaps:
        raise ValueError("ato_gaps: the line has no ATO, because its stops have no arrival")
    for number, stop in enumerate(route.line.stops):
        for key in _KEYS:
            if getattr(stop, key) != getattr(fields(Stop), key).default:
                raise ValueError(f"stops[{number}]: {key}: it needs an arrival at each stop")
