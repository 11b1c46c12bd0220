"""The profile of a hard keyboard: its port, its commands and its keys."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

from attrs import Attribute, field, frozen

from dmi import resources
from dmi.errors import quoted, suggest
from dmi.files.structure import structure
from dmi.files.toml import mistake_in, read_toml
from dmi.model.button_names import HARD_KEYS

SHIPPED = resources.PROFILES / "ap9.toml"
_KEY_NAMES = {name.lower(): name for name in HARD_KEYS}


def _within(low: float, high: float) -> Callable[[Any, Any, Any], None]:
    def check(_: Any, attribute: "Attribute[float]", value: float) -> None:
        if not low <= value <= high:
            raise ValueError(f"{attribute.name}: {value} is outside {low} to {high}")

    return check


def _word(shortest: int) -> Callable[[Any, Any, str], None]:
    def check(_: Any, attribute: "Attribute[str]", text: str) -> None:
        if not re.fullmatch(f"[!-+\\--~]{{{shortest},16}}", text):
            raise ValueError(
                f"{attribute.name}: {quoted(text)} is not {shortest} to 16 ASCII characters "
                "without a comma or a space"
            )

    return check


@frozen
class Port:
    baud: int = field(validator=_within(50, 4_000_000))
    data_bits: Literal[7, 8]
    parity: Literal["none", "even", "odd", "mark", "space"]
    stop_bits: Literal[1, 2]


@frozen
class Timing:
    poll: float = field(validator=_within(0, 1))
    silence: float = field(validator=_within(0.05, 3600))
    reply: float = field(validator=_within(0.01, 3600))
    retries: int = field(validator=_within(0, 10))

    def __attrs_post_init__(self) -> None:
        if 0 < self.poll < 0.002:
            raise ValueError(f"poll: {self.poll} is neither 0 nor at least 0.002")
        if self.silence < 2 * self.poll:
            raise ValueError(f"silence: {self.silence} is shorter than two polls")


@frozen
class Commands:
    keys: str = field(validator=_word(1))
    brightness: str = field(validator=_word(0))
    backlight: str = field(validator=_word(0))
    light: str = field(validator=_word(0))
    refused: str = field(validator=_word(1))

    def __attrs_post_init__(self) -> None:
        for command in self.known:
            if self.known.count(command) > 1:
                raise ValueError(f"{quoted(command)} is given to two commands")

    @property
    def known(self) -> list[str]:
        return [name for name in (self.keys, self.brightness, self.backlight, self.light) if name]


@frozen
class Values:
    key_digits: int = field(validator=_within(1, 16))
    full_brightness: int = field(validator=_within(1, 65535))
    full_backlight: int = field(validator=_within(0, 65535))
    full_light: int = field(validator=_within(1, 65535))
    dark: int
    bright: int

    def __attrs_post_init__(self) -> None:
        for name, reading in (("dark", self.dark), ("bright", self.bright)):
            if not 0 <= reading <= self.full_light:
                raise ValueError(f"{name}: {reading} is outside 0 to {self.full_light}")
        if self.dark == self.bright:
            raise ValueError("dark and bright must differ")


@frozen
class KeysProfile:
    port: Port
    timing: Timing
    commands: Commands
    values: Values
    keys: dict[int, str] = field(factory=dict)  # By number, from 1.

    def numbers_down(self, values: tuple[str, ...]) -> frozenset[int] | None:
        """The keys in a report; None if it is not one."""
        digits = self.values.key_digits
        if len(values) != 1 or not re.fullmatch(f"[0-9A-Fa-f]{{{digits}}}", values[0]):
            return None
        bits = int(values[0], 16)
        return frozenset(bit + 1 for bit in range(bits.bit_length()) if bits >> bit & 1)


def read_keys_profile(path: Path | None = None) -> KeysProfile:
    """The shipped profile, with whatever `path` says in its place."""
    table = read_toml(SHIPPED)
    for name, own in (read_toml(path) if path else {}).items():
        is_part = name != "keys" and isinstance(own, dict)
        table[name] = table.get(name, {}) | own if is_part else own
    path = path or SHIPPED
    keys = table.pop("keys")
    profile = structure(path, table, KeysProfile)
    if not isinstance(keys, dict):
        raise mistake_in(path, "keys: a table is expected")
    numbers = {str(number): number for number in range(1, 4 * profile.values.key_digits + 1)}
    for number, name in keys.items():
        if number not in numbers:
            raise mistake_in(path, f"keys: {quoted(number)} is not from 1 to {len(numbers)}")
        try:
            profile.keys[numbers[number]] = key_named(str(name))
        except ValueError as error:
            raise mistake_in(path, f"keys.{number}: {error}") from error
    return profile


def key_named(text: str) -> str:
    if name := _KEY_NAMES.get(re.sub("[-_ ]", "", text.lower())):
        return name
    raise ValueError(f"unknown key {quoted(text)}; {suggest(text, HARD_KEYS)}")
