"""The areas of the default window (DMI chapter 6), in cells."""

from functools import cache
from typing import Literal, NamedTuple

from dmi.conformance.spec.tables import read_table, rows_for

Technology = Literal["touch", "softkey"]
TECHNOLOGIES: tuple[Technology, ...] = ("touch", "softkey")
MENU_AREAS = ("F1", "F2", "F3", "F4", "F5")
MOVABLE_AREAS = (*MENU_AREAS, "A4", "B7", "C8", "C1", "C7", "C9", "E1", "G13")  # 13.5.1.1.10


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def centre(self) -> tuple[int, int]:
        return self.x + self.width // 2, self.y + self.height // 2

    @property
    def size(self) -> tuple[int, int]:
        return self.width, self.height

    def inset(self, cells: int) -> "Box":
        return Box(self.x + cells, self.y + cells, self.width - 2 * cells, self.height - 2 * cells)

    def moved(self, right: int, down: int) -> "Box":
        return Box(self.x + right, self.y + down, self.width, self.height)


GRID = Box(0, 0, 640, 480)


def top_of(technology: Technology) -> int:
    """A touch screen has strip Z above everything."""
    return 15 if technology == "touch" else 0


@cache
def areas(technology: Technology) -> dict[str, Box]:
    rows = rows_for(technology, read_table("areas"))
    return {name: Box(*row).moved(0, top_of(technology)) for name, row in rows.items()}
