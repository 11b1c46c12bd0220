"""Reads and writes a track file."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import get_args

from dmi import resources
from dmi.errors import InputError, quoted, suggest
from dmi.evc.shipped import find_file
from dmi.evc.world.line_entries import MAX_LENGTH
from dmi.evc.world.track.entries import Entry, Kind, Track
from dmi.evc.world.track.survey import start_level, system_version
from dmi.files.text import MEBIBYTE, read_text
from dmi.written_numbers import parse_number

FORMAT = 1
MAX_ENTRIES = 20_000
_MAX_SIZE, _MAX_LINES, _MAX_CHARACTERS = 8 * MEBIBYTE, 100_000, 8192
_MAX_BYTES = 1023  # The most that L_MESSAGE can say.
_KINDS: dict[str, Kind] = {kind: kind for kind in get_args(Kind)}
_SEPARATORS = " ,;|"
_QUOTES = str.maketrans('"\N{LEFT DOUBLE QUOTATION MARK}\N{RIGHT DOUBLE QUOTATION MARK}', "   ")
_ROW = re.compile(r"(.*?)[ ,;|]([^\W\d]{2,})(?:[ ,;|](.*))?")
_FORMAT_ROW = re.compile(r"format\b[ ,;|=:]*(.*)", re.IGNORECASE)
_HEADING = re.compile(r"sep=|(position|met(re|er)s)\b\D*", re.IGNORECASE)
_SHAPE = "a position, balise or radio, and hex digits are expected"


def load_track(name: str) -> Track:
    """A file, or else a shipped track of that name."""
    return track_of(read_entries(find_file(name, "track", resources.LINES.glob("*.txt"))))


def track_of(entries: list[Entry]) -> Track:
    version = system_version(entries)
    return Track(entries, start_level(entries, version), version)


def read_entries(path: Path) -> list[Entry]:
    lines = read_text(path, _MAX_SIZE).split("\n", _MAX_LINES)
    if len(lines) > _MAX_LINES and lines[-1]:
        raise InputError(f"{path}: more than the limit of {_MAX_LINES} lines")
    entries: list[Entry] = []
    for number, line in enumerate(lines, 1):
        try:
            _take(line, entries)
        except ValueError as error:
            hint = "; give a line file with --line" if path.suffix.lower() == ".toml" else ""
            raise InputError(f"{path}, line {number}: {error}{hint}") from error
    if not entries:
        raise InputError(f"{path}: it lists no telegram and no radio message")
    return entries


def track_text(title: str, entries: Iterable[tuple[Entry, str]]) -> Iterator[str]:
    """The file's lines, from entries with a comment each."""
    yield f"Format {FORMAT}\n# {' '.join(title.split())}\n"
    yield "# Each line has metres from the start, balise or radio, and the bits in hex.\n"
    for entry, comment in entries:
        yield f"{entry.at:.1f} {entry.kind} {entry.data.hex().upper()}  # {comment}\n"


def _take(line: str, entries: list[Entry]) -> None:
    if len(line) > _MAX_CHARACTERS:
        raise ValueError(f"longer than the limit of {_MAX_CHARACTERS} characters")
    text = " ".join(line.partition("#")[0].translate(_QUOTES).split()).strip(_SEPARATORS)
    if not text or (not entries and _HEADING.fullmatch(text)):
        return
    if stated := _FORMAT_ROW.fullmatch(text):
        if not re.fullmatch(rf"0*{FORMAT}([.,]0+)?", stated[1]):
            raise ValueError(
                f"Format {quoted(stated[1])} is not known; this release reads {FORMAT}"
            )
        return
    entry = _entry(text)
    if entries and entry.at < entries[-1].at:
        raise ValueError(
            f"position {entry.at:.10g} is before the {entries[-1].at:.10g} above it; "
            "the lines must be in order of position"
        )
    if len(entries) == MAX_ENTRIES:
        raise ValueError(f"more than the limit of {MAX_ENTRIES} entries")
    entries.append(entry)


def _entry(text: str) -> Entry:
    row = _ROW.fullmatch(text)
    if row is None:
        raise ValueError(f"{_SHAPE}, not {quoted(text)}")
    try:
        at = parse_number(row[1].strip(_SEPARATORS).removesuffix("m").strip())
    except ValueError as error:
        raise ValueError(f"position: {error}") from error
    if not 0 <= at <= MAX_LENGTH:
        raise ValueError(f"position {at:.10g} is outside 0 to {MAX_LENGTH} m")
    if row[2].lower() not in _KINDS:
        raise ValueError(f"unknown kind {quoted(row[2])}; {suggest(row[2], _KINDS)}")
    return Entry(at, _KINDS[row[2].lower()], _bytes(row[3] or ""))


def _bytes(text: str) -> bytes:
    digits = re.sub(r"\b0[xX]|[ ,;|:-]", "", text)
    if wrong := re.search("[^0-9a-fA-F]", digits):
        raise ValueError(f"{quoted(wrong[0])} is not a hex digit")
    if not digits:
        raise ValueError("the hex digits are missing")
    if len(digits) % 2:
        raise ValueError(f"{len(digits)} hex digits are not whole bytes")
    if len(digits) > 2 * _MAX_BYTES:
        raise ValueError(f"{len(digits) // 2} bytes are more than the limit of {_MAX_BYTES}")
    return bytes.fromhex(digits)
