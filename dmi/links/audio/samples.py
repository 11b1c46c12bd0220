"""A sound as samples at a given volume."""

import array
import math
from functools import lru_cache

from attrs import evolve

from dmi import resources
from dmi.files.wave import read_wave
from dmi.model.sounds import AnySound, Sound, Wave

_TONE_RATE = 24000  # Above twice the highest tone, and a multiple of the 32 Hz that tones come in.
_TONE_LEVEL = 0.5 * 32767
_FADE_SAMPLES = 48  # 2 ms, so that a tone does not start or end with a crack.


@lru_cache(maxsize=8)
def samples_of(sound: AnySound, gain: float, replacement: Wave | None = None) -> Wave:
    if isinstance(sound, Sound):
        return _scaled(replacement or read_wave(resources.SOUNDS / f"{sound.value}.wav"), gain)
    if sound.wave:
        return _scaled(sound.wave, gain)
    return Wave(b"".join(_tone(hz, seconds, gain) for hz, seconds in sound.tones), _TONE_RATE)


def _scaled(wave: Wave, gain: float) -> Wave:
    if gain == 1:
        return wave
    samples = array.array("h", (round(sample * gain) for sample in array.array("h", wave.samples)))
    return evolve(wave, samples=samples.tobytes())


def _tone(hz: int, seconds: float, gain: float) -> bytes:
    period, count = _TONE_RATE // 32, round(seconds * _TONE_RATE)
    step, level = math.tau * hz / _TONE_RATE, _TONE_LEVEL * gain
    cycles = array.array("h", (round(level * math.sin(step * n)) for n in range(period)))
    samples = (cycles * (count // period + 1))[:count]
    for n in range(min(_FADE_SAMPLES, count)):
        for index in (n, -1 - n):
            samples[index] = samples[index] * n // _FADE_SAMPLES
    return samples.tobytes()
