"""What the commissioning screen shows."""

from dmi.viewmodels.base import ViewModel, signal, value
from dmi.viewmodels.rows import Rows, rows

_ACTION = ("label", "detail", "tone", "focused", "usable")


class CheckModel(ViewModel):
    """The page on show in `dmi check`, for the files in qml/Check."""

    title: str = value("", "The page's title")
    view: str = value("", "The name of the page's own drawing, if it has one")
    drawing: dict[str, object] = value({}, "What that drawing needs")
    fillsScreen: bool = value(False, "Whether the drawing is all that is shown")
    text: str = value("", "What the page asks or explains")
    facts: Rows = rows("What the page has found", "label", "value", "tone")
    tiles: Rows = rows("The large buttons in the page", *_ACTION)
    buttons: Rows = rows("The buttons along the lower edge", *_ACTION)
    leaf: int = value(0, "How often the reader has asked for more of the facts")
    notice: str = value("", "The outcome of the last action")
    noticeTone: str = value("", "good, bad, or empty")
    hint: str = value("", "How to work the screen by keys, and how to calibrate touch")
    finger: list[float] = value([], "Where the last touch landed, as shares of the picture")

    tileChosen = signal("A tile was touched", index=int)
    buttonChosen = signal("A button was touched", index=int)
    overflowed = signal("The facts have come to need more room than they have, or less", more=bool)
    keyPressed = signal("A key of the computer went down", key=int)
    keyReleased = signal("A key of the computer came up", key=int)
    focusLost = signal("The keys now go elsewhere")
