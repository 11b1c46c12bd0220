"""An own value is text on the wire, and a number or a string in QML."""

import re
from math import isfinite

from PySide6.QtQml import QJSValue

_NUMBER = re.compile(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")


def for_qml(text: str) -> float | str:
    return float(text) if _NUMBER.fullmatch(text) and isfinite(float(text)) else text


def from_qml(value: object) -> str:
    """Null and undefined give the empty text, which removes a value. Raises ValueError."""
    match value.toVariant() if isinstance(value, QJSValue) else value:
        case None:
            return ""
        case str(text):
            return text
        case int(number):  # A boolean too, so that it reads as a number.
            return str(int(number))
        case float(number) if isfinite(number):
            return repr(number + 0.0).removesuffix(".0")
    raise ValueError("a value must be a finite number, a string or a boolean")
