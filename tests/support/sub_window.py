"""The sub-level window as it is drawn: its texts, found by where chapter 10 puts them."""

from itertools import groupby
from typing import NamedTuple

from PySide6.QtQuick import QQuickItem

from support.areas import Box
from support.picture import COLOURS

_NAMES = {rgb: name for name, rgb in COLOURS.items()}


class Text(NamedTuple):
    y: float
    x: float
    text: str
    colour: str


def _texts_under(item):
    if item.isVisible():
        if item.inherits("QQuickText"):
            centre = item.mapToScene(item.boundingRect().center())
            colour = _NAMES[item.property("color").toTuple()[:3]]
            yield Text(centre.y(), centre.x(), item.property("text"), colour)
        for child in item.childItems():
            yield from _texts_under(child)


class SubWindow:
    """Of a Screen at its default size."""

    def __init__(self, screen):
        self._screen = screen
        self.is_touch = screen.layout == "touch"
        self.area = Box(0, 15, 640, 450) if self.is_touch else Box(0, 0, 600, 430)
        self.half = self.area.part(334, 0, self.area.width - 334, self.area.height)

    def texts(self, box):
        self._screen.advance(0)
        return sorted(
            found
            for found in _texts_under(self._screen.view.layout.findChild(QQuickItem, "subWindow"))
            if 0 <= found.x - box.x < box.width and 0 <= found.y - box.y < box.height
        )

    def words(self, box):
        return [found.text for found in self.texts(box)]

    @property
    def title(self):
        """Empty for the default window."""
        return "".join(self.words(self.area.part(0, 0, self.area.width, 18)))

    @property
    def is_waiting(self):
        """Whether the hour glass is there: the title's text is not that high."""
        return bool(self._screen.picture().colours(self.half.part(40, 2, 220, 3))["grey"])

    def field(self, row):
        """An input field, by its place from the top; a half grid's is in row 1."""
        return self.half.part(0, 50 * row, self.half.width, 50)

    def data_part(self, row):
        return self.field(row).part(self.half.width - 102, 0, 102, 50)

    def selected_row(self):
        picture = self._screen.picture()
        colours = [picture.colour(self.data_part(row).at(97, 5)) for row in range(4)]
        return colours.index("medium grey") if "medium grey" in colours else None

    @property
    def value(self):
        """In the selected field."""
        box = self.field(self.selected_row())
        return "".join(found.text for found in self.texts(box) if found.colour == "black")

    def key(self, number):
        """Table 25"""
        row, column = divmod(number - 1, 3)
        return self.half.part(102 * column, 200 + 50 * row, 102, 50)

    def menu_button(self, number):
        """Table 20"""
        row, column = divmod(number - 1, 2)
        return self.half.part(153 * column, 50 + 50 * row, 153, 50)

    @property
    def yes(self):
        """Tables 24 and 28"""
        return self.area.part(0, self.area.height - 50, 334, 50)

    def echoes(self):
        """Each label's value."""
        return dict(self._lines(self.area.part(0, 90, 334, 200)))

    def data_view(self):
        return self._lines(self.half.part(0, 40, self.half.width, 355))

    def _lines(self, box):
        rows = groupby(self.texts(box), key=lambda found: found.y)
        return [(*(found.text for found in row), "")[:2] for _, row in rows]
