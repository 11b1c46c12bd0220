"""The owner's word on what only eyes and ears can judge."""

from collections.abc import Callable
from functools import partial

from dmi.check.page import Action, Fact, Tone

_WORDS: dict[bool | None, tuple[str, Tone]] = {
    None: ("not judged", ""),
    True: ("passed", "good"),
    False: ("failed", "bad"),
}


class Verdicts:
    def __init__(self, *subjects: str) -> None:
        self._passed: dict[str, bool | None] = dict.fromkeys(subjects)

    def of(self, subject: str) -> tuple[str, Tone]:
        return _WORDS[self._passed[subject]]

    def buttons(self, subject: str, then: Callable[[], None] = lambda: None) -> list[Action]:
        """Without a subject they cannot be used."""

        def judge(passed: bool) -> None:
            self._passed[subject] = passed
            then()

        return [
            Action(label, partial(judge, passed), usable=bool(subject))
            for label, passed in (("Pass", True), ("Fail", False))
        ]

    def facts(self) -> list[Fact]:
        return [Fact(subject, *self.of(subject)) for subject in self._passed]

    def summary(self) -> tuple[str, Tone]:
        verdicts = list(self._passed.values())
        if False in verdicts:
            return f"{verdicts.count(False)} of {len(verdicts)} failed", "bad"
        if True not in verdicts:
            return _WORDS[None]
        return f"{verdicts.count(True)} of {len(verdicts)} passed", "good" if all(verdicts) else ""
