"""The dials, the digits, and the objects of area A (8.2.1, 8.2.2)."""

from itertools import product

import pytest
from pytest import approx

from dmi.model.dial import Dial
from support.areas import Box

# 8.2.1.1.11 to 14: a speed's angle, the step of the long ticks, and the numbers.
DIALS = {
    140: (lambda speed: -144 + 288 * speed / 140, 20, range(0, 141, 20)),
    180: (lambda speed: -144 + 288 * speed / 180, 20, range(0, 181, 20)),
    250: (lambda speed: -144 + 288 * speed / 250, 20, range(0, 241, 20)),
    400: (
        lambda speed: -144 + 0.96 * speed if speed <= 200 else 48 + 0.48 * (speed - 200),
        50,
        (0, 50, 100, 150, 200, 300, 400),
    ),
}
# Table 12: metres, and the y of that line in A3.
TABLE_12 = dict(
    zip(range(0, 1001, 100), (185, 152, 105, 79, 59, 45, 32, 22, 13, 6, -1), strict=True)
)
BRAKING = {"Mode": "FS", "Supervision1": "TSM", "Supervision2": "IndS", "Vtarget": 0}


def middles(ring):
    return [(start + end) / 2 for _, start, end in ring]


def around(point, width, height):
    return Box(point[0] - width / 2, point[1] - height / 2, width, height)


def numbers_with_clear_sides(picture, angle):
    for radius, width in product(range(76, 92), range(12, 42, 2)):
        box = around(picture.on_dial(angle, radius), width, 17)
        sides = box.part(-2, 0, 2, 17), box.part(width, 0, 2, 17)
        if not any(picture.extent(side, "white") for side in sides):
            yield picture.digits(box, "white")


@pytest.mark.parametrize("top", DIALS)
def test_dial_face(open_screen, top):
    angle, long_step, numbers = DIALS[top]
    picture = open_screen(size=(1920, 1440), dial=top).picture()

    def has_tick(speed, radius):
        return "white" in picture.colours(around(picture.on_dial(angle(speed), radius), 1, 1))

    for speed in range(0, top + 1, 10):
        inner_end = 100 if speed % long_step == 0 else 110
        ticks = [has_tick(speed, radius) for radius in (126.5, 124, inner_end + 1, inner_end - 1.5)]
        assert ticks == [False, True, True, False], speed
        assert not has_tick(speed + 5, 120)
    for speed in numbers:
        assert str(speed) in numbers_with_clear_sides(picture, angle(speed))


@pytest.mark.parametrize("top", DIALS)
def test_pointer_and_gauge_follow_the_scale_and_stop_at_its_end(open_screen, top):
    angle = DIALS[top][0]
    screen = open_screen(dial=top)
    for speed in (0, 33, top / 2, top - 25, top, 600):
        screen.send(Mode="FS", Vtrain=speed, Vperm=speed)
        picture = screen.picture()
        expected = approx(angle(min(speed, top)), abs=1)
        assert middles(picture.ring(45)) == [expected]
        assert picture.ring(132)[-1][2] == expected


def test_pointer_shape(large):
    large.send(Mode="TR", Vtrain=90)
    picture, area = large.picture(), large.areas["B"]
    assert picture.extent(area.part(0, 0, 280, 200), "red") == approx((115, 45, 50, 130), abs=1)
    assert picture.extent(area.part(0, 50, 280, 5), "red").width == approx(3, abs=0.5)
    assert picture.extent(area.part(0, 100, 280, 5), "red").width == approx(9, abs=0.5)


@pytest.mark.parametrize(
    ("speed", "columns"),
    [(0, "  0"), (0.2, "  1"), (47, " 47"), (138, "138"), (256, "256"), (599.5, "600")],
)
def test_digital_speed_has_a_column_for_each_digit(large, speed, columns):
    large.send(Mode="TR", Vtrain=speed)
    picture, area = large.picture(), large.areas["B1"]
    places = [area.part(n * 50 / 3, 10, 50 / 3, 30) for n in range(3)]
    assert "".join(picture.digits(place, "white") or " " for place in places) == columns
    digits = picture.extent(area, "white")
    assert (digits.y, digits.height) == approx((16, 18), abs=1)


@pytest.mark.parametrize("size", [(640, 480), (800, 600)])
@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_no_digit_in_any_column_touches_the_rim(open_screen, layout, size):
    screen = open_screen(layout, size, dial=400)
    for speed in (*range(10), *range(11, 100, 11), *range(100, 601, 100)):
        screen.send(Mode="TR", Vtrain=speed)
        picture = screen.picture()
        rim = [picture.colour(picture.on_dial(angle, 23.7)) for angle in range(360)]
        # Only a white digit adds green to the red disc; the background has 17.
        assert all(colour == "red" or colour[1] in range(18) for colour in rim), speed


