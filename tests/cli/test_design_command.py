"""`dmi design` and `dmi --watch` as commands."""

import re

import pytest
from PIL import Image

from dmi import resources
from support.command import NO_SCREEN

TOUCH = (resources.LAYOUTS / "Touchscreen.qml").read_text()
MAGENTA, GREEN = (255, 61, 240), (1, 200, 1)


def patched(more=""):
    patch = f'Rectangle {{ x: 400; y: 380; width: 20; height: 10; color: "#01c801"; {more} }}'
    return TOUCH.replace("StmObjects {}", patch)


def count(image, colour):
    return {rgb: number for number, rgb in image.convert("RGB").getcolors(2**24)}.get(colour, 0)


def test_without_a_screen_it_says_so(dmi):
    assert f"needs a screen ({NO_SCREEN})" in dmi.run("design").complaint(1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("tuoch", "'tuoch' is not touch, "),
        ("touch touch touch touch touch", "at most 4 layouts"),
        ("copy touch mine.txt", "must end in .qml"),
        ("copy halves SpeedHalf.qml", "has a part of that name"),
        ("sheet -o a.jpg", "must end in .png"),
        ("sheet -o a.png --only windw", "did you mean Window?"),
        ("sheet -o a.png --width 5000", "outside 160 to 640"),
        ("diff touch bad.qml -o a.png", "bad.qml, line 2: Nothing is not a type"),
    ],
)
def test_a_wrong_call_is_one_line_and_writes_nothing(dmi, arguments, cause):
    dmi.write("bad.qml", "import QtQuick\nNothing {}")
    assert cause in dmi.run("design", *arguments.split()).complaint()
    assert [path.name for path in dmi.folder.iterdir() if path.is_file()] == ["bad.qml"]


@pytest.mark.parametrize("mine", ["Mine.qml", "parts/HalfWindow.qml"])
def test_a_copy_never_goes_over_a_file(dmi, mine):
    dmi.write(mine, "my work")
    assert "exists already" in dmi.run("design", "copy", "halves", "Mine.qml").complaint()
    assert [path.read_text() for path in dmi.folder.rglob("*.qml")] == ["my work"]


def test_a_copy_brings_its_parts_and_leaves_the_designers_settings(dmi):
    dmi.write("new/.qmllint.ini", "[General]\n")
    for name in ("A", "B"):
        dmi.run("design", "copy", "halves", f"new/{name}.qml").output()
    assert (dmi.folder / "new/.qmllint.ini").read_text() == "[General]\n"
    done = dmi.run("design", "diff", "halves", "new/B.qml", "--only", "VBC", "-o", "a.png")
    assert done.stdout.startswith("0 of 4 situations differ")


def test_a_sheet_has_each_layout_in_each_situation(dmi):
    dmi.write("Mine.qml", patched())
    options = ("--only", "dial:", "--width", 640, "-o", "a.png")
    assert dmi.run("design", "sheet", "Mine.qml", "softkey", "Mine.qml", *options).status == 0
    assert count(Image.open(dmi.folder / "a.png"), GREEN) == 4 * 2 * 200


def test_a_diff_marks_just_the_pixels_and_situations_that_differ(dmi):
    dmi.write("Mine.qml", patched('visible: Speed.status === "WaS"'))
    options = ("--only", "supervision:", "--width", 640, "-o", "a.png")
    done = dmi.run("design", "diff", "touch", "Mine.qml", *options)
    assert done.stdout == "2 of 13 situations differ; wrote a.png\n"
    image = Image.open(dmi.folder / "a.png")
    assert count(image, MAGENTA) == count(image, GREEN) == 2 * 200


def test_a_sheet_and_a_diff_take_themes(dmi):
    dmi.write("mine/theme.toml", '[colours]\norange = "#01c801"')
    options = ("--only", "supervision: csm", "--width", 640, "-o", "a.png")
    themes = ("--theme", "standard", "--theme", "mine")
    assert dmi.run("design", "sheet", "touch", *themes, *options).status == 0
    image = Image.open(dmi.folder / "a.png")
    assert count(image, GREEN) == count(image, (234, 145, 0)) > 1000
    done = dmi.run("design", "diff", "touch", "touch", *themes, *options)
    assert done.stdout.startswith("2 of 6 situations differ")  # Over-speed and warning.
    done = dmi.run("design", "diff", "touch", "touch", "--theme", "mine", *options)
    assert done.stdout.startswith("0 of 6 situations differ")


@pytest.mark.parametrize(
    ("command", "complaint"),
    [
        ("sheet", "makes 6 pictures; at most 4 fit"),
        ("diff", "one for both layouts, or one for each"),
    ],
)
def test_too_many_themes_are_refused(dmi, command, complaint):
    done = dmi.run("design", command, "touch", "softkey", *["--theme", "day"] * 3, "-o", "a.png")
    assert done.status == 2
    assert complaint in done.stderr


@pytest.mark.parametrize("arguments", ["--config dmi.toml", "design Mine.qml --play ceiling"])
def test_a_save_reaches_a_real_screen_and_an_error_standard_error(dmi, desktop, arguments):
    dmi.write("dmi.toml", 'watch = true\nlayout = "Mine.qml"\nmute = true')
    dmi.write("Mine.qml", TOUCH)
    running = dmi.start(*arguments.split(), DISPLAY=desktop.name)
    desktop.wait_until(lambda image: count(image, (3, 17, 34)) > 10_000)
    dmi.write("Mine.qml", patched())
    desktop.wait_until(lambda image: count(image, GREEN) > 20)
    dmi.write("Mine.qml", "import QtQuick\nNothing {}")
    error = running.expect("Nothing", "stderr")
    assert re.search(r"Mine\.qml, line 2: Nothing is not a type \(save \d+\)$", error)
    desktop.wait_until(lambda image: count(image, (122, 16, 16)) and count(image, GREEN) > 20)
    assert running.stop().status == 0
    assert list(dmi.temporary.glob("dmi-*")) == []
