"""The sub-level window on top."""

from attrs import asdict

from dmi.model.windows.base import Line, View
from dmi.viewmodels.base import ViewModel, part, value
from dmi.viewmodels.rows import Row, Rows, rows


class DialogueViewModel(ViewModel):
    """The sub-level window on top (chapter 10). Its buttons are in Buttons."""

    kind: str = value("", "menu, entry or data; empty while no window is open")
    totalGrid: bool = value(False, "Whether the standard spreads the window over both halves")
    title: str = value("", "The window's title")
    hourGlassStep: int = value(-1, "The seconds spent waiting for the EVC, or -1")
    question: str = value("", 'The question "... entry complete?", if the window has one')
    fields: Rows = part(
        lambda: Rows("label", "text", "selected", "accepted", "cursor"),
        "The input fields. The cursor is an index into the text, or -1",
        is_constant=False,
    )
    lines: Rows = rows("Echo texts or data to view", "label", "value", "labelColour", "valueColour")

    def show(self, window: View | None, hour_glass_step: int | None) -> None:
        if window is None:
            self.kind, self.totalGrid = "", False
            return
        self.kind = window.kind
        self.totalGrid = window.total_grid
        self.title = window.title
        self.question = window.question
        self.hourGlassStep = -1 if hour_glass_step is None else hour_glass_step
        self._show_fields([asdict(field) for field in window.fields])
        self.lines.show([_line_row(line) for line in window.lines])

    def _show_fields(self, fields: list[Row]) -> None:
        """A delegate whose row is removed gets the index -1, and `Buttons.fieldData` has no such
        button. So fewer fields come as another list, and the old delegates end with their indexes.
        """
        if len(fields) < len(self.fields.rows):
            old, new = self.fields, Rows(*self.fields.roles)
            new.setParent(self)
            self.fields = new
            old.deleteLater()
        self.fields.show(fields)


def _line_row(line: Line) -> Row:
    colours = {"labelColour": line.label_colour, "valueColour": line.value_colour}
    return {"label": line.label, "value": line.value, **colours}
