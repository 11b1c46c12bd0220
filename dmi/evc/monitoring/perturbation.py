"""Where a train at line speed would first be told to brake for its authority's end (3.13.11)."""

from math import inf

from dmi.evc.monitoring.limits import Braking, Supervised, TargetKind
from dmi.evc.monitoring.profile import Profile
from dmi.evc.monitoring.targets import Targets
from dmi.evc.monitoring.train import Position

_FAR = 100_000  # Metres before the target, where no build-up time is reduced (3.13.11.3 c).


def perturbation_locations(targets: Targets, braking: Braking) -> tuple[float, float]:
    """That of the EOA, and that of the SvL or the LOA."""
    of_eoa = of_others = inf
    for end in targets.ends:
        location = _location(end, braking, targets.mrsp, targets.described_from)
        if end.target.kind is TargetKind.EOA:
            of_eoa = location
        else:
            of_others = min(of_others, location)
    return of_eoa, of_others


def _location(end: Supervised, braking: Braking, mrsp: Profile, first: float) -> float:
    """`first` is where the track description starts."""
    target = end.target
    afar = Position.exact(target.location - _FAR)
    for start, stop, speed in mrsp.spans():
        if stop <= first or (target.kind is TargetKind.LOA and speed < target.speed):
            continue
        indication = end.limits(braking.steady(speed, afar)).indication
        if indication <= stop:  # 3.13.11.5, 3.13.11.6
            is_passed = start <= first and indication < first  # 3.13.11.9
            return -inf if is_passed else min(max(indication, start), target.location)
    return target.location  # 3.13.11.7.1.1
