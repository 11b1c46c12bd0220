import math

import pytest
from PySide6.QtGui import QImage

from support.areas import AREAS
from support.picture import Grid, Picture

# The three lines give the pointer three colours (table 8).
THREE_SECONDS = """\
Mode FS Supervision1 CSM Supervision2 NoS Vtrain 70 Vperm 100 VSBI 105.5
Supervision2 OvS Vtrain 102
Supervision2 IntS Vtrain 107
"""


@pytest.fixture
def snapshot(dmi):
    def take(*options, scenario=THREE_SECONDS, areas="touch"):
        dmi.run("snapshot", dmi.write("run.txt", scenario), "-o", "a.png", *options).output()
        image = QImage(str(dmi.folder / "a.png"))
        return Picture(image, Grid(image.size().toTuple(), AREAS[areas]))

    return take


def hub_colour(picture):
    return picture.colour(picture.grid.box("B1").at(25, 45))


@pytest.mark.parametrize(
    ("options", "colour"),
    [(["--at", "0"], "grey"), (["--at", "1,5"], "orange"), ([], "red"), (["--at", "60"], "red")],
)
def test_it_shows_the_moment_asked_for_or_else_the_end(snapshot, options, colour):
    picture = snapshot(*options)
    assert picture.image.size == (800, 600)
    assert hub_colour(picture) == colour


def test_miles_per_hour_by_option_or_by_scenario(snapshot):
    line = "Mode FS Vtrain 96.56 Vperm 100"  # 60 mph, which is straight up on the dial to 120.
    picture = snapshot("--units", "mph", scenario=line)
    assert picture.colour(picture.on_dial(0, 70)) == "grey"
    assert snapshot(scenario=f"{line} Units mph").image == picture.image


def test_layout_dial_and_size(snapshot):
    options = ("--layout", "softkey", "--dial", "140", "--size", "1000x480")
    picture = snapshot("--at", "0", *options, areas="softkey")
    assert picture.image.size == (1000, 480)
    assert hub_colour(picture) == "grey"
    assert not picture.is_empty("F1")
    x, y = picture.grid.box("B1").centre
    assert picture.colour((x, y - 60)) == "grey"  # Half of the dial's range is straight up.
    slant = math.radians(-144 + 288 * 70 / 180)
    assert picture.colour((x + 60 * math.sin(slant), y - 60 * math.cos(slant))) == "background"


def test_a_planning_file_fills_the_planning_area(dmi, snapshot):
    planning = dmi.write("line.txt", "SpeedProfile 1000 120 2500 80\nTrackCondProfile 500 PL24\n")
    without, with_planning = snapshot(), snapshot("--planning", planning)
    assert "PASP light" not in without.colours("D7")
    assert "PASP light" in with_planning.colours("D7")
    assert any("yellow" in with_planning.colours(column) for column in ("D2", "D3", "D4"))


def test_a_layout_may_be_any_item(dmi, snapshot):
    qml = 'import QtQuick\nRectangle { width: 640; height: 480; color: "#123456" }\n'
    picture = snapshot("--layout", dmi.write("Plain.qml", qml))
    assert picture.image.getcolors() == [(800 * 600, (0x12, 0x34, 0x56))]


def test_a_refused_scenario_leaves_an_earlier_picture_alone(dmi):
    dmi.write("a.png", b"earlier")
    result = dmi.run("snapshot", dmi.write("run.txt", "Mode FS\n\nVtrian 5\n"), "-o", "a.png")
    assert result.complaint() == "run.txt, line 3: unknown name 'Vtrian'; did you mean Vtrain?"
    assert (dmi.folder / "a.png").read_bytes() == b"earlier"


def test_a_broken_layout_is_named_with_its_line(dmi):
    layout = dmi.write("Bad.qml", "import QtQuick\nItem {\n    widht: 640\n}\n")
    complaint = dmi.run("snapshot", "ceiling", "-o", "a.png", "--layout", layout).complaint()
    assert "Bad.qml, line 3" in complaint
    assert "widht" in complaint
