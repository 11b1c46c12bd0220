"""QML gets the Python view-models in a real run, and Qt's tools get stand-ins that match them."""

import gc
import subprocess
import sys
import weakref

import pytest

from dmi import resources
from dmi.view.engine import Engine, destroy
from dmi.viewmodels.buttons import ButtonsViewModel
from support.command import PATIENCE

OWN_BUTTONS = """import QtQuick
import Dmi
Item {
    id: root
    property list<ButtonModel> keys: Buttons.fKeys
    property ButtonModel mine: ButtonModel { property int extra: 7; label: "Mine" }
    property string seen: `${keys.length} ${mine.label} ${mine.extra}`
    property string touch
    Connections { target: Buttons; function onTouched(name) { root.touch = name } }
    Repeater { model: Buttons.fKeys; Item { required property string label; objectName: label } }
}"""
AFTER_ANOTHER_ENGINE = """
from PySide6.QtQml import QQmlEngine
from dmi import resources
from dmi.view.application import start_qt
from dmi.view.engine import Engine, destroy
start_qt(off_screen=True)
earlier = QQmlEngine()
engine = Engine()
destroy(engine.create(resources.LAYOUTS / "Touchscreen.qml"))
engine.close()
"""


def run_python(*arguments):
    command = [sys.executable, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.fixture
def create(qapp, tmp_path):
    """Loads a layout's text into an engine that has no display."""
    engine, items = Engine(), []

    def load(text):
        (tmp_path / "Mine.qml").write_text(text)
        items.append(engine.create(tmp_path / "Mine.qml"))
        return engine, items[-1]

    yield load
    for item in items:
        destroy(item)
    engine.close()


def test_the_stand_ins_are_up_to_date(tmp_path):
    run_python(resources.ROOT / "tools" / "make_qml_types.py", tmp_path)
    for folder in ("viewmodels", "Private"):
        written, committed = (
            {file.name: file.read_text("utf-8") for file in (root / folder).iterdir()}
            for root in (tmp_path, resources.QML / "Dmi")
        )
        committed.pop("ViewModel.qml", None)  # Their base is written by hand.
        assert written == committed, "run tools/make_qml_types.py"


def test_sample_data_never_shows_in_our_engine(create, qapp):
    _, item = create("import QtQuick\nimport Dmi\nItem { x: Speed.train }")
    qapp.processEvents()
    assert item.x() == -1


def test_a_layout_can_make_list_and_hear_buttons(create):
    engine, item = create(OWN_BUTTONS)
    buttons = engine.singleton(ButtonsViewModel)
    buttons.fKeys[1].label = "Second"
    buttons.touched.emit("F2")
    assert (item.property("seen"), item.property("touch")) == ("10 Mine 7", "F2")
    assert [child.objectName() for child in item.childItems()[:3]] == ["", "Second", ""]


def test_each_window_has_view_models_of_its_own(touch, softkey):
    touch.send(Mode="FS", Vtrain=40)
    softkey.send(Mode="FS", Vtrain=70)
    speeds = [screen.view.pane.scene.presenter.speed.train for screen in (touch, softkey)]
    assert speeds == [40, 70]


def test_a_reload_frees_the_old_scene(touch):
    def parts(scene):
        presenter = scene.presenter
        return scene, scene.host, presenter, presenter.buttons.main, presenter.planning.orders

    old = [weakref.ref(part) for part in parts(touch.view.pane.scene)]
    touch.view.pane.reload(pytest.fail)
    gc.collect()
    assert [reference() for reference in old] == [None] * 5


def test_a_program_may_have_made_an_engine_of_its_own_before():
    run_python("-c", AFTER_ANOTHER_ENGINE)
