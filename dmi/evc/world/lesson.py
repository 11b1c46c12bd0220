"""What makes a line a lesson, besides its events and criteria: the words for the trainee."""

from typing import Any

from attrs import field, frozen
from attrs.validators import optional

from dmi.errors import quoted, suggest
from dmi.etcs import Mode, Symbol
from dmi.limits import sized, within

MAX_BRIEFING, MAX_EXPLANATION, MAX_EXPLANATIONS = 4000, 240, 200

_SIGHTS = (
    *("white", "yellow", "orange", "red"),  # The pointer's colour.
    *("target", "release_speed", "planning"),
    *("start", "standstill", "moving", "request", "signal_at_stop"),
    *("driver_id", "level", "main", "train_data", "validation"),  # Windows, as are the next.
    *("specific_data", "running_number"),
)
_CUES = (*_SIGHTS, *(mode.name for mode in Mode), *(symbol.name for symbol in Symbol))


def _cues(instance: Any, attribute: Any, cues: tuple[str, ...]) -> None:
    for cue in cues:
        if cue not in _CUES:
            raise ValueError(f"when: {quoted(cue)} is nothing to wait for; {suggest(cue, _CUES)}")


@frozen(kw_only=True)
class Explanation:
    """It is due once the train has reached `at`, while all that `when` names is to be seen."""

    text: str = field(validator=sized(1, MAX_EXPLANATION))
    when: tuple[str, ...] = field(default=(), validator=_cues)
    at: int | None = field(default=None, validator=optional(within(0, 1_000_000)))
