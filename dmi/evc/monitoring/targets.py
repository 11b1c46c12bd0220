"""The MRSP and the list of supervised targets (3.13.7, 3.13.8.2)."""

from math import inf

from dmi.evc.monitoring.authority import Authority
from dmi.evc.monitoring.limits import Braking, EbdTarget, Supervised, Target, TargetKind
from dmi.evc.monitoring.profile import Profile
from dmi.evc.monitoring.track import EndOfAuthority, LimitOfAuthority, Track
from dmi.evc.monitoring.train import Position, TrainData

# Our choice: a target of the same kind and speed within this distance is the same target.
_RELOCATION = 30.0


def most_restrictive_profile(track: Track, train: TrainData) -> Profile:
    """3.13.7.2."""
    spans = [
        (each.start, each.end + (train.length if each.train_length_delay else 0), each.speed)
        for each in track.restrictions
    ]
    return Profile([*spans, (-inf, inf, min(track.ceiling, train.max_speed))], inf)


class Targets:
    def __init__(self, track: Track, braking: Braking) -> None:
        self.mrsp = most_restrictive_profile(track, braking.train)
        speeds = self.mrsp.values
        self._drops = {
            index: EbdTarget(braking, Target(TargetKind.MRSP, start, speeds[index]))
            for index, start in enumerate(self.mrsp.starts)
            if index and speeds[index] < speeds[index - 1]
        }
        self.described_from = min((each.start for each in track.restrictions), default=-inf)
        self._next_lower = _next_lower(speeds)

        self.ends: list[Supervised] = []
        ends = list(track.temporary_ends)
        if isinstance(track.authority, EndOfAuthority):
            ends.append(track.authority)
        elif isinstance(track.authority, LimitOfAuthority):
            loa = Target(TargetKind.LOA, track.authority.location, track.authority.speed)
            self.ends.append(EbdTarget(braking, loa))
        if track.sr_end is not None:
            self.ends.append(EbdTarget(braking, Target(TargetKind.SR_END, track.sr_end, 0.0)))
        self.authority: Authority | None = None
        self._horizon = inf
        if ends:
            drops = list(self._drops.values())
            self.authority = Authority(ends, track.reference_location, braking, self.mrsp, drops)
            self.ends += [self.authority.eoa, self.authority.svl]
            self._horizon = self.authority.svl.target.location

    def ahead(self, position: Position, ceiling: float) -> list[Supervised]:
        """The supervised targets that can be the most restrictive.

        A drop beyond a slower one never can, so their number is bounded by the number of
        different speeds, however long the line.
        """
        found: list[Supervised] = []
        index = self._next_lower[self.mrsp.index(position.max_front)]
        while index is not None and self.mrsp.starts[index] < self._horizon:
            found.append(self._drops[index])
            index = self._next_lower[index]
        return [each for each in found + self.ends if is_supervised(each, position, ceiling)]

    def successor(self, old: Target) -> Supervised | None:
        """The target in this list that stands for one of an earlier list."""
        alike = [
            each
            for each in (*self._drops.values(), *self.ends)
            if (each.target.kind, each.target.speed) == (old.kind, old.speed)
            and abs(each.target.location - old.location) < _RELOCATION
        ]
        return min(alike, key=lambda each: abs(each.target.location - old.location), default=None)


def is_supervised(candidate: Supervised, position: Position, ceiling: float) -> bool:
    """3.13.8.2.1, 3.13.8.2.3 and 3.13.10.4.10.1."""
    target = candidate.target
    if target.kind is TargetKind.MRSP:
        return target.speed < ceiling and position.max_front < target.location
    return target.kind is not TargetKind.LOA or target.speed < ceiling


def _next_lower(speeds: list[float]) -> list[int | None]:
    """For each element, the index of the first slower one after it."""
    following: list[int | None] = [None] * len(speeds)
    waiting: list[int] = []
    for index, speed in enumerate(speeds):
        while waiting and speeds[waiting[-1]] > speed:
            following[waiting.pop()] = index
        waiting.append(index)
    return following
