"""What only the display knows, for an EVC that records it (SUBSET-027 4.2.4.11, 21 and 22)."""

from collections.abc import Callable, Iterable

from dmi.etcs import DisplayAction, SoundName, Value, items
from dmi.model.outbox import Outbox
from dmi.model.sounds import Sound
from dmi.model.state import EvcState

_SOUNDS = {Sound.INFO: SoundName.Sinfo, Sound.OVER_SPEED: SoundName.S1, Sound.WARNING: SoundName.S2}


class Reports:
    """Silent until the EVC asks for them."""

    def __init__(self, state: EvcState, outbox: Outbox) -> None:
        self._state = state
        self._outbox = outbox
        self._symbols: tuple[str, ...] | None = None
        self._has_asked_for_extras = False

    def action(self, action: DisplayAction) -> None:
        self._send(items.DISPLAY_ACTION.of(action))

    def sound(self, sound: Sound) -> None:
        if not self._state[items.SCREEN_OFF]:
            self._send(items.SOUND_PLAYED.of(_SOUNDS[sound]))

    def forget(self) -> None:
        self._symbols = None
        self._has_asked_for_extras = False

    def ask_for_extras(self) -> None:
        if self._state[items.REPORTS_WANTED] and not self._has_asked_for_extras:
            self._has_asked_for_extras = True
            self._send(items.EXTRAS_WANTED.of(True))

    def follow(self, language: str, shown_symbols: Callable[[], Iterable[str]]) -> None:
        if not self._state[items.REPORTS_WANTED]:
            self.forget()
            return
        if self._symbols is None:
            self._send(items.LANGUAGE.of(language))
        shown = tuple(sorted(set(filter(None, shown_symbols()))))
        if shown != self._symbols:
            self._symbols = shown
            self._send(items.SYMBOLS_SHOWN.of(shown))

    def _send(self, value: Value) -> None:
        if self._state[items.REPORTS_WANTED]:
            self._outbox.send_values(value)
