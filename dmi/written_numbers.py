"""Numbers as people write them."""

import re

from dmi.errors import quoted

_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def parse_number(word: str) -> float:
    word = word.replace("\N{MINUS SIGN}", "-")
    if not _NUMBER.fullmatch(word):
        raise ValueError(f"{quoted(word)} is not a number")
    if _THOUSANDS.fullmatch(word):
        whole, decimal = word.replace(",", ""), word.replace(",", ".")
        raise ValueError(f"{word} is ambiguous; write {whole} or {decimal}")
    return float(word.replace(",", "."))
