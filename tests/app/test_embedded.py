"""The display inside another program."""

import runpy
from contextlib import closing

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from dmi.app.embedded import DisplayConfig, EmbeddedDisplay
from dmi.errors import InputError
from dmi.etcs import items
from dmi.etcs.requests import Acknowledged
from dmi.etcs.terms import Mode, Topic
from dmi.etcs.updates import Asked
from support.areas import AREAS
from support.command import ROOT
from support.picture import Grid, Picture
from support.waiting import wait_until

SIZE = (640, 480)


def picture(window):
    return Picture(window.grabWindow(), Grid((window.width(), window.height()), AREAS["touch"]))


def click(window, area):
    place = Grid((window.width(), window.height()), AREAS["touch"]).pixel(area)
    QTest.mouseClick(window, Qt.MouseButton.LeftButton, pos=QPoint(*map(int, place)))


def test_typed_values_are_drawn_and_the_answer_comes_back_typed(qapp):
    heard = []
    with closing(EmbeddedDisplay(DisplayConfig(size=SIZE), timeout=600, mute=True)) as display:
        display.requested.connect(heard.append)
        display.window.show()
        assert picture(display.window).is_empty("B7")
        display.feed(items.MODE.of(Mode.FS), Asked(Topic.MODE, Mode.OS))
        wait_until(lambda: not picture(display.window).is_empty("B7"))
        click(display.window, "C1")
        assert heard == [Acknowledged(Topic.MODE)]


def test_a_program_that_stops_feeding_leaves_no_value_on_the_screen(qapp):
    with closing(EmbeddedDisplay(DisplayConfig(size=SIZE), timeout=0.2, mute=True)) as display:
        display.window.show()

        def shows_the_mode():
            return not picture(display.window).is_empty("B7")

        wait_until(lambda: shows_the_mode() or display.feed(items.MODE.of(Mode.FS)))
        wait_until(lambda: not shows_the_mode())


def test_a_wrong_layout_is_named(qapp, tmp_path):
    (layout := tmp_path / "Mine.qml").write_text("import QtQuick\nItm {}\n")
    with pytest.raises(InputError, match=r"Mine\.qml, line 2"):
        EmbeddedDisplay(DisplayConfig(layout=layout), mute=True)


def test_the_example_runs(qapp, monkeypatch, capsys, use_alsa):
    use_alsa("pcm.!default { type null }")

    class Application:
        """The tests have their application already, so this one only stands in for its loop."""

        def __init__(self, arguments):
            pass

        def exec(self):
            window = next(one for one in QGuiApplication.topLevelWindows() if one.isVisible())
            wait_until(lambda: not picture(window).is_empty("B1"))
            click(window, "E7")

    monkeypatch.setattr("PySide6.QtGui.QGuiApplication", Application)
    runpy.run_path(str(ROOT / "examples" / "embed.py"))["timer"].stop()
    assert capsys.readouterr().out == f"{Acknowledged(Topic.TEXT, text_id=1)}\n"
