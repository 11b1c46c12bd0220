"""Brings a new restriction or text to the train: by radio, or by temporary balises."""

from attrs import evolve

from dmi.codec import balise
from dmi.codec.bits import Values
from dmi.etcs import Level, Mode, items
from dmi.evc.world import packets
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.layout import LONGEST_GROUP, SPACING, Layout
from dmi.evc.world.line_entries import SlowStretch, Text
from dmi.evc.world.rbc import TracksideRbc

_ACCEPTING = (Mode.FS, Mode.AD, Mode.LS, Mode.OS, Mode.SR, Mode.UN)  # 4.8.4
_FORGETTING = (Mode.SB, Mode.SH, Mode.SN, Mode.RV)  # 4.10
_APART = 15  # Metres from a fixed group, so that the train takes them for two.
_TEMPORARY_GROUP, _NOT_REVOCABLE = 16382, 255  # NID_BG, NID_TSR
_FARTHEST = 30000  # A distance has 15 bits.


class Notices:
    def __init__(self, layout: Layout, view: CabView) -> None:
        self._layout = layout
        self._view = view
        self._untold: list[SlowStretch | Text] = []
        self._told: list[SlowStretch] = []
        self._balises: list[tuple[bytes, float]] = []  # Laid ahead of the train.

    def add(self, notice: SlowStretch | Text) -> None:
        self._untold.append(notice)

    def follow(self, front: float, rbc: TracksideRbc | None) -> None:
        if self._told and self._view.mode in _FORGETTING:
            self._untold += [slow for slow in self._told if slow.end > front]
            self._told = []
        if not self._untold or self._balises or self._view.mode not in _ACCEPTING:
            return
        if self._view[items.LEVEL] != Level.L2:
            self._lay_group(front)
        elif rbc and rbc.origin is not None and (content := self._next(rbc.origin, front)):
            rbc.tell(content)

    def read(self, now: float) -> list[tuple[bytes, float]]:
        """The temporary balises that the train has reached. Each is taken up again at once."""
        passed = [entry for entry in self._balises if entry[1] <= now]
        del self._balises[: len(passed)]
        return passed

    def _lay_group(self, front: float) -> None:
        """Two balises, marked as unlinked (3.4.4.3), as near as there is room."""
        at, reach = max(round(front), 0) + SPACING, SPACING + _APART + LONGEST_GROUP
        while near := self._layout.groups.starting(at - _APART, at + reach):
            at = near[-1].at + _APART + 1
        if content := self._next(at, at):
            header = {"N_TOTAL": 1, "M_DUP": 0, "M_MCOUNT": 255, "Q_LINK": 0}
            header |= {"NID_C": packets.NID_C, "NID_BG": _TEMPORARY_GROUP}
            self._balises = [
                (balise.encode(header | {"N_PIG": number, "packets": share}), at + number * SPACING)
                for number, share in enumerate(([content], []))
            ]

    def _next(self, origin: int, front: float) -> Values | None:
        notice = next((one for one in self._untold if one.at - origin < _FARTHEST), None)
        if notice is None:
            return None
        self._untold.remove(notice)
        if isinstance(notice, Text):  # It begins at the group, so it is shown at once.
            length = min(max(round(front) - origin, 0) + notice.length, _FARTHEST)
            return packets.text_message(0, evolve(notice, at=0, length=length))
        self._told.append(notice)
        return packets.restriction(origin, notice, _NOT_REVOCABLE) if notice.end > origin else None
