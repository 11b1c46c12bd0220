"""Paints what a place should show, and compares that with the picture pixel by pixel."""

import math
from collections.abc import Iterator
from functools import cache, lru_cache

from attrs import frozen
from PySide6.QtCore import QPointF, QSize, QUrl
from PySide6.QtGui import QFont, QFontMetricsF, QImage, QImageReader, QPainter, QTextLayout
from PySide6.QtQml import QQmlComponent, QQmlEngine

from dmi import resources
from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.judge.pixels import FAINT, filled, is_alike, is_between, qt_colour
from dmi.conformance.spec.areas import Box
from dmi.conformance.spec.colours import BACKGROUND
from dmi.conformance.spec.configuration import Icon, Style
from dmi.conformance.spec.icons import icon_image

_TOLERANCE = 8  # Rounding, in one channel.
_EM = 2048  # At this size the font's own measures are whole pixels.
_BORDER = 2
_FONT_IN_QML = b'import QtQuick; Text { font.family: "Arimo"; font.variableAxes: ({ wght: %d }) }'
_SHARES = {"left": 0, "upper": 0, "centre": 0.5, "right": 1, "lower": 1}
# The specification does not say how to round, so a text may be out by up to a cell each way.
_NUDGES = sorted(
    ((right / 4, down) for right in range(-4, 5) for down in (0, -1, 1)),
    key=lambda nudge: abs(nudge[0]) + abs(nudge[1]) / 4,
)

_Corner = tuple[int, int]
_Nudge = tuple[float, int]


@frozen
class Lettering:
    lines: tuple[str, ...]
    ink: str
    style: Style
    bold: bool = False
    indent: float = 3  # DMI 5.1.3


@frozen
class Look:
    """Back to front (DMI 9.3.4.4). `symbol` is one of DMI chapter 13."""

    background: str = BACKGROUND
    icon: Icon | None = None
    symbol: str = ""
    lettering: Lettering | None = None

    def __str__(self) -> str:
        parts = [self.symbol] if self.symbol else []
        if text := self.lettering:
            size, *alignment = text.style.font_size, text.style.horizontal, text.style.vertical
            weight = "bold " * text.bold
            parts.append(f"{text.lines} in {weight}{text.ink}, {size} cells, {' '.join(alignment)}")
        if self.icon:
            parts.append(f"icon {self.icon.pattern % 256}")
        return " on ".join([*parts, self.background])


@cache
def font(capital_height: int, *, bold: bool = False) -> QFont:
    """Heights are those of capitals (DMI 5.1.2.2.1)."""
    arimo = QFont(_arimo(700 if bold else 400))
    arimo.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    arimo.setPixelSize(_EM)
    arimo.setPixelSize(round(_EM * capital_height / QFontMetricsF(arimo).capHeight()))
    return arimo


@cache
def _arimo(weight: int) -> QFont:
    """QML sets the weight, as Debian's PySide6 6.8.2 cannot make the QFont.Tag of an axis."""
    engine = QQmlEngine()
    component = QQmlComponent(engine)
    component.setData(_FONT_IN_QML % weight, QUrl())
    text = component.create()
    return QFont(text.property("font"))


def text_width(text: str, capital_height: int, *, bold: bool = False) -> float:
    return QFontMetricsF(font(capital_height, bold=bold)).horizontalAdvance(text)


def _extent(line: str, text: Lettering) -> float:
    """With the overhang of a last letter such as W."""
    layout = QTextLayout(line.rstrip(), font(text.style.font_size, bold=text.bold))
    layout.beginLayout()
    layout.createLine().setNumColumns(len(line))
    layout.endLayout()
    return layout.lineAt(0).naturalTextWidth()


