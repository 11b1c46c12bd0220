"""Which target comes first, and which is displayed (3.13.10.3.8, 3.13.10.4.2)."""

from typing import NamedTuple

from dmi.evc.monitoring.authority import Release
from dmi.evc.monitoring.limits import Braking, EbdTarget, Limits, Motion, Supervised, TargetKind


class Indication(NamedTuple):
    distance: float  # negative once it is passed
    source: Supervised


def first_indication(
    all_limits: list[Limits], motion: Motion, release: Release | None
) -> Indication | None:
    """3.13.10.3.8. To have passed it in motion is condition [1] or [2] of table 16."""
    creeping = release if release and motion.speed < release.speed else None
    first = None
    for limits in all_limits:
        target = limits.source.target
        distance = limits.indication - limits.front
        if target.kind in (TargetKind.MRSP, TargetKind.LOA):
            beyond_trip = creeping and target.location > creeping.trip_location
            if target.speed >= motion.speed or beyond_trip:
                continue
        elif creeping and target.kind is not TargetKind.SR_END:
            distance = creeping.distance_to_start(motion.position)
        if first is None or distance < first.distance:
            first = Indication(distance, limits.source)
    return first


def most_relevant(all_limits: list[Limits], motion: Motion, braking: Braking) -> Supervised | None:
    """The MRDT among the targets whose indication limit is exceeded (3.13.10.4.2)."""
    concerned = [
        limits
        for limits in all_limits
        if limits.front > limits.indication and motion.speed >= limits.source.target.speed
    ]
    if not concerned:
        return None
    chosen = min(concerned, key=lambda limits: limits.permitted_speed).source
    while isinstance(chosen, EbdTarget):
        speed = chosen.target.speed
        arrival = braking.steady(speed, motion.position)
        slower = [
            limits.source.limits(arrival)
            for limits in concerned
            if limits.source.target.speed < speed
        ]
        earliest = min(slower, key=lambda limits: limits.indication, default=None)
        if earliest is None or earliest.indication >= chosen.permitted_foot:
            break
        chosen = earliest.source  # The faster target was hiding it.
    return chosen
