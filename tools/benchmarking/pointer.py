"""Follows the pointer on the screen, to a small part of a pixel."""

import math
import time
from collections.abc import Sequence
from itertools import pairwise

from benchmarking.screen import Screen

# In pixels of the touch layout at 800x600.
_CENTRE_X, _CENTRE_Y = 243, 206.5
_TIP = 131.25
_BACKGROUND_RED = 0x03
# A ring that nothing but the pointer crosses, between the disc and the numbers: x, y and angle.
_RING = [
    (x, y, angle)
    for x in range(170, 316)
    for y in range(134, 280)
    if 62 <= math.hypot(x + 0.5 - _CENTRE_X, y + 0.5 - _CENTRE_Y) < 66
    and abs(angle := math.atan2(x + 0.5 - _CENTRE_X, _CENTRE_Y - y - 0.5)) < math.radians(150)
]
RING_PIXELS = [(x, y) for x, y, _ in _RING]


def tip_place(reds: Sequence[int]) -> float:
    """The tip's way from straight up in pixels, from the red part of each of RING_PIXELS."""
    weights = [red - _BACKGROUND_RED for red in reds]
    moment = sum(weight * angle for weight, (_, _, angle) in zip(weights, _RING, strict=True))
    return _TIP * moment / sum(weights)


def tip_steps(screen: Screen, seconds: float) -> list[float]:
    """How far the tip moves in each frame that moves it. A picture caught half drawn is skipped."""
    read = screen.red_reader(RING_PIXELS)
    end, pictures = time.monotonic() + seconds, [read()]
    while time.monotonic() < end:
        if (reds := read()) != pictures[-1]:
            time.sleep(0.0005)
            if reds == read():
                pictures.append(reds)
        time.sleep(0.002)
    return [abs(after - before) for before, after in pairwise(map(tip_place, pictures))]
