"""Scans QML, scripts and qmldir files as text, without Qt."""

import os
import re
from contextlib import suppress
from pathlib import Path

from dmi.errors import InputError
from dmi.files.text import MEBIBYTE, read_bytes

SOURCES = (".qml", ".js", ".mjs")
# A comment, a regular expression, or a string with its quote and its content.
TOKEN = re.compile(
    r"//[^\n]*|/\*.*?(?:\*/|\Z)"
    r"|(?:(?<=[(=:,?!])|(?<=[(=:,?&|] ))/(?:\\.|[^/\\\n])++/"
    r"""|(["'`])((?:\\.|(?!\1)[^\\])*+)\1""",
    re.DOTALL,
)
IMPORT = re.compile(
    r"""(?:^|;)[ \t]*\.?import[ \t]+(?:["'](?P<path>[^"'\n]+)["']|(?P<module>[\w.]+))"""
    r"(?:[ \t]+[\d.]+)?(?:[ \t]+as[ \t]+(?P<qualifier>\w+))?",
    re.MULTILINE,
)
_DECLARED_TYPE = re.compile(
    r"^[ \t]*(?:\w+[ \t]+)??([A-Z]\w*)[ \t]+(?:[\d.]+[ \t]+)?(\S+\.\w+)", re.MULTILINE
)


def without_comments(text: str) -> str:
    """With blanks in their place, and in that of regular expressions."""
    return TOKEN.sub(lambda found: found[0] if found[1] else _blank(found[0]), text)


def only_code(text: str) -> str:
    """With blanks for its strings too, except for what a template works out."""
    return TOKEN.sub(_code_of, text)


def strings_in(text: str) -> list[str]:
    return [found[2] for found in TOKEN.finditer(text) if found[1]]


def raw_text(path: Path) -> str:
    """As Qt reads it. `as_bytes` gives back the very same bytes, but for a byte order mark."""
    return read_bytes(path, 16 * MEBIBYTE).decode("utf-8-sig", "surrogateescape")


def as_bytes(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def declared_types(qmldir: Path) -> dict[str, Path]:
    """One that cannot be read declares none."""
    text = ""
    with suppress(InputError):
        text = raw_text(qmldir) if os.path.isfile(qmldir) else ""  # noqa: PTH113
    return {name: joined(qmldir.parent, file) for name, file in _DECLARED_TYPE.findall(text)}


def types_in(folder: Path) -> dict[str, Path]:
    files = (file for file in listed(folder) if file.suffix == ".qml" and file.name[0].isupper())
    return {file.stem: file for file in files} | declared_types(folder / "qmldir")


def joined(folder: Path, relative: str) -> Path:
    """As a URL is resolved: without a look at links."""
    return Path(os.path.normpath(folder / relative.replace("\0", "")))


def listed(folder: Path) -> list[Path]:
    try:
        return sorted(file for file in folder.iterdir() if not file.name.startswith("."))
    except OSError:
        return []


def _blank(text: str) -> str:
    return re.sub(r"[^\r\n]", " ", text)


def _code_of(token: re.Match[str]) -> str:
    if token[1] != "`":
        return _blank(token[0])
    pieces = re.split(r"(\$\{[^{}]*\})", token[0])
    return "".join(
        f" ({only_code(piece[2:-1])})" if number % 2 else _blank(piece)
        for number, piece in enumerate(pieces)
    )
