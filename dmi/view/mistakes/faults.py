"""The faults of layouts, each told once, with where it was first found."""

import logging
from collections.abc import Iterable

from dmi.errors import JobError

log = logging.getLogger(__name__)


class Faults:
    def __init__(self) -> None:
        self._found: dict[str, str] = {}

    def add(self, faults: Iterable[str], situation: str = "") -> None:
        for fault in faults:
            if not self._follows_another(fault):
                self._found.setdefault(fault, f' (in "{situation}")' if situation else "")

    def add_from_qmllint(self, faults: Iterable[str]) -> None:
        """A line that has failed already is not blamed a second time in other words."""
        places = {place_of(fault) for fault in self._found}
        self._found |= {fault: " (qmllint)" for fault in faults if place_of(fault) not in places}

    def lines(self) -> list[str]:
        return [" ".join(fault.split()) + where for fault, where in self._found.items()]

    def summary(self) -> str:
        return {0: "no faults", 1: "1 fault"}.get(len(self._found), f"{len(self._found)} faults")

    def fail_if_any(self) -> None:
        """For a command that has written its picture all the same."""
        if self._found:
            *others, last = self.lines()
            for line in others:
                log.error("%s", line)
            raise JobError(last)

    def _follows_another(self, fault: str) -> bool:
        """One wrong value fails many bindings inside the component that gets it."""
        return " (inside " in fault and any(
            " (inside " in other and place_of(other) == place_of(fault) for other in self._found
        )


def place_of(fault: str) -> str:
    return fault.partition(": ")[0]
