"""How large a picture or a window is when nobody says: as large as its layout's root."""

import logging
import math

from dmi.view.pane import Pane

log = logging.getLogger(__name__)

Size = tuple[int, int]
STANDARD_CELLS = (640, 480)
PANEL = (800, 600)  # The pixels that a layout of the standard's cells gets.
_LONGEST_SIDE, _MOST_PIXELS = 8192, 10_000_000


def cells_of(pane: Pane) -> Size:
    cells = pane.scene.root.property("cells")
    return math.ceil(cells.width()), math.ceil(cells.height())


def own_size(pane: Pane) -> Size:
    """A pixel for each cell, the bezel's included. It warns of a root that cannot have that."""
    root, extent = pane.scene.layout, pane.scene.root.property("extent")
    if not all(0 < side < math.inf for side in (root.width(), root.height())):
        lacking = "%s: its root lacks a width or a height, so it is taken as %dx%d"
        log.warning(lacking, pane.path, *cells_of(pane))
    width, height = extent.width(), extent.height()
    scale = min(_LONGEST_SIDE / max(width, height), math.sqrt(_MOST_PIXELS / width / height))
    if scale >= 1:
        return math.ceil(width), math.ceil(height)
    size = max(round(width * scale), 1), max(round(height * scale), 1)
    too_large = "%s: its root of %gx%g is too large, so it is drawn at %dx%d"
    log.warning(too_large, pane.path, *cells_of(pane), *size)
    return size


def default_size(pane: Pane, rotation: int) -> Size:
    """Of a window that holds the pane, turned by `rotation` degrees."""
    width, height = own_size(pane)
    if cells_of(pane) == STANDARD_CELLS:
        return PANEL
    return (height, width) if rotation % 180 else (width, height)
