"""The log: one line an event on standard error, and never enough to fill a disk."""

import logging
import sys
import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress

import click

_PRINTED_A_DAY = 5000
_MAX_LINE_BYTES = 400
_DAY = 24 * 3600
_GAP = b" ... "


class LineLimit:
    """At most `lines` in each period, of which at most `repeats` are the same."""

    def __init__(self, period: str, seconds: float, lines: int, repeats: int) -> None:
        self.period = period
        self._seconds, self._lines, self._repeats = seconds, lines, repeats
        self._until = 0.0
        self._told: Counter[str] = Counter()

    @property
    def is_reached(self) -> bool:
        return self._told.total() >= self._lines

    def allows(self, line: str, now: float) -> bool:
        if now >= self._until:
            self._until = now + self._seconds
            self._told.clear()
        return self._told[line] < self._repeats and not self.is_reached

    def count(self, line: str) -> None:
        self._told[line] += 1


class Throttle:
    def __init__(self, *limits: LineLimit, now: Callable[[], float] = time.monotonic) -> None:
        self._limits = limits
        self._now = now

    def admit(self, text: str) -> str:
        """The line to write, which is empty if there is none."""
        line, now = one_line(text), self._now()
        if not all(limit.allows(line, now) for limit in self._limits):
            return ""
        for limit in self._limits:
            limit.count(line)
        reached = next((limit.period for limit in self._limits if limit.is_reached), None)
        return f"{line} (further lines of this {reached} are left out)" if reached else line


def log_throttle(now: Callable[[], float] = time.monotonic) -> Throttle:
    return Throttle(LineLimit("day", _DAY, 500, 10), LineLimit("minute", 60, 60, 1), now=now)


def throttled_echo() -> Callable[[str], None]:
    """For what a command that may run for months prints of its peers."""
    throttle = Throttle(LineLimit("day", _DAY, _PRINTED_A_DAY, _PRINTED_A_DAY))

    def echo(text: str) -> None:
        if line := text if sys.stdout.isatty() else throttle.admit(text):
            click.echo(line)

    return echo


def one_line(text: str) -> str:
    """Without control characters. A long one keeps its ends, which name the place and the cause."""
    data = text.encode(errors="replace")
    if len(data) > _MAX_LINE_BYTES:
        half = (_MAX_LINE_BYTES - len(_GAP)) // 2
        data = data[:half] + _GAP + data[-half:]
    letters = data.decode(errors="ignore")
    return "".join(letter if letter.isprintable() else " " for letter in letters)


class _Handler(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self._throttle = log_throttle()

    def emit(self, record: logging.LogRecord) -> None:
        if line := self._throttle.admit(record.getMessage()):
            with suppress(OSError, AttributeError):  # Standard error may be closed or missing.
                sys.stderr.write(f"dmi: {line}\n")
                sys.stderr.flush()


def start_log() -> None:
    """What a library logs or warns of is throttled with our own lines."""
    logger, handler = logging.getLogger("dmi"), _Handler()
    logger.handlers = [handler]
    logger.setLevel(logging.INFO)
    logging.lastResort = handler
    logging.captureWarnings(True)
    logging.getLogger("py.warnings").handlers = [handler]
