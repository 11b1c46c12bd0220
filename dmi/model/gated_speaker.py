"""A loudspeaker that is silent while the screen is off, or a replay pauses or seeks."""

from dmi.model.sounds import AnySound, NationalSound, Speaker


class GatedSpeaker:
    def __init__(self, speaker: Speaker) -> None:
        self.is_open = True
        self._speaker = speaker
        self._repeating: dict[AnySound, None] = {}
        self._lengthy: list[AnySound] = []  # An STM's last two single sounds; ours are short.

    def play(self, sound: AnySound, *, repeat: bool = False) -> None:
        if repeat:
            self._repeating[sound] = None
        elif self.is_open and isinstance(sound, NationalSound):
            self._lengthy = [*self._lengthy[-1:], sound]
        if self.is_open:
            self._speaker.play(sound, repeat=repeat)

    def stop(self, sound: AnySound) -> None:
        self._repeating.pop(sound, None)
        if self.is_open:
            self._speaker.stop(sound)

    def set_open(self, is_open: bool) -> None:
        if is_open == self.is_open:
            return
        self.is_open = is_open
        while self._lengthy:
            self._speaker.stop(self._lengthy.pop())
        for sound in self._repeating:
            if is_open:
                self._speaker.play(sound, repeat=True)
            else:
                self._speaker.stop(sound)

    def forget(self) -> None:
        """Only while it is closed."""
        self._repeating.clear()
