"""Why the built-in on-board refuses train data.

It sends these as plain texts in English, which any display can show. Ours translates them.
"""

from dmi.etcs import Units
from dmi.model.phrases import phrase
from dmi.model.units import MPH, whole_limit

TOO_LONG = phrase("Train data refused: length above {number} m")
TOO_FAST = phrase("Train data refused: max speed above {number} km/h")
TOO_FAST_IN_MPH = phrase("Train data refused: max speed above {number} mph")
BRAKES_TOO_WEAK = phrase("Train data refused: brake percentage below {number} %")
BRAKES_TOO_STRONG = phrase("Train data refused: brake percentage above {number} %")
REFUSALS = (TOO_LONG, TOO_FAST, BRAKES_TOO_WEAK, BRAKES_TOO_STRONG)
_BEGINNINGS = tuple(refusal.partition("{number}")[0] for refusal in REFUSALS)


def recognise(text: str, units: Units) -> tuple[str, str] | None:
    """The refusal that a plain text is, and its number. A speed is in the driver's units."""
    if not text.startswith(_BEGINNINGS):  # Every review asks this of every message.
        return None
    for refusal in REFUSALS:
        before, after = refusal.split("{number}")
        number = text[len(before) : -len(after)]
        if number.isdecimal() and len(number) < 10 and text == before + number + after:
            if refusal == TOO_FAST and units is MPH:
                return TOO_FAST_IN_MPH, str(whole_limit(int(number), MPH))
            return refusal, number
    return None
