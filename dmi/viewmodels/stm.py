"""What the active STM draws. There is a row per position, so a request changes only its own."""

from collections.abc import Container
from itertools import combinations
from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, QUrl

from dmi.model.dial import Dial
from dmi.model.flashing import Flashing
from dmi.model.stm.window import button_name
from dmi.viewmodels.base import ViewModel, value
from dmi.viewmodels.rows import Row, Rows, rows

if TYPE_CHECKING:
    from dmi.model.stm.areas import Rect
    from dmi.model.stm.gauge import Mark
    from dmi.model.stm.module import Stm
    from dmi.model.stm.objects import NationalObject
    from dmi.model.stm.service import Icon
_EMPTY = {
    "shown": False,
    "pressed": False,
    "order": 0,
    "caption": "",
    "fontSize": 10,
    "horizontal": "centre",
    "vertical": "centre",
    "ink": "black",
    "background": "background",
    "flashing": "",
    "counterphase": False,
    "icon": "",
    "iconWidth": 0,
    "iconHeight": 0,
}
_SPARE_ROW = {"place": QRectF(), "buttonName": "", **_EMPTY}
_MAX_POSITIONS = 48


def _url(icon: "Icon") -> str:
    """Qt caches an image by its URL, so the URL must change when the file does."""
    return f"{QUrl.fromLocalFile(str(icon.path)).toString()}?{icon.saved}"


def _mark_row(mark: "Mark", dial: Dial) -> Row:
    start = -149.0 if mark.start is None else dial.angle(mark.start)
    place = {"from": start, "to": dial.angle(mark.end), "inner": mark.inner, "outer": mark.outer}
    return {**place, "hookThickness": mark.hook, "colour": mark.colour}


class StmViewModel(ViewModel):
    """What the active STM draws (chapter 9)."""

    objects: Rows = rows("Its buttons, and its indicators, which have no buttonName", *_SPARE_ROW)
    flashesWholeArea: bool = value(False, "Whether an object flashes as a whole, or as a frame")
    slowFlashOn: bool = value(True, "The phase of the STM's slow flashing")
    fastFlashOn: bool = value(True, "The phase of the STM's fast flashing")
    dialShown: bool = value(True, "Whether the speed and distance information is shown")
    marks: Rows = rows(
        "Its bars and hooks from back to front, as angles and radii. A bar's hookThickness is 0",
        *("from", "to", "inner", "outer", "hookThickness", "colour"),
    )
    releaseColour: str = value("yellow", "The colour of the release speed's digits")
    movedAreas: dict[str, QRectF] = value({}, "The rect of each ETCS area that it moved, by name")

    def __init__(self) -> None:
        super().__init__()
        self._laid_out_for: object = None
        self._blank_rows: dict[tuple[bool, int], Row] = {}
        self._overlapping: set[Rect] = set()

    def reserve_rows(self) -> None:
        """Lets QML create the delegates now, so that an STM's first request is drawn quickly."""
        self._show_objects([_SPARE_ROW] * _MAX_POSITIONS)

    def show(
        self, stm: "Stm | None", pressed: Container[str], dial: Dial, *, soft_keys: bool
    ) -> None:
        """`pressed` holds the names of the buttons that look pressed."""
        if (stm and stm.objects.positions) is not self._laid_out_for:
            self._lay_out(stm, soft_keys=soft_keys)
        if stm is None:
            return
        by_position = dict(self._blank_rows)
        for item in stm.objects.shown.values():
            key = item.is_button, item.position.id
            name = button_name(item.position.id) if item.is_button else ""
            place = {"place": QRectF(*item.position.rect), "buttonName": name}
            self._blank_rows[key] = {**place, **_EMPTY}
            by_position[key] = {**place, **self._look(item), "pressed": name in pressed}
        self._show_objects(list(by_position.values()))
        self.marks.show([_mark_row(mark, dial) for mark in stm.supervision.marks])
        self.releaseColour = stm.supervision.release_colour

    def show_flashing(self, stm: "Stm | None", flashing: Flashing) -> None:
        if stm:
            self.slowFlashOn = flashing.is_on(stm.service.config.flashing.slow_hz)
            self.fastFlashOn = flashing.is_on(stm.service.config.flashing.fast_hz)

    def _show_objects(self, used: list[Row]) -> None:
        """Rows are blanked and never removed, as creating their delegates takes several frames."""
        self.objects.show(used + [_SPARE_ROW] * (self.objects.rowCount() - len(used)))

    def _lay_out(self, stm: "Stm | None", *, soft_keys: bool) -> None:
        self._laid_out_for = stm and stm.objects.positions
        self._show_objects([])
        self.marks.show([])
        if stm is None:
            self.movedAreas, self.dialShown, self.releaseColour = {}, True, "yellow"
            return
        positions, config = stm.objects.positions, stm.service.config
        # Placing a row is most of its cost in QML, so a row gets its place when it is first shown.
        self._blank_rows = dict.fromkeys(positions, _SPARE_ROW)
        pairs = combinations({position.rect for position in positions.values()}, 2)
        self._overlapping = {rect for pair in pairs if pair[0].overlaps(pair[1]) for rect in pair}
        moves = stm.service.places(soft_keys=soft_keys).moved_areas
        self.movedAreas = {move.area: QRectF(*move.rect(soft_keys=soft_keys)) for move in moves}
        self.dialShown = config.supervision != "none"  # 13.2.1.7
        self.flashesWholeArea = config.flashing.style == "area"

    def _look(self, item: "NationalObject") -> Row:
        return {
            "shown": True,
            # A change of order repaints every object, so only those that overlap have one.
            "order": item.order if item.position.rect in self._overlapping else 0,
            "caption": item.caption,
            "fontSize": item.font.font_size,
            "horizontal": item.font.horizontal,
            "vertical": item.font.vertical,
            "ink": item.style.ink,
            "background": item.style.background,
            "flashing": item.style.flashing,
            "counterphase": item.style.counterphase,
            "icon": _url(item.icon) if item.icon else "",
            "iconWidth": item.icon.width if item.icon else 0,
            "iconHeight": item.icon.height if item.icon else 0,
        }
