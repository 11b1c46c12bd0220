"""The gallery as one picture: a contact sheet, or where two layouts differ."""

import logging
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from dmi.clock import ManualClock
from dmi.design.exhibit import Exhibit
from dmi.design.situation import Situation, blank_display
from dmi.etcs import Units
from dmi.model.languages import Languages
from dmi.model.stm.service import Service
from dmi.view.mistakes.faults import Faults
from dmi.view.shape import own_size
from dmi.view.window import DisplayWindow, save_image

log = logging.getLogger(__name__)

_GRID = (640, 480)
_PICTURES_ACROSS = 6  # Of the standard's shape.
_MOST_CELLS = 1280 * 720  # A larger layout is drawn smaller, so that a sheet fits into memory.
_GAP, _CAPTION, _HEADING = 12, 22, 44
_PAPER, _INK, _MARK = QColor("#2b2e33"), QColor("#e4e6ea"), QColor("#ff3df0")
_FORMAT = QImage.Format.Format_RGB32


class Entry(NamedTuple):
    title: str
    pictures: Sequence[QImage]
    backgrounds: Sequence[QColor] = ()


def photograph(
    layouts: Sequence[Path],
    situations: Sequence[Situation],
    services: Mapping[int, Service],
    on_progress: Callable[[float], None],
    units: Units | None = None,
    languages: Languages | None = None,
    dial: int | None = None,
    themes: Sequence[str | Path] = (),
    faults: Faults | None = None,
) -> Iterator[Entry]:
    """A pixel is a cell. `themes` has one for each layout, or none.

    With `faults`, the layouts' mistakes go there and are not printed.
    """
    with ExitStack() as stack:
        windows = []
        for layout, theme in zip_longest(layouts, themes):
            display = blank_display(ManualClock(), {}, theme)
            window = DisplayWindow(display, layout, _GRID, glide=False, checked=faults is not None)
            windows.append(stack.enter_context(closing(window)))
            window.resize(*own_size(window.pane))
            if faults is not None:
                faults.add(window.pane.take_mistakes())
        for number, situation in enumerate(situations, 1):
            for exhibit in (Exhibit(window.pane, units, languages) for window in windows):
                exhibit.show(situation, services)
                exhibit.override(situation.language, situation.dial or dial)
            pictures = [window.picture().convertToFormat(_FORMAT) for window in windows]
            backgrounds = [window.pane.scene.root.property("color") for window in windows]
            if faults is not None:
                for window in windows:
                    faults.add(window.pane.take_mistakes(), situation.title)
            yield Entry(situation.title, pictures, backgrounds)
            on_progress(number / len(situations))


def on_one_ground(entries: Iterable[Entry], first: Path, second: Path) -> Iterator[Entry]:
    """Two shapes become one: each picture is continued in its background colour."""
    for number, entry in enumerate(entries):
        one, other = (picture.size() for picture in entry.pictures)
        if one == other:
            yield entry
            continue
        if number == 0:
            shapes = "%s is %dx%d and %s is %dx%d, so they are compared from their top left corners"
            log.warning(shapes, first.name, *one.toTuple(), second.name, *other.toTuple())
        grounds = [QImage(one.expandedTo(other), _FORMAT) for _ in entry.pictures]
        for ground, picture, colour in zip(grounds, entry.pictures, entry.backgrounds, strict=True):
            ground.fill(colour)
            with QPainter(ground) as painter:
                painter.drawImage(0, 0, picture)
        yield entry._replace(pictures=grounds)


def with_differences(entry: Entry) -> Entry:
    """A third picture: the second, dimmed, with every pixel marked that is not as in the first."""
    first, second = entry.pictures
    difference, marked = first.copy(), second.copy()
    with QPainter(difference) as painter:
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Difference)
        painter.drawImage(0, 0, second)
    mask = difference.createMaskFromColor(QColor("black").rgb(), Qt.MaskMode.MaskOutColor)
    mask.setColorTable([QColor(0, 0, 0, 170).rgba(), _MARK.rgba()])
    with QPainter(marked) as painter:
        painter.drawImage(0, 0, mask)
    return Entry(entry.title, [first, second, marked])


def scaled(entry: Entry, width: int) -> Entry:
    """`width` is what the standard's 640 cells take."""
    pictures = []
    for picture in entry.pictures:
        shrink = min(1, math.sqrt(_MOST_CELLS / picture.width() / picture.height()))
        size = (picture.size() * (shrink * width / _GRID[0])).expandedTo(QSize(1, 1))
        pictures.append(picture.scaled(size, mode=Qt.TransformationMode.SmoothTransformation))
    return Entry(entry.title, pictures)


def save_sheet(path: Path, heading: str, entries: Sequence[Entry]) -> None:
    sizes = [picture.size() for picture in entries[0].pictures] if entries else [QSize(_GRID[0], 1)]
    height = max(size.height() for size in sizes)
    across = _PICTURES_ACROSS * height * _GRID[0] / _GRID[1] / sum(size.width() for size in sizes)
    columns = max(min(int(across + 0.05), _PICTURES_ACROSS, len(entries)), 1)
    pitch_x = sum(size.width() + _GAP // 3 for size in sizes) + _GAP
    pitch_y = _CAPTION + height + _GAP
    rows = -(-len(entries) // columns)
    image = QImage(_GAP + columns * pitch_x, _HEADING + rows * pitch_y, _FORMAT)
    image.fill(_PAPER)
    with QPainter(image) as painter:
        _write(painter, QRect(_GAP, 0, image.width() - 2 * _GAP, _HEADING), heading, 18)
        for number, entry in enumerate(entries):
            row, column = divmod(number, columns)
            x, y = _GAP + column * pitch_x, _HEADING + row * pitch_y
            _write(painter, QRect(x, y, pitch_x - _GAP, _CAPTION), entry.title, 13)
            for picture in entry.pictures:
                painter.drawImage(x, y + _CAPTION, picture)
                x += picture.width() + _GAP // 3
    save_image(image, path)


def _write(painter: QPainter, box: QRect, text: str, pixels: int) -> None:
    font = QFont("Arimo")
    font.setPixelSize(pixels)
    painter.setFont(font)
    painter.setPen(_INK)
    fitted = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, box.width())
    painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, fitted)
