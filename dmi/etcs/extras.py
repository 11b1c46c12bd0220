"""A designer's own values, which travel both ways and mean nothing to the display."""

from typing import NamedTuple

MAX_EXTRAS = 256
MAX_NAME_CHARACTERS = 64
MAX_VALUE_CHARACTERS = 256


class ValueTooLongError(ValueError):
    def __init__(self, name: str) -> None:
        super().__init__(f"the value of {name} is longer than {MAX_VALUE_CHARACTERS} characters")
        self.name = name


class Extra(NamedTuple):
    """An empty value removes the name. Without a name too, it removes them all."""

    name: str
    value: str

    def __str__(self) -> str:
        return f"{self.name}={self.value}"


def checked_extra(name: str, value: str) -> Extra:
    """Both become one line without spaces around it. Raises ValueError."""
    name, value = name.strip(), value.strip()
    if len(name) > MAX_NAME_CHARACTERS:
        raise ValueError(f"a name is longer than {MAX_NAME_CHARACTERS} characters")
    if not name or "=" in name or not name.isprintable():
        raise ValueError("a name must be printable characters other than =")
    if len(value) > MAX_VALUE_CHARACTERS:
        raise ValueTooLongError(name)
    if not value.isprintable():
        value = "".join(letter if letter.isprintable() else " " for letter in value).strip()
    return Extra(name, value)


def parse_extra(text: str) -> Extra:
    """From `name=value`. Raises ValueError."""
    name, sign, value = text.partition("=")
    if not sign:
        raise ValueError("write it as name=value")
    return checked_extra(name, value)
