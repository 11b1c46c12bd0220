"""What the hard keys do, whether they are on a bezel or on a computer's keyboard."""

from collections.abc import Callable, Iterator
from functools import partial

from dmi.clock import Clock
from dmi.etcs import Command
from dmi.model.button_names import SOFT_KEYS, bare_key
from dmi.model.buttons import Button, ButtonInput, Kind
from dmi.model.key_gestures import IsolationChord, SettingsHold, source_of
from dmi.model.outbox import Outbox
from dmi.model.preferences import Preferences, stepped
from dmi.model.state import Technology


class HardKeys:
    def __init__(self, clock: Clock, buttons: ButtonInput, technology: Technology) -> None:
        self._buttons, self._technology = buttons, technology
        # It hears each key go down or up, and returns whether it keeps a press from the display.
        self.borrower: Callable[[str, bool], bool] | None = None
        self._down: set[str] = set()
        self._settings = SettingsHold(clock, buttons)
        self._isolation = IsolationChord(clock, buttons)

    def press(self, key: str) -> None:
        if self.borrower and self.borrower(key, True):
            return
        self._down.add(key)
        self._settings.follow(key, self._down)
        self._isolation.press(self._down)
        # A soft key without its label on the screen would be a hidden button.
        is_hidden = key in SOFT_KEYS and not self._technology.soft_keys
        if not self._isolation.is_held:
            self._buttons.press(bare_key(key) if is_hidden else key, source_of(key))

    def release(self, key: str) -> None:
        self._end(key, is_cancelled=False)

    def cancel(self, key: str) -> None:
        self._end(key, is_cancelled=True)

    def _end(self, key: str, *, is_cancelled: bool) -> None:
        if self.borrower:
            self.borrower(key, False)
        self._down.discard(key)
        self._settings.follow(key, self._down)
        self._isolation.release(self._down, is_cancelled=is_cancelled)
        (self._buttons.cancel if is_cancelled else self._buttons.release)(source_of(key))


def desk_buttons(preferences: Preferences) -> Iterator[Button]:
    """Keys that belong to no window, and so work whichever is open (5.2.2.4, 5.2.3.4)."""

    def change_brightness(steps: int) -> None:
        preferences.set_brightness(stepped(preferences.seen_brightness, steps))

    def change_volume(steps: int) -> None:
        preferences.change(volume=stepped(preferences.settings.volume, steps))

    def toggle_automatic() -> None:
        preferences.change(automatic_brightness=not preferences.settings.automatic_brightness)

    def next_theme() -> None:
        preferences.themes.step()

    yield Button("dim", partial(change_brightness, -1), Kind.REPEAT)
    yield Button("brighten", partial(change_brightness, 1), Kind.REPEAT)
    yield Button("quieter", partial(change_volume, -1), Kind.REPEAT)
    yield Button("louder", partial(change_volume, 1), Kind.REPEAT)
    yield Button("autoBrightness", toggle_automatic)
    yield Button("theme", next_theme)


def isolation_key(outbox: Outbox) -> Button:
    """5.6.1.1. Our choice: it has to be held, as it ends all supervision."""
    return Button("isolate", partial(outbox.send, Command.ISOLATION), Kind.DELAY)
