"""Listens to samples: which tones sound at each moment, and nothing else."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from operator import mul
from typing import NamedTuple

from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.spec.requests import Tones

RATE = 24000
# Over 1/32 s, tones that are multiples of 32 Hz are told apart exactly.
WINDOW = RATE // 32
_SLOT = 0.05  # Half the step in which durations come.
_AUDIBLE = 0.02  # Of full scale.
_PURITY = 0.95  # The share of the power that the expected tones must explain.

Listen = Callable[[float], Sequence[float]]  # A window of samples from that time on.


class Voice(NamedTuple):
    """With an `end` it repeats until then."""

    tones: Tones
    start: float
    end: float | None = None

    def hz_at(self, time: float) -> int:
        length = sum(seconds for _, seconds in self.tones)
        if not self.start <= time < (self.start + length if self.end is None else self.end):
            return 0
        left = (time - self.start) % length
        return next(hz for hz, seconds in self.tones if (left := left - seconds) < 0)


def judge_sound(listen: Listen, start: float, end: float, voices: Sequence[Voice]) -> None:
    for slot in range(round((end - start) / _SLOT)):
        middle = start + (slot + 0.5) * _SLOT
        samples = listen(middle - WINDOW / RATE / 2)
        expected = sorted({voice.hz_at(middle) for voice in voices} - {0})
        if not _holds_only(samples, expected):
            difference = f"expected {_in_words(expected)}, but heard {_in_words(tones_in(samples))}"
            raise MismatchError(f"{middle - start:.3f} s into the sound: {difference}")


def judge_information_sound(listen: Listen, start: float) -> None:
    """Sinfo (DMI 14.3.1) is a tone of 940 Hz, twice."""
    for offset in (0.02, 0.22):
        if 928 not in (heard := tones_in(listen(start + offset))):
            raise MismatchError(f"expected Sinfo, but heard {_in_words(heard)}")


def tones_in(samples: Sequence[float]) -> list[int]:
    """Those with a fifth of the power or more."""
    least = max(_power(samples) / 5, _AUDIBLE**2)
    return [hz for hz in range(32, 8192, 32) if _power_at(samples, hz) > least]


def _holds_only(samples: Sequence[float], tones: Sequence[int]) -> bool:
    if not tones:
        return _power(samples) < _AUDIBLE**2
    powers = [_power_at(samples, hz) for hz in tones]
    return min(powers) > _AUDIBLE**2 and sum(powers) > _PURITY * _power(samples)


def _power(samples: Sequence[float]) -> float:
    return float(sum(map(mul, samples, samples))) / WINDOW


def _power_at(samples: Sequence[float], hz: int) -> float:
    return float(2 * sum((sum(map(mul, samples, wave)) / WINDOW) ** 2 for wave in _waves(hz)))


@cache
def _waves(hz: int) -> list[list[float]]:
    angles = [math.tau * hz * n / RATE for n in range(WINDOW)]
    return [list(map(wave, angles)) for wave in (math.sin, math.cos)]


def _in_words(tones: Sequence[int]) -> str:
    return " and ".join(f"{hz} Hz" for hz in tones) or "silence"
