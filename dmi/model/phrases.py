"""Marks the texts that are shown in the driver's language (5.5.1.3)."""

import re
from collections.abc import Callable, Mapping

SOURCE_LANGUAGE = "en"
# A language's code to its texts, by their English wording.
Catalogues = Callable[[str], Mapping[str, str]]
Translate = Callable[[str], str]
PLACEHOLDER = re.compile(r"\{(\w*)\}")


def phrase(english: str) -> str:
    return english


def fill(wording: str, **values: object) -> str:
    """Puts values for the placeholders, such as {name}. Any other brace is plain text."""
    return PLACEHOLDER.sub(lambda found: str(values.get(found[1], found[0])), wording)


YES, NO = phrase("Yes"), phrase("No")
