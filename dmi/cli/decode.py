"""`dmi decode`: bytes to named variables."""

import json
import os
import textwrap
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from pathlib import Path

import click

from dmi.cli import evc_text, plain_text, stm_text, track_text
from dmi.codec import balise, evc, jru, loop, radio, stm
from dmi.codec.bits import MalformedError, Values
from dmi.codec.radio_readings import readings
from dmi.codec.versions import VERSIONS, spelt
from dmi.errors import InputError, quoted
from dmi.files.hex_text import SlipError, as_text, parse_hex
from dmi.files.text import read_bytes
from dmi.protocols import NATIVE
from dmi.recording.frames import frame_in
from dmi.recording.heading import is_recording

_Decoded = Iterator[tuple[str, dict[str, object]]]


def _evc(data: bytes) -> _Decoded:
    reader = evc.Reader(signals=True)
    for message in reader.feed(data):
        yield evc_text.describe(message), evc_text.as_json(message)
    if reader.unfinished:
        raise EOFError(f"byte {reader.unfinished}")


def _stm(data: bytes) -> _Decoded:
    frames = stm.Frames()
    for frame in frames.feed(data):
        message = stm.decode(frame)
        yield stm_text.describe(message), stm_text.as_json(message, len(frame))
    if frames.unfinished:
        raise EOFError(f"{frames.unfinished} bytes")


def _plain(protocol: str, data: bytes) -> _Decoded:
    codec = import_module(f"dmi.codec.{protocol}")
    reader = codec.Reader()
    for message in reader.feed(data):
        record = plain_text.for_json(codec.as_plain(message))
        yield plain_text.describe(record), record
    if reader.unfinished:
        raise EOFError(f"byte {reader.unfinished}")


def _records(
    read: Callable[[bytes], Iterator[Values]], describe: Callable[[Values], list[str]], data: bytes
) -> _Decoded:
    for record in map(track_text.as_json, read(data)):
        yield "\n".join(describe(record)), record


def _radio(data: bytes, version: int | None = None) -> _Decoded:
    read = _in_any_version if version is None else partial(radio.read, version=version)
    return _records(read, track_text.describe_radio, data)


def _in_any_version(data: bytes) -> Iterator[Values]:
    for number, message in enumerate(radio.split(data), 1):
        shown, *others = readings(message)
        if others:
            rivals = " and ".join(spelt(other.version) for other in others)
            click.echo(
                f"dmi: message {number} is ambiguous: it is shown as version "
                f"{spelt(shown.version)} and reads differently as {rivals}; "
                "choose with --system-version",
                err=True,
            )
        yield shown.message


DECODERS: dict[str, Callable[[bytes], _Decoded]] = {
    "evc": _evc,
    "stm": _stm,
    "balise": partial(_records, balise.read, track_text.describe_telegram),
    "loop": partial(_records, loop.read, track_text.describe_telegram),
    "radio": _radio,
    "jru": partial(_records, jru.read, track_text.describe_jru),
    "cesarblg": partial(_plain, "cesarblg"),
    "zusi": partial(_plain, "zusi"),
}
_VERSIONS = {spelt(version): version for version in VERSIONS}
_SENDERS = {
    **dict.fromkeys(("evc", "motion", "evc-unread"), "EVC"),
    **dict.fromkeys(("evc-open", "to-evc"), "display"),
}


def decoded(language: str, data: bytes, version: int | None = None) -> _Decoded:
    """Each message as text and as a record. An InputError names the first that is broken."""
    noun, number = "telegram" if language == "balise" else "message", 1
    try:
        for message in DECODERS[language](data) if version is None else _radio(data, version):
            yield message
            number += 1
    except (evc.FramingError, MalformedError) as error:
        raise InputError(f"{noun} {number}: {error}") from error
    except EOFError as end:
        raise InputError(f"{noun} {number} is cut short after {end}") from end


def _recorded(language: str, path: Path) -> _Decoded:
    """A broken entry may be the very reason for the recording, so the rest is printed too."""
    from dmi.recording.file import Recording

    recording = Recording(path)
    spoken = "evc" if recording.protocol == NATIVE else recording.protocol
    if language != spoken:
        raise InputError(f"{path}: this recording is read by `dmi decode {spoken}`")
    for entry in recording.entries():
        if sender := _SENDERS.get(entry.kind):
            heading, facts = f"{entry.time:.3f} s, {sender}", {"time": entry.time, "from": sender}
            try:
                for text, record in decoded(language, frame_in(entry.words)):
                    yield f"{heading}: {text}", {**facts, "message": record}
            except (InputError, ValueError) as error:
                yield f"{heading}: damaged: {error}", {**facts, "problem": str(error)}


@click.command("decode")
@click.argument("language", type=click.Choice(list(DECODERS), case_sensitive=False))
@click.argument("source", metavar="HEX_OR_FILE", nargs=-1, required=True)
@click.option("--json", "as_json", is_flag=True, help="Print a JSON list of the messages.")
@click.option(
    "--system-version",
    type=click.Choice(list(_VERSIONS)),
    help="The version of radio messages. Default: whichever reads each message.",
)
def command(
    language: str, source: tuple[str, ...], as_json: bool, system_version: str | None = None
) -> None:
    """Print the messages in hex digits, in a file of bytes or of hex digits, or in a recording."""
    if system_version and language != "radio":
        raise InputError("--system-version is for radio messages, which do not carry their version")
    given = " ".join(source)
    if os.path.isfile(given) and is_recording(Path(given)):  # noqa: PTH113 - see `_read`.
        messages = _recorded(language, Path(given))
    else:
        messages = decoded(language, _read(given), _VERSIONS.get(system_version or ""))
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
    is_file = os.path.exists(source)  # noqa: PTH110 - pathlib raises on hex too long to be a name.
    data = read_bytes(Path(source), jru.MAX_FILE_BYTES) if is_file else b""
    if (text := as_text(data) if is_file else source) is not None:
        try:
            data = parse_hex(text, jru.MAX_FILE_BYTES)
        except SlipError as slip:
            neither = f"{quoted(source)} is neither a file nor pairs of hex digits;"
            raise InputError(f"{f'{source},' if is_file else neither} {slip}") from slip
    if not data:
        raise InputError("there are no bytes to decode")
    return data
