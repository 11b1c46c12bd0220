"""Scenario and planning files to messages. All of a file is checked before any of it plays."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from attrs import evolve, frozen

from dmi import resources
from dmi.codec.evc import Field, General, Profile, encode
from dmi.codec.evc_items import ITEMS, PROFILES, Direction, Item, Wire
from dmi.codec.evc_values import Kind, Real, Text, Value, Whole
from dmi.errors import InputError, quoted, suggest
from dmi.etcs import Command, items
from dmi.etcs.terms import FixedText
from dmi.evc.scenario_numbers import POSITION, THREE_DECIMALS, check_points, profile_words
from dmi.evc.shipped import find_file
from dmi.files.text import MEBIBYTE, read_text
from dmi.written_numbers import NUMBER_SPACES, parse_number

FORMAT_VERSION = 1
MAX_FILE_BYTES = 16 * MEBIBYTE
MAX_SECONDS = 24 * 3600
_MAX_LINES = 250_000
_MAX_LINE_CHARACTERS = 32768
_MAX_VALUES = 1_500_000
_COMMENT_OR_TEXT = r'#.*|"((?:[^"\\]|\\.)*)"|[“„]([^“”]*)[”“]'
_WORD = re.compile(rf"{_COMMENT_OR_TEXT}|([^\s#]+)")
_THOUSANDS_GAP = rf"(?<=\d)(?<!\d{{4}})[{NUMBER_SPACES}](?=\d{{3}}(?!\d))"
_WORD_WITH_GAPS = re.compile(rf"{_COMMENT_OR_TEXT}|([^\s#]+(?:{_THOUSANDS_GAP}[^\s#]+)*)")
_PLAIN_NUMBER = r"(-?[0-9]{1,12}(?:\.[0-9]+)?)"
_EXTRA_RANGE = re.compile(rf"([^=]+)={_PLAIN_NUMBER}\.\.{_PLAIN_NUMBER}")
_SECONDS = Whole(1, MAX_SECONDS)
_TTI, _EXACT_TTI = items.TIME_TO_INDICATION.name, items.EXACT_TIME_TO_INDICATION.name
_SCRIPTED_TTI = evolve(ITEMS[_EXACT_TTI], kind=Real(0, items.TIME_TO_INDICATION.high))
_NAMES = [name for name, item in ITEMS.items() if item.direction is not Direction.TO_EVC]
_SPELLING = {name.lower(): name for name in (*_NAMES, *PROFILES, "Seconds", "Press", "Await")}


@frozen
class Second:
    """What the EVC sends in one second, and the buttons that a stand-in driver then presses.

    Once the driver has made the request that it `awaits`, the seconds that go on awaiting it are
    skipped.
    """

    messages: tuple[General | Profile, ...]
    presses: tuple[str, ...] = ()
    awaits: str = ""


@frozen
class _Word:
    text: str
    in_quotes: bool


@frozen
class _Ramp:
    item: Item
    first: float
    last: float
    extra: str = ""  # The name of an own value.

    def at(self, fraction: float) -> Field:
        value = self.first + (self.last - self.first) * fraction
        if self.extra:
            return Field(self.item.name, f"{self.extra}={round(value, 6):.12g}")
        return Field(self.item.name, round(value) if isinstance(self.item.kind, Whole) else value)


class _ValueBudget:
    """Limits a scenario's values, since each is kept in memory, even each step of a range."""

    _left = _MAX_VALUES

    def keep(self, message: General | Profile) -> General | Profile:
        self._left -= len(message.fields if isinstance(message, General) else message.points)
        if self._left < 0:
            raise ValueError(f"more than the limit of {_MAX_VALUES} values")
        return message


def find_scenario(name: str) -> Path:
    """A file, or else a shipped scenario of that name."""
    return find_file(name, "scenario", resources.SCENARIOS.glob("*.txt"))


def load_scenario(
    path: Path, planning: Path | None = None, buttons: Collection[str] = ()
) -> list[Second]:
    """`buttons` are the names that `Press` may give."""
    seconds: list[Second] = []
    budget = _ValueBudget()
    profiles = list(_load_planning(planning, budget)) if planning else []
    if planning and not profiles:
        raise InputError(f"{planning}: the planning file is empty")
    for place, words in _lines(path):
        try:
            if _name(words[0]) in PROFILES:
                profiles.append(budget.keep(_profile(words)))
                continue
            for second in _seconds(words, buttons):
                messages = (*profiles, *map(budget.keep, second.messages))
                seconds.append(Second(messages, second.presses, second.awaits))
                profiles = []
            if len(seconds) > MAX_SECONDS:
                raise ValueError(f"longer than the limit of {MAX_SECONDS} seconds")
        except ValueError as error:
            raise InputError(f"{place}: {error}") from error
    if profiles:
        seconds.append(Second(tuple(profiles)))
    if not seconds:
        raise InputError(f"{path}: the scenario is empty")
    return seconds


