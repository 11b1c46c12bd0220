"""Requests on the screen: the flashing frame and the surface (5.1.1.3, 5.4.1)."""

from contextlib import closing

import pytest

from support.screen import Screen

# The request, the framed area, and where it can be touched.
REQUESTS = {
    "Mode": ("OS", "C1", ["C1"]),
    "ETCSLevel": ("0", "C1", ["C1"]),
    "TextMsg": ("Wet rails", "texts", ["E5", "E8"]),
    "Brake": (True, "C9", ["C8", "C9", "E1"]),  # 8.2.2.3.5
}


def is_framed(screen, name):
    picture, area = screen.picture(), screen.areas[name]
    edges = (0, 0), (1, 1), (area.width - 1, area.height - 1), (area.width - 2, area.height - 2)
    colours = {picture.colour(area.at(*edge)) == "yellow" for edge in edges}
    assert picture.colour(area.at(2, 2)) != "yellow"
    (framed,) = colours
    return framed


@pytest.mark.parametrize("item", REQUESTS)
def test_frames_flash_together_from_the_visible_phase_until_acknowledged(screen, item):
    value, area, _ = REQUESTS[item]
    framed = [area, "H7"] if screen.layout == "softkey" else [area]
    screen.advance(0.3)
    screen.send(**{item: value}, Ack=item)
    assert screen.layout == "touch" or screen.picture().shows("DR04", "H7")
    for wait, visible in ((0, True), (0.24, True), (0.02, False), (0.23, False), (0.02, True)):
        screen.advance(wait)
        assert [is_framed(screen, name) for name in framed] == [visible] * len(framed)
    screen.operate(area, "H7")
    assert screen.answers() == [{"Ack": item}]
    for _ in range(2):
        assert "yellow" not in screen.picture().colours((0, 0, 640, 480))
        screen.advance(0.25)


@pytest.mark.parametrize("item", REQUESTS)
def test_only_the_requests_own_surface_acknowledges(touch, item):
    value, _, surface = REQUESTS[item]
    for area in ("C1", "C5", "C8", "C9", "E1", "E2", "E5", "E8", "E10"):
        touch.advance(1)
        touch.send(**{item: value}, Ack=item)
        touch.tap(area)
        assert touch.answers() == [{"Ack": item}] * (area in surface), area


@pytest.mark.parametrize("item", REQUESTS)
def test_a_withdrawn_request_disappears_and_cannot_be_pressed(screen, item):
    value, area, _ = REQUESTS[item]
    screen.send(Mode="FS")
    before = screen.picture()
    screen.send(**{item: value}, Ack=item)
    screen.send(Ack=None)
    assert screen.picture().image == before.image
    screen.sounds()
    screen.operate(area, "H7")
    assert (screen.answers(), screen.sounds()) == ([], [])


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_no_neighbour_cuts_into_a_frame_where_cells_are_not_whole_pixels(open_screen, layout):
    screen = open_screen(layout, (800, 600))
    screen.send(TextMsg="Wet rails", Ack="TextMsg")
    image, area = screen.view.picture(), screen.areas["texts"]
    top, left = int(area.y * 1.25 + 0.5), int(area.x * 1.25 + 0.5)
    assert {image.pixelColor(x, top).name() for x in range(left, left + 290)} == {"#dfdf00"}


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_a_display_that_opens_after_another_has_closed_draws_the_same(qapp, layout):
    pictures = []
    for _ in range(3):
        with closing(Screen(layout, (800, 600))) as screen:
            screen.send(Mode="OS", Ack="Mode")
            pictures.append(screen.view.picture())
    assert pictures == pictures[:1] * 3
