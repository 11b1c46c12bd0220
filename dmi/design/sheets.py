"""The gallery as one picture: a contact sheet, or where two layouts differ."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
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
from dmi.view.window import DisplayWindow, save_image

_GRID = (640, 480)
_PICTURES_ACROSS = 6
_GAP, _CAPTION, _HEADING = 12, 22, 44
_PAPER, _INK, _MARK = QColor("#2b2e33"), QColor("#e4e6ea"), QColor("#ff3df0")
_FORMAT = QImage.Format.Format_RGB32


class Entry(NamedTuple):
    title: str
    pictures: Sequence[QImage]


def photograph(
    layouts: Sequence[Path],
    situations: Sequence[Situation],
    services: Mapping[int, Service],
    on_progress: Callable[[float], None],
    units: Units | None = None,
    languages: Languages | None = None,
    dial: int | None = None,
) -> Iterator[Entry]:
    """A pixel is a cell."""
    with ExitStack() as stack:
        windows = []
        for layout in layouts:
            window = DisplayWindow(blank_display(ManualClock(), {}), layout, _GRID, glide=False)
            windows.append(stack.enter_context(closing(window)))
        for number, situation in enumerate(situations, 1):
            for exhibit in (Exhibit(window.pane, units, languages) for window in windows):
                exhibit.show(situation, services)
                exhibit.override(situation.language, situation.dial or dial)
            pictures = [window.picture().convertToFormat(_FORMAT) for window in windows]
            yield Entry(situation.title, pictures)
            on_progress(number / len(situations))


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
    smoothly = Qt.TransformationMode.SmoothTransformation
    pictures = [picture.scaledToWidth(width, smoothly) for picture in entry.pictures]
    return Entry(entry.title, pictures)


def save_sheet(path: Path, heading: str, entries: Sequence[Entry]) -> None:
    count = len(entries[0].pictures) if entries else 1
    size = entries[0].pictures[0].size() if entries else QSize(_GRID[0], 0)
    columns = max(min(_PICTURES_ACROSS // count, len(entries)), 1)
    pitch_x = count * (size.width() + _GAP // 3) + _GAP
    pitch_y = _CAPTION + size.height() + _GAP
    rows = -(-len(entries) // columns)
    image = QImage(_GAP + columns * pitch_x, _HEADING + rows * pitch_y, _FORMAT)
    image.fill(_PAPER)
    with QPainter(image) as painter:
        _write(painter, QRect(_GAP, 0, image.width() - 2 * _GAP, _HEADING), heading, 18)
        for number, (title, pictures) in enumerate(entries):
            row, column = divmod(number, columns)
            x, y = _GAP + column * pitch_x, _HEADING + row * pitch_y
            _write(painter, QRect(x, y, pitch_x - _GAP, _CAPTION), title, 13)
            for index, picture in enumerate(pictures):
                painter.drawImage(x + index * (size.width() + _GAP // 3), y + _CAPTION, picture)
    save_image(image, path)


def _write(painter: QPainter, box: QRect, text: str, pixels: int) -> None:
    font = QFont("Arimo")
    font.setPixelSize(pixels)
    painter.setFont(font)
    painter.setPen(_INK)
    fitted = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, box.width())
    painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, fitted)
