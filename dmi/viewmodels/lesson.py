"""What a lesson shows over the display."""

from collections.abc import Sequence
from typing import NamedTuple

from dmi.viewmodels.base import ViewModel, signal, value

_ON_A_KEYBOARD = {"H3": "Esc or H3", "H7": "Enter or H7"}


class Offer(NamedTuple):
    """A button of a sheet, and its soft key."""

    action: str
    caption: str
    key: str


class Sheet(NamedTuple):
    title: str = ""
    body: str = ""
    rows: Sequence[tuple[str, str]] = ()  # Each has a text and a verdict.
    offers: Sequence[Offer] = ()
    selected: int = -1


class LessonModel(ViewModel):
    """The sheet and the explanation, for Lessons.qml."""

    title: str = value("", "Of the sheet; empty while none is open")
    body: str = value("", "The sheet's text")
    rows: list[dict[str, str]] = value([], "Lessons or criteria, each a text and a verdict")
    selected: int = value(-1, "The row that the keys are on")
    buttons: list[dict[str, str]] = value([], "Each has an action, a caption, a key and keys")
    explanation: str = value("", "The explanation that is due")
    symbol: str = value("", "The symbol that it explains")
    window: str = value("default", "What the display shows: default, or a half or total grid")
    softKeys: bool = value(False, "Whether the layout has soft keys")
    isMoving: bool = value(False, "Whether the train moves")
    isRunningAhead: bool = value(False, "Whether the train is on its way to a starting place")
    hasOpener: bool = value(False, "Whether the button that opens the sheet is shown")

    chosen = signal("A button was pressed", action=str)
    picked = signal("A row was pressed", row=int)
    scrolled = signal("A key asks to scroll the sheet", step=int)

    def show(self, sheet: Sheet) -> None:
        self.rows = [{"text": text, "verdict": verdict} for text, verdict in sheet.rows]
        self.buttons = [
            offer._asdict() | {"keys": _ON_A_KEYBOARD.get(offer.key, offer.key)}
            for offer in sheet.offers
        ]
        self.title, self.body, self.selected = sheet.title, sheet.body, sheet.selected
