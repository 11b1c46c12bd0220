"""Drives the process that plays sounds, and replaces it when the device hangs."""

import itertools
import marshal
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from queue import Empty, SimpleQueue

from dmi.model.sounds import Wave

_HUNG_AFTER = 2.0  # For an answer, and for a sound to leave the device after its end.
_START_WITHIN = 10.0
_HUNG = "the device does not answer"
_PROGRAM = Path(__file__).with_name("player_process.py")
_LIBRARY = "simpleaudiohamiltoncs"


class NoSoundError(Exception):
    pass


class Player:
    """Its methods wait for the process and raise NoSoundError. Only `kill` suits any thread."""

    def __init__(self) -> None:
        self.sounding: dict[int, float] = {}  # Each sound on the device, to when it should end.
        self._numbers = itertools.count(1)
        self._process: subprocess.Popen[bytes] | None = None
        self._waits: SimpleQueue[float] = SimpleQueue()

    def start(self) -> None:
        if self._process and self._process.poll() is None:
            return
        self._discard()
        self._process, self._waits = _spawn(), SimpleQueue()
        watching = partial(_kill_if_late, self._process, self._waits)
        threading.Thread(target=watching, name="sound watchdog", daemon=True).start()
        self._ask("check", within=_START_WITHIN)

    def play(self, wave: Wave, times: int, skipped: int) -> int:
        """Plays the wave so many times, without the first `skipped` bytes. Returns its number."""
        self.start()
        number = next(self._numbers)
        self._ask("play", number, wave.samples, times, skipped, wave.channels, wave.rate)
        seconds = (times * len(wave.samples) - skipped) / wave.bytes_per_second
        self.sounding[number] = time.monotonic() + seconds
        return number

    def stop(self, number: int) -> None:
        if number in self.sounding:
            self.sounding[number] = time.monotonic()
            self._ask("stop", number)

    def check(self) -> None:
        """A sound that outlasts its end is stuck in writing, stopping or closing."""
        asked = time.monotonic()
        if self.sounding:
            self._ask("check")
        if any(asked > end + _HUNG_AFTER for end in self.sounding.values()):
            self._discard()
            raise NoSoundError(_HUNG)

    def close(self) -> None:
        """Lets the sounds fade out."""
        if self._process:
            with suppress(OSError, subprocess.TimeoutExpired):
                self._process.communicate(timeout=_HUNG_AFTER)
        self._discard()

    def kill(self) -> None:
        if process := self._process:
            process.kill()

    def _ask(self, *request: str | int | bytes, within: float = _HUNG_AFTER) -> None:
        process = self._process
        assert process and process.stdin and process.stdout
        self._waits.put(within)
        try:
            process.stdin.write(marshal.dumps(request))
            process.stdin.flush()
            failure, numbers = marshal.load(process.stdout)
        except (OSError, EOFError, ValueError) as error:
            self._discard()
            raise NoSoundError(_HUNG) from error
        finally:
            self._waits.put(0)
        self.sounding = {number: end for number, end in self.sounding.items() if number in numbers}
        if failure:
            raise NoSoundError(failure)

    def _discard(self) -> None:
        """It waits for the process, so that those which the kernel cannot end do not pile up."""
        process, self._process, self.sounding = self._process, None, {}
        if process:
            self._waits.put(0)
            with suppress(OSError), process:
                process.kill()
            process.wait()


def _kill_if_late(process: "subprocess.Popen[bytes]", waits: SimpleQueue[float]) -> None:
    """Windows cannot time a pipe out, and a new thread for each request would hold up a warning.

    `waits` gives the seconds allowed for an answer, and 0 once it has come. A further 0 ends this.
    """
    try:
        while seconds := waits.get():
            waits.get(timeout=seconds)
    except Empty:
        process.kill()


def _spawn() -> "subprocess.Popen[bytes]":
    library = find_spec(_LIBRARY)
    if not (library and library.origin):
        raise NoSoundError(f"{_LIBRARY} is not installed")
    folder = Path(library.origin).parents[1]
    environment, flags = dict(os.environ), 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
    elif sys.platform == "linux":
        # The wheel's own ALSA looks for plug-ins (PipeWire's, say) only in /usr/lib64.
        libraries = Path("/usr/lib")
        for plugins in (*libraries.glob("*-linux-*/alsa-lib"), *libraries.glob("alsa-lib")):
            environment.setdefault("ALSA_PLUGIN_DIR", str(plugins))
    try:
        return subprocess.Popen(
            [sys.executable, "-I", "-S", _PROGRAM, folder, str(2 * _HUNG_AFTER)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # ALSA prints a page for every sound that finds no device.
            env=environment,
            start_new_session=True,  # Like the flags, it keeps the terminal's Ctrl-C away.
            creationflags=flags,
        )
    except OSError as error:
        raise NoSoundError(f"cannot start {sys.executable}: {error.strerror}") from error
