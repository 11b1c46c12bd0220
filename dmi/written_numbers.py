"""Numbers as people write them: with a decimal point or comma, and with thousands set apart."""

import re

from dmi.errors import quoted

NUMBER_SPACES = "\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}\N{FIGURE SPACE}"
_HEAD = "[+-]?[1-9][0-9]{0,2}"
# The ways to set thousands apart that cannot be taken for a fraction.
GROUPED = (
    rf"{_HEAD}(?:(?:[ '’{NUMBER_SPACES}][0-9]{{3}})+(?:[.,][0-9]+)?"
    r"|(?:\.[0-9]{3})+,[0-9]+|(?:\.[0-9]{3}){2,}|(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,})"
)
_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_ONE_MARK = re.compile(rf"{_HEAD}[.,][0-9]{{3}}")


def parse_number(word: str) -> float:
    """`1.000` is one. A caller for whom it could be a thousand asks `as_thousands` first."""
    word = word.replace("\N{MINUS SIGN}", "-")
    if not _NUMBER.fullmatch(word):
        if not re.fullmatch(GROUPED, word):
            raise ValueError(f"{quoted(word)} is not a number")
        return float(ungrouped(word))
    if "," in word and as_thousands(word):
        raise ValueError(ambiguity(word))
    return float(word.replace(",", "."))


def ungrouped(word: str) -> str:
    """A `GROUPED` number as a program writes it."""
    *groups, last = re.split("[^0-9+-]", word)
    marks = re.findall("[^0-9+-]", word)
    has_fraction = marks[-1] in ".," and marks[-1] != marks[0]
    return "".join(groups) + ("." if has_fraction else "") + last


def as_thousands(word: str) -> int | None:
    """What a word such as `1.500` is worth if its only mark sets the thousands apart."""
    return int(re.sub("[.,]", "", word)) if _ONE_MARK.fullmatch(word) else None


def ambiguity(word: str) -> str:
    """The complaint about a word that has a reading `as_thousands`."""
    decimal = word.replace(",", ".") if "," in word else f"{float(word):g}"
    return f"{word} is ambiguous; write {as_thousands(word)} or {decimal}"
