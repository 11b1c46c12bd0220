"""The speed dial, its pointer, and the numbers beside it (DMI 8.2.1, 8.2.2, 9.3.7)."""

import math

from attrs import frozen
from PySide6.QtGui import QImage

from dmi.conformance.judge.look import Lettering, Look, expect_look
from dmi.conformance.judge.mismatch import MismatchError, expect_equal
from dmi.conformance.judge.pixels import colour_at, expect_empty
from dmi.conformance.spec.areas import Box, Technology, areas
from dmi.conformance.spec.configuration import Style
from dmi.conformance.spec.requests import SupervisionInfo

_BAR_FOOT = 186
_TICK_RADIUS = 113


@frozen
class Dial:
    technology: Technology
    top_speed: int

    def angle(self, speed: float) -> float:
        """Clockwise from straight up (DMI 8.2.1.1.11 to 14)."""
        if self.top_speed != 400:
            return -144 + 288 * speed / self.top_speed
        return -144 + 0.96 * speed if speed <= 200 else 48 + 0.48 * (speed - 200)

    @property
    def centre(self) -> tuple[int, int]:
        return areas(self.technology)["B"].centre

    def pixel(self, angle: float, radius: float) -> tuple[int, int]:
        (x, y), turn = self.centre, math.radians(angle)
        return int(x + radius * math.sin(turn)), int(y - radius * math.cos(turn))


def judge_scale(picture: QImage, dial: Dial) -> None:
    """A tick every 10 km/h, and none between."""
    for speed in range(0, dial.top_speed + 1, 5):
        near = (dial.pixel(dial.angle(speed) + off, _TICK_RADIUS) for off in (-0.3, 0, 0.3))
        has_tick = any(picture.pixelColor(*pixel).lightness() > 90 for pixel in near)
        what = f"a tick at {speed} km/h of {dial.top_speed}"
        expect_equal(what, has_tick, speed % 10 == 0)


def judge_pointer(picture: QImage, dial: Dial, speed: int, colour: str) -> None:
    angle = dial.angle(speed)
    for pixel in (*(dial.pixel(angle, radius) for radius in (35, 70)), dial.pixel(0, 20)):
        expect_equal(f"the pointer at {speed} km/h", colour_at(picture, *pixel), colour)
    for off in (-9, 9):
        beside = colour_at(picture, *dial.pixel(angle + off, 45))
        expect_equal(f"beside the pointer at {speed} km/h", beside, "dark blue")
    (x, y), ink = dial.centre, "white" if colour == "red" else "black"  # DMI 8.2.1.3.5
    for column, digit in enumerate(f"{speed:3}"):
        left, right = (x - 25 + 50 * edge / 3 for edge in (column, column + 1))
        box = Box(x + 15 * (column - 1) - 12, y - 25, 24, 50)  # Clear of the disc's rim.
        lettering = Lettering((digit,), ink, Style(18, "centre"))
        start, end = max(math.ceil(left), x - 22), min(int(right), x + 22)
        within = Box(start, y - 10, end - start, 20)  # As far as the disc reaches.
        expect_look(picture, box, Look(colour, lettering=lettering), within, "the digital speed")


def judge_numbers(picture: QImage, technology: Technology, info: SupervisionInfo) -> None:
    """The release speed in B6 and the target distance in A2."""
    release = Lettering((str(info.release.speed),), info.release.colour, Style(17))
    distance = Lettering((str(round(info.distance, -1)),), "grey", Style(10, "right"), indent=10)
    for area, lettering, mode in (
        ("B6", release, info.release.mode),
        ("A2", distance, info.distance_mode),
    ):
        box = areas(technology)[area]
        look = Look(lettering=lettering if "digital" in mode else None)
        expect_look(picture, box, look, box.inset(1), area)


def judge_distance_bar(picture: QImage, technology: Technology, info: SupervisionInfo) -> None:
    box = areas(technology)["A3"]
    if "bar" not in info.distance_mode:
        expect_empty(picture, box, "A3")
        return
    # Linear to 100 m, then logarithmic, through the ticks of table 12.
    metres = min(info.distance, 1000)
    height = 0.33 * metres if metres <= 100 else 33 + 153 * math.log10(metres / 100)
    column = [colour_at(picture, box.x + 34, box.y + _BAR_FOOT - n) for n in range(1, 190)]
    seen = next((n for n, colour in enumerate(column) if colour != "grey"), len(column))
    if abs(seen - height) > 1.5:
        raise MismatchError(f"the bar for {info.distance} m is {seen} cells high, not {height:.0f}")
    expect_equal("the distance scale", colour_at(picture, box.x + 14, box.y + 45), "grey")


def judge_no_dial(picture: QImage, technology: Technology) -> None:
    """SUBSET-035 13.5.1.1.7. The top of B, where ETCS areas may have been moved, is left out."""
    boxes = areas(technology)
    expect_empty(picture, boxes["B"].moved(0, 54)._replace(height=200), "the place of the dial")
    for area in ("A2", "A3", "B6"):
        expect_empty(picture, boxes[area], area)
