"""The planning area (8.3). A y counts from the top of area D; the range starts at 4000 m."""

from itertools import pairwise

import pytest
from pytest import approx

from support.reading import read_digits

# Table 17 in the range of 4000 m.
Y = {0: 283, 100: 250, 200: 206, 300: 182, 400: 164, 500: 150, 1000: 107, 2000: 64, 4000: 21}
RANGES = (1000, 2000, 4000, 8000, 16000, 32000)


@pytest.fixture(autouse=True)
def in_full_supervision(request):
    for name in {"screen", "large", "touch"} & set(request.fixturenames):
        request.getfixturevalue(name).send(Mode="FS", Supervision1="CSM", Dstart=0)


def part(screen, *box):
    return screen.areas["D"].part(*box)


def shows_order(screen, symbol, column, y):
    return screen.picture().shows(symbol, part(screen, 40 + 25 * column, y - 20, 25, 20))


def speed_changes(screen):
    """The symbol and the number at each line of the scale that has one."""
    picture, found = screen.picture(), {}
    for metres, y in Y.items():
        for symbol, top, number_top in (("PL21", 18, 12), ("PL22", 4, 2), ("PL23", 4, 2)):
            if picture.shows(symbol, part(screen, 137, y - top, 20, 20)):
                colour = "yellow" if symbol == "PL23" else "grey"
                number = picture.mask(part(screen, 158, y - number_top, 40, 14), colour, 40)
                found[metres] = symbol, read_digits(number)
    return found


def quarters(screen, *ys):
    """How many quarters of D7 the speed profile fills."""
    picture = screen.picture()
    boxes = [picture.extent(part(screen, 147, y, 99, 1), "PASP light") for y in ys]
    return [round((box.x + box.width) / 93 * 4, 1) if box else 0 for box in boxes]


