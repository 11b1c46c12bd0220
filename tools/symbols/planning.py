"""Planning symbols (table 63).

Most repeat a track condition symbol. They are drawn again, with wider gaps and their bars on whole
cells, because the larger drawings blur when shrunk.
"""

from collections.abc import Iterator

from .drawing import WHITE, Symbol, variants
from .lettering import lettering
from .shapes import (
    Shape,
    arrow,
    box,
    circle,
    cross,
    disc,
    moved,
    polygon,
    polyline,
    scaled,
    solid,
    stroke,
    with_mirror_image,
)
from .track_conditions import air_intake_closed, air_intake_open, diamond

SIZE = (20, 20)

CONTACT_WIRE = box(2, 1, 19, 3)
ROOF = box(2, 15, 19, 18)


def _lower_pantograph() -> list[Shape]:
    arm = stroke(1.6, polyline((12, 10.3), (6, 13.4), (9.5, 15.8)), join="round")
    down = arrow((14, 3.9), (14, 8.5), shaft=2.2, head_length=2.9, head_width=6.4)
    return [CONTACT_WIRE, solid(down), box(4, 9, 15, 11), arm, ROOF]


def _raise_pantograph() -> list[Shape]:
    arm = stroke(1.5, polyline((12, 6.3), (3.8, 11.5), (11.5, 16)), join="round")
    up = arrow((14.5, 14), (14.5, 8.2), shaft=1.8, head_length=3.7, head_width=6.2)
    return [CONTACT_WIRE, box(5, 5, 17, 7), arm, solid(up), ROOF]


def _neutral_section() -> list[Shape]:
    return [box(3, 2, 6, 10), box(14, 2, 17, 10), box(3, 14, 17, 17)]


def _end_of_neutral_section() -> list[Shape]:
    return [stroke(3, "M4.5 2 V15.5 H15.5 V2")]


def _non_stopping_area() -> list[Shape]:
    zero = lettering("0", 1, 4, 7, 12, weight=1.6)
    return [*zero, cross(5.7, 1.3, 18.5, 14.7, weight=1.5), box(2, 16, 19, 18)]


def _radio_hole() -> list[Shape]:
    waves = (
        "M7.5 4.3 Q11.5 7.8 7.8 11.2",
        "M9.7 2.5 Q18.5 8.3 9.7 14.6",
        "M13.5 1.3 C19.3 5 19.5 12 12.5 16.7",
    )
    return [
        disc(4.5, 7.5, 2.5),
        stroke(0.9, "M4.5 8 V15", *waves),
        cross(2.3, 2.3, 18.7, 17.7, weight=1.2),
    ]


def _no_magnetic_shoe_brake() -> list[Shape]:
    poles = [box(left, 11.5, left + 1.6, 13.8) for left in (2, 5.85, 9.7, 13.55, 17.4)]
    shoe = [box(9.7, 2, 11.3, 11.5), box(2, 10.4, 19, 12), *poles]
    return [*shoe, box(2, 15, 19, 17), cross(2.5, 3.2, 18.5, 18.8, weight=1.4)]


def _no_eddy_current_brake() -> list[Shape]:
    eddy = stroke(0.9, polyline((7, 14.8), (8.6, 12.9), (10, 14.6), (11.4, 12.9), (13, 14.8)))
    strike = stroke(1.4, polyline((2.7, 1.2), (19.3, 18.6)))
    shoe = [box(9, 1, 11, 10), box(2, 9, 18, 11)]
    return [*shoe, eddy, box(2, 16, 18, 18), *with_mirror_image(10, strike)]


def _no_regenerative_brake() -> list[Shape]:
    generator_g = "M12.7 7.2 C11 5.4 7 5.6 7 9 V12 C7 15.9 13 15.9 13 12 V10.5 H11.8"
    return [
        stroke(1.2, circle(10, 10.5, 7.1)),
        *with_mirror_image(10, solid("M0.8 7 H4.4 Q3.6 10.5 4.4 14 H0.8 Z")),
        stroke(1.1, generator_g),
        cross(1.7, 2.3, 18.3, 18.7, weight=1.3),
    ]


def _shrunk(shapes: list[Shape]) -> list[Shape]:
    return [moved(0.4, -0.55, scaled(20 / 32, *shapes))]


def _speed_increase() -> list[Shape]:
    # The display puts the bar, rows 16 and 17, on the place where the speed changes.
    return [box(2, 16, 19, 18), solid(polygon((10.7, 15), (14.5, 6.7), (18.3, 15)))]


def _speed_decrease() -> list[Shape]:
    # Here the bar is rows 2 and 3.
    return [box(2, 2, 19, 4), solid(polygon((10.7, 5), (14.5, 13.3), (18.3, 5)))]


def _horn() -> list[Shape]:
    return [solid("M3 10 H7 V12.8 H8.5 L15.5 9 H17 V18 H15.5 L8.5 14.2 H7 V17 H3 Z")]


def _voltage(value: str, unit: str) -> list[Shape]:
    # Four digits only just fit; fewer may spread out.
    pitch, gap = (4.9, 0.9) if len(value) == 4 else (6, 1.6)
    half_width = (pitch * len(value) - 0.8 * value.count("1") - gap) / 2
    unit_half_width = 5.2 if unit == "kV" else 2.6
    return [
        *lettering(value, 10 - half_width, 3, 10 + half_width, 10, weight=1.05, gap=gap),
        *lettering(unit, 10 - unit_half_width, 12, 10 + unit_half_width, 18, weight=1.05, gap=1.2),
    ]


def symbols() -> Iterator[Symbol]:
    drawings = [
        ("Lower pantograph", _lower_pantograph(), "PL01", "PL02"),
        ("Raise pantograph", _raise_pantograph(), "PL03", "PL04"),
        ("Neutral section", _neutral_section(), "PL05", "PL06"),
        ("End of neutral section", _end_of_neutral_section(), "PL07", "PL08"),
        ("Non stopping area", _non_stopping_area(), None, "PL09"),
        ("Radio hole", _radio_hole(), "PL10", None),
        ("No magnetic shoe brake", _no_magnetic_shoe_brake(), "PL11", "PL12"),
        ("No eddy current brake", _no_eddy_current_brake(), "PL13", "PL14"),
        ("No regenerative brake", _no_regenerative_brake(), "PL15", "PL16"),
        ("Close air conditioning intake", _shrunk(air_intake_closed()), "PL17", "PL19"),
        ("Open air conditioning intake", _shrunk(air_intake_open()), "PL18", "PL20"),
        ("Speed increase", _speed_increase(), "PL21", None),
        ("Speed decrease", _speed_decrease(), "PL22", "PL23"),
        ("Sound horn", _horn(), None, "PL24"),
        ("No traction system", [stroke(1, diamond(10, 7.7), diamond(10, 4.7))], "PL25", "PL26"),
        ("AC 25 kV 50 Hz", _voltage("25", "kV"), "PL27", "PL28"),
        ("AC 15 kV 16.7 Hz", _voltage("15", "kV"), "PL29", "PL30"),
        ("DC 3 kV", _voltage("3000", "V"), "PL31", "PL32"),
        ("DC 1.5 kV", _voltage("1500", "V"), "PL33", "PL34"),
        ("DC 600/750 V", _voltage("750", "V"), "PL35", "PL36"),
    ]
    for title, shapes, grey, yellow in drawings:
        yield from variants(title, SIZE, shapes, grey=grey, yellow=yellow)
    yield Symbol("PL37", "Speed decrease", SIZE, WHITE, _speed_decrease())
