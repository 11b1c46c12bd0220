"""attrs validators whose messages name the key and what it allows."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from dmi.errors import quoted

Validator = Callable[[Any, Any, Any], None]


def within(low: float, high: float) -> Validator:
    def check(instance: Any, attribute: Any, value: Any) -> None:
        if not low <= value <= high:
            raise ValueError(f"{attribute.name}: {value:g} is outside {low:g} to {high:g}")

    return check


def or_word(*validators: Validator) -> Validator:
    """For a key that takes a number or a word, such as "infinite". Its type lists the words."""

    def check(instance: Any, attribute: Any, value: Any) -> None:
        if not isinstance(value, str):
            for validator in validators:
                validator(instance, attribute, value)

    return check


def sized(low: int, high: int) -> Validator:
    def check(instance: Any, attribute: Any, value: Any) -> None:
        if not low <= len(value) <= high:
            unit = "characters" if isinstance(value, str) else "entries"
            raise ValueError(f"{attribute.name}: {len(value)} {unit}; {low} to {high} are allowed")

    return check


def check_distinct(name: str, key: str, entries: Iterable[object]) -> None:
    """No two entries of the list `name` have the same value for `key`."""
    seen = set()
    for index, entry in enumerate(entries):
        if (value := getattr(entry, key)) in seen:
            raise ValueError(f"{name}[{index}]: {key}: {quoted(str(value))} is given twice")
        seen.add(value)


@contextmanager
def under_key(key: str) -> Iterator[None]:
    """Starts a ValueError with the key, by which its line is found."""
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{key}: {error}") from error
