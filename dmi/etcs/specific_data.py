"""The data that a national system or the ATO asks of the driver, or shows (chapter 12)."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

ATO = "ATO"  # Any other name is a national system's.
# SUBSET-035 15.2. A dedicated keyboard is limited by its N_ITER.
MOST_DATA, LONGEST_LABEL, LONGEST_VALUE, MOST_CHOICES = 15, 20, 10, 31


class SpecificState(StrEnum):
    """What the EVC says of one system."""

    IDLE = "Idle"  # It needs data by design, and asks for none at present.
    ASKS = "Asks"
    SHOWS = "Shows"  # Its answer to the Data view.
    ABORTED = "Aborted"  # It is idle, and the EVC has ended the whole procedure.
    GONE = "Gone"


class SpecificRequest(StrEnum):
    """What the driver does, for all systems at once."""

    END = "End"
    ABORT = "Abort"
    VIEW = "View"


class Datum(NamedTuple):
    id: int
    label: str = ""
    value: str = ""
    choices: tuple[str, ...] = ()


class SpecificData(NamedTuple):
    """From the EVC, data without a state waits for the rest. To the EVC, it is validated data."""

    system: str
    data: tuple[Datum, ...] = ()
    state: SpecificState | None = None


def beyond_limits(data: Sequence[Datum]) -> str:
    """Why these cannot be presented, or nothing."""
    if len(data) > MOST_DATA:
        return f"more than {MOST_DATA} data"
    if len({datum.id for datum in data}) < len(data):
        return "two data have the same id"
    for datum in data:
        if len(datum.label) > LONGEST_LABEL:
            return f"the label of datum {datum.id} has more than {LONGEST_LABEL} characters"
        if max(map(len, (datum.value, *datum.choices))) > LONGEST_VALUE:
            return f"a value of datum {datum.id} has more than {LONGEST_VALUE} characters"
        if len(datum.choices) > MOST_CHOICES:
            return f"datum {datum.id} has more than {MOST_CHOICES} choices"
    return ""
