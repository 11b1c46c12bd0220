"""Questions to a picture in which a cell is one pixel."""

from collections.abc import Iterable, Sequence

from PySide6.QtGui import QColor, QImage, QPainter

from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.spec.areas import Box
from dmi.conformance.spec.colours import BACKGROUND, RGB, name_of

# Black and shadow lie this close to the background, so a border is not taken for an object.
FAINT = 40
_Mode = QPainter.CompositionMode


def qt_colour(name: str) -> QColor:
    return QColor(RGB[name])


def colour_at(picture: QImage, x: int, y: int) -> str:
    return name_of(picture.pixel(x, y) & 0xFFFFFF)


def filled(width: int, height: int, colour: str) -> QImage:
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(qt_colour(colour))
    return image


def is_alike(one: QImage, other: QImage, tolerance: int = 0) -> bool:
    """No channel of any pixel differs by more."""
    if one == other:
        return True
    difference = _blend(_Mode.CompositionMode_Difference, [one, other])
    channels = bytearray(difference.constBits())
    del channels[3::4]  # Alpha.
    return not channels.translate(None, bytes(range(tolerance + 1)))


def is_between(seen: QImage, bounds: Sequence[QImage], tolerance: int) -> bool:
    """Every channel of every pixel lies within the range that it has in `bounds`."""
    return all(
        is_alike(limit := _blend(mode, bounds), _blend(mode, [limit, seen]), tolerance)
        for mode in (_Mode.CompositionMode_Darken, _Mode.CompositionMode_Lighten)
    )


def _blend(mode: QPainter.CompositionMode, images: Sequence[QImage]) -> QImage:
    blend = images[0].copy()
    with QPainter(blend) as painter:
        painter.setCompositionMode(mode)
        for image in images[1:]:
            painter.drawImage(0, 0, image)
    return blend


def without(picture: QImage, boxes: Iterable[Box]) -> QImage:
    rest = picture.copy()
    with QPainter(rest) as painter:
        for box in boxes:
            painter.fillRect(*box, qt_colour(BACKGROUND))
    return rest


def is_empty(picture: QImage, box: Box) -> bool:
    return is_alike(picture.copy(*box), filled(*box.size, BACKGROUND), FAINT)


def expect_empty(picture: QImage, box: Box, what: str) -> None:
    if not is_empty(picture, box):
        empty = filled(*box.size, BACKGROUND)
        raise MismatchError(f"{what} is not empty", empty, picture.copy(*box))
