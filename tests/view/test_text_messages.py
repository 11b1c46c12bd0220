"""Text messages as they are drawn (8.2.3.4)."""

import pytest
from pytest import approx

from support.reading import text_width


def text_part(screen, line):
    left = 46  # Between the time and the text.
    return screen.areas[f"E{5 + line}"].part(left, 0, 234 - left, 20)


def numbers(screen):
    picture = screen.picture()
    count = 5 if screen.layout == "touch" else 4
    return [picture.digits(text_part(screen, line), "white") for line in range(count)]


def test_groups_order_time_stamps_and_weight(open_screen):
    screen = open_screen("touch", (1920, 1440))
    for text, group in (("20", 2), ("30", 1), ("40", 2), ("50", 1)):
        screen.advance(60)
        screen.send(TextGroup=group, TextMsg=text)
    assert numbers(screen) == ["50", "30", "40", "20", ""]
    picture = screen.picture()
    stamps = [screen.areas[f"E{line}"].part(0, 0, 46, 20) for line in range(5, 9)]
    assert [picture.digits(stamp, "white") for stamp in stamps] == ["1204", "1202", "1203", "1201"]
    time, text = picture.extent(stamps[0], "white"), picture.extent(text_part(screen, 0), "white")
    assert 46 + text.x - (time.x + time.width) == approx(10, abs=2)
    assert (time.height, text.height) == approx((10, 12), abs=1)
    ink = [picture.colours(text_part(screen, line))["white"] for line in range(4)]
    assert min(ink[:2]) > 1.3 * max(ink[2:])


@pytest.mark.parametrize("text", ["<b>x</b>", "<img src='a'>", "&amp; **x** %1 {0}", "Stůj! Ωж"])
def test_markup_stays_plain_text(large, text):
    large.send(TextGroup=2, TextMsg=text)
    ink = large.picture().extent(text_part(large, 0), "white", 100)
    assert ink.width == approx(text_width(text), rel=0.05)


@pytest.mark.parametrize("text", ["Wide WWWW words move on to the next line", "W" * 25])
def test_a_long_text_wraps_flush_and_stays_inside_the_box(large, text):
    large.send(TextMsg=text)
    picture = large.picture()
    lines = [picture.extent(text_part(large, line), "white", 100) for line in range(4)]
    lines = [line for line in lines if line]
    assert len(lines) >= 2
    assert [line.x for line in lines] == approx([lines[0].x] * len(lines), abs=1.5)
    assert sum(line.width for line in lines) == approx(text_width(text, bold=True), rel=0.06)
    assert picture.is_empty(large.areas["E6"].part(0, 0, 46, 20))
    assert "white" not in picture.colours(large.areas["texts"].part(232, 0, 48, 80))


def test_scrolling_goes_a_line_at_a_time_and_stops_at_both_ends(large):
    count = len(numbers(large))
    texts = [str(20 + number) for number in range(count + 2)]
    for text in reversed(texts):
        large.send(TextGroup=2, TextMsg=text)
    up, down = ("E10", "H5"), ("E11", "H6")
    for button, first in ((up, 0), (down, 1), (down, 2), (down, 2), (up, 1), (up, 0)):
        large.operate(*button)
        assert numbers(large) == texts[first : first + count]
        picture = large.picture()
        for side in range(1 if large.layout == "touch" else 2):
            assert picture.shows("NA15" if first == 0 else "NA13", up[side])
            assert picture.shows("NA16" if first == 2 else "NA14", down[side])


def test_a_text_to_acknowledge_stands_alone_and_then_joins_the_list(large):
    for text in range(20, 27):
        large.send(TextGroup=2, TextMsg=str(text))
    large.sounds()
    large.send(TextGroup=2, TextMsg="99", Ack="TextMsg")
    assert numbers(large)[:2] == ["99", ""]
    assert all(map(large.picture().shows, ("NA15", "NA16"), ("E10", "E11")))
    large.advance(1)
    large.operate("E8", "H7")
    assert numbers(large)[:2] == ["99", "26"]
    assert large.answers() == [{"Ack": "TextMsg"}]
    assert large.sounds() == ["info", "click"]
