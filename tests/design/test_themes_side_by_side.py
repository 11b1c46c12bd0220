"""Themes in the workbench, on a sheet and in a difference."""

from contextlib import ExitStack

import pytest
from PySide6.QtCore import QPointF

from dmi import resources
from dmi.cli.side_by_side import each_in_each
from dmi.view.application import start_qt
from support.designer import Designer

TOUCH, SOFT_KEY = resources.TOUCH_LAYOUT, resources.SOFT_KEY_LAYOUT
DARK_BLUE = "#031122"


def save(folder, **colours):
    lines = (f'{name} = "{colour}"' for name, colour in colours.items())
    (folder / "theme.toml").write_text("\n".join(("format = 1", "[colours]", *lines)))


@pytest.fixture
def mine(tmp_path):
    (folder := tmp_path / "mine").mkdir()
    save(folder, background="#200020")
    return folder


def backgrounds(designer):
    image = designer.window.grabWindow()
    layouts = (exhibit.pane.scene.layout for exhibit in designer.bench.exhibits)
    points = (layout.mapToScene(QPointF(500, 390)).toPoint() for layout in layouts)
    return [image.pixelColor(point).name() for point in points]


def warnings(designer):
    return [text for text in designer.texts() if "too alike" in text]


def test_each_frame_keeps_its_theme_and_a_save_brings_and_clears_a_warning(qapp, mine):
    start_qt(off_screen=True)
    with ExitStack() as stack:
        designer = Designer(stack, [TOUCH] * 3, ["standard", mine, mine])
        designer.click("CSM, warning")
        assert backgrounds(designer) == [DARK_BLUE, "#200020", "#200020"]
        assert "Touchscreen.qml  ·  mine" in designer.texts()
        assert warnings(designer) == []

        save(mine, background="#002000", orange="#dfdf00")
        designer.wait(0.2)
        designer.click("scrubber")
        assert backgrounds(designer) == [DARK_BLUE, "#002000", "#002000"]
        warning = "mine: yellow and orange are too alike: colour difference 0, under 10"
        assert warnings(designer) == [warning]

        save(mine, background="green")
        designer.wait(0.2)
        assert "theme.toml, line 3" in designer.scene(1).host.problem
        assert warnings(designer) == [warning]

        save(mine)
        designer.wait(0.2)
        assert backgrounds(designer) == [DARK_BLUE] * 3
        assert warnings(designer) == []


def test_each_layout_is_shown_in_each_theme():
    assert each_in_each([], []) == ((TOUCH, SOFT_KEY), [])
    assert each_in_each([TOUCH, SOFT_KEY], "ab") == ([TOUCH, TOUCH, SOFT_KEY, SOFT_KEY], [*"abab"])
    assert each_in_each([], "abc") == ([TOUCH] * 3, [*"abc"])
