"""`dmi keys monitor`: prints what a keyboard sends."""

import math
import time
from contextlib import closing
from pathlib import Path

import click

from dmi import stopping
from dmi.cli.options import PORT, Parsed, keys_profile_option, number
from dmi.codec.ap9 import Frame, Noise, Reader, encode
from dmi.errors import JobError, quoted
from dmi.files.keys_profile import KeysProfile, read_keys_profile
from dmi.links.keys.serial_port import PortError, SerialPort
from dmi.links.keys.wording import meaning

_SECONDS_BEFORE_HINT = 2


def _frame(text: str) -> Frame:
    if not (text.isascii() and text.isprintable() and text.strip()):
        raise ValueError(f"{quoted(text)} is not a command in ASCII")
    text = text.strip()
    return Frame(text[0], tuple(text[1:].split(",")) if text[1:] else ())


@click.command("monitor")
@click.argument("port", type=PORT)
@keys_profile_option
@click.option(
    "--send",
    type=Parsed("command", _frame),
    multiple=True,
    help="Send this first, such as B50 or S; ESC # and CR are added. Repeatable.",
)
@click.option("--passive", is_flag=True, help="Do not poll the keys.")
@click.option("--all", "repeats", is_flag=True, help="Also print a key report that repeats.")
@click.option("--seconds", type=number("seconds", 0, 86400), help="Stop after so long.")
def monitor(
    port: str,
    keys_profile: Path | None,
    send: tuple[Frame, ...],
    passive: bool,
    repeats: bool,
    seconds: float | None,
) -> None:
    """Print the frames that arrive on PORT, and what the profile makes of them."""
    stopping.begin(is_job=seconds is not None)
    profile = read_keys_profile(keys_profile)
    try:
        with closing(SerialPort(port, profile.port)) as opened:
            watch = _Watch(opened, profile, repeats)
            for frame in send:
                watch.send(frame)
            poll = 0 if passive else profile.timing.poll
            watch.run(poll, math.inf if seconds is None else seconds)
    except PortError as error:
        raise JobError(f"{port}: {error}") from error


class _Watch:
    def __init__(self, port: SerialPort, profile: KeysProfile, repeats: bool) -> None:
        self._port = port
        self._profile = profile
        self._repeats = repeats
        self._started = time.monotonic()
        self._last_report: Frame | None = None

    def send(self, frame: Frame, note: str = "") -> None:
        self._print(">", str(frame), note)
        self._port.write(encode(frame))

    def run(self, poll: float, seconds: float) -> None:
        reader, request = Reader(self._profile.commands.known), Frame(self._profile.commands.keys)
        next_poll, hint_at = poll or math.inf, float(_SECONDS_BEFORE_HINT)
        if poll:
            self.send(request, f"and again every {poll * 1000:g} ms")
        while (now := self._elapsed()) < seconds:
            if now >= next_poll:
                next_poll = now + poll
                self._port.write(encode(request))
            if now >= hint_at:
                hint_at = math.inf
                self._print(" ", "nothing yet", "check the port, its settings and the commands")
            if data := self._port.read(min(next_poll, seconds, now + 0.1) - now):
                hint_at = math.inf
                for found in reader.feed(data):
                    self._show(found)

    def _show(self, found: Frame | Noise) -> None:
        if isinstance(found, Noise):
            self._print("<", found.data.hex(" "), meaning(found, self._profile))
            return
        if found.command == self._profile.commands.keys:
            if found == self._last_report and not self._repeats:
                return
            self._last_report = found
        self._print("<", str(found), meaning(found, self._profile))

    def _elapsed(self) -> float:
        return time.monotonic() - self._started

    def _print(self, direction: str, text: str, note: str) -> None:
        click.echo(f"{self._elapsed():8.3f} {direction} {text:12} {note}".rstrip())
