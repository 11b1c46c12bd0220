"""A stand-in for the AP9's keyboard, for tests and for a desk without one."""

import threading
from collections.abc import Callable
from pathlib import Path

from dmi.codec.ap9 import Frame, Reader, encode
from dmi.files.keys_profile import KeysProfile
from dmi.links.keys.cables import Cable, open_cable


class StandIn:
    """A path as `port` becomes a link to a pseudo-terminal, and socket://HOST:PORT a listener.

    Windows has no pseudo-terminals, so there a path gives a free port on loopback. The attribute
    `port` holds what the display opens, and stays the same when it is plugged in again.
    With `unasked` it also reports a key as soon as it moves.
    """

    def __init__(self, profile: KeysProfile, port: Path | str, *, unasked: bool = False) -> None:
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
        self._cable: Cable | None = None
        self._thread: threading.Thread | None = None
        self.plug()

    def plug(self) -> None:
        if self._cable:
            return
        self._cable = cable = open_cable(self.port)
        self.port = cable.port
        self._thread = threading.Thread(target=self._serve, args=(cable,), daemon=True)
        self._thread.start()

    def unplug(self) -> None:
        """Keys stay as they are, but the lights are forgotten."""
        with self._lock:
            cable, self._cable = self._cable, None
        if cable and self._thread:
            self._thread.join()
            cable.close()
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
        with self._lock:
            if self._cable:
                self._cable.write(data)

    def _set_keys(self, down: int) -> None:
        with self._lock:
            self._down = down
            if self._unasked:
                self.write(encode(self._report()))

    def _report(self) -> Frame:
        digits = self._profile.values.key_digits
        return Frame(self._profile.commands.keys, (f"{self._down:0{digits}X}",))

    def _serve(self, cable: Cable) -> None:
        reader = Reader(self._profile.commands.known)
        while self._cable:
            if not cable.wait(0.02):
                continue
            with self._lock:
                for frame in reader.feed(cable.read()):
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
