"""A stand-in for the AP9's keyboard on a pseudo-terminal, for tests and for a desk without one."""

import os
import select
import threading
import tty
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from dmi.codec.ap9 import Frame, Reader, encode
from dmi.errors import JobError
from dmi.files.keys_profile import KeysProfile


class StandIn:
    """`port` becomes a link to the terminal, and so keeps its name when it is plugged in again.

    With `unasked` it also reports a key as soon as it moves.
    """

    def __init__(self, profile: KeysProfile, port: Path, *, unasked: bool = False) -> None:
        self.port = port
        self.light = profile.values.full_light // 2
        self.levels: dict[str, int] = {}  # "brightness" and "backlight", once they are set.
        self.refusing: set[str] = set()  # Commands that get a NACK.
        self.polls = 0
        self.on_level: Callable[[str, int], None] = lambda name, level: None
        self._profile = profile
        self._unasked = unasked
        self._down = 0
        self._lock = threading.RLock()
        self._terminal: tuple[int, int] | None = None
        self._thread: threading.Thread | None = None
        self.plug()

    def plug(self) -> None:
        if self._terminal:
            return
        # The far end stays open too: without it, ours fails whenever no display is connected.
        near, far = os.openpty()
        tty.setraw(far)
        os.set_blocking(near, False)
        try:
            self._link_to(Path(os.ttyname(far)))
        except OSError as error:
            os.close(near)
            os.close(far)
            raise JobError(f"{self.port}: {error.strerror}") from error
        self._terminal = near, far
        self._thread = threading.Thread(target=self._serve, args=(near,), daemon=True)
        self._thread.start()

    def unplug(self) -> None:
        """Keys stay as they are, but the lights are forgotten."""
        with self._lock:
            terminal, self._terminal = self._terminal, None
        if terminal and self._thread:
            self._thread.join()
            self.port.unlink(missing_ok=True)
            for descriptor in terminal:
                os.close(descriptor)
            self.levels.clear()

    close = unplug

    def press(self, key: str | int) -> None:
        """By its name in the profile, or by its number."""
        self._set_keys(self._down | 1 << self.number_of(key) - 1)

    def release(self, key: str | int) -> None:
        self._set_keys(self._down & ~(1 << self.number_of(key) - 1))

    def release_all(self) -> None:
        self._set_keys(0)

    def number_of(self, key: str | int) -> int:
        if isinstance(key, int) and 1 <= key <= 4 * self._profile.values.key_digits:
            return key
        for number, name in self._profile.keys.items():
            if name == key:
                return number
        raise ValueError(f"the profile has no key {key}")

    def write(self, data: bytes) -> None:
        """As on a wire, what nobody reads is lost."""
        with self._lock, suppress(BlockingIOError):
            if self._terminal:
                os.write(self._terminal[0], data)

    def _link_to(self, terminal: Path) -> None:
        # A stand-in that was killed leaves its link behind; anything else there is not ours.
        if self.port.is_symlink() and self.port.readlink().parent == terminal.parent:
            target = self.port.readlink()
            if target == terminal or not target.exists():
                self.port.unlink()
        self.port.symlink_to(terminal)

    def _set_keys(self, down: int) -> None:
        with self._lock:
            self._down = down
            if self._unasked:
                self.write(encode(self._report()))

    def _report(self) -> Frame:
        digits = self._profile.values.key_digits
        return Frame(self._profile.commands.keys, (f"{self._down:0{digits}X}",))

    def _serve(self, near: int) -> None:
        reader = Reader(self._profile.commands.known)
        while self._terminal:
            if not select.select([near], [], [], 0.02)[0]:
                continue
            with self._lock, suppress(BlockingIOError):
                for frame in reader.feed(os.read(near, 1024)):
                    if isinstance(frame, Frame):
                        self.write(encode(self._answer(frame)))

    def _answer(self, frame: Frame) -> Frame:
        commands, values = self._profile.commands, self._profile.values
        refusal = Frame(frame.command, (commands.refused,))
        if frame.command in self.refusing:
            return refusal
        if frame == Frame(commands.keys):
            self.polls += 1
            return self._report()
        if frame == Frame(commands.light):
            return Frame(commands.light, (str(self.light),))
        name, full = {
            commands.brightness: ("brightness", values.full_brightness),
            commands.backlight: ("backlight", values.full_backlight),
        }.get(frame.command, ("", -1))
        text = ",".join(frame.values)
        if not (text.isdigit() and int(text) <= full):
            return refusal
        if self.levels.get(name) != int(text):
            self.levels[name] = int(text)
            self.on_level(name, int(text))
        return frame
