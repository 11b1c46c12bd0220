"""`dmi decode`: bytes to named variables."""

import json
import os
import re
import textwrap
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import click

from dmi.cli import evc_text, stm_text, track_text
from dmi.codec import balise, evc, jru, radio, stm
from dmi.codec.bits import MalformedError, Values
from dmi.errors import InputError, quoted
from dmi.files.text import read_bytes

_SEPARATORS = dict.fromkeys(map(ord, ",:;- \t\r\n\f\v\N{NO-BREAK SPACE}"))
_ENCODINGS = ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")
_Decoded = Iterator[tuple[str, dict[str, object]]]


def _decode_evc(data: bytes) -> _Decoded:
    reader = evc.Reader(signals=True)
    count = 0
    try:
        for message in reader.feed(data):
            count += 1
            yield evc_text.describe(message), evc_text.as_json(message)
    except evc.FramingError as error:
        raise InputError(f"message {count + 1}: {error}") from error
    if reader.unfinished:
        raise InputError(f"message {count + 1} is cut short after byte {reader.unfinished}")


def _decode_stm(data: bytes) -> _Decoded:
    frames = stm.Frames()
    count = 0
    try:
        for frame in frames.feed(data):
            message = stm.decode(frame)
            count += 1
            yield stm_text.describe(message), stm_text.as_json(message, len(frame))
    except (evc.FramingError, MalformedError) as error:
        raise InputError(f"message {count + 1}: {error}") from error
    if frames.unfinished:
        raise InputError(f"message {count + 1} is cut short after {frames.unfinished} bytes")


def _decode_each(
    noun: str,
    read: Callable[[bytes], Iterator[Values]],
    describe: Callable[[Values], list[str]],
    data: bytes,
) -> _Decoded:
    count = 0
    try:
        for values in read(data):
            count += 1
            record = track_text.as_json(values)
            yield "\n".join(describe(record)), record
    except MalformedError as error:
        raise InputError(f"{noun} {count + 1}: {error}") from error


DECODERS: dict[str, Callable[[bytes], _Decoded]] = {
    "evc": _decode_evc,
    "stm": _decode_stm,
    "balise": partial(_decode_each, "telegram", balise.read, track_text.describe_telegram),
    "radio": partial(_decode_each, "message", radio.read, track_text.describe_radio),
    "jru": partial(_decode_each, "message", jru.read, track_text.describe_jru),
}


@click.command("decode")
@click.argument("language", type=click.Choice(list(DECODERS), case_sensitive=False))
@click.argument("source", metavar="HEX_OR_FILE", nargs=-1, required=True)
@click.option("--json", "as_json", is_flag=True, help="Print a JSON list of the messages.")
def command(language: str, source: tuple[str, ...], as_json: bool) -> None:
    """Print the messages in hex digits, or in a file of bytes or of hex digits."""
    messages = DECODERS[language](_read(" ".join(source)))
    if as_json:
        _print_json(messages)
    else:
        for text, _ in messages:
            click.echo(text)


def _print_json(messages: _Decoded) -> None:
    """One at a time, so none is kept. What comes before a broken message is a whole list too."""
    has_begun = False
    try:
        for _, record in messages:
            text = textwrap.indent(json.dumps(record, indent=2), "  ")
            click.echo(f"{',' if has_begun else '['}\n{text}", nl=False)
            has_begun = True
    finally:
        if has_begun:
            click.echo("\n]")


def _read(source: str) -> bytes:
    if os.path.exists(source):  # noqa: PTH110 - pathlib raises on hex too long to be a name.
        content = read_bytes(Path(source), jru.MAX_FILE_BYTES)
        readings = (
            content.decode(encoding, "replace")
            for encoding in _ENCODINGS
            if _starts_as_hex(content, encoding)
        )
        data = next(filter(None, map(_from_hex, readings)), content)
    elif (parsed := _from_hex(source)) is None:
        raise InputError(f"{quoted(source)} is neither a file nor pairs of hex digits")
    else:
        data = parsed
    if not data:
        raise InputError("there are no bytes to decode")
    return data


def _starts_as_hex(content: bytes, encoding: str) -> bool:
    """So that a long file of bytes is not first read as text."""
    start = _digits(content[:4096].decode(encoding, "replace"))
    return re.fullmatch("[0-9a-fA-F]*", start) is not None


def _digits(text: str) -> str:
    bare = re.sub(r"#[^\r\n]*", "", text).rstrip("\x1a").replace("0x", "").replace("0X", "")
    return bare.translate(_SEPARATORS)


def _from_hex(text: str) -> bytes | None:
    try:
        return bytes.fromhex(_digits(text))
    except ValueError:
        return None
