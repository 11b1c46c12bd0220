"""The declaration of a data entry window."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from attrs import frozen

from dmi.etcs.windows import Keys, Severity
from dmi.model.buttons import Button
from dmi.model.checks import CrossCheck
from dmi.model.windows.base import Line


@frozen
class Choice:
    value: str
    label: str
    enabled: bool = True
    is_name: bool = False  # Then it is never translated, even if it reads like a phrase.

    def wording(self, translate: Callable[[str], str]) -> str:
        return self.label if self.is_name else translate(self.label)


@frozen
class Input:
    """An input field. Without a label it has only a data part."""

    key: str
    keys: Keys
    label: str = ""
    choices: Sequence[Choice | None] = ()  # None leaves a key unused.
    longest: int = 8
    keeps_leading_zeros: bool = False  # 5.1.4.1
    fault: Callable[[str], Severity | None] = lambda text: None
    is_name: bool = False  # Then its label is never translated.

    def wording(self, translate: Callable[[str], str]) -> str:
        return self.label if self.is_name else translate(self.label)

    opens_at_value: bool = False  # With the group of choices that has it, and not the first.


def choices(labels: Mapping[str, str]) -> list[Choice | None]:
    return [Choice(value, label) for value, label in labels.items()]


def names(given: Iterable[str]) -> list[Choice | None]:
    return [Choice(name, name, is_name=True) for name in dict.fromkeys(given)]


@frozen
class Form:
    """With a question it ends by 'Yes'; without one, when its only field is accepted."""

    title: str
    inputs: Sequence[Input]
    done: Callable[[dict[str, str]], None]
    proposed: Mapping[str, str]
    question: str = ""
    has_echoes: bool = True
    cross_checks: Sequence[CrossCheck] = ()
    given: Mapping[str, str] | None = None  # Values for the cross-checks that have no field.
    as_stored: Callable[[Mapping[str, str]], dict[str, str]] = dict  # In the cross-checks' units.
    validates: Callable[[], Sequence[Line]] | None = None  # The echo texts of another window.
    extra_buttons: Sequence[Button] = ()
    switch: Button | None = None  # 11.3.9.7
    current: Callable[[], str] | None = None  # Its only field's value, if desk keys can change it.
    ask_for_check: Callable[[str, str], None] | None = None  # Of a key and a text, by the EVC.
