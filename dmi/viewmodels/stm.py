"""What the active STM draws. There is a row per position, so a request changes only its own."""

from itertools import combinations

from PySide6.QtCore import QRectF, QUrl
from PySide6.QtQml import QQmlEngine

from dmi.model.display import Display
from dmi.model.stm.areas import Rect
from dmi.model.stm.module import Stm
from dmi.model.stm.objects import NationalObject
from dmi.model.stm.service import Icon
from dmi.model.stm.window import button_name
from dmi.viewmodels.bridge import Properties, Row, Rows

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


def _url(icon: Icon) -> str:
    """Qt keeps an image by its URL, so that must change with the file."""
    return f"{QUrl.fromLocalFile(str(icon.path)).toString()}?{icon.saved}"


class StmViewModel:
    def __init__(self, engine: QQmlEngine, display: Display) -> None:
        self._display = display
        self._marks = Rows("from", "to", "inner", "outer", "hookThickness", "colour")
        self._stm = Properties.of_singleton(engine, "Stm")
        # The rows of the display before this one keep their delegates, which are slow to create.
        kept = self._stm.target.property("objects")
        self._objects = kept if isinstance(kept, Rows) else Rows("place", "buttonName", *_EMPTY)
        self._stm.set(objects=self._objects, marks=self._marks)
        self._layout_of: object = ()  # Neither None nor any STM's positions, so the first is new.
        self._blank_rows: dict[tuple[bool, int], Row] = {}
        self._overlapping: set[Rect] = set()
        if display.stms.are_expected:
            self._show_objects([_SPARE_ROW] * _MAX_POSITIONS)

    def refresh(self) -> None:
        stm = self._display.stms.active
        if (stm and stm.objects.positions) is not self._layout_of:
            self._lay_out(stm)
        if stm is None:
            return
        pressed = {
            it.name for it in self._display.buttons.live() if self._display.input.looks_pressed(it)
        }
        rows = dict(self._blank_rows)
        for it in stm.objects.shown.values():
            key, name = (it.is_button, it.position.id), button_name(it.position.id) * it.is_button
            place = {"place": QRectF(*it.position.rect), "buttonName": name}
            self._blank_rows[key] = {**place, **_EMPTY}
            rows[key] = {**place, **self._look(it), "pressed": name in pressed}
        self._show_objects(list(rows.values()))
        angle = self._display.supervisor.dial.angle
        self._marks.show(
            [
                {
                    "from": -149.0 if it.start is None else angle(it.start),
                    "to": angle(it.end),
                    "inner": it.inner,
                    "outer": it.outer,
                    "hookThickness": it.hook,
                    "colour": it.colour,
                }
                for it in stm.supervision.marks
            ]
        )
        self._stm.set(releaseColour=stm.supervision.release_colour)

    def refresh_flash(self) -> None:
        if stm := self._display.stms.active:
            options, is_on = stm.service.config.flashing, self._display.flashing.is_on
            self._stm.set(slowFlashOn=is_on(options.slow_hz), fastFlashOn=is_on(options.fast_hz))

    def _show_objects(self, rows: list[Row]) -> None:
        """Rows are never removed: to create their delegates takes several frames."""
        self._objects.show(rows + [_SPARE_ROW] * (self._objects.rowCount() - len(rows)))

    def _lay_out(self, stm: Stm | None) -> None:
        self._layout_of = stm and stm.objects.positions
        self._show_objects([])
        self._marks.show([])
        if stm is None:
            self._stm.set(movedAreas={}, dialShown=True, releaseColour="yellow")
            return
        positions, config, soft_keys = (
            stm.objects.positions,
            stm.service.config,
            self._display.technology.soft_keys,
        )
        # To place a row is most of its cost in QML, so that waits until it is first shown.
        self._blank_rows = dict.fromkeys(positions, _SPARE_ROW)
        pairs = combinations({it.rect for it in positions.values()}, 2)
        self._overlapping = {it for pair in pairs if Rect.overlaps(*pair) for it in pair}
        moved = stm.service.places(soft_keys=soft_keys).moved_areas
        self._stm.set(
            movedAreas={it.area: QRectF(*it.rect(soft_keys=soft_keys)) for it in moved},
            dialShown=config.supervision != "none",  # 13.2.1.7
            flashesWholeArea=config.flashing.style == "area",
        )

    def _look(self, it: NationalObject) -> Row:
        return {
            "shown": True,
            # A change of order repaints every object, so only those that overlap have one.
            "order": it.order if it.position.rect in self._overlapping else 0,
            "caption": it.caption,
            "fontSize": it.font.font_size,
            "horizontal": it.font.horizontal,
            "vertical": it.font.vertical,
            "ink": it.style.ink,
            "background": it.style.background,
            "flashing": it.style.flashing,
            "counterphase": it.style.counterphase,
            "icon": _url(it.icon) if it.icon else "",
            "iconWidth": it.icon.width if it.icon else 0,
            "iconHeight": it.icon.height if it.icon else 0,
        }