def parse_line(line: str, buttons: Collection[str] = ()) -> Second:
    """The first second of one line. Raises ValueError."""
    _check_points([line], lambda _: "")
    words = _words(line)
    if words and _name(words[0]) in PROFILES:
        return Second((_profile(words),))
    return next(_seconds(words, buttons))


def _load_planning(path: Path, budget: _ValueBudget) -> Iterator[General | Profile]:
    for place, words in _lines(path):
        try:
            if words[0].text.lower() not in map(str.lower, PROFILES):
                word = words[0].text
                raise ValueError(f"unknown profile {quoted(word)}; {suggest(word, PROFILES)}")
            yield budget.keep(_profile(words))
        except ValueError as error:
            raise InputError(f"{place}: {error}") from error


def _lines(path: Path) -> Iterator[tuple[str, list[_Word]]]:
    content = read_text(path, MAX_FILE_BYTES)
    if content.count("\n") > _MAX_LINES:
        raise InputError(f"{path}: more than the limit of {_MAX_LINES} lines")
    lines = content.split("\n")
    try:
        _check_points(lines, lambda number: f"{path}, line {number}: ")
    except ValueError as error:
        raise InputError(str(error)) from error
    for number, line in enumerate(lines, 1):
        place = f"{path}, line {number}"
        try:
            words = _words(line)
        except ValueError as error:
            raise InputError(f"{place}: {error}") from error
        if words and words[0].text.lower() == "format":
            if [word.text for word in words[1:]] != [str(FORMAT_VERSION)]:
                raise InputError(f"{place}: this release reads Format {FORMAT_VERSION} only")
        elif words:
            yield place, words


def _check_points(lines: list[str], place: Callable[[int], str]) -> None:
    for in_profiles in (True, False):  # People type the one and programs often write the other.
        check_points(_numbers(lines, place, in_profiles=in_profiles))


def _numbers(
    lines: list[str], place: Callable[[int], str], *, in_profiles: bool
) -> Iterator[tuple[str, Kind, str]]:
    """The place, kind and word of each value on the lines that have three decimals somewhere."""
    for number, line in enumerate(lines, 1):
        if not THREE_DECIMALS.search(line):
            continue
        with suppress(ValueError):  # The reading proper names what else is wrong.
            words = _words(line)
            if words and (_name(words[0]) in PROFILES) == in_profiles:
                for name, kind, word in _values(words):
                    for end in word.text.split(".."):
                        yield place(number) + name, kind, end


def _values(words: list[_Word]) -> Iterator[tuple[str, Kind, _Word]]:
    if profile := PROFILES.get(_name(words[0])):
        for index, word in enumerate(words[1:]):
            yield profile.name, profile.kind if index % 2 else POSITION, word
        return
    for name, word in zip(map(_name, words[::2]), words[1::2], strict=False):
        if name in ITEMS or name == "Seconds":
            yield name, ITEMS[name].kind if name in ITEMS else _SECONDS, word


def _words(line: str) -> list[_Word]:
    if len(line) > _MAX_LINE_CHARACTERS:
        raise ValueError(f"longer than {_MAX_LINE_CHARACTERS} characters")
    words = []
    # A no-break space sets thousands apart, unless it is what parts all the words of the line.
    has_gaps = not line.isascii() and re.match(r"\s*\S+[ \t]", line)
    for match in (_WORD_WITH_GAPS if has_gaps else _WORD).finditer(line):
        straight, curly, bare = match.groups()
        if bare is not None and bare[0] in '"“„':
            raise ValueError("a quotation mark is not closed")
        if bare is not None:
            words.append(_Word(bare, in_quotes=False))
        elif straight is not None or curly is not None:
            text = curly or re.sub(r'\\(["\\])', r"\1", straight or "")
            words.append(_Word(text, in_quotes=True))
    return words


def _name(word: _Word) -> str:
    name = _SPELLING.get(word.text.lower())
    if name is None:
        hint = suggest(word.text, _SPELLING.values())
        raise ValueError(f"unknown name {quoted(word.text)}; {hint}")
    return name


def _profile(words: list[_Word]) -> Profile:
    item = PROFILES[_name(words[0])]
    texts = [word.text for word in words[1:] if word.text.lower() != "null"]
    try:
        texts = profile_words(texts, item.kind)
        if len(texts) % 2:
            raise ValueError("every position needs a value")
        pairs = zip(texts[::2], texts[1::2], strict=True)
        profile = Profile(
            item.name, tuple((POSITION.parse(p), item.kind.parse(v)) for p, v in pairs)
        )
        encode(profile)
    except ValueError as error:
        raise ValueError(f"{item.name}: {error}") from error
    return profile


