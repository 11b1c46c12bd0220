"""`dmi keys stand-in`: a keyboard on a pseudo-terminal or a socket, worked by typing."""

import shlex
import subprocess
import sys
import time
from contextlib import ExitStack, closing
from pathlib import Path

import click

from dmi import stopping
from dmi.cli.options import Parsed, keys_profile_option, number
from dmi.errors import InputError
from dmi.files.keys_profile import KeysProfile, key_named, read_keys_profile
from dmi.files.paths import at_home
from dmi.files.scratch import scratch_folder
from dmi.links.keys.cables import ANY_SOCKET, SOCKET_SCHEME
from dmi.links.keys.stand_in import StandIn
from dmi.links.tcp.address import Address

_IS_WINDOWS = sys.platform == "win32"
_MAX_LINE_BYTES = 4096
_TAP = 0.1
_SECONDS = number("seconds", 0, 3600)
_ORDERS = """\
  KEY...            press and release each in turn
  hold KEY [TIME]   keep it down, for TIME seconds or until `release`; 22+24 is both keys
  release [KEY]     that key, or all
  light NUMBER      what the light sensor reads
  unplug, plug      take the port away, and bring it back
  wait [TIME]       for TIME seconds, or until a display asks for the keys
  help, quit"""


def _port(text: str) -> Path | str:
    if text.startswith(SOCKET_SCHEME):
        return f"{SOCKET_SCHEME}{Address.parse(text.removeprefix(SOCKET_SCHEME))}"
    if _IS_WINDOWS:
        raise ValueError(f"Windows has no pseudo-terminals; write {SOCKET_SCHEME}127.0.0.1:PORT")
    return Path(at_home(text))


@click.command("stand-in")
@click.option(
    "--port",
    type=Parsed("port", _port),
    help="The name to give the port, or socket://HOST:PORT.  [default: a temporary one]",
)
@keys_profile_option
def stand_in(port: Path | str | None, keys_profile: Path | None) -> None:
    """Be the keyboard, on a pseudo-terminal or a socket. Type a key's name to press it."""
    stopping.begin(is_job=False)
    profile = read_keys_profile(keys_profile)
    with ExitStack() as stack:
        if port is None:
            port = ANY_SOCKET if _IS_WINDOWS else stack.enter_context(scratch_folder()) / "ap9"
        device = stack.enter_context(closing(StandIn(profile, port, unasked=True)))
        device.on_level = lambda name, level: click.echo(f"{name} {level}")
        call = ["dmi", "--layout", "softkey", "--keys", str(device.port)]
        call += ["--keys-profile", str(keys_profile)] if keys_profile else []
        typed = subprocess.list2cmdline(call) if _IS_WINDOWS else shlex.join(call)
        click.echo(f"The keyboard is on {device.port}; connect with: {typed}")
        _help(profile)
        while line := sys.stdin.buffer.readline(_MAX_LINE_BYTES + 1):
            if len(line) > _MAX_LINE_BYTES:
                raise InputError(f"standard input: a line is longer than {_MAX_LINE_BYTES} bytes")
            words = line.decode("utf-8-sig", "replace").lower().partition("#")[0].split()
            if words in (["quit"], ["exit"]):
                break
            try:
                _obey(device, profile, words)
            except (ValueError, click.BadParameter) as error:
                click.echo(f"dmi: {error}", err=True)


def _help(profile: KeysProfile) -> None:
    click.echo(f"Keys, by name or number: {' '.join(profile.keys.values())}\n{_ORDERS}")


def _obey(device: StandIn, profile: KeysProfile, words: list[str]) -> None:
    def key(word: str) -> int:
        return device.number_of(int(word) if word.isdecimal() else key_named(word))

    def chord(word: str) -> list[int]:
        return [key(part) for part in word.split("+")]

    match words:
        case ["help" | "?"]:
            _help(profile)
        case ["hold", word]:
            for each in chord(word):
                device.press(each)
        case ["hold", word, seconds]:
            _tap(device, chord(word), _SECONDS(seconds))
        case ["release"]:
            device.release_all()
        case ["release", word]:
            for each in chord(word):
                device.release(each)
        case ["light", reading]:
            device.light = round(number("reading", 0, profile.values.full_light)(reading))
        case ["unplug"]:
            device.unplug()
        case ["plug"]:
            device.plug()
        case ["wait"]:
            polls = device.polls
            while device.polls == polls:
                time.sleep(_TAP)
        case ["wait", seconds]:
            time.sleep(_SECONDS(seconds))
        case ["hold" | "release" | "light" | "unplug" | "plug" | "wait" as order, *_]:
            raise ValueError(f"that is not how `{order}` is used; type `help`")
        case _:
            for each in [key(word) for word in words]:
                _tap(device, [each], _TAP)


def _tap(device: StandIn, keys: list[int], seconds: float) -> None:
    for key in keys:
        device.press(key)
    time.sleep(seconds)
    for key in keys:
        device.release(key)
    time.sleep(_TAP)
