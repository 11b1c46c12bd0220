"""A theme's colours, font and symbols on the screen, and the ways in which it changes."""

import shutil
from contextlib import closing
from pathlib import Path

import pytest
from PIL import Image

from dmi.errors import InputError
from dmi.files.theme_colours import all_colours
from dmi.view.watch import Watch
from support.picture import COLOURS, Picture
from support.recordings import recording_to, replaying

PAPER, PURPLE, PINK = (0xF0, 0xF0, 0xE0), (0x50, 0x30, 0x80), (255, 0, 255)
PAPER_THEME = 'format = 1\n[colours]\nbackground = "#F0F0E0"\ngrey = "#503080"\n'
SQUARE = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">\n'
    '<path d="M0 0H8V8H0z" fill="#f0f"/>'
)
MARGIN, WHOLE = (320, 5), (0, 0, 640, 480)
DRIVING = {"Mode": "FS", "ETCSLevel": "1", "Vtrain": 60, "Vperm": 100}


@pytest.fixture
def mine(tmp_path):
    (folder := tmp_path / "mine" / "icons").mkdir(parents=True)
    (folder.parent / "theme.toml").write_text(PAPER_THEME)
    return folder.parent


def counts(screen, place=WHOLE):
    return {rgb: count for count, rgb in screen.picture().crop(place).getcolors(2**20)}


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_no_standard_colour_is_left_when_all_are_set(open_screen, mine, layout):
    names = [*all_colours({})]
    lines = [f'{name} = "#{40 + 5 * n:02x}{200 - n:02x}77"' for n, name in enumerate(names)]
    (mine / "theme.toml").write_text("\n".join(("[colours]", *lines)))
    screen = open_screen(layout, (800, 600), theme=mine, bezel=True)
    for values in ({"Mode": "SB"}, DRIVING | {"Supervision2": "IntS", "TextMsg": "Wet rails"}):
        screen.send(**values)
        blues = screen.picture().image.getchannel("B").getextrema()
        assert 0x77 - 3 <= blues[0] <= blues[1] <= 0x77 + 3  # Any blend of them has this blue.


def test_symbols_text_and_margin_follow_the_basic_colours(open_screen, mine):
    screen = open_screen(size=(900, 480), theme=mine)
    screen.send(**DRIVING)
    assert screen.picture().image.getpixel((3, 200)) == PAPER
    for place in ("B7", "F1", "B1"):  # The mode's symbol, Main and the pointer.
        assert PURPLE in counts(screen, place)
    assert COLOURS["grey"] not in counts(screen)


def test_a_role_parts_what_has_one_colour(open_screen, mine):
    (mine / "theme.toml").write_text(PAPER_THEME + 'symbol = "#f0f"')
    screen = open_screen(theme=mine)
    screen.send(**DRIVING)
    assert PINK in counts(screen, "B7") and PINK not in counts(screen, "F1")


def test_black_digits_turn_white_on_a_dark_pointer(open_screen, mine):
    screen = open_screen(theme=mine)
    screen.send(**DRIVING)
    hub = counts(screen, screen.grid.box("B1").inset(8))
    assert COLOURS["white"] in hub and COLOURS["black"] not in hub


@pytest.mark.parametrize("name", ["MO11.svg", "mo11.PNG", "MO_11.bmp"])
def test_a_symbol_is_replaced(open_screen, mine, name):
    if name.endswith("svg"):
        (mine / "icons" / name).write_text(SQUARE + "</svg>")
    else:
        Image.new("RGB", (100, 100), PINK).save(mine / "icons" / name)
    screen = open_screen(theme=mine)
    screen.send(**DRIVING)
    assert counts(screen, "B7")[PINK] == 32 * 32
    screen.key("V")
    assert screen.picture().shows("MO11", "B7")


@pytest.mark.parametrize(
    ("name", "content", "complaint"),
    [
        ("icons/MO11.svg", SQUARE, "MO11.svg, line 2: no element found"),
        ("icons/MO11.svg", "<html/>", "MO11.svg: damaged"),
        ("icons/MO11.png", "no picture", "MO11.png: damaged"),
        ("a.otf", "OTTO and no more", "a.otf: the font is damaged"),
    ],
)
@pytest.mark.qt_log_ignore(".*")
def test_a_damaged_file_is_found_at_the_start(open_screen, mine, name, content, complaint):
    (mine / name).write_text(content)
    (mine / "theme.toml").write_text('font = "a.otf"' if name == "a.otf" else "")
    with pytest.raises(InputError, match=complaint):
        open_screen(themes=[mine])


