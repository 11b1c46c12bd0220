"""TOML as people type it: any letter case in keys, dashes for underscores, decimal commas."""

import re
import tomllib
from collections.abc import Callable
from contextlib import suppress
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

    def __str__(self) -> str:
        return self.written


def read_toml(path: Path) -> dict[str, Any]:
    """The file's table, with keys in lower_snake_case and its `format` version checked."""
    text = _mended_text(path)
    try:
        loaded = tomllib.loads(text, parse_float=_float_reader(text))
    except (ValueError, RecursionError) as error:
        raise _syntax_error(path, text, error) from error
    try:
        table: dict[str, Any] = _with_plain_keys(loaded)
    except ValueError as error:
        raise mistake_in(path, str(error).lstrip(".: ")) from error
    except RecursionError as error:
        raise _syntax_error(path, text, error) from error
    version = table.pop("format", FORMAT_VERSION)
    if version not in (FORMAT_VERSION, str(FORMAT_VERSION)):
        complaint = f"format: this release reads {FORMAT_VERSION}, not {quoted(str(version))}"
        raise OtherFormatError(f"{place_of(path, complaint)}: {complaint}")
    return table


def mistake_in(path: Path, complaint: str) -> InputError:
    """For a complaint that starts with its keys, such as `stops[2]: at: 950 is too far`."""
    return InputError(f"{place_of(path, complaint)}: {complaint}")


def place_of(path: Path, complaint: str) -> str:
    """The file and the line. The file is read again, so that a good one pays nothing for it."""
    from dmi.files.toml_lines import line_of

    with suppress(InputError, OSError, ValueError, RecursionError):  # It may have changed since.
        if path.is_file():  # A pipe can be read only once.
            return f"{path}, line {line_of(_mended_text(path), complaint)}"
    return str(path)


def _mended_text(path: Path) -> str:
    """Everything stays on its line."""
    text = read_text(path).replace("\N{NO-BREAK SPACE}", " ")
    if deep := re.search(_DEEP_KEY, text):
        raise InputError(f"{path}, line {_line(deep)}: a key has more than {_MAX_KEY_PARTS} parts")
    text = _mend(text, r"[“„]([^\"“”„\n]*)[”“]", lambda match: f'"{match[2]}"')
    text = _mend(text, f"({GROUPED})", lambda match: ungrouped(match[2]))
    text = _mend(text, r"([+-]?\d+),(\d+)", lambda match: _with_point(path, match))
    return _mend(text, "(?i:(true|false))", lambda match: match[2].lower())


def _line(match: re.Match[str]) -> int:
    return match.string.count("\n", 0, match.start()) + 1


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
        complaint = f"{match[0].strip()} is ambiguous; write {whole}{fraction}"
        raise InputError(f"{path}, line {_line(match)}: {complaint} or {whole}.{fraction}")
    return f"{whole}.{fraction}"


def _float_reader(text: str) -> Callable[[str], float]:
    """tomllib gives it each float as written."""
    doubtful = set()
    for written in filter(None, re.findall(f"{_STRING_OR_COMMENT}|{_THREE_DECIMALS}", text)):
        if as_thousands(written):
            doubtful.add(written)
        elif written.endswith(".000"):
            return float  # Such as 0.000: the file gives whole numbers three decimals.

    def read(written: str) -> float:
        if written not in doubtful:
            return float(written)
        number = DoubtfulNumber(written)
        number.written = written
        return number

    return read


def _syntax_error(path: Path, text: str, error: Exception) -> InputError:
    from dmi.files.toml_outline import unfinished_line

    reason = "nested too deeply" if isinstance(error, RecursionError) else str(error)
    if place := re.search(r"\(at line (\d+), (column \d+)\)$", reason):
        line, reason = int(place[1]), f"{reason[: place.start()]}(at {place[2]})"
    else:
        line = unfinished_line(text)
    advice = _advice(text.split("\n")[line - 1])
    return InputError(f"{path}, line {line}: {reason}{advice}")


def _advice(line: str) -> str:
    """For an error on a line that has a backslash in double quotes."""
    strings = re.findall(_STRING_OR_COMMENT, line.replace("\\\\", ""))
    is_path = any(string.startswith('"') and "\\" in string for string in strings)
    return f"; {BACKSLASH_ADVICE}" if is_path else ""


def _with_plain_keys(value: Any) -> Any:
    """Raises ValueError, which gains a key at each level on its way out."""
    if isinstance(value, int) and value.bit_length() > 64:
        raise ValueError(": a number has more than 64 bits")
    if not isinstance(value, list | dict):
        return value
    parts = {}
    for key, element in value.items() if isinstance(value, dict) else enumerate(value):
        plain = key.lower().replace("-", "_") if isinstance(key, str) else key
        if plain in parts:
            raise ValueError(f": {quoted(str(key))} is given twice")
        try:
            parts[plain] = _with_plain_keys(element)
        except ValueError as error:
            step = f".{plain}" if str(plain).isidentifier() else f"[{plain!r}]"
            raise ValueError(f"{step}{error}") from None
    return parts if isinstance(value, dict) else list(parts.values())
