"""Draw the example STM's icons as BMP files, and synthesise its horn."""

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path

from make_sounds import ramp, sample_count, write_wav
from output_folder import output_folder
from PIL import Image

Colour = tuple[float, ...]

BACKGROUND, RED, GREY, WHITE = (3, 17, 34), (191, 0, 2), (195, 195, 195), (255, 255, 255)
HOUSING, RIM, SOCKET = (28, 38, 54), (85, 92, 104), (6, 9, 14)
LAMP_SIZE, EYE_SIZE = (72, 56), (52, 32)
LENS_RADIUS, RING_RADIUS = 20, 11
LAMPS = {
    "yellow": (255, 214, 0),
    "red": (245, 24, 24),
    "green": (0, 225, 90),
    "annulus": (255, 214, 0),
    "blue": (30, 110, 255),
}
HORN_HZ, HORN_MS, BLAST_MS = 400, 800, 600


def blend(under: Colour, over: Colour, share: float) -> Colour:
    """Given a distance in pixels as the share, it draws a smooth edge."""
    share = max(0, min(share, 1))
    return tuple(a + (b - a) * share for a, b in zip(under, over, strict=True))


def lamp(x: float, y: float, *, name: str, is_lit: bool) -> Colour:
    radius, tint = math.hypot(x, y), LAMPS[name]
    if is_lit:
        lens = blend(tint, WHITE, 0.45 * (1 - radius / 16))
        lens = blend(lens, SOCKET, (radius - 15) / 22)
    else:
        lens = blend(SOCKET, tint, 0.17 - radius / 400)
    colour = blend(HOUSING, RIM, (abs(x) - 34.5) * 0.6)
    colour = blend(colour, blend(RIM, HOUSING, 0.4 + y / 60), LENS_RADIUS + 4.5 - radius)
    colour = blend(colour, SOCKET, LENS_RADIUS + 2.5 - radius)
    colour = blend(colour, lens, LENS_RADIUS + 0.5 - radius)
    return blend(colour, SOCKET, RING_RADIUS + 0.5 - radius) if name == "annulus" else colour


def eye(x: float, y: float, *, ink: Colour, paper: Colour) -> Colour:
    inside_lids = 26 - math.hypot(x, abs(y) + 13)  # Each lid is an arc.
    radius = math.hypot(x, y)
    colour = blend(paper, ink, 1.7 - abs(inside_lids))
    return blend(colour, ink, min(8.5 - radius, radius - 2.5))


def write_bmp(path: Path, size: tuple[int, int], paint: Callable[[float, float], Colour]) -> None:
    """`paint` takes a point from the picture's centre."""
    width, height = size
    pixels = (
        paint(x - (width - 1) / 2, y - (height - 1) / 2)
        for y in range(height)
        for x in range(width)
    )
    channels = bytes(round(channel) for pixel in pixels for channel in pixel)
    Image.frombytes("RGB", size, channels).save(path)


def horn() -> list[float]:
    """One blast and its pause. The strong harmonics set it apart from the ETCS chimes."""
    count, samples = sample_count(HORN_MS), []
    for index in range(count):
        elapsed_ms = HORN_MS * index / count
        level = ramp(elapsed_ms / 15) * ramp(max(BLAST_MS - elapsed_ms, 0) / 40)
        phase = math.tau * HORN_HZ * elapsed_ms / 1000
        samples.append(level * sum(math.sin(n * phase) / n for n in range(1, 8)))
    return samples


def main() -> None:
    folder = output_folder(__doc__, "layouts/stm/ls06/media")
    for name in LAMPS:
        write_bmp(folder / f"{name}.bmp", LAMP_SIZE, partial(lamp, name=name, is_lit=True))
        write_bmp(folder / f"{name}_off.bmp", LAMP_SIZE, partial(lamp, name=name, is_lit=False))
    write_bmp(folder / "eye.bmp", EYE_SIZE, partial(eye, ink=GREY, paper=BACKGROUND))
    write_bmp(folder / "eye_on_red.bmp", EYE_SIZE, partial(eye, ink=WHITE, paper=RED))
    write_wav(folder / "horn.wav", horn())


if __name__ == "__main__":
    main()
