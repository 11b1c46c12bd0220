"""What the hard keys do, whether they are on a bezel or on a computer's keyboard."""

from collections.abc import Iterator
from functools import partial

from attrs import frozen

from dmi.etcs import Command
from dmi.model.button_names import SOFT_KEYS
from dmi.model.buttons import Button, ButtonInput, Kind
from dmi.model.outbox import Outbox
from dmi.model.preferences import Preferences, stepped
from dmi.model.state import Technology


@frozen
class HardKeys:
    _buttons: ButtonInput
    _technology: Technology

    def press(self, key: str) -> None:
        # A soft key without its label on the screen would be a hidden button.
        if key not in SOFT_KEYS or self._technology.soft_keys:
            self._buttons.press(key, f"key {key}")

    def release(self, key: str) -> None:
        self._buttons.release(f"key {key}")

    def cancel(self, key: str) -> None:
        self._buttons.cancel(f"key {key}")


def desk_buttons(preferences: Preferences) -> Iterator[Button]:
    """Keys that belong to no window, and so work whichever is open (5.2.2.4, 5.2.3.4)."""

    def change_brightness(steps: int) -> None:
        preferences.set_brightness(stepped(preferences.seen_brightness, steps))

    def change_volume(steps: int) -> None:
        preferences.change(volume=stepped(preferences.settings.volume, steps))

    def toggle_automatic() -> None:
        preferences.change(automatic_brightness=not preferences.settings.automatic_brightness)

    yield Button("dim", partial(change_brightness, -1), Kind.REPEAT)
    yield Button("brighten", partial(change_brightness, 1), Kind.REPEAT)
    yield Button("quieter", partial(change_volume, -1), Kind.REPEAT)
    yield Button("louder", partial(change_volume, 1), Kind.REPEAT)
    yield Button("autoBrightness", toggle_automatic)


def isolation_key(outbox: Outbox) -> Button:
    """5.6.1.1. Our choice: it has to be held, as it ends all supervision."""
    return Button("isolate", partial(outbox.send, Command.ISOLATION), Kind.DELAY)
