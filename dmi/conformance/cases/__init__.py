"""The cases that need no vectors, by the groups of SUBSET-074-2-7, and ERA's two.

Each module that is listed here holds a `CASES`. `steps`, `mission` and `driver` hold shared steps.
"""

from collections import Counter
from functools import cache
from importlib import import_module

from attrs import evolve

from dmi.conformance.case import Author, Case

_MODULES = (
    "configuration",
    "objects",
    "button_events",
    "texts",
    "sounds",
    "supervision",
    "moved_areas",
    "moved_in_service",
    "activity",
    "activity_in_service",
    "channels",
    "train_speed",
    "specific_data",
    "mode_speeds",
)


@cache
def built_in_cases() -> tuple[Case, ...]:
    """ERA's, then ours, whose names such as own-b3 cannot be taken for official ones."""
    found = [case for name in _MODULES for case in import_module(f"{__name__}.{name}").CASES]
    counts: Counter[str] = Counter()
    cases = [case for case in found if case.author is Author.ERA]
    own = [case for case in found if case.author is Author.OWN]
    for case in sorted(own, key=lambda case: case.group):
        counts[case.group] += 1
        name = f"own-{case.group.removeprefix('7')}{counts[case.group]}"
        cases.append(evolve(case, name=name))
    return tuple(cases)
