"""A designer's mistakes are found, and named at the designer's own line."""

import re
import shutil
from contextlib import closing

import pytest
from PySide6.QtCore import QCoreApplication

from dmi import resources
from dmi.clock import ManualClock
from dmi.design.situation import blank_display
from dmi.view.mistakes.members import misspelt_members
from dmi.view.watch import Watch
from dmi.view.window import DisplayWindow
from support.command import Command
from support.thesis import Evc


def layout(body, imports="import Dmi"):
    """The body starts in the third line."""
    return f"import QtQuick; {imports}\nItem {{ width: 640; height: 480\n{body}\n}}\n"


@pytest.fixture
def mine(tmp_path):
    return tmp_path / "Mine.qml"


@pytest.fixture
def dmi(tmp_path):
    with Command(tmp_path) as command:
        yield command


def window_of(path, **options):
    return closing(DisplayWindow(blank_display(ManualClock(), {}), path, (640, 480), **options))


@pytest.mark.parametrize(
    ("body", "meant"),
    [
        ("x: Speed.trian", "train"),
        ("Text { text: `${Speed.trian} km/h` }", "train"),
        ("visible: Speed.gaugeShwn && true", "gaugeShown"),
        ("Rectangle { color: Theme.gray }", "grey"),
        ("PushButton { button: Buttons.mian }", "main"),
        ("Text { text: Buttons.fKeys[0].lable }", "label"),
        ("Repeater { model: Messages.lines; Text { text: model.wrding } }", "wording"),
    ],
)
def test_a_misspelt_member_is_found_in_a_part(mine, body, meant):
    mine.write_text(layout("Part {}"))
    (part := mine.with_name("Part.qml")).write_text(layout(body))
    (mistake,) = misspelt_members(mine)
    assert mistake.startswith(f"{part}, line 3: ")
    assert mistake.endswith(f"did you mean {meant}?")


@pytest.mark.parametrize(
    "body",
    [
        "x: Extras.values.Anything",
        "x: Speed.newer !== undefined ? Speed.newer : 0",
        'x: typeof Speed.trains === "number" ? Speed.trains : 0',
        'x: "trains" in Speed ? Speed.trains : 0',
        "x: Speed.trains ?? 0",
        "Component.onCompleted: if (Theme.sparkle) Theme.sparkle()",
        'objectName: "Speed.trian" // Speed.trian',
        "x: Speed.digits.length + Theme.red.r",
        "Component.onCompleted: Speed.trainChanged.connect(update)",
        "Repeater { model: Messages.lines; Repeater { model: own; Item { x: model.any } } }",
    ],
)
def test_what_is_no_mistake(mine, body):
    mine.write_text(layout(body))
    mine.with_name("Unused.qml").write_text(layout("x: Speed.trian"))
    assert misspelt_members(mine) == []


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        ('Rectangle { color: Theme.colour("gr" + "ay") }', 3, '"gray"; did you mean grey?'),
        ('Icon { name: "MO111" }', 3, 'no symbol is called "MO111"; did you mean MO11?'),
        ('SymbolArea { symbol: "MO01" }\nSymbolArea { symbol: "M" + 7 }', 4, 'is called "M7"'),
        ("Item {}\nPushButton { button: null }", 4, "of null (inside "),
        ("x: Sped.train", 3, "did you mean Speed?"),
        ("Item {}\nPushButton {}", 4, "Required property button"),
    ],
)
@pytest.mark.qt_log_ignore("Required property", extend=True)
def test_a_message_names_the_designers_line(qapp, mine, body, line, words):
    mine.write_text(layout(body))
    with window_of(mine, watched=True) as window:
        mistake = window.pane.take_mistakes()[0]
    assert mistake.startswith(f"{mine}, line {line}: ")
    assert words in mistake


@pytest.mark.parametrize("body", ["Speedometer {}", "x: Speed.train"])
def test_a_watched_layout_starts_broken_and_shows_at_the_first_good_save(qapp, mine, body):
    mine.write_text(layout(body, imports=""))
    clock = ManualClock()
    with window_of(mine, watched=True) as window, closing(Watch(clock, window.pane)):
        assert "add `import Dmi`" in window.pane.scene.host.problem
        mine.write_text(layout(f'objectName: "good"; {body}'))
        clock.advance(0.2)
        assert (window.pane.scene.host.problem, window.layout.objectName()) == ("", "good")


def test_a_run_with_watch_outlasts_a_broken_layout(dmi):
    dmi.write("Mine.qml", layout("Item { x: }"))
    evc = dmi.enter_context(closing(Evc()))
    display = dmi.start("--evc", evc.address, "--mute", "--watch", "--layout", "Mine.qml")
    display.expect("Mine.qml, line 3: ", "stderr")
    dmi.write("Mine.qml", layout("Speedometer {}"))
    display.expect("reloaded", "stderr")
    assert display.stop().status == 0


