"""What a station and a cab tell each other. Each message is one JSON object."""

import json
from typing import Any, Literal, NoReturn, TypeVar

from attrs import field, fields, frozen

from dmi.errors import quoted
from dmi.files.structure import structured
from dmi.files.text import MEBIBYTE
from dmi.limits import sized, within
from dmi.marks.judge import Mark, Outcome, verdict
from dmi.marks.logbook import Happening, Kind

PROTOCOL_VERSION = 1
MAX_REQUEST_BYTES, MAX_REPLY_BYTES = 4 * MEBIBYTE, 16 * MEBIBYTE
MAX_ORDERS, MAX_SIGNALS, MAX_HAPPENINGS, MAX_NAME = 16, 200, 500, 40
MAX_TEXT = 1000
_TEXT, _COUNT, _SECONDS = sized(0, MAX_TEXT), within(0, 2**31), within(0, 1e9)

OrderKind = Literal["lesson", "start_at", "pause", "resume", "go_back", "stop", "clear", "event"]


@frozen
class Order:
    kind: OrderKind
    number: float = field(default=0, validator=within(-1e9, 1e9))  # A place, or a time.
    table: str = ""  # A lesson or an event, as JSON with the keys of a line file.


@frozen
class Cursor:
    """How much of a cab's screen the station has: whole stretches, and lines of the next."""

    stretch: int = field(default=0, validator=_COUNT)
    line: int = field(default=0, validator=_COUNT)


@frozen(kw_only=True)
class Request:
    orders: tuple[Order, ...] = field(default=(), validator=sized(0, MAX_ORDERS))
    wants_status: bool = True
    edition: str = field(default="", validator=_TEXT)  # Of the logbook that the station has,
    happenings: int = field(default=0, validator=_COUNT)  # and how much of it.
    screen: Cursor | None = None


@frozen
class SignalStatus:
    at: int
    shows_stop: bool
    name: str = field(default="", validator=_TEXT)  # Of a stop.


@frozen
class MarkEntry:
    key: str = field(validator=_TEXT)
    wording: str = field(validator=_TEXT)
    found: str = field(validator=_TEXT)
    outcome: Outcome


@frozen
class LogEntry:
    time: float
    place: float
    kind: str = field(validator=_TEXT)
    detail: str = field(validator=_TEXT)
    value: float


@frozen(kw_only=True)
class CabStatus:
    name: str = field(validator=sized(0, MAX_NAME))
    line: str = field(default="", validator=_TEXT)  # The name of the line or lesson.
    length: float = 0  # Metres, like the place.
    place: float = 0
    speed: float = 0  # km/h
    mode: str = field(default="", validator=_TEXT)  # Such as FS.
    level: str = field(default="", validator=_TEXT)
    driver_id: str = field(default="", validator=_TEXT)
    seconds: float = field(default=0, validator=_SECONDS)  # Into the run, as in the logbook.
    is_paused: bool = False
    is_automatic: bool = False
    is_over: bool = False
    runs: int = field(default=1, validator=_COUNT)
    went_back: int = field(default=0, validator=_COUNT)  # How often, in this lesson.
    signals: tuple[SignalStatus, ...] = field(default=(), validator=sized(0, MAX_SIGNALS))
    criteria: tuple[MarkEntry, ...] = field(default=(), validator=sized(0, 100))

    @property
    def marks(self) -> list[Mark]:
        return [Mark(mark.key, mark.wording, mark.found, mark.outcome) for mark in self.criteria]

    @property
    def verdict(self) -> Outcome | None:
        return verdict(self.marks)

    @property
    def now(self) -> Happening:
        return Happening(self.seconds, self.place, Kind.NOW)


@frozen(kw_only=True)
class ScreenPiece:
    """Lines of a recording. The copy is live once it has played a piece that `is_latest`."""

    lines: str = ""
    next: Cursor = Cursor()
    seconds: float = field(default=0, validator=_SECONDS)  # The recording's time at present.
    is_latest: bool = False
    problem: str = field(default="", validator=_TEXT)  # Why the copy cannot go on.


@frozen(kw_only=True)
class Reply:
    refusals: tuple[str, ...] = field(default=(), validator=sized(0, MAX_ORDERS))
    status: CabStatus | None = None
    edition: str = field(default="", validator=_TEXT)  # With another, the logbook starts anew.
    happenings: tuple[LogEntry, ...] = field(default=(), validator=sized(0, MAX_HAPPENINGS))
    screen: ScreenPiece | None = None


_Message = TypeVar("_Message", Request, Reply)


def _as_table(part: Any) -> dict[str, Any]:
    """Without the keys that have their default, which the other end then need not check."""
    return {
        key.name: value
        for key in fields(type(part))
        if (value := getattr(part, key.name)) != key.default
    }


_ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False, default=_as_table)


def encode(message: Request | Reply) -> bytes:
    return _ENCODER.encode({"protocol": PROTOCOL_VERSION, **_as_table(message)}).encode()


def decode(data: bytes, kind: type[_Message]) -> _Message:
    """Raises ValueError."""
    table = read_table(data)
    if (version := table.pop("protocol", None)) != PROTOCOL_VERSION:
        raise ValueError(f"it speaks version {quoted(str(version))}, and not {PROTOCOL_VERSION}")
    return structured(table, kind)


def read_table(data: bytes | str) -> dict[str, Any]:
    """Raises ValueError."""
    try:
        text = data if isinstance(data, str) else data.decode()
        table = _DECODER.decode(text)
        if "\\u" in text or not text.isascii():  # Half a surrogate pair fits in no file.
            json.dumps(table, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        raise ValueError("it is not JSON") from None
    if not isinstance(table, dict):
        raise ValueError("it is not a JSON object")
    return table


def _refuse(constant: str) -> NoReturn:
    raise ValueError(constant)


_DECODER = json.JSONDecoder(parse_constant=_refuse)
