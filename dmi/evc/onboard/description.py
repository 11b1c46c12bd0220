"""The static speed profile, gradients and temporary speed restrictions, or TSRs (3.7.3, 3.11)."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import inf
from typing import TypeVar

from attrs import evolve

from dmi.codec.bits import Values
from dmi.evc.monitoring import Gradient, Restriction
from dmi.evc.onboard.numbers import Numbers
from dmi.evc.onboard.origin import Origin, metres, speed
from dmi.evc.onboard.state import State

_Segment = TypeVar("_Segment", Gradient, Restriction)
_END_OF_SPEEDS, _END_OF_GRADIENTS, _NOT_REVOCABLE = 127, 255, 255
_CANT_DEFICIENCY, _REPLACING = 0, 1  # Q_DIFF
_ROUNDING = 0.01  # Metres.
_KEPT_BEHIND = 300  # Metres, A.3.1


class Description:
    def __init__(self, state: State) -> None:
        self.speeds: list[Restriction] = []
        self.gradients: list[Gradient] = []
        self.tsrs: dict[int, Restriction] = {}
        self._state = state
        self._unnamed = Numbers(_NOT_REVOCABLE + 1)

    def clear_profiles(self) -> None:
        self.speeds, self.gradients = [], []

    def clear_tsrs(self) -> None:
        self.tsrs = {}

    def delete_beyond(self, location: float) -> None:
        self.speeds = _up_to(self.speeds, location)
        self.gradients = _up_to(self.gradients, location)

    def forget_what_is_behind(self) -> None:
        """Called as new information comes, so that nothing grows with the distance run."""
        location = self._state.min_rear - _KEPT_BEHIND
        self.speeds = [segment for segment in self.speeds if segment.end > location]
        self.gradients = [segment for segment in self.gradients if segment.end > location]
        self.tsrs = {key: tsr for key, tsr in self.tsrs.items() if tsr.end > location}

    def take_speeds(self, packet: Values, origin: Origin) -> None:
        elements = list(_spans(packet, origin, "speeds", "D_STATIC"))
        self.speeds = _up_to(self.speeds, elements[0][0]) + [
            Restriction(start, end, speed(self._speed_for_train(element)), not element["Q_FRONT"])
            for start, end, element in elements
            if element["V_STATIC"] != _END_OF_SPEEDS and end > start
        ]

    def take_gradients(self, packet: Values, origin: Origin) -> None:
        elements = list(_spans(packet, origin, "gradients", "D_GRADIENT"))
        self.gradients = _up_to(self.gradients, elements[0][0]) + [
            Gradient(start, end, element["G_A"] if element["Q_GDIR"] else -element["G_A"])
            for start, end, element in elements
            if element["G_A"] != _END_OF_GRADIENTS and end > start
        ]

    def take_tsr(self, packet: Values, origin: Origin) -> None:
        """3.11.5"""
        start = origin.location + metres(packet, packet["D_TSR"])
        end = start + metres(packet, packet["L_TSR"])
        new = Restriction(start, end, speed(packet["V_TSR"]), not packet["Q_FRONT"])
        if packet["NID_TSR"] != _NOT_REVOCABLE:
            self.tsrs[packet["NID_TSR"]] = new
        elif not any(old == new and key > _NOT_REVOCABLE for key, old in self.tsrs.items()):
            self.tsrs[next(self._unnamed)] = new

    def revoke_tsr(self, packet: Values, origin: Origin) -> None:
        self.tsrs.pop(packet["NID_TSR"], None)

    def covers(self, start: float, end: float) -> bool:
        return _covers(self.speeds, start, end) and _covers(self.gradients, start, end)

    def starts_beyond(self, location: float) -> bool:
        profiles = (self.speeds, self.gradients)
        return any(profile and profile[0].start > location for profile in profiles)

    def _speed_for_train(self, element: Values) -> int:
        """3.11.3.2.3, 3.11.3.2.6"""
        train = self._state.data.train_variables
        by_cant, speeds, is_replaced = [], list[int](), False
        for category in element["categories"]:
            if category["Q_DIFF"] == _CANT_DEFICIENCY:
                if category["NC_CDDIFF"] <= train.get("NC_CDTRAIN", 0):
                    by_cant.append((category["NC_CDDIFF"], category["V_DIFF"]))
            elif train.get("NC_TRAIN", 0) >> category["NC_DIFF"] & 1:
                speeds.append(category["V_DIFF"])
                is_replaced |= category["Q_DIFF"] == _REPLACING
        if not is_replaced:
            speeds.append(max(by_cant)[1] if by_cant else element["V_STATIC"])
        return min(speeds)


def _spans(
    packet: Values, origin: Origin, elements: str, distance: str
) -> Iterator[tuple[float, float, Values]]:
    offsets = accumulate(element[distance] for element in packet[elements])
    starts = [origin.location + metres(packet, offset) for offset in offsets]
    return zip(starts, [*starts[1:], inf], packet[elements], strict=True)


def _up_to(segments: list[_Segment], location: float) -> list[_Segment]:
    """3.7.3.1"""
    return [evolve(old, end=min(old.end, location)) for old in segments if old.start < location]


def _covers(segments: Sequence[Gradient | Restriction], start: float, end: float) -> bool:
    reached = start
    for segment in segments:
        if segment.start <= reached + _ROUNDING and segment.end >= reached:
            reached = segment.end
            if reached + _ROUNDING >= end:
                return True
    return False
