"""Errors that reach the user as one line."""

import difflib
import logging
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

log = logging.getLogger(__name__)


class JobError(Exception):
    """The call was right, but the job could not be done."""

    exit_status = 1


class InputError(JobError):
    """A wrong call or input file."""

    exit_status = 2


def suggest(word: str, valid: Iterable[str]) -> str:
    """A question that offers the valid name nearest to a mistyped one."""
    by_lower_case = {name.lower(): name for name in valid}
    nearest = difflib.get_close_matches(word[:40].lower(), by_lower_case, n=1, cutoff=0)
    return f"did you mean {by_lower_case[nearest[0]]}?" if nearest else "none is allowed here"


def quoted(text: str) -> str:
    """Outside text, made safe and short enough for a one-line message."""
    return repr(text if len(text) <= 40 else text[:40] + "...")


def log_unexpected(error: BaseException) -> None:
    places = traceback.extract_tb(error.__traceback__)[-1:]
    place = "".join(f" in {Path(frame.filename).name}, line {frame.lineno}" for frame in places)
    log.error("internal error%s: %r", place, error)


@contextmanager
def carrying_on() -> Iterator[None]:
    """For a turn of a loop that must outlive a fault of our own."""
    try:
        yield
    except Exception as error:
        log_unexpected(error)
