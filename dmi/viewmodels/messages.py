"""The text messages. The layout says how much room they have, and in which font."""

from attrs import asdict
from PySide6.QtGui import QFont, QFontMetricsF
from PySide6.QtQml import QQmlEngine

from dmi.model.display import Display
from dmi.model.texts import TextBox
from dmi.viewmodels.bridge import Properties, Rows


class MessagesViewModel:
    def __init__(self, engine: QQmlEngine, display: Display) -> None:
        self._display = display
        self._lines = Rows(
            "wording", "time", "bold", "ink", "background", "flashing", "counterphase"
        )
        self._messages = Properties.of_singleton(engine, "Messages")
        self._messages.set(lines=self._lines)
        self._messages.on("boxMeasured", self._take_box)

    def close(self) -> None:
        self._messages.disconnect()

    def refresh(self) -> None:
        lines = self._display.texts.visible_lines()
        self._lines.show(
            [
                {"wording": it.text, "time": it.time, "bold": it.bold, **asdict(it.style)}
                for it in lines
            ]
        )

    def _take_box(self, lines: int, width: float, font: QFont, bold_font: QFont) -> None:
        metrics = {False: QFontMetricsF(font), True: QFontMetricsF(bold_font)}
        box = TextBox(lines, width, lambda text, bold: metrics[bold].horizontalAdvance(text))
        self._display.texts.set_box(box)
