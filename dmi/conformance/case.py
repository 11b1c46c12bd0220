"""A case, and a group of them."""

from collections.abc import Callable
from enum import Enum

from attrs import frozen

from dmi.conformance.spec.areas import TECHNOLOGIES, Technology
from dmi.conformance.spec.requirements import clauses
from dmi.conformance.trial import Trial

Play = Callable[[Trial], None]


class Author(Enum):
    UNISIG = "UNISIG's cases"
    ERA = "ERA's cases"
    OWN = "Our own cases"


@frozen
class Run:
    technology: Technology
    play: Play
    variant: str = ""  # Of an official case: its configuration, or its level, mode and limit.
    etcs_dial: int = 180


@frozen
class Case:
    name: str
    title: str
    group: str  # "7a" to "7i", "ntc", or ERA's feature.
    clauses: tuple[str, ...]
    runs: tuple[Run, ...]
    remark: str = ""
    author: Author = Author.OWN
    steps: int = 0  # Of an official case.


class Cases(list[Case]):
    """The cases of one module. Each is played in both technologies, on a bench of its own."""

    def __init__(self, group: str, remark: str = "") -> None:
        self._group = group
        self._remark = remark

    def add(
        self, title: str, *, dmi: str = "", stm: str = "", srs: str = "", etcs_dial: int = 180
    ) -> Callable[[Play], Play]:
        """A decorator. The case gets its number when all modules are put together."""

        def register(play: Play) -> Play:
            runs = tuple(Run(technology, play, etcs_dial=etcs_dial) for technology in TECHNOLOGIES)
            covered = clauses(dmi=dmi, stm=stm, srs=srs)
            self.append(Case("", title, self._group, covered, runs, self._remark))
            return play

        return register