def expect_look(picture: QImage, box: Box, look: Look, within: Box, what: str) -> None:
    """`look` is laid out in `box`, and only the part `within` counts."""
    seen, part = picture.copy(*within), within.moved(-box.x, -box.y)
    # An ETCS symbol has no background of its own, so the border of another area may show through.
    tolerance = FAINT if look.symbol else _TOLERANCE
    for corner, (right, down) in _placements(look, box.size):
        if is_alike(seen, _render(look, box.size, corner, (right, down)).copy(*part), tolerance):
            return
        # Each letter is placed to a quarter of a cell on its own, and may have gone either way.
        near = (_render(look, box.size, corner, (right + n / 8, down)) for n in range(-2, 3))
        if look.lettering and is_between(seen, [image.copy(*part) for image in near], tolerance):
            return
    expected = _render(look, box.size, *next(_placements(look, box.size)))
    raise MismatchError(f"{what} does not show {look}", expected, picture.copy(*box))


def _placements(look: Look, size: tuple[int, int]) -> Iterator[tuple[_Corner, _Nudge]]:
    """The likeliest first. A picture with an odd number of cells to spare may lean either way."""
    image = _image(look)
    spare = (size[0] - image.width(), size[1] - image.height()) if image else (0, 0)
    lefts, tops = (dict.fromkeys(((cells + 1) // 2, cells // 2)) for cells in spare)
    for nudge in _NUDGES if look.lettering else _NUDGES[:1]:
        for corner in ((left, top) for left in lefts for top in tops):
            yield corner, nudge


@lru_cache(maxsize=512)
def _render(look: Look, size: tuple[int, int], corner: _Corner, nudge: _Nudge) -> QImage:
    rendering = filled(*size, look.background)
    with QPainter(rendering) as painter:
        if image := _image(look):
            painter.drawImage(*corner, image)
        if look.lettering:
            painter.translate(*nudge)
            _letter(painter, look.lettering, *size)
    return rendering


def _image(look: Look) -> QImage | None:
    return icon_image(look.icon) if look.icon else _symbol(look.symbol) if look.symbol else None


@cache
def _symbol(name: str) -> QImage:
    reader = QImageReader(str(resources.ROOT / "icons" / f"{name}.svg"))
    reader.setScaledSize(QSize(52, 21) if name[:2] in ("LE", "ST") else QSize(32, 32))
    return reader.read()


def _letter(painter: QPainter, text: Lettering, width: int, height: int) -> None:
    """Where the specification is silent, a text too wide for its place is narrowed to fit."""
    size = text.style.font_size
    across, down = _SHARES[text.style.horizontal], _SHARES[text.style.vertical]
    widths = [text_width(line.rstrip(), size, bold=text.bold) for line in text.lines]
    room = width - _BORDER - (_BORDER if across == 0.5 else text.indent)
    squeeze = min(1, room / max(1, *(_extent(line, text) for line in text.lines)))
    anchor = text.indent + across * (width - 2 * text.indent)
    pitch = 2 * size  # DMI 5.1.3
    spare = height - size - pitch * (len(text.lines) - 1)
    margin = min(math.ceil(size / 3), spare / 2)  # Room for accents and descenders.
    baseline = math.floor(margin + down * (spare - 2 * margin) + size + 0.5)
    painter.setFont(font(size, bold=text.bold))
    painter.setPen(qt_colour(text.ink))
    painter.translate(anchor, baseline)
    painter.scale(squeeze, 1)
    for number, line in enumerate(text.lines):
        painter.drawText(QPointF(-across * widths[number], number * pitch), line)


def judge_capitals(picture: QImage, box: Box, background: str, height: int) -> None:
    """Measures a line of flat capitals such as HE, without the help of the font."""
    inside, plain = box.inset(2), filled(box.width - 4, 1, background)
    rows = (picture.copy(inside.x, inside.y + n, inside.width, 1) for n in range(inside.height))
    seen = sum(not is_alike(row, plain, 127) for row in rows)
    if abs(seen - height) > 1:
        reason = f"capitals are {seen} cells high, not {height}"
        raise MismatchError(reason, seen=picture.copy(*box))
