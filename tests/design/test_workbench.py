"""The workbench, worked with the mouse and the keyboard."""

from contextlib import ExitStack

import pytest
from PySide6.QtCore import QObject, QPointF, QUrl

from dmi import resources
from dmi.design.gallery import gallery
from dmi.view.application import start_qt
from support.areas import AREAS
from support.designer import LAYOUTS, Designer, descendants
from support.recordings import recording_to, write_long_recording
from support.rig import Rig


@pytest.fixture
def mine(tmp_path):
    (tmp_path / "Mine.qml").write_text((resources.LAYOUTS / "Touchscreen.qml").read_text())
    return tmp_path / "Mine.qml"


@pytest.fixture
def designer(qapp, mine):
    start_qt(off_screen=True)
    with ExitStack() as stack:
        yield Designer(stack, [mine, resources.LAYOUTS / "SoftKey.qml"])


def test_a_situation_shows_in_both_layouts_and_lives(designer):
    assert designer.pointers() == ["grey", "grey"]
    designer.click("CSM, warning")
    assert designer.pointers() == ["orange", "orange"]
    designer.keys("Down")
    assert designer.pointers() == ["red", "red"]
    designer.click("filter")
    designer.keys(*"acknowledge mode os", "Return")
    frames = set()
    for _ in range(4):
        frames.add(tuple(picture.colours("C1")["yellow"] for picture in designer.pictures()))
        designer.wait(0.15)
    assert len(frames) == 2  # It flashes.


def test_the_arrow_keys_walk_the_gallery_even_after_a_reload(designer, mine):
    designer.click("CSM, warning")
    mine.write_text(mine.read_text() + "\n")
    designer.wait(0.2)
    titles = [situation.title for situation in gallery({})]
    steps = titles.index("To acknowledge: Mode SH") - titles.index("Supervision: CSM, warning")
    designer.keys(*["Down"] * steps)
    assert "To acknowledge: Mode SH" in designer.texts()
    row, view = designer.item("Mode SH"), designer.item("gallery")
    assert 0 <= row.mapToItem(view, QPointF()).y() <= view.height() - row.height()


def test_values_are_set_by_hand(designer):
    designer.click("Vtrain")
    assert "90 km/h" in designer.texts()  # Half of the dial.
    assert all(picture.colour(picture.on_dial(0, 50)) == "grey" for picture in designer.pictures())
    designer.choose("Supervision2", 2)
    assert designer.pointers() == ["orange", "orange"]
    designer.click("Vtrain known")
    assert designer.pointers() == ["background", "background"]
    designer.click("line")
    designer.keys(*'textmsg "mind the gap"', "Return")
    assert all("mind the gap" in designer.texts(index) for index in (0, 1))
    designer.keys(*"vtrian 5", "Return")
    assert "unknown name 'vtrian'; did you mean Vtrain?" in designer.texts()


def test_the_values_of_ato_are_set_by_hand(designer):
    designer.choose("ATOStatus", 2)
    designer.click("DwellTime")
    assert all(picture.shows("ATO02", "G1") for picture in designer.pictures())
    assert {"1", ":30"} <= set(designer.texts(0))  # Half of the slider's 3 minutes.


def test_the_language_and_the_dial_hold_through_situations_and_jumps(designer):
    designer.choose("language", 2)
    designer.choose("dial", 2)
    for control in ("CSM, warning", "scrubber"):
        designer.click(control)
        assert all({"Menü", "400"} <= set(designer.texts(index)) for index in (0, 1))


def test_a_scenario_is_scrubbed_both_ways_and_played(designer, tmp_path):
    (tmp_path / "run.txt").write_text(
        "Seconds 10 Mode FS Vperm 100 Vtrain 90 Supervision2 NoS\n"
        "Seconds 10 Vtrain 102 Supervision2 OvS\nSeconds 11 Vtrain 120 Supervision2 IntS\n"
    )
    open_file(designer, tmp_path / "run.txt")
    for along, colour in ((0.9, "red"), (0.1, "grey"), (0.5, "orange")):
        designer.click("scrubber", along)
        assert designer.pointers() == [colour, colour]
    assert "0:15 / 0:30" in designer.texts()
    designer.click("play")
    designer.wait(6)
    assert designer.pointers() == ["red", "red"]
    designer.wait(10)
    assert {"0:30 / 0:30", "Play"} <= set(designer.texts())


def test_a_recording_with_a_dial_of_another_range_adds_it_to_the_list(designer, tmp_path):
    rig = Rig(dial=330)
    with recording_to(tmp_path / "run.rec", rig):
        rig.send(Mode="FS", Vtrain=165)
    open_file(designer, tmp_path / "run.rec")
    assert designer.item("dial").property("currentText") == "330 km/h"
    assert "300" in designer.texts(0)


