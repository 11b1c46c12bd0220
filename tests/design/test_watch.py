"""A saved file shows at once, and a bad one costs nothing."""

import os
import shutil
import tempfile
from functools import partial

import pytest
from PIL import Image
from PySide6.QtCore import qVersion
from PySide6.QtQuick import QQuickItem

from dmi import resources
from dmi.files.stm_config import read_services
from dmi.view.watch import Watch
from support.labels import shown_texts
from support.picture import Picture
from support.recordings import recording_to, replaying
from support.stm import NATIONAL, LocalStm
from support.stm_wire import buttons, entry, indicators
from support.sub_window import SubWindow
from support.waves import tone

SPOT = (400, 390)  # In G7, which is empty.
PATCH = "Rectangle {{ x: 390; y: 380; width: 20; height: 20; color: {} }}"
SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">\n{}\n</svg>'
STM = """nid_stm = 20
icons = [{{ id = 1, file = "media/lamp.bmp" }}]
[touch]
indicator_positions = [{{ id = {id}, x = {x}, y = 100, width = 40, height = 40 }}]
button_positions = [{{ id = 1, x = 500, y = 200, width = 40, height = 40 }}]
[softkey]
indicator_positions = [{{ id = 1, x = 400, y = 250, width = 40, height = 40 }}]
"""
reloads_a_module = pytest.mark.xfail(
    qVersion() == "6.8.3", reason="it keeps a module's old files", strict=True
)


def layout_with(line="", base="Touchscreen.qml"):
    """The line is the file's third."""
    lines = (resources.LAYOUTS / base).read_text().splitlines()
    body = "\n".join(lines[lines.index("DisplayArea {") + 1 :])
    return f'import QtQuick; import Dmi; import "../common"\nDisplayArea {{\n{line}\n{body}'


def square(colour):
    return SQUARE.format(f'<rect width="1" height="1" fill="{colour}"/>')


@pytest.fixture
def folder(tmp_path, monkeypatch, request, qapp):
    """With copies of the shipped components and symbols, which the tests edit."""
    for name in ("qml", "icons"):
        shutil.copytree(resources.ROOT / name, tmp_path / name)
    for name in ("mine", "common", "temporary", "stm/media"):
        (tmp_path / name).mkdir(parents=True)
    monkeypatch.setattr(resources, "QML", tmp_path / "qml")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    # A command that reloads starts Qt without its cache on disk. Here Qt has started already.
    # The cache's folder bears the application's name, and no system can make one this long.
    request.addfinalizer(partial(qapp.setApplicationName, qapp.applicationName()))
    qapp.setApplicationName("n" * 300)
    (tmp_path / "common/Patch.qml").write_text("import QtQuick\nItem {}")
    (tmp_path / "mine/Mine.qml").write_text(layout_with("Patch {}"))
    (tmp_path / "stm/stm.toml").write_text(STM.format(id=1, x=340))
    Image.new("RGB", (40, 40), "white").save(tmp_path / "stm/media/lamp.bmp")
    return tmp_path


@pytest.fixture
def watched(folder, open_screen):
    screen = open_screen(file=folder / "mine/Mine.qml", services=read_services([folder / "stm"]))
    Watch(screen.clock, screen.view.pane, [folder / "stm"])
    screen.send(Mode="FS", Vtrain=0, Vperm=80, TextMsg="Wet rails between here and there")

    def save(name, text):
        (folder / name).write_text(text)
        screen.advance(0.2)

    screen.save = save
    return screen


def problem(screen):
    screen.picture()
    banner = screen.view.pane.scene.root.findChild(QQuickItem, "problem")
    return banner.property("text") if banner and banner.isVisible() else ""


def in_place(path, text):
    path.write_text(text)


def by_renaming(path, text):
    (new := path.with_name(".new")).write_text(text)
    new.replace(path)


def with_a_backup(path, text):
    path.replace(path.with_suffix(".qml~"))
    path.write_text(text)


def keeping_the_date(path, text):
    before = path.stat()
    by_renaming(path, text)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.mark.parametrize("save", [in_place, by_renaming, with_a_backup, keeping_the_date])
def test_each_save_shows_however_the_editor_does_it(watched, folder, save):
    for colour in ("red", "yellow", "grey"):
        save(folder / "mine/Mine.qml", layout_with(PATCH.format(f"Theme.{colour}")))
        watched.advance(0.2)
        assert watched.colour(SPOT) == colour
    assert list((folder / "temporary").iterdir()) == []  # So a kill leaves nothing either.


