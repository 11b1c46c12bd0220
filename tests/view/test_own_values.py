"""A layout reads and sends its own values, as docs/designer/own-values.md says."""

import json
from contextlib import closing

import pytest
from PySide6.QtCore import QCoreApplication
from PySide6.QtQml import QQmlExpression, qmlContext

from dmi.app.replay import build_replayer
from dmi.model.publisher import Change
from dmi.recording import replayer as replayer_module
from dmi.recording.file import Recording
from dmi.view.window import DisplayWindow
from support.recordings import recording_to
from support.rig import RecordingSpeaker
from support.wire import field, message

LAYOUT = """import QtQuick
import Dmi
Item {
    width: 640; height: 480
    property bool softKeys: %s
    readonly property var runs: ({ a: 0, b: 0, activated: 0 })
    readonly property var a: { runs.a++; return Extras.values.A; }
    readonly property var b: { runs.b++; return Extras.values.B; }
    readonly property string all: Extras.names.map(name => Extras.values[name]).join()
    %s
}"""
HORN = """ExtraButton {
    id: horn; width: 80; height: 50; name: "Horn"; text: "Horn"; %s
    onActivated: parent.runs.activated++
}"""
ON, OFF = (40, 25), (300, 300)


def extras(*texts):
    return message(*(field(0x90, text.encode()) for text in texts))


def evaluate(view, script):
    layout = view.pane.scene.layout
    QCoreApplication.processEvents()
    expression = QQmlExpression(qmlContext(layout), layout, f"JSON.stringify([{script}])")
    result = expression.evaluate()[0]
    assert not expression.hasError(), expression.error().toString()
    return json.loads(result)[0]


def sent(screen):
    return [answer["Extra"] for answer in screen.answers() if "Extra" in answer]


@pytest.fixture
def show(open_screen, tmp_path):
    def open_layout(body="", layout="touch"):
        file = tmp_path / "Mine.qml"
        file.write_text(LAYOUT % (str(layout == "softkey").lower(), body), "utf-8")
        screen = open_screen(layout, file=file)
        screen.send(Mode="FS", ETCSLevel="1", Vtrain=0)
        screen.read = lambda script: evaluate(screen.view, script)
        return screen

    return open_layout


def test_a_value_is_a_number_if_it_reads_as_one(show):
    screen = show()
    assert screen.read("typeof a") == "undefined"
    numbers = {"4.8": 4.8, "-1e3": -1000, " 007 ": 7, ".5": 0.5, "0": 0}
    strings = ("4,8", "true", "nan", "inf", "1e999", "0x10", "1_0", "٣", "a=b", "<b>Žďár</b>")
    for text, value in (numbers | dict(zip(strings, strings, strict=True))).items():
        screen.feed(extras(f"A={text}"))
        assert screen.read("a") == value


@pytest.mark.parametrize("end", [extras("A="), extras(""), extras("A=" + "x" * 257), None])
def test_no_value_stays_that_was_withdrawn(show, end):
    screen = show()
    screen.feed(extras("A=1"))
    screen.feed(end) if end else screen.disconnect()
    assert screen.read("[typeof a, all]") == ["undefined", ""]


def test_a_change_runs_only_its_own_bindings_and_no_review(show):
    screen = show(HORN % "value: Extras.values.A ?? 0")
    before, changes = screen.read("runs"), []
    screen.display.observers.append(changes.append)
    for text in ("A=1", "A=2", "A=2", "C=1", "C=", "A="):
        screen.feed(extras(text))
    assert screen.read("runs") == before | {"a": before["a"] + 3}
    assert changes
    assert not any(change & (Change.REST | Change.MOTION) for change in changes)


def test_no_name_is_special(show):
    screen = show()
    names = ["constructor", "__proto__", "objectName", "toString", "destroy", "keys", "a b", "0"]
    read = f"{json.dumps(names)}.map(name => Extras.values[name] ?? typeof Extras.values[name])"
    assert screen.read(read) == ["undefined"] * 8
    screen.feed(extras(*(f"{name}={number}" for number, name in enumerate(names))))
    assert screen.read(read) == list(range(8))
    assert sorted(screen.read("Object.keys(Extras.values)")) == sorted(names)


def test_the_limits_of_what_comes(show, caplog):
    screen = show()
    screen.feed(extras("nothing", "=1", "n" * 65 + "=1", "A=" + "x" * 256, "n" * 64 + "=1"))
    assert screen.read("[Extras.names.length, a.length]") == [2, 256]
    assert len(caplog.records) == 3
    screen.feed(extras(*(f"v{number}=1" for number in range(254)), "B=1", "A=5"))
    assert screen.read("[Extras.names.length, a, typeof b]") == [256, 5, "undefined"]
    assert "limit of 256" in caplog.records[3].message


def test_names_that_keep_changing_do_not_pile_up(show):
    screen = show()
    for turn in range(12):
        screen.feed(extras("", *(f"v{turn}_{number}=1" for number in range(200)), f"A={turn}"))
        assert screen.read("[a, all.split(',').length]") == [turn, 201]
    assert len(screen.view.pane.scene.presenter.extras.link()._cells) < 1300


