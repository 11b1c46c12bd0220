"""The geographical position (3.6.6)."""

from collections.abc import Mapping

from attrs import frozen

from dmi.codec.bits import Values
from dmi.evc.onboard.origin import Origin, metres
from dmi.evc.onboard.position import Group

_NO_POSITION = 2**24 - 1


@frozen
class _Reference:
    group: int
    offset: float
    position: int
    counting: int  # 1 if the kilometres rise ahead of the train, -1 if they fall.


class Geography:
    def __init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        self._announced: list[_Reference] = []
        self._current: tuple[float, _Reference] | None = None

    def take(self, packet: Values, origin: Origin) -> None:
        self._announced, country = [], origin.country
        for coded in packet["references"]:
            country = coded.get("NID_C", country)
            group, offset = country << 14 | coded["NID_BG"], metres(packet, coded["D_POSOFF"])
            counting = 1 if coded["Q_MPOSITION"] else -1
            self._announced.append(_Reference(group, offset, coded["M_POSITION"], counting))

    def position(self, front: float, groups: Mapping[int, Group]) -> int | None:
        for reference in tuple(self._announced):
            group = groups.get(reference.group)
            if group and front >= (start := group.location + reference.offset):
                self._announced.remove(reference)
                self._current = None if reference.position == _NO_POSITION else (start, reference)
        if self._current is None:
            return None
        start, reference = self._current
        position = round(reference.position + reference.counting * (front - start))
        return position if position >= 0 else None