def _seconds(words: list[_Word], buttons: Collection[str]) -> Iterator[Second]:
    count, awaits = 1, ""
    presses: list[str] = []
    parts: list[Field | _Ramp] = []
    for index in range(0, len(words), 2):
        if index and words[index].text.lower() not in _SPELLING:
            _check_continuation(*words[index - 2 : index + 1])
        name = _name(words[index])
        try:
            if index + 1 == len(words):
                raise ValueError("the value is missing")
            word = words[index + 1]
            if name in PROFILES:
                raise ValueError("a profile needs a line of its own")
            if name == "Seconds":
                count = _SECONDS.parse(word.text)
            elif name == "Press":
                presses.append(_button(word.text, buttons))
            elif name == "Await":
                awaits = _button(word.text, list(map(str, Command)))
            elif name in (_TTI, _EXACT_TTI):
                parts.append(_part(_SCRIPTED_TTI, word))
            else:
                parts.append(_part(ITEMS[name], word))
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from error
    if count > 1:
        parts = [_as_extra_ramp(part) or part for part in parts]
    ramps = [part for part in parts if isinstance(part, _Ramp)]
    _check_ramps(ramps, count)
    first = _general(part.at(0) if isinstance(part, _Ramp) else part for part in parts)
    if len(parts) > 100 or any(word.in_quotes or len(word.text) > 50 for word in words):
        encode(first)  # Only such a line can be too long for a message.
    yield Second((first,), tuple(presses), awaits)
    for step in range(1, count):
        yield Second((_general(ramp.at(step / (count - 1)) for ramp in ramps),), awaits=awaits)


def _as_extra_ramp(part: Field | _Ramp) -> _Ramp | None:
    if isinstance(part, _Ramp) or part.name != Wire.EXTRA:
        return None
    ends = _EXTRA_RANGE.fullmatch(str(part.value))
    return _Ramp(ITEMS[part.name], float(ends[2]), float(ends[3]), ends[1]) if ends else None


def _general(fields: Iterable[Field]) -> General:
    """Whole seconds to indication and a fixed text's wording go too, which every display knows."""
    sent = []
    for field in fields:
        if field.name == _EXACT_TTI:
            whole = int(round(field.value, 6)) if isinstance(field.value, float) else None
            sent.append(Field(_TTI, whole))
        sent.append(field)
        if field.name == Wire.FIXED_TEXT and field.value:
            sent.append(Field(Wire.TEXT, FixedText(str(field.value)).english))
    return General(tuple(sent))


def _check_continuation(name: _Word, value: _Word, unknown: _Word) -> None:
    """An unknown name may be the rest of the value before it."""
    item = ITEMS.get(_name(name))
    if item is not None and isinstance(item.kind, Text) and not value.in_quotes:
        hint = suggest(unknown.text, _SPELLING.values())
        raise ValueError(
            f"unknown name {quoted(unknown.text)}; a text with spaces needs quotation marks"
            + (f", or {hint}" if hint.endswith("?") else "")
        )
    if number := re.search(r"\b\d{1,3} \d{3}\b", f"{value.text} {unknown.text}"):
        joined = number[0].replace(" ", "")
        raise ValueError(f"{_name(name)}: {number[0]} looks like one number; write {joined}")


def _check_ramps(ramps: list[_Ramp], count: int) -> None:
    names = [f"{ramp.item.name} {ramp.extra}".strip() for ramp in ramps]
    for index, name in enumerate(names):
        if count < 2:
            raise ValueError(f"{name}: a range needs Seconds, at least 2, on its line")
        if name in names[:index]:
            raise ValueError(f"{name}: two ranges on one line")


def _button(word: str, buttons: Collection[str]) -> str:
    for name in buttons:
        if name.lower() == word.lower():
            return name
    raise ValueError(f"unknown button {quoted(word)}; {suggest(word, buttons)}")


def _part(item: Item, word: _Word) -> Field | _Ramp:
    if word.text.lower() == "null" and not (word.in_quotes and isinstance(item.kind, Text)):
        return Field(item.name, None)
    if isinstance(item.kind, Real | Whole) and ".." in word.text:
        first, _, last = word.text.partition("..")
        return _Ramp(item, item.kind.parse(first), item.kind.parse(last))
    return Field(item.name, _value(item, word.text))


def _value(item: Item, text: str) -> Value:
    # A laboratory scripts impossible numbers (VSBI -1) to see what the display does with them.
    if isinstance(item.kind, Real) and item is not _SCRIPTED_TTI:
        number = parse_number(text)
        if abs(number) > 1e38:
            raise ValueError(f"{quoted(text)} does not fit a float")
        return number
    return item.kind.parse(text)
