"""Mode symbols (table 60), and the directions of Supervised Manoeuvre (table 67c).

A yellow one asks the driver to acknowledge the mode.
"""

from collections.abc import Iterator

from .drawing import GREY, OUR_READING, Symbol, variants
from .shapes import (
    Shape,
    arrow,
    box,
    circle,
    cross,
    disc,
    frame,
    moved,
    number,
    painted,
    polygon,
    polyline,
    solid,
    stroke,
    turned,
    with_mirror_image,
)

SIZE = (32, 32)
GREY_GROUND = painted(GREY, box(0, 0, 32, 32))


def _shunting_engine() -> list[Shape]:
    body = "M3 13 H15 V7 H26 V13 H29 V22 H30 V21 H31 V24 H1 V21 H2 V22 H3 Z"
    arrows = (
        arrow((tail, 18.5), (tip, 18.5), shaft=3, head_length=4.5, head_width=8)
        for tail, tip in ((14, 4.5), (18, 27.5))
    )
    wheel = solid("M4 23.5 A3.5 3.5 0 0 0 11 23.5 Z")
    return [solid(body, *arrows), *with_mirror_image(16, wheel)]


def _signal() -> Shape:
    head_and_post = (
        "M12 1 H17 Q20 1 20 4 V24 Q20 27 17 27 H16 V29 H19 V31 H10 V29 H13 V27 H12"
        " Q9 27 9 24 V4 Q9 1 12 1 Z"
    )
    return solid(head_and_post, *(circle(14.5, y, 3.2) for y in (6, 14, 22)))


def _passing_a_signal() -> list[Shape]:
    tail = solid(polygon((0.5, 14), (8, 14), (8, 18), (4.5, 18)))
    head = solid(arrow((21, 16), (31.5, 16), shaft=4, head_length=6.5, head_width=13))
    return [tail, _signal(), head]


def _eye_in_profile() -> list[Shape]:
    lids = polygon((28, 1.6), (28, 4.4), (6, 16), (28, 27.6), (28, 30.4), (2, 17), (2, 15))
    return [solid(lids), solid("M23 6 C28.3 10 28.3 22 23 26 C19 21 19 11 23 6 Z")]


def _eye(centre: float, half_width: float, half_height: float) -> str:
    """Path data for an eye seen from the front, centred on the symbol's diagonal."""
    left, right, middle = number(centre - half_width), number(centre + half_width), number(centre)
    above, below = number(centre - 2 * half_height), number(centre + 2 * half_height)
    return (
        f"M{left} {middle} Q{middle} {above} {right} {middle} Q{middle} {below} {left} {middle} Z"
    )


def _full_supervision() -> list[Shape]:
    return [frame(3, 3, 30, 30, weight=2), stroke(2.6, _eye(16.5, 10.5, 6.2))]


def _staff_responsible() -> list[Shape]:
    return [
        frame(3, 3, 30, 30, weight=2),
        stroke(2.2, _eye(16.5, 10.8, 6.4)),
        cross(4, 4, 29, 29, weight=2),
    ]


def _large_staff_responsible() -> list[Shape]:
    return [
        frame(3, 3, 43, 43, weight=3),
        stroke(3, _eye(23, 15.5, 10.4)),
        cross(5, 5, 41, 41, weight=3),
    ]


def _limited_supervision() -> list[Shape]:
    slots = (f"M15 {top} h3 v4.7 h-3 Z" for top in (10.3, 18))
    corners = [box(left, top, left + 4, top + 4) for top in (6, 23) for left in (6, 23)]
    return [frame(3, 3, 30, 30, weight=2), solid(_eye(16.5, 13, 7.6), *slots), *corners]


def _cab() -> list[Shape]:
    """The front of an engine that faces right, in the left half of the symbol."""
    return [
        stroke(2, polyline((1, 3), (4.5, 3), (13, 12), (13, 22), (7, 27.5))),
        solid(polygon((2, 8), (3.3, 8), (8, 12.9), (8, 14), (2, 14))),
        disc(4.5, 26.5, 3.7),
    ]


def _coupled_cabs() -> list[Shape]:
    return [*with_mirror_image(16, *_cab()), box(13, 17, 19, 21)]


def _reversing_cab() -> list[Shape]:
    back = polygon((0.5, 14.5), (7, 8.5), (7, 12), (16, 12), (11.5, 17), (7, 17), (7, 20.5))
    return [moved(15.5, 0, *_cab()), solid(back)]


