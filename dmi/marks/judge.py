"""Pass or fail for each criterion, from a run's logbook."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from dmi.marks.criteria import Criteria
from dmi.marks.logbook import Happening, Kind

Outcome = Literal["pass", "fail", "open"]  # An open one is not met yet, and still can be.
_CLOSING_A_REQUEST = (Kind.ACKNOWLEDGED, Kind.AUTO_ACKNOWLEDGED, Kind.WITHDRAWN)
# Each figure that a criterion of the same name limits, with its wording and unit.
LIMITS = {
    "trips": ("Trips", ""),
    "interventions": ("Brake interventions", ""),
    "warnings": ("Warnings", ""),
    "over_speeds": ("Over-speeds", ""),
    "excess_speed": ("Speed above the permitted", " km/h"),
    "overrides": ("Overrides", ""),
    "conditions_missed": ("Track conditions missed", ""),
    "reaction_seconds": ("Slowest acknowledgement", " s"),
    "seconds": ("Time taken", " s"),
    "automatic_seconds": ("Use of the automatic driver", " s"),
}


class Mark(NamedTuple):
    key: str  # As in [criteria].
    wording: str  # "Trips: at most 0"
    found: str  # "1"
    outcome: Outcome

    @property
    def passed(self) -> bool:
        return self.outcome == "pass"


def judge(criteria: Criteria, logbook: Sequence[Happening], *, is_over: bool) -> list[Mark]:
    """The logbook's last happening gives the present time. Once the run is over, none is open."""
    found = figures(logbook)
    marks = [
        Mark(
            key,
            f"{name}: at most {limit:g}{unit}",
            f"{found[key]:g}{unit}",
            "pass" if found[key] <= limit else "fail",
        )
        for key, (name, unit) in LIMITS.items()
        if (limit := getattr(criteria, key)) is not None
    ]
    if criteria.forbidden_modes:
        entered = [mode for mode in criteria.forbidden_modes if mode in _modes(logbook)]
        wording = f"Never in {', '.join(criteria.forbidden_modes)}"
        outcome: Outcome = "fail" if entered else "pass"
        marks.append(Mark("forbidden_modes", wording, ", ".join(entered) or "none", outcome))
    unmet: Outcome = "fail" if is_over else "open"
    for key, wording, text, is_met in _goals(criteria, logbook, found):
        marks.append(Mark(key, wording, text, "pass" if is_met else unmet))
    return marks


def verdict(marks: Sequence[Mark]) -> Outcome | None:
    """That of the whole run, or None if it has no criteria."""
    outcomes = {mark.outcome for mark in marks}
    worst_first: tuple[Outcome, ...] = "fail", "open", "pass"
    return next((outcome for outcome in worst_first if outcome in outcomes), None)


def figures(logbook: Sequence[Happening]) -> dict[str, float]:
    """A number for each key of LIMITS."""
    counts = Counter(happening.kind for happening in logbook)
    now = logbook[-1].time if logbook else 0
    end = next((happening.time for happening in of(logbook, Kind.END)), now)
    requests = of(logbook, Kind.REQUEST, *_CLOSING_A_REQUEST)
    waits = [closed.value for closed in of(requests, Kind.ACKNOWLEDGED, Kind.WITHDRAWN)]
    if requests and requests[-1].kind is Kind.REQUEST:
        waits.append(end - requests[-1].time)
    turns = pairwise([*of(logbook, Kind.DRIVING), Happening(end, 0, Kind.NOW)])
    automatic = sum(max(min(then.time, end) - turn.time, 0) for turn, then in turns if turn.value)
    return {
        "trips": counts[Kind.TRIP],
        "interventions": counts[Kind.INTERVENTION],
        "warnings": counts[Kind.WARNING],
        "over_speeds": counts[Kind.OVER_SPEED],
        "excess_speed": max((excess.value for excess in of(logbook, Kind.EXCESS)), default=0),
        "overrides": counts[Kind.OVERRIDE],
        "conditions_missed": sum(not passed.value for passed in of(logbook, Kind.CONDITION)),
        "reaction_seconds": round(max([0, *waits]), 1),
        "seconds": round(end, 1),
        "automatic_seconds": round(automatic, 1),
    }


def of(logbook: Sequence[Happening], *kinds: Kind) -> list[Happening]:
    return [happening for happening in logbook if happening.kind in kinds]


def _modes(logbook: Sequence[Happening]) -> list[str]:
    return [change.detail for change in of(logbook, Kind.MODE)]


def _goals(
    criteria: Criteria, logbook: Sequence[Happening], found: dict[str, float]
) -> Iterator[tuple[str, str, str, bool]]:
    if (least := criteria.overrides_at_least) is not None:
        count = found["overrides"]
        yield "overrides_at_least", f"Overrides: at least {least}", f"{count:g}", count >= least
    if criteria.modes:
        later = iter(_modes(logbook))  # Each search goes on where the last one ended.
        reached = [mode for mode in criteria.modes if mode in later]
        wording = f"Modes: {', then '.join(criteria.modes)}"
        yield "modes", wording, ", ".join(reached) or "none", len(reached) == len(criteria.modes)
    if criteria.correct_train_data:
        entries = of(logbook, Kind.TRAIN_DATA)
        is_right = bool(entries) and all(entry.value for entry in _in_use(entries))
        text = "correct" if is_right else "wrong" if entries else "not entered"
        yield "correct_train_data", "Correct train data", text, is_right
    furthest = max((happening.place for happening in logbook), default=0)
    if criteria.reach is not None:
        yield (
            "reach",
            f"Reach {criteria.reach} m",
            f"{furthest // 1:.0f} m",
            furthest >= criteria.reach,
        )
    if criteria.set_back is not None:
        back = furthest - logbook[-1].place if logbook else 0
        wording = f"Set back at least {criteria.set_back} m"
        yield "set_back", wording, f"{back // 1:.0f} m", back >= criteria.set_back
    if criteria.reach_end:
        has_arrived = bool(of(logbook, Kind.END))
        text = "arrived" if has_arrived else f"{furthest // 1:.0f} m"
        yield "reach_end", "Reach the last stop", text, has_arrived


def _in_use(entries: Sequence[Happening]) -> Iterator[Happening]:
    """Train data that were put right before the train moved do not count."""
    yield from (entry for entry, then in pairwise(entries) if abs(then.place - entry.place) >= 1)
    yield entries[-1]
