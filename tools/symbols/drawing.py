"""A drawing, and the symbols that are that drawing in one of the standard colours."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from textwrap import indent

from .shapes import Shape, comment

# Table 4
WHITE = "#ffffff"
GREY = "#c3c3c3"
DARK_GREY = "#555555"
YELLOW = "#dfdf00"
RED = "#bf0002"

OUR_READING = comment("Our own reading of chapter 13's words, not the standard's picture.")

Size = tuple[int, int]


@dataclass(frozen=True)
class Symbol:
    name: str
    title: str
    size: Size
    colour: str
    shapes: Sequence[Shape]

    def svg(self) -> str:
        width, height = self.size
        colour = f'color="{self.colour}" fill="{self.colour}"'
        lines = [
            '<svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny"',
            f'     width="{width}" height="{height}" viewBox="0 0 {width} {height}" {colour}>',
            f"  <title>{self.name}: {self.title}</title>",
            *(indent(shape, "  ") for shape in self.shapes),
            "</svg>",
        ]
        return "\n".join(lines) + "\n"


def variants(
    title: str,
    size: Size,
    shapes: Sequence[Shape],
    *,
    grey: str | None = None,
    yellow: str | None = None,
    dark_grey: str | None = None,
    red: str | None = None,
) -> Iterator[Symbol]:
    """One symbol for each colour that is given a symbol number."""
    for name, colour in ((grey, GREY), (yellow, YELLOW), (dark_grey, DARK_GREY), (red, RED)):
        if name is not None:
            yield Symbol(name, title, size, colour, shapes)