@pytest.mark.parametrize("is_released", [True, False])
@pytest.mark.parametrize("is_renamed", [True, False])
@pytest.mark.parametrize("way", ["folder", "module", "worked out"])
def test_a_copy_of_the_module_shows_no_sample(
    qapp, tmp_path, mine, monkeypatch, way, is_renamed, is_released
):
    copy = shutil.copytree(resources.QML / "Dmi", tmp_path / "lib" / "Own")
    (copy / "qmldir").write_text((copy / "qmldir").read_text().replace("module Dmi", "module Own"))
    if is_released:  # The first release's stand-ins do not ask where they run.
        base = copy / "viewmodels" / "ViewModel.qml"
        base.write_text(base.read_text().replace("typeof inDisplay", "typeof nothing"))
    imported = "Own" if way == "module" else '"lib/Own"'
    if is_renamed:
        sample = copy / "preview" / "Sample.qml"
        own = "import Own" if way == "module" else 'import ".."'
        sample.write_text(sample.read_text("utf-8").replace("import Dmi", own), "utf-8")
    monkeypatch.setenv("QML_IMPORT_PATH", str(tmp_path / "lib"))
    speeds = "property var speeds: [Speed.train, Copy.Speed.train]"
    (tmp_path / "Part.qml").write_text(layout(speeds, f"import Dmi; import {imported} as Copy"))
    source = '"Pa" + "rt" + ".qml"' if way == "worked out" else '"Part.qml"'
    loader = f"Loader {{ id: part; source: {source} }}"
    mine.write_text(layout(f"property string speeds: part.item.speeds.join()\n{loader}"))
    with window_of(mine) as window:
        for _ in range(3):
            QCoreApplication.processEvents()
        assert window.layout.property("speeds") == "-1,-1"
        window.pane.reload(lambda warning: None)
        QCoreApplication.processEvents()
        assert window.layout.property("speeds") == "-1,-1"


def test_a_copy_that_keeps_the_modules_name_is_live(dmi, tmp_path):
    shutil.copytree(resources.QML / "Dmi", tmp_path / "Dmi")
    dmi.write(
        "Mine.qml", layout("x: Speed.train; onXChanged: Theme.colour(`at ${x}`)", 'import "Dmi"')
    )
    dmi.write("run.txt", "Mode FS\nVtrain 40\n")
    result = dmi.run("snapshot", "run.txt", "--layout", "Mine.qml", "-o", "a.png")
    assert re.findall(r'"at (.+?)"', result.stderr) == ["-1", "40"]


def test_check_tells_each_fault_once_with_its_situation(dmi):
    late = 'Item { x: Speed.status === "IntS" ? missing : 0 }'
    unreached = "function never(): int { return Qt.point(1, 2).z }"
    dmi.write("Mine.qml", layout(f"x: Speed.trian\n{late}\n{unreached}\ny: Speed.newer ?? 0"))
    result = dmi.run("design", "check", "Mine.qml")
    misspelt, failed, linted, summary = result.stdout.splitlines()
    assert (result.status, result.stderr, summary) == (1, "", "Mine.qml: 3 faults")
    assert "Mine.qml, line 3: Speed has no member" in misspelt
    assert "line 4: ReferenceError" in failed and failed.endswith('intervention")')
    assert "line 5: " in linted and linted.endswith("(qmllint)")


def test_a_shipped_layout_passes_and_alike_colours_are_only_a_warning(dmi, tmp_path):
    (tmp_path / "dull").mkdir()
    dmi.write("dull/theme.toml", '[colours]\norange = "#dfdf00"\n')
    said = dmi.run("design", "check", "halves", "--theme", "dull").output()
    assert "warning: theme dull: yellow and orange are too alike" in said
    assert said.endswith("Halves.qml: no faults\n")


def test_the_shipped_layouts_misspell_nothing():
    assert [
        fault for path in resources.LAYOUTS.glob("*.qml") for fault in misspelt_members(path)
    ] == []


@pytest.mark.parametrize(
    "call",
    [
        "snapshot tour --at 1 --layout Mine.qml",
        "design sheet Mine.qml --only RSM",
        "design diff touch Mine.qml --only RSM",
    ],
)
def test_a_picture_is_written_but_a_fault_fails_the_command(dmi, tmp_path, call):
    dmi.write("Mine.qml", layout("x: Sped.train"))
    result = dmi.run(*call.split(), "-o", "a.png")
    assert (result.status, result.stderr.count("Mine.qml, line 3: ReferenceError")) == (1, 1)
    assert (tmp_path / "a.png").exists()
