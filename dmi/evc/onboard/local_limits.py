"""Axle load speeds (3.11.4), slippery rail (3.18.4.6) and the default gradient (3.11.12.5)."""

from collections.abc import Collection
from math import inf

from attrs import evolve

from dmi.codec.bits import Values
from dmi.codec.versions import VERSION_3_0
from dmi.evc.monitoring import Gradient, Restriction
from dmi.evc.onboard.origin import Origin, metres, speed
from dmi.evc.onboard.state import State

_SLIPPERY = 0  # M_ADHESION
_KEPT_BEHIND = 300  # Metres, A.3.1


class LocalLimits:
    def __init__(self, state: State) -> None:
        self.axle_speeds: list[Restriction] = []
        self.slippery: list[tuple[float, float]] = []
        self._default_gradient: int | None = None
        self._state = state

    def clear_axle_speeds(self) -> None:
        self.axle_speeds = []

    def delete_beyond(self, location: float) -> None:
        kept = (old for old in self.axle_speeds if old.start < location)
        self.axle_speeds = [evolve(old, end=min(old.end, location)) for old in kept]

    def clear_adhesion(self) -> None:
        self.slippery = []

    def clear_default_gradient(self) -> None:
        self._default_gradient = None

    @property
    def is_slippery_here(self) -> bool:
        state = self._state
        return any(start <= state.front and state.rear < end for start, end in self.slippery)

    def take_axle_speeds(self, packet: Values, origin: Origin) -> None:
        """3.7.3.1 c, 3.7.3.2 b"""
        sections, start = packet.get("speeds", []), origin.location
        cut = start + metres(
            packet, sections[0]["D_AXLELOAD"] if sections else packet["D_TRACKINIT"]
        )
        behind = self._state.rear - _KEPT_BEHIND
        kept = (old for old in self.axle_speeds if old.start < cut and old.end > behind)
        self.axle_speeds = [evolve(old, end=min(old.end, cut)) for old in kept]
        for section in sections:
            start += metres(packet, section["D_AXLELOAD"])
            end = start + metres(packet, section["L_AXLELOAD"])
            limits = [one["V_AXLELOAD"] for one in section["loads"] if self._concerns_train(one)]
            if limits and end > start:
                delay = not section["Q_FRONT"]
                self.axle_speeds.append(Restriction(start, end, speed(min(limits)), delay))

    def take_adhesion(self, packet: Values, origin: Origin) -> None:
        """3.7.3.1 l"""
        cut = origin.location + metres(packet, packet["D_ADHESION"])
        behind = self._state.rear - _KEPT_BEHIND
        kept = ((start, min(end, cut)) for start, end in self.slippery if start < cut)
        self.slippery = [(start, end) for start, end in kept if end > behind]
        if packet["M_ADHESION"] == _SLIPPERY and packet["L_ADHESION"]:
            self.slippery.append((cut, cut + metres(packet, packet["L_ADHESION"])))

    def take_default_gradient(self, packet: Values, origin: Origin) -> None:
        self._default_gradient = packet["G_TSR"] if packet["Q_GDIR"] else -packet["G_TSR"]

    def gradients_before(self, tsrs: Collection[Restriction]) -> list[Gradient]:
        """3.13.4.1.3 a, for a train that has no gradient profile."""
        if self._default_gradient is None or not tsrs:
            return []
        return [Gradient(-inf, max(tsr.start for tsr in tsrs), self._default_gradient)]

    def _concerns_train(self, limit: Values) -> bool:
        own: int = self._state.data.train_variables.get("M_AXLELOADCAT", 0)
        category: int = limit["M_AXLELOADCAT"]
        # 3.11.4.3; 6.6.2.1.4 and 6.6.4.1.3 for the older versions.
        return category == own if self._state.version >= VERSION_3_0 else category <= own
