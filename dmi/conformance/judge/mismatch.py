"""The error that the judge raises when the display differs from what is expected."""

from PySide6.QtGui import QImage


class MismatchError(Exception):
    """It may carry the part of the picture as expected and as seen."""

    def __init__(self, reason: str, expected: QImage | None = None, seen: QImage | None = None):
        super().__init__(reason)
        self.expected = expected
        self.seen = seen


def expect_equal(what: str, seen: object, expected: object) -> None:
    if seen != expected:
        raise MismatchError(f"{what}: expected {expected}, but got {seen}")
