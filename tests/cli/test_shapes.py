"""Pictures, windows and the bezel have the shape of the layout's root."""

from contextlib import closing
from pathlib import Path

import pytest
from PIL import Image

from dmi.app.assembly import build_display
from dmi.clock import ManualClock
from dmi.view.application import start_qt
from dmi.view.window import DisplayWindow

GREEN, MAGENTA = (1, 200, 1), (255, 61, 240)
# A mark of 20 by 10 cells in the bottom right corner.
MARK = (
    "Rectangle { anchors { right: parent.right; bottom: parent.bottom }"
    ' width: 20; height: 10; color: "#01c801" }'
)


def layout(size):
    return f"import QtQuick\nItem {{ {size}\n{MARK} }}"


WIDE = layout("width: 1280; height: 480")


def count(image, colour):
    return {rgb: number for number, rgb in image.convert("RGB").getcolors(2**24)}.get(colour, 0)


@pytest.fixture
def open_window(qapp, tmp_path):
    def open_one(text, size=None, **options):
        start_qt(off_screen=True)
        (path := tmp_path / "Mine.qml").write_text(text)
        return closing(DisplayWindow(build_display(ManualClock()), path, size, **options))

    return open_one


def test_a_snapshot_has_a_pixel_for_each_cell(dmi):
    dmi.write("Wide.qml", WIDE)
    done = dmi.run("snapshot", "ceiling", "--at", 1, "--layout", "Wide.qml", "-o", "a.png")
    image = Image.open(dmi.folder / "a.png")
    assert (done.stderr, image.size) == ("", (1280, 480))
    assert count(image.crop((1260, 470, 1280, 480)), GREEN) == 200


@pytest.mark.parametrize(
    ("root", "options", "pixels", "warning"),
    [
        ("width: 640; height: 480", {}, (800, 600), ""),
        ("width: 640; height: 480", {"bezel": True}, (800, 600), ""),
        ("anchors.fill: parent", {}, (800, 600), ""),
        ("width: 1280; height: 480", {"size": (640, 300)}, (640, 300), ""),
        ("width: 1280; height: 480", {"rotation": 90}, (480, 1280), ""),
        ("width: 1280; height: 480", {"bezel": True}, (1440, 600), ""),
        ("width: 300; height: 200", {"bezel": True}, (800, 600), ""),
        ("", {}, (800, 600), "lacks a width or a height, so it is taken as 640x480"),
        ("width: 900; height: -5", {}, (900, 480), "so it is taken as 900x480"),
        ("width: 81920; height: 480", {}, (8192, 48), "too large, so it is drawn at 8192x48"),
        ("width: 1e12; height: 1e12", {}, (3162, 3162), "too large"),
    ],
)
def test_the_size_of_a_window(open_window, caplog, root, options, pixels, warning):
    with open_window(layout(root), **options) as view:
        assert view.window.size().toTuple() == pixels
    assert [warning in message for message in caplog.messages] == [True] * bool(warning)


def test_the_bezel_hides_nothing_of_a_wide_layout(open_window):
    with open_window(WIDE, bezel=True) as view:
        picture = view.picture()
    assert picture.pixelColor(80 + 1279, 40 + 479).name() == "#01c801"
    assert picture.pixelColor(80 + 1281, 40 + 479).name() == "#26292e"


@pytest.mark.parametrize(("size", "pixels"), [(None, (700, 900)), ((500, 400), (500, 400))])
def test_a_window_follows_a_reload_unless_it_was_given_a_size(open_window, size, pixels):
    with open_window(WIDE, size) as view:
        view.pane.path.write_text(layout("width: 700; height: 900"))
        view.pane.reload(pytest.fail)
        assert view.window.size().toTuple() == pixels


def test_a_sheet_draws_all_shapes_to_one_scale(dmi):
    dmi.write("Wide.qml", WIDE)
    dmi.write("Tall.qml", layout("width: 300; height: 700"))
    options = ("--only", "dial:", "--width", 640, "-o", "a.png")
    assert dmi.run("design", "sheet", "Wide.qml", "Tall.qml", *options).stderr == ""
    assert count(Image.open(dmi.folder / "a.png"), GREEN) == 4 * 2 * 200


def test_a_diff_of_two_shapes_says_so_once_and_marks_what_only_one_draws(dmi):
    dmi.write("Wide.qml", WIDE)
    dmi.write("Usual.qml", layout("width: 640; height: 480"))
    options = ("--only", "dial:", "--width", 640, "-o", "a.png")
    done = dmi.run("design", "diff", "Usual.qml", "Wide.qml", *options)
    assert done.stderr.count("Usual.qml is 640x480 and Wide.qml is 1280x480") == 1
    assert count(Image.open(dmi.folder / "a.png"), MAGENTA) == 4 * 2 * 200


@pytest.mark.parametrize("command", ["run", "replay"])
def test_a_window_too_wide_for_the_screen_shows_all_of_its_layout(dmi, desktop, command):
    dmi.write("Wide.qml", layout("width: 4000; height: 1000"))
    recording = [Path(__file__).parents[1] / "promises/stored/scenario.rec"] * (command == "replay")
    running = dmi.start(command, *recording, "--layout", "Wide.qml", "--mute", DISPLAY=desktop.name)
    desktop.wait_until(lambda image: count(image, GREEN))
    assert running.stop().status == 0