@reloads_a_module
def test_components_of_its_own_and_shipped_ones_reload(watched, folder):
    watched.save("common/Patch.qml", "import QtQuick; import Dmi\n" + PATCH.format("Theme.red"))
    assert watched.colour(SPOT) == "red"
    theme = (folder / "qml/Dmi/Theme.qml").read_text()
    watched.save("qml/Dmi/Theme.qml", theme.replace("#bf0002", "#010203"))
    assert watched.colour(SPOT) == (1, 2, 3)
    clock = (folder / "qml/Dmi/status/ClockArea.qml").read_text()
    watched.save("qml/Dmi/status/ClockArea.qml", clock.replace("Status.time", '"noon"'))
    assert "noon" in shown_texts(watched)


def test_symbols_and_pictures_of_its_own_reload(watched, folder):
    (folder / "art").mkdir()
    watched.save("art/a.svg", square("#000001"))
    image = 'Image { x: 390; y: 380; width: 20; height: 20; source: "../art/" + "a.svg" }'
    watched.save("mine/Mine.qml", layout_with(image))
    for blue in (2, 3):
        watched.save("icons/MO11.svg", square(f"#00000{blue}"))
        assert watched.colour("B7") == (0, 0, blue)
        watched.save("art/a.svg", square(f"#00000{blue}"))
        assert watched.colour(SPOT) == (0, 0, blue)


def test_a_qmldir_a_script_and_a_part_that_loads_later_reload(watched, folder):
    loader = "Loader { source: Speed.train > 0 ? 'Late.qml' : '' }"
    watched.save("mine/Mine.qml", layout_with(f"Patch {{}} {loader}"))
    late = 'import QtQuick; import "paint.js" as Paint\n' + PATCH.format("Paint.colour")
    for blue in (1, 2):
        watched.save(f"common/Blue{blue}.qml", "import QtQuick\n" + PATCH.format(f'"#00000{blue}"'))
        watched.save("common/qmldir", f"Patch 1.0 Blue{blue}.qml")
        assert watched.colour(SPOT) == (0, 0, blue)
        watched.save("mine/paint.js", f'.pragma library\nvar colour = "#0{blue}0000"')
        watched.save("mine/Late.qml", late)
        watched.send(Vtrain=10)
        watched.advance(2)
        assert watched.colour(SPOT) == (blue, 0, 0)
        watched.send(Vtrain=0)
        watched.advance(2)


def test_the_state_the_link_and_the_keyboard_stay(watched):
    watched.tap("F5")
    watched.advance(0.5)
    before = watched.picture().image
    watched.save("common/Patch.qml", "import QtQuick\nItem { x: 1 }")
    assert watched.picture().image == before
    watched.tap(SubWindow(watched).half.at(40, 425))
    watched.send(Mode="OS", Ack="Mode")
    watched.key("Space")
    assert watched.answers() == [{"Ack": "Mode"}]


def test_a_finger_that_is_down_during_a_reload_does_not_jam_the_buttons(watched):
    watched.mouse_down("F1")
    watched.save("common/Patch.qml", "import QtQuick\nItem { x: 1 }")
    watched.mouse_up("F1")
    watched.click("F5")
    assert SubWindow(watched).title == "Settings"


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("mine/Mine.qml", layout_with("Item { x: }"), ", line 3: "),
        ("mine/Mine.qml", layout_with("Speedomter {}"), ", line 3: Speedomter is not a type"),
        ("mine/Mine.qml", layout_with("Item { x: Sped.x }", "SoftKey.qml"), ", line 3: Reference"),
        ("mine/Mine.qml", layout_with("Label { text: Speed.digts }"), ", line 3: Speed has no"),
        ("mine/Mine.qml", "import QtQuick\nQtObject {}", ", line 2: the root of a layout must"),
        ("mine/Mine.qml", "", ""),
        ("common/Patch.qml", "import QtQuick\nItem { wdth: 1 }", ", line 2: Cannot assign"),
        pytest.param(
            "qml/Dmi/Theme.qml",
            "pragma Singleton\nimport QtQuick\nQtObject { ! }",
            ", line 3: ",
            marks=reloads_a_module,
        ),
        ("icons/MO04.svg", SQUARE.format("<rect <"), ", line 2: not well-formed"),
        ("stm/stm.toml", "nid_stm = 20\nname = ", ""),
    ],
    ids=range(10),
)
def test_after_an_error_the_last_good_layout_goes_on(watched, folder, caplog, name, text, message):
    good, below_banner = (folder / name).read_text(), (0, 130, 640, 350)
    before = watched.picture().crop(below_banner)
    watched.save(name, text)
    assert problem(watched).startswith(f"{folder / name}{message}")
    assert caplog.messages[-1] == f"{problem(watched)} (save 1)"
    assert watched.picture().crop(below_banner) == before
    watched.send(Mode="OS", Ack="Mode")
    assert watched.picture().shows("MO08", "C1")
    watched.key("Space")
    assert watched.answers() == [{"Ack": "Mode"}]
    watched.save(name, good)
    assert problem(watched) == ""


