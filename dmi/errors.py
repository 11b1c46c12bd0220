"""Errors that reach the user as one line."""

import difflib
import logging
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

log = logging.getLogger(__name__)

_FEW_NAMES = 20


class JobError(Exception):
    """The call was right, but the job could not be done.

    `about` is the value at fault, by which the option that gave it is found. An error that starts
    with its file or its flag needs none.
    """

    exit_status = 1

    def __init__(self, *args: object, about: object = None) -> None:
        super().__init__(*args)
        self.about = about


class InputError(JobError):
    """A wrong call or input file."""

    exit_status = 2


def suggest(word: str, valid: Iterable[str]) -> str:
    """A question that offers a valid name near a mistyped one, or else the names if few."""
    names = list(dict.fromkeys(valid))
    typed = _bare(word[:40])
    if near := [name for name in names if _is_near(typed, _bare(name))]:
        return f"did you mean {max(near, key=lambda name: _likeness(typed, _bare(name)))}?"
    if len(names) > _FEW_NAMES:
        return "no known name is like that"
    return f"choose from {', '.join(names)}" if names else "none is allowed here"


def _bare(name: str) -> str:
    return name.lower().lstrip("-")


def _is_near(typed: str, name: str) -> bool:
    """A slip of about one letter in four, two letters swapped, or the name's beginning."""
    is_swapped = sorted(typed) == sorted(name) and sum(map(str.__ne__, typed, name)) == 2
    is_beginning = len(typed) >= 3 and name.startswith(typed)
    return is_swapped or is_beginning or _likeness(typed, name) >= 0.75


def _likeness(typed: str, name: str) -> float:
    return difflib.SequenceMatcher(None, name, typed).ratio()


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
