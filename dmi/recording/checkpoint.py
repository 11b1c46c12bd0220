"""A display's whole state, to come back to. It stays in memory, and no file is unpickled."""

import io
import pickle
from typing import Any

import cloudpickle

from dmi.clock import ManualClock
from dmi.etcs import Item
from dmi.model.display import Display
from dmi.model.onboard import Onboard
from dmi.model.sounds import Wave
from dmi.model.stm.service import Service
from dmi.model.texts import TextBox
from dmi.recording.evc_feed import EvcFeed


class Checkpoint:
    """The display stays the same object, so whatever shows it need not know."""

    def __init__(self, display: Display, clock: ManualClock, feed: EvcFeed) -> None:
        self._display, self._clock, self._feed = display, clock, feed
        self._settings = display.preferences.settings
        self._theme = display.preferences.themes.name, display.preferences.themes.theme
        outside = (display, clock, feed, display.speaker, display.observers, display.preferences)
        outside_ids = set(map(id, (*outside, display.extras.use)))
        kept: dict[int, Any] = {}

        class Pickler(cloudpickle.Pickler):  # type: ignore[misc]
            def persistent_id(self, part: Any) -> int | None:
                if id(part) in outside_ids or type(part) in (Item, Onboard, Service, Wave, TextBox):
                    kept[id(part)] = part
                    return id(part)
                return None

        file = io.BytesIO()
        Pickler(file).dump((vars(display), vars(clock), vars(feed)))
        self._state, self._kept = file.getvalue(), kept

    def restore(self) -> None:
        display, kept, box = self._display, self._kept, self._display.texts.box

        class Unpickler(pickle.Unpickler):
            def persistent_load(self, key: int) -> Any:
                return kept[key]

        saved = Unpickler(io.BytesIO(self._state)).load()
        display.__dict__, self._clock.__dict__, self._feed.__dict__ = saved
        display.preferences.replace(self._settings)
        if display.preferences.themes.follows_recording:
            display.preferences.themes.show(*self._theme)
        display.texts.set_box(box)
