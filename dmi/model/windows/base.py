"""What every sub-level window has in common, and what a layout gets to draw."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal

from attrs import frozen

from dmi.etcs import Symbol
from dmi.model.buttons import Button
from dmi.model.phrases import Translate
from dmi.model.review import Review
from dmi.model.state import Technology


@frozen
class Host:
    """What a window needs of the display."""

    review: Review
    technology: Technology
    translate: Translate


@frozen
class Line:
    """An echo text or a data view item."""

    label: str = ""
    value: str = ""
    label_colour: str = "grey"
    value_colour: str = "grey"


@frozen
class FieldView:
    label: str
    text: str
    selected: bool
    accepted: bool
    cursor: int  # Its index in `text`, or -1.


@frozen
class View:
    kind: Literal["menu", "entry", "data"]
    title: str
    total_grid: bool = False
    fields: tuple[FieldView, ...] = ()
    lines: tuple[Line, ...] = ()
    question: str = ""


class Window:
    """`allowed` is the condition of the button that opened it (11.7.1.7)."""

    is_entry = False
    has_hour_glass = False
    awaits_answer = False  # It then shows the hour glass, and disables its buttons by itself.

    def __init__(self, host: Host) -> None:
        self.host = host
        self.allowed: Callable[[], bool] = lambda: True
        self.closable = True
        self.on_close: Callable[[], None] | None = None  # If set, [Close] does only this.
        self.page = 0

    def view(self) -> View:
        raise NotImplementedError

    def buttons(self) -> Iterator[Button]:
        return iter(())

    def page_count(self) -> int:
        return 1

    def can_turn(self) -> bool:
        return True

    def turn_to(self, page: int) -> None:
        self.page = page

    def title_of(self, english: str) -> str:
        return numbered(self.host.translate(english), self.page, self.page_count())

    def navigation(self, close: Callable[[], None]) -> Iterator[Button]:
        """5.3.2.7. On soft keys [Previous] takes the place of [Close] (5.3.1.1.8)."""
        symbol = Symbol.NA11 if self.closable else Symbol.NA12
        key = "" if self.page else "H3"
        yield Button("close", close, enabled=self.closable, symbol=symbol, key=key, subject=self)
        page_count = self.page_count()  # A data view lays out all its pages for this.
        if page_count == 1:
            return
        for name, page, key, symbols in (
            ("previous", self.page - 1, "H3", (Symbol.NA19, Symbol.NA18)),
            ("next", self.page + 1, "H4", (Symbol["NA18.2"], Symbol.NA17)),
        ):
            exists = 0 <= page < page_count
            enabled = exists and self.can_turn()
            turn = partial(self.turn_to, page)
            yield Button(name, turn, enabled=enabled, symbol=symbols[enabled], key=key * exists)


def numbered(title: str, page: int, count: int) -> str:
    """5.3.1.2.1g"""
    return f"{title} ({page + 1}/{count})" if count > 1 else title


def grouped(text: str) -> str:
    """5.1.5: eight characters a line, and a space in a line of more than five."""
    lines = (text[start : start + 8] for start in range(0, len(text), 8))
    return "\n".join(f"{line[:4]} {line[4:]}" if len(line) > 5 else line for line in lines)