def open_file(designer, path):
    dialog = designer.window.findChild(QObject, "files")
    dialog.setProperty("selectedFile", QUrl.fromLocalFile(path))
    dialog.metaObject().invokeMethod(dialog, "accepted")
    designer.wait(0.03)


def test_a_recording_is_scrubbed_and_a_bad_file_is_named(designer, rig, tmp_path):
    with recording_to(tmp_path / "run.dmi", rig):
        rig.send(Mode="FS", Vtrain=50, Vperm=60)
        rig.advance(50)
        rig.send(Mode="TR")
        rig.advance(50)
    open_file(designer, tmp_path / "run.dmi")
    (tmp_path / "bad.txt").write_text("Mode FS\nVtrain fast")
    open_file(designer, tmp_path / "bad.txt")
    assert f"{tmp_path / 'bad.txt'}, line 2: Vtrain: 'fast' is not a number" in designer.texts()
    for along, colour in ((0.8, "red"), (0.2, "grey")):
        designer.click("scrubber", along)
        assert designer.pointers() == [colour, colour]


def test_a_long_recording_that_is_cut_while_it_plays_is_named(designer, tmp_path):
    open_file(designer, path := write_long_recording(tmp_path / "run.dmi", 18))
    designer.click("scrubber", 0.8)
    designer.click("play")
    path.write_bytes(b"")
    designer.wait(4)
    problem = f"{path}: it was overwritten or cut while it was being read"
    assert {problem, "Play"} <= set(designer.texts())


def test_clicks_and_keys_reach_only_the_layout_that_was_clicked(designer):
    designer.click("CSM, warning")  # A second display in the same pane must hear a press once.
    designer.click_at(designer.scene(0).layout.mapToScene(QPointF(*AREAS["touch"]["F5"].centre)))
    designer.click_at(designer.scene(1).layout.mapToScene(QPointF(200, 200)))
    designer.keys("F4")
    titles = [{"Settings", "Special"} & set(designer.texts(index)) for index in (0, 1)]
    assert titles == [{"Settings"}, {"Special"}]


def test_the_grid_names_the_areas_of_chapter_6_and_outlasts_a_reload(designer, mine):
    designer.click("CSM, warning")
    designer.click("grid")
    mine.write_text(mine.read_text().replace("StmObjects {}", 'Label { text: "new" }'))
    designer.wait(0.2)
    assert "new" in designer.texts(0)
    assert designer.pointers() == ["orange", "orange"]
    for index, layout in enumerate(LAYOUTS):
        drawn = {
            item.objectName(): item.property("place").getRect()
            for item in descendants(designer.scene(index).root)
            if item.objectName()[:1].isupper()
        }
        expected = {name: area for name, area in AREAS[layout].items() if name[1:].isdigit()}
        assert drawn.items() >= expected.items()
    assert designer.texts().count("G12") == 2
    designer.click("grid")
    assert "G12" not in designer.texts()


@pytest.mark.parametrize("shapes", [[(1280, 480), (640, 480)], [(1920, 300), (1920, 300)]])
def test_panes_share_the_room_by_their_shapes(qapp, tmp_path, shapes):
    layouts = [tmp_path / "A.qml", tmp_path / "B.qml"]
    for path, (width, height) in zip(layouts, shapes, strict=True):
        path.write_text(f"import QtQuick\nItem {{ width: {width}; height: {height} }}")
    start_qt(off_screen=True)
    with ExitStack() as stack:
        designer = Designer(stack, layouts)
        designer.wait(0.03)
        zooms = [shown.pane.scene.root.property("zoom") for shown in designer.bench.exhibits]
    assert zooms[0] == pytest.approx(zooms[1], abs=0.02)
    assert zooms[0] > 0.6  # In equal columns the first would have half its size at most.


def test_an_own_value_is_set_by_hand_and_the_answer_is_shown(qapp, tmp_path):
    start_qt(off_screen=True)
    (file := tmp_path / "Mine.qml").write_text("""import QtQuick
import Dmi
Item {
    width: 640; height: 480
    Text { text: String(Extras.values.BrakePipe); textFormat: Text.PlainText }
    ExtraButton { objectName: "horn"; y: 100; width: 80; height: 50; name: "Horn" }
}""")
    with ExitStack() as stack:
        designer = Designer(stack, [file])
        designer.wait(0.1)
        assert "5" in designer.texts(0)  # The gallery's first situation has the brake released.
        designer.item("extra value").forceActiveFocus()
        designer.keys("End", "Backspace", *'a"b', "Return")
        assert 'a"b' in designer.texts(0)
        designer.click("horn")
        assert "The layout has sent Horn=1" in designer.texts()
        designer.click("extra remove")
        assert "undefined" in designer.texts(0)
