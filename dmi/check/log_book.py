"""Keeps the latest lines of the log, since a panel has no terminal to show them."""

import logging
from collections import deque

_LINES_KEPT, _LONGEST_LINE = 40, 400


class LogBook(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.lines: deque[str] = deque(maxlen=_LINES_KEPT)
        self.last_warning: dict[str, str] = {}  # By the name of the module that gave it.
        logging.getLogger("dmi").addHandler(self)

    def emit(self, record: logging.LogRecord) -> None:
        line = record.getMessage()[:_LONGEST_LINE]
        self.lines.append(line)
        if record.levelno >= logging.WARNING:
            self.last_warning[record.name] = line

    def close(self) -> None:
        logging.getLogger("dmi").removeHandler(self)
        super().close()
