"""The page that plays the display's four sounds."""

from functools import partial

from dmi.check.page import Action, Fact, Page, Tone
from dmi.check.verdicts import Verdicts
from dmi.links.audio.loudspeaker import Loudspeaker
from dmi.model.sounds import Sound

_SOUNDS = {
    "Click": Sound.CLICK,
    "Information": Sound.INFO,
    "Over-speed": Sound.OVER_SPEED,
    "Warning": Sound.WARNING,
}


class SoundPage(Page):
    """There is no loudspeaker if the configuration says `mute`."""

    title = "Sound"

    def __init__(self, loudspeaker: Loudspeaker | None, volume: int) -> None:
        self._loudspeaker, self._volume = loudspeaker, volume
        self._verdicts = Verdicts(*_SOUNDS)
        self._played = ""

    def text(self) -> str:
        if self._played:
            return f"Did you hear the sound “{self._played}” clearly? Choose Pass or Fail."
        return "Play each sound, and say whether you heard it clearly."

    def tiles(self) -> list[Action]:
        usable = self._loudspeaker is not None
        return [
            Action(name, partial(self._play, name), *self._verdicts.of(name), usable=usable)
            for name in _SOUNDS
        ]

    def buttons(self) -> list[Action]:
        return self._verdicts.buttons(self._played)

    def facts(self) -> list[Fact]:
        return [Fact("Device", *self._device()), Fact("Volume", f"{self._volume}%")]

    def report(self) -> list[Fact]:
        return [*self.facts(), *self._verdicts.facts()]

    def summary(self) -> tuple[str, Tone]:
        if self._loudspeaker is None:
            return "muted", ""
        return ("no sound", "bad") if self._loudspeaker.failure else self._verdicts.summary()

    def _device(self) -> tuple[str, Tone]:
        if self._loudspeaker is None:
            return "not used, because the configuration says mute", ""
        if (failure := self._loudspeaker.failure) is None:
            return "not tried yet", ""
        return (f"no sound: {failure}", "bad") if failure else ("it took the last sound", "good")

    def _play(self, name: str) -> None:
        if self._loudspeaker:
            self._played = name
            self._loudspeaker.play(_SOUNDS[name])
