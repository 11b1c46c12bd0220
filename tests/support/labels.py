"""The texts on a screen, as its Label items lay them out."""

from types import SimpleNamespace

from PySide6.QtGui import QTextLayout, QTextOption
from PySide6.QtQml import QQmlExpression, qmlContext

LEAST_SQUEEZE = 0.8
# In JavaScript, which is quicker than wrapping every item for Python.
# A Label without a width is never narrowed, so the area around it is its box.
_FIND_LABELS = """(function labelsIn(item, area) {
    if (!item.visible)
        return [];
    area = item.width ? item : area;
    if (item.squeeze === undefined)
        return [].concat(...Array.from(item.children, child => labelsIn(child, area)));
    const { text, font, wrap, room, squeeze, textHeight, height } = item;
    const spare = area.width - item.mapToItem(area, item.textWidth, 0).x;
    const is_message = item.parent.wording === text;
    return text ? [{ text, font, wrap, room, squeeze, textHeight, height, spare, is_message }] : [];
})(this, this)"""


def shown_labels(screen):
    screen.advance(0)
    return labels_in(screen.view.layout)


def labels_in(item):
    expression = QQmlExpression(qmlContext(item), item, _FIND_LABELS)
    labels, _ = expression.evaluate()
    assert not expression.hasError(), expression.error().toString()
    return [SimpleNamespace(**label) for label in labels.toVariant()]


def shown_texts(screen):
    return [label.text for label in shown_labels(screen)]


def misfit(label):
    """Why the text does not fit its box, or None. Without a height it is centred on a line."""
    if label.squeeze < LEAST_SQUEEZE:
        return f"narrowed to {label.squeeze:.2f}"
    if 0 < label.height < label.textHeight and (label.wrap or "\n" in label.text):
        return "too many lines"
    if label.spare < 0:
        return "too wide"
    if label.wrap and _breaks_a_word(label):
        return "a word is broken"
    return None


def _breaks_a_word(label):
    """Qt also wraps after a hyphen, which would tear "GSM-R" apart."""
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WordWrap)
    option.setUseDesignMetrics(True)
    ends = []
    for text in label.text.split("\n"):
        layout = QTextLayout(f"{text} ", label.font)
        layout.setTextOption(option)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(label.room)
            ends.append(layout.text()[line.textStart() + line.textLength() - 1])
        layout.endLayout()
    return not set(ends) <= {" ", "\u200b"}