@pytest.mark.parametrize("size", [(640, 480), (800, 600)])
@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_upright_and_level_ticks_are_one_white_pixel_wide(open_screen, layout, size):
    """8.2.1.1.8 and 9. Only a national dial, such as one to 160 km/h, has level ticks."""
    screen = open_screen(layout, size)
    for top, angles in ((140, [0]), (180, [0]), (400, [0]), (160, [-90, 0, 90])):
        screen.display.use_dial(Dial(top))
        picture = screen.picture()
        for angle in angles:
            x, y = map(int, screen.grid.pixel(picture.on_dial(angle, 118)))
            across = [(x, y + step) if angle else (x + step, y) for step in range(-3, 4)]
            inked = [rgb for rgb in map(picture.image.getpixel, across) if rgb != (3, 17, 34)]
            assert inked == [(255, 255, 255)], (top, angle)


def test_set_speed_is_a_white_dot(large):
    large.send(Mode="FS", Vset=25)
    picture = large.picture()
    dot = around(picture.on_dial(-144 + 1.6 * 25, 111), 12, 10)
    assert picture.extent(dot, "white") == approx((1, 0, 10, 10), abs=1)


def test_the_lowest_supervised_speed_shows_in_ls_only(large):
    large.send(Mode="LS", VLSSMA=85)
    picture, area = large.picture(), large.areas["A1"]
    assert picture.digits(area.inset(14), "grey") == "85"
    assert picture.extent(area, "grey").centre == approx((27, 27), abs=1)
    assert picture.extent(area, "grey").width > 44  # LS01 lies behind the number.
    for values in ({"Mode": "FS"}, {"Mode": "LS", "VLSSMA": None}):
        large.send(**values)
        assert large.picture().is_empty("A1")


def test_time_to_indication_grows_in_ten_steps(screen):
    for seconds, side in enumerate((50, 50, 45, 40, 40, 35, 30, 25, 25, 20, 15, 15, 10, 5)):
        screen.send(Mode="FS", Supervision1="CSM", TTI=seconds)
        picture = screen.picture()
        corner = 27 - side / 2
        assert picture.extent("A1", "white") == approx((corner, corner, side, side), abs=0.5)
        assert picture.colours("A1")["dark grey"] == 50**2 - side**2
    screen.send(TTI=14)
    assert screen.picture().is_empty("A1")


def test_with_fractions_each_step_of_the_time_to_indication_lasts_1_4_seconds(screen):
    for tenths in range(140):
        screen.send(Mode="FS", Supervision1="CSM", TTIExact=tenths / 10, TTI=tenths // 10)
        assert screen.display.supervision.tti_step == 10 - tenths // 14, tenths
    screen.send(TTIExact=12.9, TTI=12)
    assert screen.picture().colours("A1")["white"] == 5 * 5
    screen.send(TTIExact=None)
    assert screen.picture().colours("A1")["white"] == 10 * 10


def test_distance_scale(screen):
    screen.send(**BRAKING, Dtarget=0)
    picture, area = screen.picture(), screen.areas["A3"]
    for metres, y in TABLE_12.items():
        expected = (12, 1, 13, 2) if metres % 500 == 0 else (16, 1, 9, 1)
        assert picture.extent(area.part(0, y - 1, 28, 4), "grey") == expected


def test_distance_bar_reaches_the_line_of_its_distance(screen):
    for metres, top in (TABLE_12 | {50: 168.5, 1001: -1, 30000: -1}).items():
        screen.send(**BRAKING, Dtarget=metres)
        bar = screen.picture().extent(screen.areas["A3"].part(27, -3, 27, 194), "grey")
        if metres == 0:
            assert bar is None
        else:
            assert (bar.x + 27, bar.width, bar.y - 3 + bar.height) == (29, 10, 186)
            assert bar.y - 3 == approx(top + 1, abs=1), metres  # The line's underside.


@pytest.mark.parametrize(
    ("metres", "digits"), [(0, "0"), (4, "0"), (944, "940"), (945, "950"), (23678, "23680")]
)
def test_distance_digits_are_rounded_to_ten_metres(large, metres, digits):
    large.send(**BRAKING, Dtarget=metres)
    picture, area = large.picture(), large.areas["A2"].part(0, 0, 54, 27)
    assert picture.digits(area, "grey") == digits
    x, y, width, height = picture.extent(area, "grey", 70)
    assert (x + width, y, height) == approx((44, 10, 10), abs=1)


def test_a_distance_of_six_digits_still_reads_as_far(large):
    large.send(**BRAKING, Dtarget=100_020)
    assert large.picture().digits(large.areas["A2"].part(0, 0, 54, 27), "grey") == "99990"
