"""What motion costs at the AP9's 800x600, counted in frames and pixels."""

import math

import pytest

from support.frames import come_to_rest, frames_after

SIZE = (800, 600)
DIAL_PIXELS = 350 * 375
# The tip is 105 cells from the centre (figure 34), and 1 km/h is 1.6 degrees.
TIP_PIXELS_PER_KMH = 105 * 1.25 * math.radians(1.6)
BRAKING = {"Mode": "FS", "Supervision1": "TSM", "Supervision2": "IndS", "Vtarget": 60}
START = {"Vtrain": 140.9, "Vperm": 146, "Dtarget": 800, "Dstart": 100}


@pytest.fixture
def braking(open_screen):
    """Its EVC sends once a second, which leaves time for 60 frames."""

    def open_braking(layout="touch", *, glide=True):
        screen = open_screen(layout, SIZE, glide=glide)
        screen.send_profile("SpeedProfile", (1200, 160), (2200, 60))
        screen.send_profile("GradientProfile", (400, 5), (2200, -12))
        screen.send_profile("TrackCondProfile", (500, "PL24"))
        for _ in range(3):
            screen.send(**BRAKING, **START)
            screen.advance(1)
        return screen

    return open_braking


@pytest.mark.parametrize(("pixels", "most"), [(0.2, 1), (0.9, 1), (2.2, 4)])
def test_the_pointer_gets_no_frame_for_less_than_half_a_pixel(braking, pixels, most):
    screen = braking()
    frames = frames_after(screen, lambda: screen.send(Vtrain=140.9 - pixels / TIP_PIXELS_PER_KMH))
    assert 1 <= len(frames) <= most


def test_all_that_glides_shares_the_frames_of_the_fastest(braking):
    screen = braking()
    moved = {
        "Vtrain": 140.9 - 3.2 / TIP_PIXELS_PER_KMH,
        "Vperm": 145,
        "Dtarget": 770,
        "Dstart": 115,
    }
    assert 1 <= len(frames_after(screen, lambda: screen.send(**moved))) <= 6


@pytest.mark.parametrize("change", [{"Vperm": 145}, {"Vtrain": 150, "Supervision2": "WaS"}])
def test_one_change_is_one_frame(braking, change):
    screen = braking(glide=False)
    assert len(frames_after(screen, lambda: screen.send(**change))) == 1


def test_a_repeated_message_draws_nothing(braking):
    screen = braking()
    assert frames_after(screen, lambda: screen.send(**BRAKING, **START)) == []


@pytest.mark.parametrize("layout", ["touch", "softkey"])
@pytest.mark.parametrize(
    ("change", "share"), [({"Vtrain": 140.7}, 5), ({"Vperm": 145.5}, 5), ({"Dtarget": 780}, 10)]
)
def test_a_small_move_repaints_a_small_part(braking, layout, change, share):
    screen = braking(layout, glide=False)
    (pixels,) = frames_after(screen, lambda: screen.send(**change))
    assert 0 < pixels < DIAL_PIXELS / share


def test_a_glide_ends_in_the_very_picture_that_a_jump_gives(braking):
    pictures = []
    for glide in (True, False):
        screen = braking(glide=glide)
        screen.send(Vtrain=131.23, Vperm=133.4, Dtarget=741, Dstart=159)
        come_to_rest(screen)
        pictures.append(screen.view.picture())
    assert pictures[0] == pictures[1]


@pytest.mark.parametrize("size", [(640, 480), SIZE, (1013, 777)])
@pytest.mark.parametrize("permitted", [146.2, 146.4, 147, 180])  # Its pieces meet at 146.25 km/h.
def test_the_gauge_has_no_seams(open_screen, size, permitted):
    screen = open_screen("touch", size)
    screen.send(**BRAKING | {"Vtarget": 5}, Vtrain=5, Vperm=permitted)
    image, zoom = screen.view.picture(), min(size[0] / 640, size[1] / 480)
    left, top = (size[0] - 640 * zoom) / 2, (size[1] - 480 * zoom) / 2
    reds = {
        image.pixelColor(
            int(left + zoom * (194 + 132.5 * math.sin(math.radians(tenths / 10)))),
            int(top + zoom * (165 - 132.5 * math.cos(math.radians(tenths / 10)))),
        ).red()
        for tenths in range(-1350, int(16 * permitted) - 1440 - 40)
    }
    assert min(reds) >= 0xDF - 2  # Yellow, but for rounding.


@pytest.mark.parametrize("top", [40, 90, 190, 240])  # F1, F2, F4 and F5.
def test_opening_a_menu_again_is_one_frame(braking, top):
    screen = braking(glide=False)
    screen.tap((610, top))
    come_to_rest(screen)
    screen.tap((375, 440))  # [Close]
    screen.put((610, top))
    assert len(frames_after(screen, screen.lift)) == 1
    assert screen.display.dialogues.stack.top
