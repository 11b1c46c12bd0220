"""An event as plain data, and its parser. docs/instructor/events.md describes the kinds."""

import shlex
from collections.abc import Mapping
from typing import Any, Literal

from attrs import asdict, field, frozen
from attrs.validators import optional

from dmi.errors import quoted
from dmi.evc.world.national import SPEED
from dmi.files.structure import structured
from dmi.limits import sized, within

Kind = Literal[
    "balise_error",
    "missed_group",
    "radio_loss",
    "radio_back",
    "emergency_stop",
    "conditional_stop",
    "revoke_stop",
    "shorten_authority",
    "signal_failure",
    "signal_stop",
    "signal_clear",
    "restriction",
    "text",
    "slippery_rail",
    "dry_rail",
    "stm_failure",
    "written_order",
]
_WHERE = ("place", "ahead")
# What each kind takes besides `at` or `time`. A kind that is not here takes nothing.
KEYS: Mapping[str, tuple[str, ...]] = {
    "radio_loss": ("seconds",),
    "emergency_stop": ("seconds",),
    "conditional_stop": (*_WHERE, "seconds"),
    "shorten_authority": (*_WHERE, "seconds"),
    "signal_failure": (*_WHERE, "seconds"),
    "signal_stop": (*_WHERE, "seconds"),
    "signal_clear": _WHERE,
    "restriction": (*_WHERE, "length", "speed"),
    "text": ("text", "important", "acknowledge"),
    "slippery_rail": ("seconds",),
    "written_order": ("text", "override", "seconds"),
}
NEEDED: Mapping[str, str] = {"restriction": "speed", "text": "text", "written_order": "text"}
_FARTHEST, _A_DAY, _LONGEST_ETCS_TEXT = 1_000_000, 86_400, 80
_WORDINGS = {
    "speed": "{} km/h",
    "place": "at {} m",
    "ahead": "{} m ahead",
    "length": "{} m long",
    "seconds": "for {:g} s",
    "override": "with override",
    "text": '"{}"',
}
_FLAGS = {"true": True, "false": False}


@frozen(kw_only=True)
class Event:
    """It happens when the train's front end reaches `at`, at `time`, or else at once."""

    kind: Kind
    at: int | None = field(default=None, validator=optional(within(0, _FARTHEST)))
    time: float | None = field(default=None, validator=optional(within(0, _A_DAY)))
    seconds: float | None = field(default=None, validator=optional(within(1, _A_DAY)))
    place: int | None = field(default=None, validator=optional(within(0, _FARTHEST)))
    ahead: int | None = field(default=None, validator=optional(within(0, 20000)))
    length: int | None = field(default=None, validator=optional(within(1, 30000)))
    speed: int | None = field(default=None, validator=optional(SPEED))
    text: str | None = field(default=None, validator=optional(sized(1, 300)))
    important: bool = False
    acknowledge: bool = False
    override: bool = False  # The written order lets the driver pass the end of authority.

    def __attrs_post_init__(self) -> None:
        given, keys = self.as_table(), KEYS.get(self.kind, ())
        for key in given:
            if key not in ("kind", "at", "time", *keys):
                takes = f"only {', '.join(keys)}" if keys else "no values"
                raise ValueError(f"{key}: {self.kind} takes {takes}")
        for one, other in (("at", "time"), _WHERE):
            if one in given and other in given:
                raise ValueError(f"{other}: give either {one} or {other}")
        if (needed := NEEDED.get(self.kind, "kind")) not in given:
            raise ValueError(f"{self.kind} needs {needed}")
        if self.kind == "text" and self.text:
            if foreign := [letter for letter in self.text if letter > "\xff"]:
                raise ValueError(f"text: ETCS has no {quoted(foreign[0])}, only ISO 8859-1")
            if len(self.text) > _LONGEST_ETCS_TEXT:
                raise ValueError(f"text: it is longer than {_LONGEST_ETCS_TEXT} characters")

    def as_table(self) -> dict[str, Any]:
        """What `parse_event` reads back. It can be written as JSON."""
        return asdict(self, filter=lambda _, value: value is not None and value is not False)

    def __str__(self) -> str:
        """As `parse_words` reads it, without its place or time."""
        values = {key: value for key, value in self.as_table().items() if key not in ("at", "time")}
        return " ".join([values.pop("kind"), *(f"{k}={_word(v)}" for k, v in values.items())])


@frozen(kw_only=True)
class Happening:
    """An event that has come due. With a `refusal`, it could not apply and had no effect."""

    time: float  # Seconds of the simulator's clock.
    place: float  # Of the train's front end.
    event: Event
    refusal: str = ""

    @property
    def wording(self) -> str:
        """Such as `Radio loss, for 60 s`."""
        table = self.event.as_table()
        title = self.event.kind.replace("_", " ").capitalize().replace("Stm", "STM")
        details = (form.format(table[key]) for key, form in _WORDINGS.items() if key in table)
        no_effect = f" (no effect: {self.refusal})" if self.refusal else ""
        return ", ".join([title, *details]) + no_effect


def parse_event(table: Mapping[str, Any]) -> Event:
    """Raises ValueError with one line that names the key."""
    return structured(dict(table) if isinstance(table, Mapping) else table, Event)


def parse_words(line: str) -> Event:
    """From a line such as `text text="Call the signaller" acknowledge=true`."""
    reader = shlex.shlex(line, posix=True)
    reader.whitespace_split, reader.commenters, reader.quotes = True, "", '"'
    try:
        kind, *pairs = list(reader) or [""]
    except ValueError as error:
        raise ValueError("a quotation mark is not closed") from error
    table: dict[str, Any] = {"kind": kind}
    for pair in pairs:
        key, is_pair, value = pair.partition("=")
        if not is_pair:
            raise ValueError(f'{quoted(pair)} is not KEY=VALUE; write a text as text="Two words"')
        if (key := key.lower()) in table:
            raise ValueError(f"{quoted(key)} is given twice")
        table[key] = value if key == "text" else _FLAGS.get(value.lower(), value)
    return parse_event(table)


def _word(value: object) -> str:
    if isinstance(value, str):
        return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'
    return f"{value:g}" if isinstance(value, float) else str(value).lower()
