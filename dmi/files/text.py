"""Bytes on disk to text, whatever editor saved them."""

import codecs
import logging
import os
import re
import select
import stat
import sys
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dmi.errors import InputError

log = logging.getLogger(__name__)

MEBIBYTE = 2**20
_PIPE_SECONDS = 5
_MAX_ACCENTS = 30  # On one letter, as in Unicode's stream-safe format. Composing more is quadratic.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# In a comment, or as XML does it. An editor leaves XML's "utf-8" there whatever it saves.
_DECLARED = re.compile(
    rb"""^[ \t]*(?:#.*?coding[:=][ \t]*|<\?xml.*?encoding=["'](?!utf))([-\w]+)""",
    re.MULTILINE | re.IGNORECASE,
)
_ADVICE = "save it as UTF-8, or start it with '# coding: NAME'"


@contextmanager
def blaming_input(place: Path | str, caught: type[Exception] = OSError) -> Iterator[None]:
    """Turns an error of that kind into an InputError that starts with the file or the key."""
    try:
        yield
    except caught as error:
        raise InputError(f"{place}: {getattr(error, 'strerror', error)}") from error


def file_mode(path: Path) -> int:
    """0 if nothing is there. A loop of links, a long name or a closed folder raises OSError.

    `Path.exists` and its kin hide some of those causes, and from Python 3.14 all of them.
    """
    try:
        return path.stat().st_mode
    except (FileNotFoundError, NotADirectoryError, ValueError):
        return 0


def is_folder(path: Path) -> bool:
    with blaming_input(path):
        return stat.S_ISDIR(file_mode(path))


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with blaming_input(path):
            data = _read_up_to(path, limit + 1)
    except ValueError as error:
        raise InputError(f"{path}: not a file name") from error
    if len(data) > limit:
        raise InputError(f"{path}: larger than the limit of {limit // MEBIBYTE} MiB")
    return data


def _read_up_to(path: Path, size: int) -> bytes:
    """A pipe or a device will do, if it comes to its end in time."""
    if sys.platform == "win32" or path.is_file():
        with path.open("rb") as file:
            return file.read(size)
    data, deadline = bytearray(), time.monotonic() + _PIPE_SECONDS
    pipe = os.open(path, os.O_RDONLY | os.O_NONBLOCK | os.O_NOCTTY)
    try:
        while len(data) < size:
            left = deadline - time.monotonic()
            if left <= 0 or not select.select([pipe], [], [], left)[0]:
                raise InputError(f"{path}: a pipe or device that did not end in {_PIPE_SECONDS} s")
            if not (piece := os.read(pipe, MEBIBYTE)):
                break
            data += piece
    finally:
        os.close(pipe)
    return bytes(data)


def read_text(path: Path, limit: int = MEBIBYTE) -> str:
    """The file's text with plain line ends and composed accents."""
    data = read_bytes(path, limit)
    try:
        text = data.decode(_encoding(path, data))
    except (UnicodeError, LookupError) as error:
        raise InputError(f"{path}: its encoding is not known; {_ADVICE}") from error
    text = text.replace("\N{ZERO WIDTH NO-BREAK SPACE}", "").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(f"{path}: not a text file")
    while "\r\r" in text:
        text = text.replace("\r\r", "\r")
    return _composed(path, text.replace("\r\n", "\n").replace("\r", "\n"))


def _composed(path: Path, text: str) -> str:
    if text.isascii():
        return text
    accents = "".join(
        char for char in set(text) if unicodedata.combining(unicodedata.normalize("NFD", char)[0])
    )
    if accents and re.search(f"[{accents}]{{{_MAX_ACCENTS + 1}}}", text):
        raise InputError(f"{path}: more than {_MAX_ACCENTS} accents on one letter")
    return unicodedata.normalize("NFC", text)


def _encoding(path: Path, data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) > len(data) // 4:
        return "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    if 0 in data.rstrip(b"\x1a\0"):
        raise InputError(f"{path}: not a text file")
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if declared := _DECLARED.search(data[:300]):
            if "escape" in (name := codecs.lookup(declared[1].decode()).name):
                raise LookupError(name) from None  # Python's own, which can spell what is no text.
            return name
        if _is_mostly_utf8(data[:MEBIBYTE]):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(f"{path}, line {line}: a letter is not UTF-8 as the rest is") from None
        return _guess_code_page(path, data)
    return "utf-8"


def _is_mostly_utf8(data: bytes) -> bool:
    """Such a file is refused, since a code page would garble all its other accents."""
    text = data.decode(errors="replace")
    broken = text.count("\N{REPLACEMENT CHARACTER}")
    return len(text) - len(text.encode("ascii", errors="ignore")) - broken > 2 * broken > 0


def _guess_code_page(path: Path, data: bytes) -> str:
    from dmi.files.code_pages import guess_code_page

    page, is_sure = guess_code_page(data[:MEBIBYTE])
    data.decode(page)  # A byte that the page lacks is refused, and needs no warning first.
    if not is_sure:
        log.warning("%s: read as %s; if that is wrong, %s", path, page, _ADVICE)
    return page
