"""A copy of a layout has all that it needs, and no name of ours hides a designer's file unsaid."""

import os
from contextlib import closing

import pytest
from PIL import Image

from dmi import resources
from dmi.app.assembly import DisplayConfig, build_display
from dmi.clock import ManualClock
from dmi.design.lint import lint
from dmi.design.starter import copy_layout
from dmi.errors import InputError, JobError
from dmi.files.name_clashes import FIRST_NAMES, our_types
from dmi.view.application import start_qt
from dmi.view.mistakes.members import misspelt_members
from dmi.view.window import DisplayWindow


def qml(body, imports=""):
    return f"import QtQuick\nimport Dmi // ours\n{imports}\nItem {{ {body} }}\n"


def write(folder, files):
    for name, content in files.items():
        (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
        if name.endswith(".png"):
            Image.new("RGB", (10, 10), content).save(path)
        else:
            path.write_text(content, "utf-8")
    return folder / next(iter(files))


def opened(path):
    start_qt(off_screen=True)
    display = build_display(ManualClock(), DisplayConfig(language="de"))
    return closing(DisplayWindow(display, path, (640, 480)))


RICH = {
    "Old.qml": qml(
        """property string said: [qsTr("Pipe"), Sums.twice(Inks.two), page.item.objectName].join()
        Lamp {}
        Image { x: 10; source: "art/" + "green" + ".png" }
        Image { x: 20; source: `blue_${1}.png` }
        Image { x: 30; source: "../shared/white.png" }
        Loader { id: page; source: "pages/One.qml" }
        // Unused { source: "notes.txt" }
        """,
        'import "./my parts"\nimport "sums.js" as Sums\nimport "."',
    ),
    "qmldir": "singleton Inks 1.0 inks_of_mine.qml\n",
    "inks_of_mine.qml": "pragma Singleton\nimport QtQuick\nQtObject { property int two: 2 }",
    "sums.js": '.import "lib/add.js" as Add\nfunction twice(n) { return Add.add(n, n) }',
    "lib/add.js": "function add(a, b) { return a + b }",
    "my parts/Lamp.qml": qml('Image { source: "../red.png" }'),
    "pages/One.qml": qml('objectName: "one"; Two {}'),
    "pages/Two.qml": qml(""),
    "red.png": "red",
    "art/green.png": "lime",
    "blue_1.png": "blue",
    "../shared/white.png": "white",
    "Old_de.ts": '<TS language="de"><context><name>Old</name><message><source>Pipe</source>'
    "<translation>Leitung</translation></message></context></TS>",
    "Unused.qml": qml(""),
    "notes.txt": "private",
}


@pytest.mark.parametrize("place", ["far/away/New.qml", "old/New.qml"])
def test_a_copy_draws_and_speaks_like_its_original(qapp, tmp_path, caplog, place):
    written = copy_layout(write(tmp_path / "old", RICH), tmp_path / place)
    assert not {"Unused.qml", "notes.txt"} & {path.name for path in written}
    with opened(tmp_path / place) as view:
        picture, said = view.picture(), view.layout.property("said")
    colours = [picture.pixelColor(x, 5).name() for x in (5, 15, 25, 35)]
    assert colours == ["#ff0000", "#00ff00", "#0000ff", "#ffffff"]
    assert (said, caplog.messages) == ("Leitung,4,one", [])


def test_a_copy_is_whole_or_not_there(tmp_path, monkeypatch):
    layout = write(tmp_path / "old", RICH)
    write(tmp_path / "new", {"red.png": "black"})
    with pytest.raises(InputError, match=r"red\.png: it exists already"):
        copy_layout(layout, tmp_path / "new/New.qml")
    assert [path.name for path in (tmp_path / "new").iterdir()] == ["red.png"]

    def fail(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(JobError, match="No space left"):
        copy_layout(layout, tmp_path / "other/New.qml")
    assert not (tmp_path / "other").exists()


def test_a_copy_of_our_component_brings_none_that_would_be_hidden(tmp_path):
    source = our_types()["Speedometer"]
    written = copy_layout(source, tmp_path / "Mine.qml")
    assert not {path.stem for path in written} & our_types().keys()
    with pytest.raises(InputError, match="would hide it"):
        copy_layout(source, tmp_path / source.name)


def test_a_hidden_file_gets_a_warning(dmi):
    write(dmi.folder, {"Mine.qml": qml("width: 640; height: 480"), "Pointer.qml": qml("")})
    done = dmi.run("snapshot", "ceiling", "--at", 0, "--layout", "Mine.qml", "-o", "a.png")
    assert (done.status, done.stderr.count("\n")) == (0, 1)
    assert "Pointer.qml: Dmi's own Pointer hides it" in done.stderr


@pytest.mark.parametrize(("imports", "use"), [('import "."', ""), ('import "." as Own', "Own.")])
def test_a_file_that_is_imported_is_not_hidden(qapp, tmp_path, caplog, imports, use):
    files = {
        "Mine.qml": qml(f"{use}Area {{ mine: 1 }}", imports),
        "Area.qml": qml("property int mine"),
    }
    with opened(write(tmp_path, files)):
        assert caplog.messages == []


def test_no_name_that_dmi_has_gained_hides_a_stored_file(qapp, tmp_path, caplog):
    """Each is used by the layout, and by a part of it. Our own components still get ours."""
    later = sorted(our_types().keys() - FIRST_NAMES)
    assert {"Ato", "Metronome", "MovingArea", "LongArc"} < set(later)
    uses = "\n".join(f"{name} {{ mine: 1 }}" for name in later)
    files = {"Mine.qml": qml(f"{uses}\nSpeedometer {{ x: 54 }}\nPart {{}}"), "Part.qml": qml(uses)}
    files |= {f"{name}.qml": qml('property int mine; Image { source: "a.png" }') for name in later}
    with opened(write(tmp_path, files | {"a.png": "red"})) as view:
        assert view.picture().pixelColor(5, 5).name() == "#ff0000"
        assert caplog.messages == []
        write(tmp_path, {"Part.qml": qml(f"{uses}\nNothing {{}}")})
        with pytest.raises(InputError) as raised:
            view.pane.reload(pytest.fail)
    assert str(raised.value).startswith(f"{tmp_path / 'Part.qml'}, line {4 + len(later)}: ")


def test_a_stored_singleton_stays_and_a_component_takes_no_singleton_of_ours(qapp, tmp_path):
    files = {
        "Mine.qml": qml("property int beat: Metronome.beat; property bool ours: !!Extras.values"),
        "qmldir": "singleton Metronome 1.0 Metronome.qml",
        "Metronome.qml": "pragma Singleton\nimport QtQuick\nQtObject { property int beat: 7 }",
        "Extras.qml": qml(""),
    }
    with opened(write(tmp_path, files)) as view:
        assert (view.layout.property("beat"), view.layout.property("ours")) == (7, True)


@pytest.mark.parametrize("layout", sorted(resources.LAYOUTS.glob("*.qml")), ids=lambda p: p.stem)
def test_a_shipped_layout_is_copied_whole(qapp, tmp_path, caplog, layout):
    written = copy_layout(layout, tmp_path / "Mine.qml")
    with opened(layout) as original, opened(written[0]) as copy:
        assert original.picture() == copy.picture()
    assert caplog.messages == []


def test_a_check_sees_the_designers_files_as_the_display_does(tmp_path):
    files = {
        "Mine.qml": qml("width: Ato.beat; MovingArea { mine: 1 }"),
        "MovingArea.qml": qml("property int mine\nItem { width: nothing }"),
        "qmldir": "singleton Ato 1.0 Ato.qml\nMovingArea 1.0 MovingArea.qml",
        "Ato.qml": "pragma Singleton\nimport QtQuick\nQtObject { property int beat: 7 }",
    }
    layout = write(tmp_path, files)
    assert misspelt_members(layout) == []
    [fault] = lint(layout, [])
    assert fault.startswith(f"{tmp_path / 'MovingArea.qml'}, line 5: Unqualified access to nothing")
