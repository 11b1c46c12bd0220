"""The few letters and digits that symbols contain, as strokes, so that they need no font."""

import re
from typing import NamedTuple

from .shapes import Shape, number, stroke


class Glyph(NamedTuple):
    """A centre line in a 10 x 10 box, from the top of a capital to the baseline.

    Only commands that take absolute x y pairs may appear. Joins are round, so a square corner
    needs a stroke that ends there.
    """

    path: str
    relative_width: float = 1


GLYPHS = {
    "0": Glyph("M5 0 C1 0 0 1.5 0 5 C0 8.5 1 10 5 10 C9 10 10 8.5 10 5 C10 1.5 9 0 5 0 Z"),
    "1": Glyph("M1 2.4 L10 0 L10 10 M10 0 L10 10", 0.55),
    "2": Glyph("M0.3 2 C1 -0.7 9.7 -0.9 9.7 2.7 C9.7 5 3 7 0 10 L10 10 M0 10 L10 10"),
    "3": Glyph(
        "M0.5 1.4 C2 -0.7 9.5 -0.6 9.5 2.4 C9.5 4 7.5 4.8 4.8 4.8"
        " C8 4.8 10 5.6 10 7.3 C10 10.6 2 10.8 0.2 8.5"
    ),
    "5": Glyph("M9 0 L1 0 L0.6 4.5 C4 3.4 10 3.6 10 6.9 C10 10.6 2.5 10.6 0.2 8.8"),
    "7": Glyph("M0 0 L10 0 C6.5 3 4 6 3.3 10"),
    "A": Glyph("M0 9.9 L4.3 0 L5.7 0 L10 9.9 M1.8 6.8 L8.2 6.8", 1.15),
    "B": Glyph(
        "M0 0 L0 10 M0 0 L4 0 C11 0 11 4.8 4 4.8 L0 4.8 M4 4.8 C12 4.8 12 10 4 10 L0 10", 0.85
    ),
    "C": Glyph("M10 0.7 Q8.5 0 6 0 C1.5 0 0 2 0 5 C0 8 1.5 10 6 10 Q8.5 10 10 9.3"),
    "D": Glyph("M0 0 L0 10 M0 0 L3.5 0 C8.5 0 10 2 10 5 C10 8 8.5 10 3.5 10 L0 10", 1.1),
    "M": Glyph("M0 0 L0 10 M10 0 L10 10 M0 10 L0 0 L5 7 L10 0 L10 10", 1.1),
    "N": Glyph("M0 0 L0 10 M10 0 L10 10 M0 10 L0 0 L10 10 L10 0"),
    "O": Glyph("M5 0 C1.5 0 0 2 0 5 C0 8 1.5 10 5 10 C8.5 10 10 8 10 5 C10 2 8.5 0 5 0 Z", 1.1),
    "T": Glyph("M0 0 L10 0 M5 0 L5 10"),
    "V": Glyph("M0 0 L5 10 L10 0", 1.15),
    "c": Glyph("M10 4.6 C7 3.2 0 3.3 0 6.9 C0 10.5 7 10.7 10 9.3", 0.8),
    "e": Glyph("M0.5 6.7 L10 6.7 C10 2.2 0 2.2 0 6.7 C0 10.3 6 10.4 9 9.5"),
    "k": Glyph("M0 0 L0 10 M9 4 L1.5 6.8 L10 9.8", 0.8),
    "l": Glyph("M0 0 L0 10", 0),
    "?": Glyph("M0 2.8 C0.5 -0.9 10 -1 10 3 C10 6 5 6 5 9 L5 10"),
}

_COORDINATE_PAIR = re.compile(r"(-?[\d.]+) (-?[\d.]+)")


def _fitted(path: str, left: float, top: float, width: float, height: float) -> str:
    def place(pair: re.Match[str]) -> str:
        x, y = left + float(pair[1]) * width / 10, top + float(pair[2]) * height / 10
        return f"{number(x)} {number(y)}"

    return _COORDINATE_PAIR.sub(place, path)


def lettering(
    text: str,
    left: float,
    top: float,
    right: float,
    bottom: float,
    *,
    weight: float,
    gap: float = 0,
) -> list[Shape]:
    """`text` stretched so that its ink fills the given edges, with `gap` between characters."""
    glyphs = [GLYPHS[character] for character in text]
    room = right - left - len(glyphs) * weight - (len(glyphs) - 1) * gap
    normal_width = room / sum(glyph.relative_width for glyph in glyphs)
    shapes = []
    x = left + weight / 2
    for glyph in glyphs:
        width = glyph.relative_width * normal_width
        path = _fitted(glyph.path, x, top + weight / 2, width, bottom - top - weight)
        shapes.append(stroke(weight, path, cap="square", join="round"))
        x += width + weight + gap
    return shapes