def test_a_font_keeps_the_height_of_capitals_and_rewraps_messages(open_screen, mine):
    from matplotlib import get_data_path

    shutil.copy(Path(get_data_path(), "fonts/ttf/DejaVuSansMono.ttf"), mine / "Mine.ttf")
    (mine / "theme.toml").write_text('font = "mine.TTF"')
    screen = open_screen(size=(1280, 960), themes=[mine])
    screen.send(**DRIVING, TextMsg="IIII IIII IIII IIII IIII IIII")
    text, lines = (105, 366, 180, 19), screen.display.texts.visible_lines
    before, count = screen.picture().extent(text, "white", 100), len(lines())
    screen.key("V")
    after = screen.picture().extent(text, "white", 100)
    assert after.height == pytest.approx(12, abs=0.6) and after != before
    assert (count, len(lines())) == (1, 2)


def test_the_key_goes_round_and_leaves_no_trace(open_screen, mine):
    screen, plain = open_screen(themes=[mine]), open_screen()
    for each in (screen, plain):
        each.send(**DRIVING)
    screen.key("V")
    assert screen.colour(MARGIN) == PAPER
    screen.key("V")
    assert screen.picture().image == plain.picture().image


@pytest.mark.parametrize("is_named", [True, False])
def test_the_bezel_has_the_key_only_with_a_theme(open_screen, mine, is_named):
    screen = open_screen(size=(800, 600), bezel=True, themes=[mine] * is_named)
    screen.tap((30, 448))  # The grid takes the whole window for 640 by 480 cells.
    assert (PAPER in counts(screen)) == is_named


def test_a_layout_chooses(open_screen, mine, tmp_path, caplog):
    (file := tmp_path / "Own.qml").write_text(
        """import QtQuick; import Dmi
        Rectangle { width: 640; height: 480; color: Theme.background
            objectName: Theme.name + " of " + Theme.names.join()
            MouseArea { width: 100; height: 99; onClicked: Theme.next() }
            MouseArea { x: 100; width: 100; height: 99; onClicked: Theme.choose("mien") }
            Component.onCompleted: Theme.choose("mine") }"""
    )
    screen = open_screen(file=file, themes=[mine])
    assert screen.colour(MARGIN) == PAPER
    assert screen.view.layout.objectName() == "mine of standard,mine"
    screen.click((150, 50))
    assert "did you mean mine?" in caplog.text
    screen.click((50, 50))
    assert screen.colour(MARGIN) == "background"


def test_a_saved_theme_shows_and_a_broken_one_leaves_the_picture(open_screen, mine):
    (mine / "icons").rmdir()
    screen = open_screen(theme=mine)
    screen.send(**DRIVING)
    pane, low = screen.view.pane, (320, 475)
    with closing(Watch(screen.clock, pane)):
        (mine / "theme.toml").write_text(PAPER_THEME.replace("grey", "gray"))
        screen.advance(0.2)
        assert "theme.toml, line 4" in pane.scene.host.problem
        assert screen.colour(low) == PAPER
        (mine / "theme.toml").write_text(PAPER_THEME.replace("F0F0E0", "503080"))
        screen.advance(0.2)
        assert (pane.scene.host.problem, screen.colour(low)) == ("", PURPLE)
        (mine / "icons").mkdir()
        for content, is_broken in ((SQUARE + "</svg>", False), (SQUARE, True)):
            (mine / "icons" / "MO11.svg").write_text(content)
            screen.advance(0.2)
            assert PINK in counts(screen, "B7") and bool(pane.scene.host.problem) == is_broken


def test_a_replay_shows_each_theme_without_its_folder(open_screen, mine, tmp_path):
    screen, seen = open_screen(themes=[mine]), {}
    with recording_to(file := tmp_path / "a.rec", screen):
        screen.send(**DRIVING)
        for second in (1, 3, 5):
            screen.advance(1)
            seen[second] = screen.picture().image
            screen.advance(1)
            screen.key("V")
    shutil.rmtree(mine)
    assert [seen[second].getpixel(MARGIN) == PAPER for second in seen] == [False, True, False]
    with replaying(file, "touch") as (replayer, window):
        for second in (3, 1, 5, 3):
            replayer.seek(second)
            assert Picture(window.picture(), screen.grid).image == seen[second]
