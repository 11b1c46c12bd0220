"""A loudspeaker that keeps the samples it is given, and mixes them on request."""

import array
import math
from collections.abc import Sequence

from attrs import define

from dmi.clock import Clock
from dmi.conformance.judge.sound import RATE, WINDOW
from dmi.links.audio.samples import samples_of
from dmi.model.sounds import AnySound


@define
class _Track:
    sound: AnySound
    samples: Sequence[int]  # Of the first channel, at the judge's rate.
    start: float
    end: float


class SoundRecorder:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._tracks: list[_Track] = []

    def play(self, sound: AnySound, *, repeat: bool = False) -> None:
        self.stop(sound)  # As on the loudspeaker, a sound that is playing starts anew.
        wave, now = samples_of(sound, 1.0), self._clock.now()
        samples = array.array("h", wave.samples)[:: wave.channels]
        if wave.rate != RATE:
            count = len(samples) * RATE // wave.rate
            samples = array.array("h", (samples[n * wave.rate // RATE] for n in range(count)))
        end = math.inf if repeat else now + len(samples) / RATE
        self._tracks.append(_Track(sound, samples, now, end))

    def stop(self, sound: AnySound) -> None:
        now = self._clock.now()
        for track in self._tracks:
            if track.end > now and track.sound == sound:
                track.end = now

    def listen(self, start: float) -> list[float]:
        """A window of all that sounded together, from -1 to 1 for one sound at full scale."""
        mix = [0.0] * WINDOW
        for track in filter(lambda track: track.end > start, self._tracks):
            first = max(math.ceil((track.start - start) * RATE), 0)
            last = int(min((track.end - start) * RATE, WINDOW))
            origin, count = round((start - track.start) * RATE), len(track.samples)
            for n in range(first, last):
                mix[n] += track.samples[(origin + n) % count] / 32768
        return mix
