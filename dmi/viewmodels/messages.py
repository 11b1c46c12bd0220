"""The text messages. The layout says how much room they have, and in which font."""

from collections.abc import Sequence

from attrs import asdict
from PySide6.QtGui import QFont, QFontMetricsF

from dmi.model.texts import TextBox, TextLine
from dmi.viewmodels.base import ViewModel, signal
from dmi.viewmodels.rows import Row, Rows, rows


class MessagesViewModel(ViewModel):
    """The text messages (8.2.3.4), wrapped and scrolled."""

    lines: Rows = rows(
        "The lines in sight. Only a message's first has a time. Flashing is slow, fast or empty",
        *("wording", "time", "bold", "ink", "background", "flashing", "counterphase"),
    )
    boxMeasured = signal(
        "Whatever draws the lines sends this, so that they are wrapped to fit",
        lineCount=int,
        textWidth=float,
        ordinaryFont=QFont,
        boldFont=QFont,
    )

    def show(self, lines: Sequence[TextLine]) -> None:
        self.lines.show([_line_row(line) for line in lines])


def _line_row(line: TextLine) -> Row:
    return {"wording": line.text, "time": line.time, "bold": line.bold, **asdict(line.style)}


def text_box(lines: int, width: float, font: QFont, bold_font: QFont) -> TextBox:
    metrics = {False: QFontMetricsF(font), True: QFontMetricsF(bold_font)}
    return TextBox(lines, width, lambda text, bold: metrics[bold].horizontalAdvance(text))
