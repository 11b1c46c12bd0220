"""Automatic Train Operation symbols (table 67b).

The table gives each one's meaning, size and colours. The shapes are our own reading of its words.
As in the planning area, up is ahead.
"""

from collections.abc import Iterator

from .drawing import GREY, OUR_READING, RED, WHITE, YELLOW, Symbol
from .lettering import lettering
from .shapes import (
    Shape,
    arrow,
    box,
    circle,
    cross,
    disc,
    moved,
    painted,
    polygon,
    solid,
    stroke,
    turned,
    with_mirror_image,
)

SIZE = (45, 45)
MIDDLE = 22.5


def _status(*sign: Shape) -> list[Shape]:
    """Each status has its own sign under the letters, so that none rests on colour alone."""
    return [*lettering("ATO", 5, 7, 40, 20, weight=2.6, gap=1.4), *sign]


def _alarm(sign: Shape) -> list[Shape]:
    return [painted(GREY, box(0, 0, 45, 45)), *_status(sign)]


def _stopping_window(top: float, bottom: float) -> list[Shape]:
    return with_mirror_image(MIDDLE, stroke(3, f"M16 {top + 1.5} H8.5 V{bottom - 1.5} H16"))


def _beyond_the_window() -> list[Shape]:
    back = arrow((MIDDLE, 4), (MIDDLE, 25), shaft=7, head_length=11, head_width=21)
    return [solid(back), *_stopping_window(26, 41)]


def _hold() -> list[Shape]:
    return [
        stroke(3, circle(MIDDLE, MIDDLE, 16.5)),
        *with_mirror_image(MIDDLE, box(16, 14, 21, 31)),
    ]


def _doors(gap: int) -> list[Shape]:
    """Two leaves over a sill, `gap` cells apart."""
    left = MIDDLE - gap / 2 - 10
    leaf = solid(f"M{left:g} 10 q0 -3 3 -3 h7 V35 h-10 Z", f"M{left + 2:g} 11 h6 v11 h-6 Z")
    return [*with_mirror_image(MIDDLE, leaf), box(left, 37, 2 * MIDDLE - left, 39)]


def _doors_to_open(*, left: bool, right: bool) -> list[Shape]:
    signs = {
        polygon((2, 21), (10, 13), (10, 29)): left,
        polygon((43, 21), (35, 13), (35, 29)): right,
    }
    return [*_doors(1), *(solid(sign) for sign, shown in signs.items() if shown)]


def _doors_closing() -> list[Shape]:
    inwards = solid(polygon((21.8, 21), (14, 13), (14, 29)))
    return [*_doors(21), *with_mirror_image(MIDDLE, inwards)]


def _stop_sign() -> list[Shape]:
    sign = polygon((7, 2), (13, 2), (17, 6), (17, 11), (13, 15), (7, 15), (3, 11), (3, 6))
    return [solid(sign, "M6 7 H14 V10 H6 Z"), box(9, 14, 11, 19)]


def _stopping_point() -> list[Shape]:
    # The bar is on the bottom rows, which the display puts on the place to stop at.
    return [*_stop_sign(), box(2, 18, 18, 20)]


def _skip(*, requested: bool) -> list[Shape]:
    """A leap over the stopping point, dotted until someone asks for it."""
    leap = "M6.5 34 V22 A14.5 14.5 0 0 1 35.5 22 V26"
    dots = [turned(degrees, (21, 22), box(5, 20, 8, 24)) for degrees in range(0, 181, 30)]
    path = [stroke(3, leap)] if requested else [box(5, 28, 8, 32), *dots]
    head = solid(polygon((29.5, 26), (41.5, 26), (35.5, 35)))
    return [moved(0, 3, *path, head, moved(10, 20, *_stop_sign()), box(4, 38, 41, 40))]


def _skip_by_trackside() -> list[Shape]:
    waves = stroke(1.6, "M34 6.5 A4.5 4.5 0 0 1 38.5 11", "M34 2.7 A8.3 8.3 0 0 1 42.3 11")
    return [*_skip(requested=True), disc(34.3, 10.7, 1.7), waves]


def _skip_by_driver() -> list[Shape]:
    shoulders = solid("M33 13 V12 Q33 8.5 38 8.5 Q43 8.5 43 12 V13 Z")
    return [*_skip(requested=True), disc(38, 4.8, 2.9), shoulders]


def _rolling_wheel() -> list[Shape]:
    wind = stroke(2, "M4 8 H11 M1 14 H8 M4 20 H9")
    return [stroke(2.6, circle(20.5, 15, 8.7)), disc(20.5, 15, 2.6), wind, box(1, 26, 31, 28)]


def symbols() -> Iterator[Symbol]:
    running = [solid(polygon((x, 24), (x + 13, 32), (x, 40))) for x in (11, 24)]
    outline = stroke(2.4, "M17 25.5 L29.5 32 L17 38.5 Z", join="round")
    short_of_the_window = turned(180, (MIDDLE, MIDDLE), *_beyond_the_window())
    in_the_window = [*_stopping_window(11, 34), disc(MIDDLE, MIDDLE, 6.5)]
    drawings = [
        ("ATO selected", GREY, _status(box(14, 30, 31, 33))),
        ("ATO ready for engagement", YELLOW, _status(outline)),
        ("ATO engaged", WHITE, _status(*running)),
        ("ATO disengaging", RED, _alarm(box(16, 25, 29, 38))),
        ("ATO failure", RED, _alarm(cross(16, 25, 29, 38, weight=3.6))),
        ("Overshoot of the stopping window", YELLOW, _beyond_the_window()),
        ("Undershoot of the stopping window", YELLOW, [short_of_the_window]),
        ("Inside the stopping window", GREY, in_the_window),
        ("Train hold", GREY, _hold()),
        ("Open the doors on both sides", YELLOW, _doors_to_open(left=True, right=True)),
        ("Open the doors on the left", YELLOW, _doors_to_open(left=True, right=False)),
        ("Open the doors on the right", YELLOW, _doors_to_open(left=False, right=True)),
        ("Doors are open", GREY, _doors(21)),
        ("Close the doors", YELLOW, _doors_closing()),
        ("ATO is closing the doors", GREY, _doors_closing()),
        ("Doors are closed", GREY, _doors(1)),
        ("Skip stopping point inactive", GREY, _skip(requested=False)),
        ("Skip stopping point, asked by the trackside", GREY, _skip_by_trackside()),
        ("Skip stopping point, asked by the driver", WHITE, _skip_by_driver()),
    ]
    for number, (title, colour, shapes) in enumerate(drawings, start=1):
        yield Symbol(f"ATO{number:02}", title, SIZE, colour, [OUR_READING, *shapes])
    yield Symbol("ATO20", "Coasting advice", (32, 32), GREY, [OUR_READING, *_rolling_wheel()])
    yield Symbol("ATO21", "Stopping point", (20, 20), GREY, [OUR_READING, *_stopping_point()])
