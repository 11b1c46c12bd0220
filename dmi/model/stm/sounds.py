"""An STM's sounds (13.4.5)."""

from dmi.clock import Clock
from dmi.codec.bits import Values
from dmi.model.sounds import NationalSound, Speaker
from dmi.model.stm.attributes import RequestError
from dmi.model.stm.service import UNIFIED, Service

_STOP, _ONCE, _REPEAT = range(3)
_AT_ONCE = 2  # 13.4.5.4
_SPARE_FREQUENCIES = range(1, 4)  # SUBSET-058 8.1.26
_DURATIONS = range(1, 101)  # SUBSET-058 8.1.109


class Sounds:
    """Requests wait until `sound_out`, since those of hot standby are only preliminary."""

    def __init__(self, clock: Clock, speaker: Speaker, service: Service) -> None:
        self._clock = clock
        self._speaker = speaker
        self.service = service
        self._waiting: dict[NationalSound, bool] = {}  # To whether it repeats.
        self._playing: dict[NationalSound, float] = {}  # To when it ends.

    def request(self, values: Values) -> None:
        id, command = values["NID_SOUND"], values["Q_SOUND"]
        if command > _REPEAT:
            raise RequestError(f"Q_SOUND {command} is spare")
        if command == _STOP:
            self._stop(*(sound for sound in self._known() if sound.id == id))
            return
        sound = self._sound(id, values["segments"])
        if command == _REPEAT and self._playing.get(sound) == float("inf"):
            return
        # The identifier is optional, so 0 may stand for two sounds.
        self._stop(*(known for known in self._known() if known == sound or known.id == id != 0))
        others = self._known()
        if len(others) >= _AT_ONCE:
            # Our choice: a third sound ends a single one sooner than a repeating one.
            self._stop(
                min(
                    others,
                    key=lambda other: (
                        self._waiting.get(other) or self._playing.get(other) == float("inf")
                    ),
                )
            )
        self._waiting[sound] = command == _REPEAT

    def sound_out(self) -> None:
        for sound, repeat in self._waiting.items():
            self._playing[sound] = float("inf") if repeat else self._clock.now() + sound.seconds
            self._speaker.play(sound, repeat=repeat)
        self._waiting.clear()

    def clear(self) -> None:
        self._stop(*self._known())

    def _known(self) -> list[NationalSound]:
        self._playing = {
            sound: end for sound, end in self._playing.items() if end > self._clock.now()
        }
        return [*self._playing, *self._waiting]

    def _stop(self, *sounds: NationalSound) -> None:
        for sound in sounds:
            self._waiting.pop(sound, None)
            if self._playing.pop(sound, None):
                self._speaker.stop(sound)

    def _sound(self, id: int, segments: list[Values]) -> NationalSound:
        if self.service is not UNIFIED:
            if id not in self.service.waves:
                raise RequestError("the id is not configured")
            return NationalSound(id, wave=self.service.waves[id])
        if not segments:
            raise RequestError("0 s of tones; a segment is needed")
        for segment in segments:
            if segment["M_FREQ"] in _SPARE_FREQUENCIES:
                raise RequestError(f"M_FREQ {segment['M_FREQ']} is spare")
            if segment["T_SOUND"] not in _DURATIONS:
                raise RequestError(f"T_SOUND {segment['T_SOUND']} is outside 1 to 100")
        return NationalSound(
            id, tuple((32 * segment["M_FREQ"], segment["T_SOUND"] / 10) for segment in segments)
        )
