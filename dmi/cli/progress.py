"""A progress bar on a terminal's standard error, for work that turns out to be long."""

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

from dmi import stopping

_SECONDS_WITHOUT_BAR = 0.5
_STEPS = 1000
_END_OF_BAR = b"\x1b[?25h\n"  # The bar hides the cursor, and this shows it again.


@contextmanager
def progress(label: str) -> Iterator[Callable[[float], None]]:
    """Gives a function to call with the part that is done, from 0 to 1."""
    began = time.monotonic()
    bar: Any = None

    def advance(done: float) -> None:
        nonlocal bar
        if bar is None and sys.stderr.isatty() and time.monotonic() - began > _SECONDS_WITHOUT_BAR:
            bar = click.progressbar(length=_STEPS, label=label, file=sys.stderr)
            stack.enter_context(stopping.if_killed(lambda: os.write(2, _END_OF_BAR)))
            stack.enter_context(bar)
        if bar is not None:
            bar.update(round(done * _STEPS) - bar.pos)

    with ExitStack() as stack:
        yield advance
        if bar is not None:
            advance(1)
