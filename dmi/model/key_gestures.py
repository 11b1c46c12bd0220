"""Settings and isolation on a panel that has no key to spare for them.

The gestures are our choice. They use keys that act only when let go, so nothing happens on the way.
Each ends as a press of an ordinary button, which is all that a recording holds.
"""

from dmi.clock import Clock
from dmi.model.buttons import ButtonInput

_SETTINGS_KEY = "language"
_ISOLATION_KEYS = frozenset(("language", "autoBrightness"))  # On the AP9 a key lies between them.
_SETTINGS_BUTTONS = ("settings", "startUpSettings")  # 8.6.1.6, 11.3.3.5
_HOLD = 2  # As for a delay-type button (5.3.2.6.6).
_TOGETHER = 1  # Seconds within which two keys count as moved together.
_LONGEST_HOLD = 10  # Then it is rather something that lies on the keys.
_SOURCE = "keys"


class SettingsHold:
    """Where Settings cannot be opened, the key stays what it is."""

    def __init__(self, clock: Clock, buttons: ButtonInput) -> None:
        self._buttons = buttons
        self._timer = clock.timer(self._open)

    def follow(self, key: str, down: set[str]) -> None:
        """`key` has just moved."""
        if key == _SETTINGS_KEY and down == {key}:
            self._timer.start(_HOLD)
        else:
            self._timer.stop()

    def _open(self) -> None:
        if name := next(filter(self._buttons.find, _SETTINGS_BUTTONS), None):
            self._buttons.cancel(source_of(_SETTINGS_KEY))
            self._buttons.press(name, _SOURCE)
            self._buttons.release(_SOURCE)


class IsolationChord:
    """Two keys and no other go down together, are held, and come up together (5.6.1.1).

    A stuck key does neither the first nor the last. The chord `is_held` until both are up, even
    if it has failed, and meanwhile no key has its own effect.
    """

    def __init__(self, clock: Clock, buttons: ButtonInput) -> None:
        self.is_held = False
        self._buttons = buttons
        self._is_valid = False
        self._together, self._too_short, self._in_time = (
            clock.timer(lambda: None) for _ in range(3)
        )

    def press(self, down: set[str]) -> None:
        self._is_valid = False
        if self.is_held:
            return
        if down == _ISOLATION_KEYS and self._together.running:
            self._begin()
        elif down < _ISOLATION_KEYS:
            self._together.start(_TOGETHER)
        else:
            self._together.stop()

    def release(self, down: set[str], *, is_cancelled: bool) -> None:
        if not self.is_held:
            return
        if is_cancelled or self._too_short.running or not self._in_time.running:
            self._is_valid = False
        if down & _ISOLATION_KEYS:
            self._in_time.start(_TOGETHER)
        else:
            self.is_held = False
            (self._buttons.release if self._is_valid else self._buttons.cancel)(_SOURCE)

    def _begin(self) -> None:
        self.is_held = self._is_valid = True
        self._too_short.start(_HOLD)
        self._in_time.start(_LONGEST_HOLD)
        for key in _ISOLATION_KEYS:
            self._buttons.cancel(source_of(key))
        self._buttons.press("isolate", _SOURCE)


def source_of(key: str) -> str:
    return f"key {key}"
