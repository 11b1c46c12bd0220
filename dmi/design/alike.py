"""Finds the supervision colours of a theme that a driver could mistake or overlook."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from math import floor

from dmi.design.colour_vision import NORMAL, VISIONS, contrast, difference

# The colours of the pointer and the gauge (tables 8 and 9).
SUPERVISION = ("white", "grey", "mediumGrey", "darkGrey", "yellow", "orange", "red")
# Our choices: round figures just below the weakest pairs of the standard's own colours.
LEAST_DIFFERENCE = 10
LEAST_CONTRAST = 1.5


def colour_warnings(colours: Mapping[str, str]) -> list[str]:
    """`colours` has #rrggbb for each of the names in QML's Theme."""
    return list(alike_pairs(colours).values())


def alike_pairs(colours: Mapping[str, str]) -> dict[tuple[str, str], str]:
    """The names of each pair, and its warning."""
    pairs = combinations((*SUPERVISION, "background"), 2)
    faults = ((pair, next(_faults(colours, *pair), None)) for pair in pairs)
    return {pair: f"{' and '.join(pair)} are too alike{why}" for pair, why in faults if why}


def _faults(colours: Mapping[str, str], first: str, second: str) -> Iterator[str]:
    measures = [("colour difference", difference, float(LEAST_DIFFERENCE))]
    if second == "background":  # A thin line or a digit is read by its lightness, not its hue.
        measures.append(("contrast", contrast, LEAST_CONTRAST))
    for visions in ([NORMAL], list(VISIONS)):
        for name, measure, least in measures:
            found = {vision: measure(colours[first], colours[second], vision) for vision in visions}
            if failing := [vision for vision in visions if found[vision] < least]:
                who = "" if NORMAL in failing else f" with {' or '.join(failing)}"
                yield f"{who}: {name} {floor(10 * min(found.values())) / 10:g}, under {least:g}"
