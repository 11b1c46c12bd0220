"""The computer's keyboard, standing in for the hard keys."""

from collections.abc import Callable
from functools import cache

from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication

from dmi.model.display import Display

# X11 repeats a held key as a release and a press, and on a busy machine Qt fails to mark them.
_REPEATS_AFTER = 0.2
_REPEAT_GAP_MS = 30


@cache
def _names() -> tuple[dict[int, str], dict[int, str]]:
    """The keys without and with Shift. They are built late, as `Qt` takes PySide 15 ms."""
    from PySide6.QtCore import Qt

    f_keys = {int(Qt.Key.Key_F1) + n: n + 1 for n in range(10)}
    plain = {
        **{key: f"F{number}" for key, number in f_keys.items()},
        **{ord(digit): f"F{number}" for number, digit in enumerate("1234567890", 1)},
        Qt.Key.Key_Backspace: "H2",
        Qt.Key.Key_Minus: "H2",
        Qt.Key.Key_Escape: "H3",
        Qt.Key.Key_Plus: "H3",
        Qt.Key.Key_Left: "H3",
        Qt.Key.Key_Right: "H4",
        Qt.Key.Key_Up: "H5",
        Qt.Key.Key_Down: "H6",
        Qt.Key.Key_Return: "H7",
        Qt.Key.Key_Enter: "H7",
        Qt.Key.Key_Space: "ack",
        Qt.Key.Key_D: "dim",
        Qt.Key.Key_B: "brighten",
        Qt.Key.Key_PageDown: "quieter",
        Qt.Key.Key_PageUp: "louder",
        Qt.Key.Key_L: "language",
        Qt.Key.Key_S: "speedInfo",
        Qt.Key.Key_A: "autoBrightness",
        Qt.Key.Key_O: "settings",
        Qt.Key.Key_I: "isolate",
        Qt.Key.Key_E: "engage",
        Qt.Key.Key_M: "disengage",
        Qt.Key.Key_K: "skip",
        Qt.Key.Key_V: "theme",
        **{ord(letter): f"extra{number}" for number, letter in enumerate("GHJP", 1)},
    }
    shifted = {key: f"H{number}" for key, number in f_keys.items() if 2 <= number <= 7}
    return plain, shifted


class Keyboard:
    """The display is asked for its hard keys each time, as a seek in a replay replaces them."""

    def __init__(self, display: Display) -> None:
        self.on_other_key: Callable[[int], None] = lambda key: None
        self.doubts_releases = QGuiApplication.platformName() == "xcb"
        self._clock, self._display = display.clock, display
        # Keys are held by scan code, since a key comes up as another if Shift is let go first.
        self._down: dict[int, tuple[str, float]] = {}
        self._doubted: int | None = None
        self._doubt_timer = QTimer(singleShot=True, interval=_REPEAT_GAP_MS)
        self._doubt_timer.timeout.connect(self._believe_release)

    def press(self, key: int, scan_code: int, shift: bool) -> None:
        if self._doubted == (code := scan_code or key):
            self._doubted = None
            return
        self._believe_release()
        plain, shifted = _names()
        name = (shifted.get(key) if shift else None) or plain.get(key)
        if name:
            self._down[code] = name, self._clock.now()
            self._display.keys.press(name)
        else:
            self.on_other_key(key)

    def release(self, key: int, scan_code: int) -> None:
        self._believe_release()
        if (code := scan_code or key) in self._down:
            self._doubted, (_, since) = code, self._down[code]
            if self.doubts_releases and self._clock.now() - since >= _REPEATS_AFTER:
                self._doubt_timer.start()
            else:
                self._believe_release()

    def cancel(self) -> None:
        """A window that loses the focus never hears its keys come up."""
        self._believe_release()
        while self._down:
            _, (name, _) = self._down.popitem()
            self._display.keys.cancel(name)

    def _believe_release(self) -> None:
        if self._doubted is not None:
            (name, _), self._doubted = self._down.pop(self._doubted), None
            self._display.keys.release(name)
