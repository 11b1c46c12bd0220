"""TOML as people type it: any letter case in keys, dashes for underscores, decimal commas."""

import re
import tomllib
from collections import defaultdict, deque
from collections.abc import Callable
from pathlib import Path
from typing import Any

from dmi.errors import InputError, quoted
from dmi.files.paths import BACKSLASH_ADVICE
from dmi.files.text import read_text
from dmi.written_numbers import GROUPED, as_thousands, ungrouped

FORMAT_VERSION = 1
_ASSIGNMENT = r"((?:^|(?<=[{,]))[ \t]*[\w.-]+[ \t]*=[ \t]*)"  # On a line or in an inline table.
_VALUE_END = r"(?=[ \t]*(?:[,}#]|$))"
_STRING_OR_COMMENT = r"""\"(?:\\.|[^"\\\n])*+"?|'[^'\n]*'|#.*"""
_THREE_DECIMALS = r"(?<![\w.:+-])([+-]?\d+\.\d{3})(?![\w.])"
_MAX_KEY_PARTS = 16  # tomllib takes time and memory by the square of their number.
_KEY_PART = r"""[ \t]*+(?:[\w-]++|"(?:\\.|[^"\\\n])*+"|'[^'\n]*+')[ \t]*+\."""
_DEEP_KEY = rf"(?m)(?:^|[{{,\[])(?:{_KEY_PART}){{{_MAX_KEY_PARTS}}}"


class OtherFormatError(InputError):
    """The file is another release's."""


class DoubtfulNumber(float):
    """A number such as `2.000`. Only its key can tell whether two thousand may be meant."""

    written: str
    line: int

    def __str__(self) -> str:
        return self.written


def read_toml(path: Path) -> dict[str, Any]:
    """The file's table, with keys in lower_snake_case and its `format` version checked."""
    text = read_text(path).replace("\N{NO-BREAK SPACE}", " ")
    if re.search(_DEEP_KEY, text):
        raise InputError(f"{path}: a key has more than {_MAX_KEY_PARTS} parts")
    text = _mend(text, r"[“„]([^\"“”„\n]*)[”“]", lambda match: f'"{match[2]}"')
    text = _mend(text, f"({GROUPED})", lambda match: ungrouped(match[2]))
    text = _mend(text, r"([+-]?\d+),(\d+)", lambda match: _with_point(path, match))
    text = _mend(text, "(?i:(true|false))", lambda match: match[2].lower())
    try:
        loaded = tomllib.loads(text, parse_float=_float_reader(text))
        table: dict[str, Any] = _with_plain_keys(path, loaded)
    except ValueError as error:
        raise InputError(f"{path}: {error}{_advice(text, error)}") from error
    except RecursionError as error:
        raise InputError(f"{path}: nested too deeply") from error
    version = table.pop("format", FORMAT_VERSION)
    if version not in (FORMAT_VERSION, str(FORMAT_VERSION)):
        raise OtherFormatError(
            f"{path}: format: this release reads {FORMAT_VERSION}, not {quoted(str(version))}"
        )
    return table


def _mend(text: str, value: str, mended: Callable[[re.Match[str]], str]) -> str:
    """Rewrites the assigned values that fit the pattern, but nothing inside a string."""
    return re.sub(
        f"{_ASSIGNMENT}{value}{_VALUE_END}|{_STRING_OR_COMMENT}",
        lambda match: match[1] + mended(match) if match[1] else match[0],
        text,
        flags=re.MULTILINE,
    )


def _with_point(path: Path, match: re.Match[str]) -> str:
    _, whole, fraction = match.groups()
    if len(fraction) == 3 and whole.strip("+-0"):
        line = match.string.count("\n", 0, match.start()) + 1
        choices = f"{whole}{fraction} or {whole}.{fraction}"
        raise InputError(f"{path}: line {line}: {match[0].strip()} is ambiguous; write {choices}")
    return f"{whole}.{fraction}"


def _float_reader(text: str) -> Callable[[str], float]:
    """tomllib gives it each float as written, in the file's order, but does not say where."""
    lines: defaultdict[str, deque[int]] = defaultdict(deque)
    for line, content in enumerate(text.split("\n"), 1):
        for written in filter(None, re.findall(f"{_STRING_OR_COMMENT}|{_THREE_DECIMALS}", content)):
            if as_thousands(written):
                lines[written].append(line)
            elif written.endswith(".000"):
                return float  # Such as 0.000: the file gives whole numbers three decimals.

    def read(written: str) -> float:
        if not lines[written]:
            return float(written)
        number = DoubtfulNumber(written)
        number.written, number.line = written, lines[written].popleft()
        return number

    return read


def _advice(text: str, error: ValueError) -> str:
    """For an error on a line that has a backslash in double quotes."""
    place = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(place[1]) - 1 if place else -1]
    strings = re.findall(_STRING_OR_COMMENT, line.replace("\\\\", ""))
    is_path = any(string.startswith('"') and "\\" in string for string in strings)
    return f"; {BACKSLASH_ADVICE}" if is_path else ""


def _with_plain_keys(path: Path, value: Any) -> Any:
    if isinstance(value, list):
        return [_with_plain_keys(path, element) for element in value]
    if isinstance(value, int) and value.bit_length() > 64:
        raise InputError(f"{path}: a number has more than 64 bits")
    if not isinstance(value, dict):
        return value
    table = {}
    for key, element in value.items():
        plain = key.lower().replace("-", "_")
        if plain in table:
            raise InputError(f"{path}: {quoted(key)} is given twice")
        table[plain] = _with_plain_keys(path, element)
    return table
