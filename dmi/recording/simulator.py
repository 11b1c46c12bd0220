"""The entries that the built-in simulator adds to a recording, as words and back."""

import json
import logging
from collections.abc import Iterator
from math import isfinite
from typing import Any, NamedTuple

from attrs import Factory, asdict, frozen

from dmi.files.structure import structured
from dmi.marks.criteria import Criteria
from dmi.marks.logbook import Happening, Kind
from dmi.recording.file import Recording

log = logging.getLogger(__name__)

_LARGEST = 1e9


@frozen(kw_only=True)
class Begun:
    """A run begins. The entries that follow are its own."""

    run: int
    line: str = ""
    criteria: Criteria = Factory(Criteria)


class Cab(NamedTuple):
    time: float  # By the run's own clock.
    place: float
    lever: float
    direction: float
    is_automatic: float


class Back(NamedTuple):
    """The instructor went back to a moment of a run, whose first `kept` happenings still hold."""

    run: float
    kept: float
    time: float
    place: float


Said = Begun | Cab | Back | Happening


def as_entry(said: Said) -> tuple[str, str]:
    """Its kind and its words."""
    if isinstance(said, Begun):
        return "sim-run", json.dumps(asdict(said, filter=lambda _, value: value is not None))
    if isinstance(said, Happening):
        return "sim-note", json.dumps(said)
    return "sim-cab" if isinstance(said, Cab) else "sim-back", " ".join(f"{n:.9g}" for n in said)


def simulator_entries(recording: Recording) -> Iterator[tuple[float, Said]]:
    """Each with its time in the recording. A damaged one is skipped."""
    for entry in recording.entries(starting="sim-"):
        try:
            if said := _read(entry.kind, entry.words):
                yield entry.time, said
        except (ValueError, TypeError, OverflowError, RecursionError):
            log.warning("%s: the entry at %.1f s is damaged", recording.path, entry.time)


def _read(kind: str, words: str) -> Said | None:
    match kind:
        case "sim-run":
            return structured(json.loads(words), Begun)
        case "sim-cab":
            return Cab(*map(_number, words.split()))
        case "sim-back":
            return Back(*map(_number, words.split()))
        case "sim-note":
            time, place, name, detail, value = json.loads(words)
            return Happening(_number(time), _number(place), Kind(name), str(detail), _number(value))
    return None


def _number(word: Any) -> float:
    if not (isfinite(number := float(word)) and abs(number) < _LARGEST):
        raise ValueError("it is out of range")
    return number
