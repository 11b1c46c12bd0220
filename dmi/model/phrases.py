"""Marks the texts that are shown in the driver's language (5.5.1.3)."""

from collections.abc import Callable, Mapping

SOURCE_LANGUAGE = "en"
# A language's code to its texts, by their English wording.
Catalogues = Callable[[str], Mapping[str, str]]
Translate = Callable[[str], str]


def phrase(english: str) -> str:
    return english


YES, NO = phrase("Yes"), phrase("No")
