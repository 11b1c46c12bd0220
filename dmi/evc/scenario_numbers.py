"""Finds the numbers in a scenario whose thousands separator would be misread."""

import logging
import re
from collections.abc import Iterable
from itertools import pairwise

from dmi.codec.evc_values import Kind, Real, Whole
from dmi.written_numbers import ambiguity, as_thousands

log = logging.getLogger(__name__)

POSITION = Whole(-(2**31))
THREE_DECIMALS = re.compile(r"\.[0-9]{3}(?![0-9])")
_FARTHEST = 100_000  # Metres. No distance ahead of a train is longer.
_NEAREST = 20  # Metres. A profile that changes before that is unusual.
_FASTEST = 400  # In km/h, the end of the largest dial.


def check_points(numbers: Iterable[tuple[str, Kind, str]]) -> None:
    """Refuses a `1.500` that could be 1500. Each number comes with its place and its kind.

    One number that can only have three decimals shows that the file is written that way.
    """
    doubts = []
    for place, kind, word in numbers:
        if not (isinstance(kind, Real | Whole) and THREE_DECIMALS.search(word[-4:])):
            continue
        thousands = as_thousands(word)
        highest = kind.high if isinstance(kind, Whole) else min(kind.high, _FARTHEST - 1)
        if thousands is None or not kind.low <= thousands <= highest:
            return
        # A fraction needs no zero at its end, so only without one is it the likelier reading.
        doubts.append((place, word, isinstance(kind, Real) and not word.endswith("0")))
    for place, word, is_likely_fraction in doubts:
        if not is_likely_fraction:
            raise ValueError(f"{place}: {ambiguity(word)}")
    for place, word, _ in doubts[:1]:
        thousands = as_thousands(word)
        log.warning("%s: %s is read as a fraction; if it is not, write %d", place, word, thousands)


def profile_words(words: list[str], kind: Kind) -> list[str]:
    """Refuses a profile that makes better sense with a position such as `2 500` joined."""
    parted = " ".join(words).split()
    if len(parted) > len(words) and _points(words, kind) is None and _is_usual(parted, kind):
        return parted  # Its no-break spaces stand between numbers, and not inside them.
    joined = _joined(words)
    if joined != words and _points(joined, kind) and not _is_usual(words, kind):
        head, tail = next(
            pair for pair, word in zip(pairwise(words), joined, strict=False) if pair[0] != word
        )
        raise ValueError(f"{head} {tail} looks like one position; write {head}{tail}")
    return words


def _joined(words: list[str]) -> list[str]:
    """It works from the end, where the positions are largest and so surest to have a space."""
    left, joined, following = list(words), [], 10**6
    while len(left) > 1:
        value, position = left.pop(), left.pop()
        is_split = left and re.fullmatch("[1-9][0-9]{0,2} [0-9]{3}", f"{left[-1]} {position}")
        if is_split and (int(left[-1] + position) < following or position[0] == "0"):
            position = left.pop() + position
        if re.fullmatch("[0-9]{1,9}", position):
            following = int(position)
        joined += [value, position]
    return left + joined[::-1]


def _points(words: list[str], kind: Kind) -> list[tuple[int, object]] | None:
    try:
        pairs = zip(words[::2], words[1::2], strict=True)
        return [(POSITION.parse(position), kind.parse(value)) for position, value in pairs]
    except ValueError:
        return None


def _is_usual(words: list[str], kind: Kind) -> bool:
    points = _points(words, kind)
    return (
        points is not None
        and not any(re.fullmatch("0[0-9]{2}", word) for word in words)
        and all(before[0] <= after[0] for before, after in pairwise(points))
        and not any(0 < position < _NEAREST for position, _ in points)
        and not any(isinstance(value, float) and value > _FASTEST for _, value in points)
    )
