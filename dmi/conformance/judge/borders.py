"""The two outer rings of a place: a button's border, a flashing frame, or neither (DMI 5.1.1)."""

from functools import cache

from PySide6.QtGui import QImage

from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.judge.pixels import filled
from dmi.conformance.spec.areas import Box

WIDTH = 2
# For the outer ring and the inner: the colour left and top, and the colour right and bottom.
_LIFTED = (("black", "shadow"), ("shadow", "black"))
_FRAME = (("yellow", "yellow"),) * 2
_strip = cache(filled)


def is_framed(picture: QImage, box: Box) -> bool:
    return _has_rings(picture, box, _FRAME)


def expect_lifted(picture: QImage, box: Box, what: str) -> None:
    if not _has_rings(picture, box, _LIFTED):
        raise MismatchError(f"{what} lacks a button's border", seen=picture.copy(*box))


def _has_rings(picture: QImage, box: Box, rings: tuple[tuple[str, str], ...]) -> bool:
    """The corners, where two colours meet, are left open."""
    for inset, (near, far) in enumerate(rings):
        x, y, width, height = box.inset(inset)
        edges = (
            (Box(x + 1, y, width - 2, 1), near),
            (Box(x, y + 1, 1, height - 2), near),
            (Box(x + 1, y + height - 1, width - 2, 1), far),
            (Box(x + width - 1, y + 1, 1, height - 2), far),
        )
        if any(picture.copy(*edge) != _strip(*edge.size, colour) for edge, colour in edges):
            return False
    return True