def test_a_misspelt_colour_is_named(watched):
    watched.save("mine/Mine.qml", layout_with(PATCH.format('Theme.colour("gren")')))
    assert 'no colour is called "gren"' in problem(watched)


def test_a_binding_that_fails_only_later_is_shown_then(watched):
    watched.save("mine/Mine.qml", layout_with("Item { x: Speed.train > 50 ? missing : 0 }"))
    assert problem(watched) == ""
    watched.send(Vtrain=60)
    assert "Mine.qml, line 3: ReferenceError: missing" in problem(watched)


@pytest.fixture
def stm(watched):
    watched.send(**NATIONAL)
    stm = LocalStm(watched)
    stm.send(indicators(entry(1, 1, icon=1)), buttons(entry(1, 1)))
    assert watched.colour((360, 120)) == "white"
    return stm


def test_an_active_stm_keeps_its_objects_when_its_files_change(watched, folder, stm):
    watched.save("stm/stm.toml", STM.format(id=1, x=440))
    assert (watched.colour((360, 120)), watched.colour((460, 120))) == ("background", "white")
    Image.new("RGB", (40, 40), (1, 2, 3)).save(folder / "stm/media/lamp.bmp")
    watched.advance(0.2)
    assert watched.colour((460, 120)) == (1, 2, 3)
    watched.tap((520, 220))
    assert len(stm.answers()) == 2  # Pressed and released.


def test_a_recording_follows_an_stm_s_changed_files(watched, folder):
    with recording_to(folder / "run.rec", watched):
        watched.send(**NATIONAL)
        LocalStm(watched).send(indicators(entry(1, 1, icon=1)))
        watched.advance(1)
        watched.save("stm/stm.toml", STM.format(id=1, x=440))
        watched.advance(1)
    with replaying(folder / "run.rec", "touch") as (replayer, window):
        for seconds, white_at in (2, 460), (0.5, 360):
            replayer.seek(seconds)
            picture = Picture(window.picture(), watched.grid)
            assert [x for x in (360, 460) if picture.colour((x, 120)) == "white"] == [white_at]


def test_a_png_and_any_wav_are_reloaded_recorded_and_replayed(watched, folder):
    def save_media(colour, seconds):
        picture = Image.new("RGBA", (40, 40))  # Its right half stays transparent.
        picture.paste(colour, (0, 0, 20, 40))
        picture.save(folder / "stm/media/lamp.png")
        horn = tone((440, 660), seconds, 37800, depth=24, extensible=True)
        (folder / "stm/media/horn.wav").write_bytes(horn)

    def met(display, picture):
        wave = display.stms.service_of(20).waves[1]
        return picture.colour((350, 120)), picture.colour((370, 120)), len(wave.samples) // 4

    expected = {0.5: ((1, 2, 3), "red", 4410), 2: ((4, 5, 6), "red", 8820)}  # At 44100 Hz.
    save_media((1, 2, 3), 0.1)
    sounds = 'sounds = [{ id = 1, file = "media/horn.wav" }]\n'
    watched.save("stm/stm.toml", sounds + STM.format(id=1, x=340).replace("bmp", "png"))
    with recording_to(folder / "run.rec", watched):
        watched.send(**NATIONAL)
        LocalStm(watched).send(indicators(entry(1, 1, icon=1)))
        watched.advance(1)
        assert met(watched.display, watched.picture()) == expected[0.5]
        save_media((4, 5, 6), 0.2)
        watched.advance(1.2)
        assert met(watched.display, watched.picture()) == expected[2]
    shutil.rmtree(folder / "stm")
    with replaying(folder / "run.rec", "touch") as (replayer, window):
        for seconds in expected:
            replayer.seek(seconds)
            picture = Picture(window.picture(), watched.grid)
            assert met(replayer.display, picture) == expected[seconds]


def test_an_object_comes_back_with_its_position(watched, stm):
    watched.save("stm/stm.toml", STM.format(id=2, x=340))
    assert watched.colour((360, 120)) == "background"
    watched.save("stm/stm.toml", STM.format(id=1, x=340))
    assert watched.colour((360, 120)) == "white"


def test_a_layout_may_turn_to_soft_keys(watched, stm):
    watched.save("mine/Mine.qml", layout_with(base="SoftKey.qml"))
    assert (watched.colour((360, 120)), watched.colour((420, 270))) == ("background", "white")
    watched.key("F5")
    assert "Settings" in shown_texts(watched)