def _power_switch() -> list[Shape]:
    return [stroke(3, "M10.5 5.5 A12.5 12.2 0 1 0 21.5 5.5"), box(14, 1, 18, 13)]


def _bare_track() -> list[Shape]:
    def rails_at(y: float) -> tuple[tuple[float, float], tuple[float, float]]:
        distance = (28 - y) / 22.5
        return (1.2 + 21.3 * distance, y), (12.2 + 17.2 * distance, y)

    (near_left, near_right), (far_left, far_right) = rails_at(28), rails_at(5.5)
    sleepers = (polyline(*rails_at(y)) for y in (8.5, 12.5, 16.5, 20.5, 25.5))
    return [stroke(1.2, polyline(near_left, far_left, far_right, near_right), *sleepers)]


def _warning_triangle() -> list[Shape]:
    triangle = solid(polygon((15.2, 1), (16.8, 1), (31, 29), (31, 30), (1, 30), (1, 29)))
    return [GREY_GROUND, triangle, painted(GREY, box(14, 9, 18, 22), box(14, 24, 18, 28))]


def _blunt_diamond() -> list[Shape]:
    outside = "M12.5 2 H18.5 L29 12.5 V18.5 L18.5 29 H12.5 L2 18.5 V12.5 Z"
    inside = "M14.3 6 H16.7 L25 14.3 V16.7 L16.7 25 H14.3 L6 16.7 V14.3 Z"
    return [solid(outside, inside)]


def _automatic_driving() -> list[Shape]:
    """Full Supervision's frame, with an A in place of the eye."""
    letter = solid(
        "M14.7 8 H18.3 L24.5 25 H21.2 L19.8 21 H13.2 L11.8 25 H8.5 Z", "M16.5 11.6 L18.8 18 H14.2 Z"
    )
    return [OUR_READING, frame(3, 3, 30, 30, weight=2), letter]


def _supervised_manoeuvre() -> list[Shape]:
    """Full Supervision's frame and eye, over the two arrows of Shunting."""
    one_way = arrow((17, 22), (6.5, 22), shaft=2, head_length=5, head_width=8)
    eye = moved(0, -4.5, stroke(2, _eye(16.5, 8, 3.9)))
    arrows = with_mirror_image(16.5, solid(one_way))
    return [OUR_READING, frame(3, 3, 30, 30, weight=2), eye, *arrows]


def _direction(degrees: float) -> list[Shape]:
    ahead = arrow((16, 29), (16, 2), shaft=8, head_length=14, head_width=24)
    return [OUR_READING, turned(degrees, (16, 16), solid(ahead))]


def symbols() -> Iterator[Symbol]:
    yield from variants("Shunting", SIZE, _shunting_engine(), grey="MO01", yellow="MO02")
    yield from variants("Override", SIZE, _passing_a_signal(), grey="MO03")
    yield from variants("Trip", SIZE, [GREY_GROUND, _signal()], red="MO04")
    yield from variants("Trip", SIZE, [_signal()], yellow="MO05")
    yield from variants("Post Trip", SIZE, [_signal()], grey="MO06")
    yield from variants("On Sight", SIZE, _eye_in_profile(), grey="MO07", yellow="MO08")
    yield from variants("Staff Responsible", SIZE, _staff_responsible(), grey="MO09")
    yield from variants("Staff Responsible", (46, 46), _large_staff_responsible(), yellow="MO10")
    yield from variants("Full Supervision", SIZE, _full_supervision(), grey="MO11")
    yield from variants("Non Leading", SIZE, _coupled_cabs(), grey="MO12")
    yield from variants("Stand By", SIZE, _power_switch(), grey="MO13")
    yield from variants("Reversing", SIZE, _reversing_cab(), grey="MO14", yellow="MO15")
    yield from variants("Unfitted", SIZE, _bare_track(), grey="MO16", yellow="MO17")
    yield from variants("System Failure", SIZE, _warning_triangle(), red="MO18")
    yield from variants("National System", SIZE, _blunt_diamond(), grey="MO19", yellow="MO20")
    yield from variants(
        "Limited Supervision", SIZE, _limited_supervision(), grey="MO21", yellow="MO22"
    )
    yield from variants("Automatic Driving", SIZE, _automatic_driving(), grey="MO23")
    yield from variants("Supervised Manoeuvre", SIZE, _supervised_manoeuvre(), grey="MO24")
    yield from variants("Authorised direction: forward", SIZE, _direction(0), grey="SM01")
    yield from variants("Authorised direction: backward", SIZE, _direction(180), grey="SM02")