def test_scale_lines(screen):
    picture = screen.picture()
    for metres, y in Y.items():
        colour, thickness = ("medium grey", 2) if metres in (0, 500, 4000) else ("dark grey", 1)
        assert picture.extent(part(screen, 39, y - 2, 207, 6), colour) == (1, 2, 200, thickness)
    assert picture.extent("D", "PASP dark")[:3] == approx((147, 15, 99), abs=1)


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_zoom_goes_through_the_six_ranges_and_stops_at_both_ends(open_screen, layout):
    screen = open_screen(layout, (1920, 1440))
    screen.send(Mode="FS")
    screen.send_profile("TrackCondProfile", (1000, "PL24"))
    # 8.3.10.4, 8.3.10.5: the surfaces reach 15 cells beyond D9 and D12.
    shorter, longer = screen.areas["D9"].at(39, -14), screen.areas["D12"].at(39, 29)
    for _ in range(3):
        screen.operate(shorter, "H3")
    assert screen.sounds() == ["click"] * 2
    for metres, order_y in zip(RANGES, (21, 64, 107, 150, 193, 236), strict=True):
        picture = screen.picture()
        numbers = [
            picture.digits(part(screen, 0, y - 6, 40, 13), "medium grey")
            for y in (150, 107, 64, 21)
        ]
        assert numbers == [str(metres // share) for share in (8, 4, 2, 1)]
        order = picture.extent(part(screen, 40, 0, 75, 300), "yellow")
        assert order.y + order.height == approx(order_y, abs=5)
        assert picture.shows("NA05" if metres == 1000 else "NA03", "D9")
        assert picture.shows("NA06" if metres == 32000 else "NA04", "D12")
        if layout == "softkey":
            assert picture.shows("NA09" if metres == 1000 else "NA07", "H3")
            assert picture.shows("NA10" if metres == 32000 else "NA08", "H2")
        screen.operate(longer, "H2")
    assert screen.sounds() == ["click"] * 5


def test_an_object_meets_each_line_of_the_scale(touch):
    for metres, y in Y.items():
        touch.send(IndicationMarker=metres)
        assert touch.picture().extent("D", "yellow") == (147, y - 2, 93, 2), metres


def test_the_layers_lie_in_their_order(large):
    """8.3.2.1, along the line at 500 m."""
    large.send_profile("SpeedProfile", (3000, 100.0))
    large.send_profile("GradientProfile", (3000, -5.0))
    in_d5, in_d7 = (large.areas["D"].at(x, 150) for x in (118, 200))
    assert large.colour(large.areas["D"].at(200, 140)) == "PASP light"
    assert (large.colour(in_d5), large.colour(in_d7)) == ("dark grey", "medium grey")
    large.send(IndicationMarker=485)  # Two cells lower.
    assert large.colour(in_d7) == "yellow"


def test_orders_stand_on_their_distance_in_changing_columns(large):
    orders = [(100, "PL01"), (300, "PL24"), (1000, "PL36"), (4000, "PL10"), (4001, "PL02")]
    large.send_profile("TrackCondProfile", *reversed(orders))
    for index, (metres, symbol) in enumerate(orders[:-1]):
        assert shows_order(large, symbol, index % 3, Y[metres])
    assert "yellow" not in large.picture().colours(part(large, 40, 0, 75, 40))


def test_an_order_keeps_its_column_as_the_train_moves_and_the_profile_is_sent_anew(large):
    large.send_profile("TrackCondProfile", (100, "PL02"), (500, "PL24"))
    large.send(Dstart=200)
    assert shows_order(large, "PL24", 1, Y[300])
    assert "yellow" not in large.picture().colours("D2")
    large.send_profile("TrackCondProfile", (500, "PL24"), (1200, "PL10"))
    assert shows_order(large, "PL24", 1, Y[300])
    assert shows_order(large, "PL10", 2, Y[1000])


def test_the_nearer_order_lies_on_top(large):
    large.send_profile("TrackCondProfile", (1000, "PL02"))
    alone = large.picture().colours("D2")["yellow"]
    large.send_profile(
        "TrackCondProfile", *((1000 + 20 * n, "PL02" if n < 3 else "PL10") for n in range(4))
    )
    assert "grey" in large.picture().colours("D2")
    assert large.picture().colours("D2")["yellow"] >= alone


def test_gradients(screen):
    screen.send_profile("GradientProfile", (300, 12), (1000, -5), (2000, 0))
    picture = screen.picture()
    for start, end, fill, edge in (
        (0, 300, "grey", "white"),
        (300, 1000, "dark grey", "grey"),
        (1000, 2000, "grey", "white"),
    ):
        block = part(screen, 115, Y[end], 18, Y[start] - Y[end])
        points = (1, 1), (17, block.height - 2), (0, 5), (9, 0), (9, block.height - 1)
        colours = [picture.colour(block.at(*point)) for point in points]
        assert colours == [fill, fill, edge, edge, "black"]
    assert picture.is_empty(part(screen, 113, 25, 22, 39))


def test_gradient_numbers_and_signs_show_where_there_is_room(large):
    large.send_profile("GradientProfile", (300, 12), (1000, -25), (1100, 8))
    picture = large.picture()
    for start, end, ink, number, is_plus in (
        (0, 300, "black", "12", True),
        (300, 1000, "white", "25", False),
    ):
        block = part(large, 116, Y[end] + 1, 17, Y[start] - Y[end] - 2)
        assert picture.digits(block.part(0, block.height / 2 - 8, 17, 16), ink) == number
        for y in (0, block.height - 14):
            assert (picture.extent(block.part(0, y, 17, 14), ink, 70).height > 4) == is_plus
    assert "black" not in picture.colours(part(large, 116, 102, 17, 4))


@pytest.mark.parametrize("permille", [0, 0.3, -0.3])
def test_a_level_stretch_has_its_number_and_no_sign(large, permille):
    """8.3.5.6 to 8"""
    large.send_profile("GradientProfile", (300, permille))
    picture, block = large.picture(), part(large, 116, Y[300] + 1, 17, Y[0] - Y[300] - 2)
    assert picture.colour(block.at(8, 5)) == "grey"
    assert picture.digits(block, "black") == "0"
    assert picture.extent(block, "black", 70).height <= 11


def test_speed_changes_mark_the_ends_of_segments(large):
    large.send_profile("SpeedProfile", (100, 140), (300, 140), (1000, 80), (2000, 120))
    assert speed_changes(large) == {300: ("PL22", "80"), 1000: ("PL21", "120"), 2000: ("PL22", "0")}
    large.send(Dstart=1500, VLOA=40)
    assert speed_changes(large) == {500: ("PL22", "40")}


def test_the_indication_marker_and_its_target_are_yellow_until_tsm(large):
    large.send_profile("SpeedProfile", (1100, 140), (2100, 80))
    large.send(Dstart=100, IndicationMarker=300)
    marker = part(large, 140, 140, 106, 100)
    assert large.picture().extent(marker, "yellow") == approx((7, 40, 93, 2), abs=0.5)
    assert speed_changes(large) == {1000: ("PL23", "80"), 2000: ("PL22", "0")}
    large.send(IndicationTarget=2000)
    assert speed_changes(large) == {1000: ("PL22", "80"), 2000: ("PL23", "0")}
    large.send(Supervision1="TSM")
    assert "yellow" not in large.picture().colours("D")


@pytest.mark.parametrize(
    ("speeds", "expected"),
    [
        pytest.param((140, 70, 40), [4, 2, 1, 0, 0], id="8.3.7.8"),
        pytest.param((100, 99, 74, 49), [4, 3, 2, 1, 0], id="upper bounds"),
        pytest.param((100, 75, 50, 1), [4, 3, 2, 1, 0], id="lower bounds"),
        pytest.param((100, 95, 90, 80, 20), [4, 3, 3, 3, 3], id="three drops only"),
        pytest.param((100, 60, 120, 20), [4, 2, 2, 2, 0], id="none after a rise"),
        pytest.param((100, 120, 0, 100, 100), [4, 4, 0, 0, 0], id="zero after a rise"),
    ],
)
def test_speed_profile(touch, speeds, expected):
    touch.send_profile("SpeedProfile", *zip((100, 300, 1000, 2000, 9000), speeds, strict=False))
    assert quarters(touch, 275, 200, 130, 90, 40) == expected


def test_the_speed_at_the_front_is_the_full_width(touch):
    touch.send_profile("SpeedProfile", (100, 160), (300, 80), (9000, 60))
    touch.send(Dstart=200)
    assert quarters(touch, 275, 200) == [4, 3]


@pytest.mark.parametrize("speeds", [[(500, 80)], [(500, 80), (1000, 0), (3000, 100)]])
def test_nothing_shows_beyond_the_authority_or_a_stop(screen, speeds):
    beyond = part(screen, 40, 1, 205, Y[500] - 6)
    blank = screen.picture().crop(beyond)
    screen.send_profile("GradientProfile", (800, 5), (3000, -5))
    screen.send_profile("TrackCondProfile", (2000, "PL24"))
    assert screen.picture().crop(beyond) != blank
    screen.send_profile("SpeedProfile", *speeds)
    assert screen.picture().crop(beyond) == blank


def test_without_a_position_no_profile_is_shown(screen):
    blank = screen.picture().crop("D")
    screen.send_profile("SpeedProfile", (500, 80))
    screen.send(Dstart=float("nan"))
    assert screen.picture().crop("D") == blank


def test_the_picture_does_not_jump_when_the_train_passes_something(touch):
    touch.send_profile("GradientProfile", (20, 5), (40, -5), (250, 5), (3000, -5))
    touch.send_profile("TrackCondProfile", (10, "PL01"), (30, "PL01"), (160, "PL24"))
    tops = []
    for position in range(0, 160, 4):
        touch.send(Dstart=position)
        tops.append(touch.picture().extent("D4", "yellow").y)
    assert all(0 < after - before <= 3 for before, after in pairwise(tops))
