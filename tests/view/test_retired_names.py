"""A retired name keeps working, with one warning. The names here are retired only in the test."""

import re
import shutil

import pytest
from PySide6.QtCore import QObject

from dmi import resources
from dmi.view.engine import Engine, destroy
from dmi.viewmodels.base import ViewModel, part, retired, signal, value
from dmi.viewmodels.buttons import ButtonModel
from support.command import Command


class RenamedModel(ViewModel):
    pace = retired("speed")
    speed: float = value(40, "A value")
    keys: list[ButtonModel] = part(lambda: [ButtonModel(), ButtonModel()], "A list of parts")
    knobs = retired("keys")
    touched = signal("A signal", name=str)
    poked = retired("touched")


@pytest.fixture
def engine(qapp):
    engine = Engine()
    yield engine
    engine.close()


def test_a_view_model_s_old_names_follow_their_successors(tmp_path, engine, caplog):
    (file := tmp_path / "Old.qml").write_text("""import QtQuick
        QtObject {
            required property var model
            readonly property real twice: model.pace + model.pace
            readonly property int count: model.knobs.length
            onTwiceChanged: model.poked(`at ${twice}`)
        }""")
    model, touches = RenamedModel(), []
    model.touched.connect(touches.append)
    model.speed = 50
    assert caplog.messages == []
    made: QObject = engine.create(file, model=model)
    model.speed = 60
    assert (made.property("twice"), made.property("count")) == (120, 2)
    assert touches == ["at 100", "at 120"]
    assert sorted(caplog.messages) == [
        "RenamedModel.knobs is retired; use RenamedModel.keys",
        "RenamedModel.pace is retired; use RenamedModel.speed",
        "RenamedModel.poked is retired; use RenamedModel.touched",
    ]
    destroy(made)


def test_the_stand_in_keeps_the_old_names(monkeypatch):
    monkeypatch.syspath_prepend(resources.ROOT / "tools")
    from make_qml_types import stand_in

    written = stand_in(RenamedModel)
    assert "// Retired; use `speed`.\n    readonly property real pace: speed\n" in written
    assert "signal poked(string name)" in written


def test_a_component_that_is_retired_as_the_manual_says_draws_the_same(tmp_path):
    manual = (resources.ROOT / "docs" / "contributor" / "architecture.md").read_text("utf-8")
    with Command(tmp_path) as dmi:
        dmi.write("old/SpeedDial.qml", re.search(r"(?s)## Retiring.+?```qml\n(.+?)```", manual)[1])
        shutil.copy(resources.QML / "Dmi" / "Retired.js", tmp_path)
        said = {}
        for name in ("SpeedDial", "Speedometer"):
            body = f"DisplayArea {{ {name} {{}} {name} {{ x: 300 }} }}"
            dmi.write(f"{name}s.qml", f'import Dmi\nimport "old"\n{body}')
            run = dmi.run("snapshot", "tour", "--layout", f"{name}s.qml", "-o", f"{name}.png")
            said[name] = run.status, run.stderr
    assert said == {
        "SpeedDial": (0, "dmi: SpeedDial is retired; use Speedometer\n"),
        "Speedometer": (0, ""),
    }
    assert (tmp_path / "SpeedDial.png").read_bytes() == (tmp_path / "Speedometer.png").read_bytes()
