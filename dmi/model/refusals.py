"""Why the built-in on-board refuses train data.

It sends these as plain texts in English, which any display can show. Ours translates them.
"""

from dmi.model.phrases import phrase

TOO_LONG = phrase("Train data refused: length above {number} m")
TOO_FAST = phrase("Train data refused: max speed above {number} km/h")
BRAKES_TOO_WEAK = phrase("Train data refused: brake percentage below {number} %")
BRAKES_TOO_STRONG = phrase("Train data refused: brake percentage above {number} %")
REFUSALS = (TOO_LONG, TOO_FAST, BRAKES_TOO_WEAK, BRAKES_TOO_STRONG)


def recognise(text: str) -> tuple[str, str] | None:
    """The refusal that a plain text is, and its number."""
    for refusal in REFUSALS:
        before, after = refusal.split("{number}")
        number = text[len(before) : -len(after)]
        if number.isdecimal() and text == before + number + after:
            return refusal, number
    return None