def test_what_is_sent(show, caplog):
    screen = show()
    screen.sent.clear()
    screen.read("Extras.send('Horn', 1)")
    assert screen.sent == extras("Horn=1")
    screen.sent.clear()
    screen.read(
        r"[4.8, true, 'Ž\nx', null, undefined, '', -0, 2**40].map(v => Extras.send('N', v))"
    )
    assert sent(screen) == ["N=4.8", "N=1", "N=Ž x", "N=", "N=", "N=", "N=0", "N=1099511627776"]
    screen.read("[NaN, {}, [1], 'x'.repeat(257)].map(v => Extras.send('N', v))")
    screen.read("['', 'a=b'].map(name => Extras.send(name, 1))")
    assert (sent(screen), len(caplog.records)) == ([], 6)


def test_past_the_rate_the_latest_value_still_arrives(show, caplog):
    screen = show()
    screen.read("Array.from({ length: 500 }, (_, n) => Extras.send('N', n)).length")
    assert sent(screen) == [f"N={number}" for number in range(50)]
    screen.advance(1)
    assert sent(screen) == ["N=499"]
    assert len(caplog.records) == 1
    screen.read("Array.from({ length: 500 }, (_, n) => Extras.send('N', n)).length")
    screen.disconnect()
    screen.answers()
    screen.connect()
    screen.advance(1)
    assert sent(screen) == []


def test_a_button_acts_like_ours(show):
    screen = show(HORN % "")
    lifted = screen.view.picture()
    screen.sounds()
    screen.put(ON)
    assert (sent(screen), screen.sounds()) == ([], ["click"])
    assert screen.view.picture() != lifted
    screen.lift()
    assert (sent(screen), screen.read("runs.activated")) == (["Horn=1"], 1)
    screen.put(ON)
    screen.slide(OFF)
    screen.lift()
    assert sent(screen) == []
    screen.disconnect()
    assert screen.read("horn.button.enabled") is False


@pytest.mark.parametrize(
    ("wish", "hold", "count"),
    [
        *(('kind: "delay"', 1.9, 0), ('kind: "delay"', 2.1, 1), ('kind: "repeat"', 1.9, 3)),
        *(("available: false", 0, 0), ("enabled: false", 0, 0), ("visible: false", 0, 0)),
    ],
)
def test_its_kinds_and_states_hold_for_its_key(show, wish, hold, count):
    screen = show(HORN % f'key: "extra1"; {wish}')
    screen.key("G", hold)
    assert sent(screen) == ["Horn=1"] * count


def test_a_held_button_always_lets_go(show):
    screen = show(HORN % 'releaseValue: 0; key: "F1"; visible: Extras.values.B !== 1')
    screen.key_down("F1")
    assert sent(screen) == ["Horn=1"]
    screen.key_up("F1")
    assert (sent(screen), screen.display.dialogues.stack.top) == (["Horn=0"], None)
    screen.put(ON)
    screen.feed(extras("B=1"))
    assert sent(screen) == ["Horn=1", "Horn=0"]


def test_it_takes_no_soft_key_from_the_display(show):
    screen = show(HORN % 'key: "F9"' + 'ExtraButton { name: "Thief"; key: "F1" }', "softkey")
    assert screen.read("Buttons.fKeys[8].label") == "Horn"
    screen.key("F9")
    assert sent(screen) == ["Horn=1"]
    screen.key("F1")
    assert screen.display.dialogues.stack.top
    screen.key("F9")
    assert sent(screen) == []
    assert screen.read("Buttons.fKeys[8].label") != "Horn"


def test_a_wrong_key_is_named(show, caplog):
    screen = show(HORN % 'key: "ack"')
    assert "ExtraButton 'Horn': unknown key 'ack'" in caplog.text
    screen.tap(ON)
    assert sent(screen) == []


def test_a_reloaded_layout_keeps_the_values_and_has_its_button_once(show):
    screen = show(HORN % 'key: "extra1"')
    screen.feed(extras("A=3"))
    screen.view.pane.reload(pytest.fail)
    screen.key("G")
    assert (screen.read("a"), sent(screen)) == (3, ["Horn=1"])


def test_a_replay_shows_the_values_and_presses_wherever_it_seeks(show, tmp_path, monkeypatch):
    monkeypatch.setattr(replayer_module, "_WORK_BETWEEN_CHECKPOINTS", 0.002)
    screen, path = show(HORN % ""), tmp_path / "run.rec"
    script = {1: "B=old", 5: "B=new", 70: "B=", 75: "B=again"}
    with recording_to(path, screen):
        screen.send(Mode="FS")
        for second in range(150):
            screen.feed(extras(f"A={second}", *([script[second]] if second in script else [])))
            if second in (100, 101):
                screen.put(ON) if second == 100 else screen.lift()
            screen.advance(1)
        screen.disconnect()
        screen.advance(1)
    assert path.read_text("utf-8").count(" evc ") < 10  # The rest is skipped by a seek.
    with closing(build_replayer(Recording(path), RecordingSpeaker())) as replayer:
        file = tmp_path / "Mine.qml"
        window = DisplayWindow(replayer.display, file, (640, 480), glide=False, interactive=False)
        with closing(window):
            replayer.prepare()
            for second, shown in [
                (140, [140, "again", False, True]),
                (69, [69, "new", False, True]),
                (150, [None, None, False, False]),
                (100, [100, "again", True, True]),
                (72, [72, None, False, True]),
                (0, [0, None, False, True]),
            ]:
                replayer.seek(second + 0.5)
                assert evaluate(window, "[a, b, horn.button.pressed, horn.button.enabled]") == shown
            assert evaluate(window, "runs.activated") == 0
